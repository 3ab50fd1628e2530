import assert from 'node:assert/strict';
import { it } from 'node:test';
import { searchOf } from '../../_site/assets/search.js';
import { catalogue } from '../../dist/catalogue.js';

const search = searchOf(
  catalogue.map(({ kind, name, aliases, collection, signature, summary, keywords }, id) => ({
    id,
    name,
    names: [name, ...aliases].join(' '),
    fullName: `${kind}-${collection}.${name}`,
    keywords: keywords.join(', '),
    about: `${signature} ${summary}`,
  })),
);

/** A phrase, and the entries of which one must come first. */
const PHRASES = `
round a number: round
convert to yaml: to_yaml to_nice_yaml
convert to json: to_json to_nice_json tojson
get file extension: splitext
absolute value: abs
difference between two lists: difference
remove duplicates from a list: unique
merge two dictionaries: combine
sort a list of dicts: sort
join a list with commas: join
split a string: split
string to integer: int
convert string to boolean: bool
convert a number to a string: string
length of a list: length
count items: length
first element of an array: first
last item: last
reverse a list: reverse
flatten nested lists: flatten
replace text: replace
regex replace: regex_replace
extract with a regex: regex_search
make uppercase: upper
lower case: lower
strip whitespace: trim
default value: default
read a file: file
read environment variable: env
current date: now strftime
format a date: strftime
parse a date: to_datetime
hash a password: password_hash
generate a random password: password random_string
random number: random
base64 encode: b64encode
decode base64: b64decode
parse yaml: from_yaml
pretty print json: to_nice_json
filter a list by attribute: selectattr
get attribute from each item: map
dict to list: dict2items
list to dict: items2dict
keys of a dictionary: dict2items dictsort items list
sum of numbers: sum
largest number: max
smallest value: min
square root: root
common items in two lists: intersect
combine two lists: union zip
get file name from path: basename
parent directory: dirname
join paths: path_join
compare versions: version
check if variable is defined: defined
check if list contains a value: contains in
string starts with: match
type of a variable: type_debug
if else: ternary
url encode: urlencode
hostname from url: urlsplit
human readable size: human_readable
sha256 checksum: hash
indent text: indent
pad with zeros: format
group by attribute: groupby
shuffle a list: shuffle
validate ip address: ipaddr ip_address ip
query json: json_query
is a number: number`
  .trim()
  .split('\n')
  .map((line) => line.split(': '));

it('finds entries by everyday phrases', () => {
  const missed = PHRASES.flatMap(([phrase, names]) => {
    const found = search(phrase).map(({ name }) => name);
    return names.split(' ').includes(found[0]) ? [] : `${phrase}: ${found.slice(0, 4).join(' ')}`;
  });
  assert.deepEqual(missed, []);
});

it('puts an entry first for its own name', () => {
  for (const { name } of catalogue)
    assert.ok(search(name.toLowerCase())[0].names.split(' ').includes(name.toLowerCase()), name);
});

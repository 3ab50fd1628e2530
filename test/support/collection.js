// A small collection of our own, and the archive that `ansible-galaxy collection build` would make of it.
import { gzipSync } from 'node:zlib';

export const COLLECTION_FILES = {
  'MANIFEST.json': JSON.stringify({
    collection_info: { namespace: 'acme', name: 'tools', version: '1.0.0' },
  }),
  'meta/runtime.yml': `
plugin_routing:
  filter:
    slugify:
      redirect: acme.tools.slug
      deprecation: { removal_version: 2.0.0, warning_text: Use acme.tools.slug. }
    encode: { redirect: ansible.builtin.b64encode }
    shout:
      tombstone: { removal_version: 1.0.0, warning_text: Use upper. }
    circle: { redirect: acme.tools.circle }
  module_utils:
    old_words: { redirect: acme.tools.words }
`,
  'plugins/module_utils/words.py': `import re
def words(text):
    return re.findall('[a-z0-9]+', text.lower())
`,
  'plugins/plugin_utils/ports.py': `import json, os
with open(os.path.join(os.path.dirname(__file__), '..', 'ports.json')) as file:
    PORTS = json.load(file)
`,
  'plugins/ports.json': '{"ssh": 22, "https": 443}',
  'plugins/doc_fragments/common.py': `class ModuleDocFragment:
    DOCUMENTATION = r'''
options:
  offset: {description: Is added to each port., type: int, default: 0}
'''
`,
  'plugins/filter/slug.py': `DOCUMENTATION = r"""
name: slug
short_description: Makes text fit for a C(URL)
positional: separator
options:
  _input: {description: Any text., type: str, required: true}
  limit: {description: The most words to keep., type: int}
  separator: {description: [Goes between the words., Any text will do.], type: str, default: '-'}
"""
from ansible.errors import AnsibleFilterError
from ..module_utils.words import words

def slug(text, separator='-', limit=None):
    if not isinstance(text, str):
        raise AnsibleFilterError('it takes text')
    return separator.join(words(text)[:limit])

class FilterModule:
    def filters(self):
        return {'slug': slug}
`,
  'plugins/filter/counting.py': `from ansible_collections.acme.tools.plugins.module_utils.old_words import words
class FilterModule:
    def filters(self):
        return {'word_count': lambda text: len(words(text))}
`,
  'plugins/filter/word_count.yml': 'DOCUMENTATION:\n  name: word_count\n  short_description: Counts words\n',
  'plugins/test/known.py': `from ..plugin_utils.ports import PORTS
class TestModule:
    def tests(self):
        return {'known_port': lambda port: port in PORTS.values()}
`,
  'plugins/lookup/port.py': `DOCUMENTATION = '''
name: port
short_description: The port of a service
extends_documentation_fragment: acme.tools.common
'''
from ansible.plugins.lookup import LookupBase
from ..plugin_utils.ports import PORTS

class LookupModule(LookupBase):
    def run(self, terms, variables=None, **options):
        self.set_options(var_options=variables, direct=options)
        return [PORTS[term] + self.get_option('offset') for term in terms]
`,
};

function member(name, given) {
  const { text = '', type = '0', link = '', size } = given.constructor === Object ? given : { text: given };
  const data = Buffer.from(text);
  const header = Buffer.alloc(512);
  const fields = { 0: name, 100: '0000644', 124: (size ?? data.length).toString(8).padStart(11, '0') };
  for (const [at, value] of Object.entries({ ...fields, 148: ' '.repeat(8), 156: type, 157: link }))
    header.write(value, Number(at));
  header.write('ustar\x0000', 257);
  const checksum = header.reduce((sum, byte) => sum + byte);
  header.write(`${checksum.toString(8).padStart(6, '0')}\0`, 148);
  return Buffer.concat([header, data, Buffer.alloc(-data.length & 511)]);
}

/** The bytes of a .tar.gz. Each file is its content, or `{ text, type, link, size }` for the fields of its header. */
export function collectionArchive(files = COLLECTION_FILES) {
  const members = Object.entries(files).map(([name, given]) => member(name, given));
  return gzipSync(Buffer.concat([...members, Buffer.alloc(1024)]), { level: 1 });
}

/** Variables on which the dialects disagree. */
export const vars = `
n: 5
xs: [1, 2]
d: {a: 1}
nil: null
us: [{n: a, u: 1}, {n: b}]
next: "{{ n + 1 }}"
json: "{{ xs | to_json }}"
part: {ok: 1, bad: "{{ nope }}"}
crash: "{{ 1 / 0 }}"
test: "n > 9"`;

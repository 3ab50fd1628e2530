import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from 'jinja-live/engine';

const files = { 'base.j2': '<{% block body %}{% endblock %}>', 'part.j2': "{{ n | default('unseen') }}" };

describe("nunjucks's parser works in the built engine", () => {
  for (const [template, expected] of [
    ['not n or n and n ** 3', '8'],
    ["{% extends 'base.j2' %}{% block body %}{{ n }}{% endblock %}", '<2>'],
    ["{% include 'part.j2' without context %}", 'unseen'],
    ["{% include 'part.j2' with %}", 'syntax'],
  ]) {
    it(template, async () => {
      const result = await createEngine().run({ template, vars: 'n: 2', files });
      assert.equal(result.ok ? result.text : result.error.kind, expected);
    });
  }
});

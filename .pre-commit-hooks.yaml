- id: jinja-live
  name: Check the Jinja examples
  description: Runs the examples in docs and in plugins' EXAMPLES, and fails on a wrong one.
  entry: jinja-live check
  language: node
  files: '\.(md|markdown|mdx|myst|rst|adoc|asciidoc|html?)$|(^|/)plugins/.*\.(py|ya?ml)$'
  # A baseline is one file, which one process must read and write.
  require_serial: true

- id: jinja-live
  name: Check the Jinja examples
  description: Runs the examples in docs and in plugins' EXAMPLES, and fails on a wrong one.
  # The project's own copy, as CI runs it. npm cannot build a package that it installs globally from Git.
  entry: npx --no-install jinja-live check
  language: system
  files: '\.(md|markdown|mdx|myst|rst|adoc|asciidoc|html?)$|(^|/)plugins/.*\.(py|ya?ml)$'
  # A baseline is one file, which one process must read and write.
  require_serial: true

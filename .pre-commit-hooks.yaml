# The whole program is analysed, so the hook takes no file names.
- id: quarry
  name: quarry
  description: Find bugs on the Java, C and Datalog lines that a commit changes
  language: rust
  entry: quarry scan
  args: [--since, HEAD, --fail-on, warning]
  files: \.(java|c|h|dl)$
  pass_filenames: false

# Imported from file:///recorded/server/notes
snippets:
  - command: echo kept
    description: Kept
    tags: [notes]

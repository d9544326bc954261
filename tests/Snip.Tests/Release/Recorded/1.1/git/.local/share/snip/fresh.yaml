snippets:
  - command: echo local
    name: local
    created: 2026-12-23T18:35:20Z

snippets:
  - command: echo local
    name: local
    created: 2026-12-20T15:52:12Z

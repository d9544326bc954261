snippets:
  - command: echo local
    name: local
    created: 2026-12-20T15:51:06Z

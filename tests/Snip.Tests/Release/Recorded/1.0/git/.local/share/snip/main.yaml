# A comment that stays
version: 1
params:
  branch: {choices: [main, topic]}
snippets:
  - command: echo Hello <who>
    description: Welcome someone
    name: greet
    tags: [demo]
    created: 2024-01-01T10:00:00Z
  - command: git log --oneline -n <count=10> <branch>
    description: Recent commits of a branch
    name: recent
    tags: [git, demo]
    output: |
      a1b2c3d Fix the parser
    created: 2024-01-02T10:00:00Z
    params:
      count: {label: How many, choices: [5, 10, 50]}
  - command: cd <dir>; export MARK=kept
    Description: Move there
    name: goto
    owner: {team: ops, since: [2020, 2021]}
    created: 2024-01-03T10:00:00Z
  - {command: echo stale, name: stale, created: 2024-01-05T10:00:00Z}
  - {command: echo back, name: back, created: 2024-01-07T10:00:00Z}

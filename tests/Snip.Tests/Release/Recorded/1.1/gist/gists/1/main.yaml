# A comment that stays
version: 1
params:
  branch: {choices: [main, topic]}
snippets:
  - command: echo Hello <who>
    description: Greet someone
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
  - {command: echo dropped, name: dropped, created: 2024-01-06T10:00:00Z}
  - {command: echo back, name: back, created: 2024-01-07T10:00:00Z}
  - command: echo late
    name: late
    created: 2026-12-23T18:35:33Z
# snip-sync 1: 2ab048830e82d=2 a05f880b535f2=2 8528493d764648=2 b177cf51f6fc69=2 d76f7a46c423e4=3
# snip-sync 1: sum=278c1c1c28b4b7

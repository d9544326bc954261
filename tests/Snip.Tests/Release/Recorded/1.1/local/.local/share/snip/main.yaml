snippets:
  - {command: echo ship north, description: Ship north, name: north, created: 2024-01-02T10:00:00Z}
  - {command: echo ship south, description: Ship south, name: south, created: 2024-01-01T10:00:00Z}
  - {command: echo count 1, description: Count, name: count-here, created: 2024-01-03T10:00:00Z}
  - {command: echo count 2, description: Count, name: count-anywhere, created: 2024-01-04T10:00:00Z}
  - {command: echo visit <town>, name: visit, created: 2024-01-05T10:00:00Z}
  - {command: echo weigh 2, description: Weigh, name: own, created: 2024-01-06T10:00:00Z}

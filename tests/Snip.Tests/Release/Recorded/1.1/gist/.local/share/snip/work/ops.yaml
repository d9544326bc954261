- command: |-
    printf '%s\n' "é 日本" \
      --verbose
  description: Two lines
  name: lines
  tags: [ops]
  created: 2024-02-01T10:00:00Z
- {command: sh -c 'exit 7', description: Fail with seven, name: fail, created: 2024-02-02T10:00:00Z}
- {command: echo twin, description: Stored twice, created: 2024-02-03T10:00:00Z}
- {command: echo twin, description: Stored twice, created: 2024-02-03T10:00:00Z}

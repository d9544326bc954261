snippets:
  - {command: echo weigh 1, description: Weigh, name: lent, created: 2024-02-01T10:00:00Z}
  - {command: echo <word>, name: held, params: {word: {default-from: touch held-ran; echo held}}}

snippets:
  - {name: held, command: echo <word>, params: {word: {default-from: touch held-ran; echo held}}}
  - {name: allowed, command: echo <allowed>, params: {allowed: {default-from: echo accepted}}}

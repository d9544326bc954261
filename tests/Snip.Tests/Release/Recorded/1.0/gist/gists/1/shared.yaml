snippets:
  - {name: held, command: echo <word>, params: {word: {default-from: touch held-ran; echo held}}}
  - {name: allowed, command: echo <allowed>, params: {allowed: {default-from: echo accepted}}}
# snip-sync 1:
# snip-sync 1: sum=47e0825418df00

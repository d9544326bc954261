snippets:
  - {name: build, command: make <target>, params: {target: {default-from: echo trusted}}}

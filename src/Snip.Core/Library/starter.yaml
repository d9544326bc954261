snippets:
  - command: git switch <branch=main>
    description: Switch to a branch
    tags: [git]
    params:
      branch:
        from: git branch --format='%(refname:short)'
  - command: git log --oneline --graph -n <count=20><[ --author=<author>]>
    description: Recent commits as a graph
    tags: [git]
  - command: git reset --<mode=soft|mixed|hard> HEAD~<count=1>
    description: Undo the last commits
    tags: [git]
  - command: 'git commit -m "<type=feat|fix|docs|refactor|test>: <message>"'
    description: Commit with a conventional message
    tags: [git]
  - command: git switch -c <topic|kebab>
    description: Start a branch named after a topic
    tags: [git]
  - command: git log -S <text> --oneline<[ -- <path>]>
    description: Commits that added or removed a text
    tags: [git]
  - command: tar -czf <name>-<date>.tar.gz <file...>
    description: Pack files into a dated archive
    tags: [files]
  - command: tar -xf <archive><[ -C <folder>]>
    description: Unpack a tar archive
    tags: [files]
  - command: find <folder=.> -type f -iname <pattern>
    description: Find files by name
    tags: [files]
    params:
      pattern: {label: Name or *.ext}
  - command: find <folder=.> -type f -mtime -<days=1>
    description: Files changed in the last days
    tags: [files]
  - command: du -ak <folder=.> | sort -rn | head -n <count=15>
    description: The largest files and folders
    tags: [files]
  - command: rsync -ah --progress <source> <destination>
    description: Copy a folder with progress
    tags: [files]
  - command: grep -rnI -e <text> <folder=.>
    description: Search for text in a folder
    tags: [text]
  - command: cut -d '<delimiter=,>' -f <column...|join:','> <file>
    description: Pick columns from a table
    tags: [text]
  - command: sort <file> | uniq -c | sort -rn | head -n <count=10>
    description: The most frequent lines of a file
    tags: [text]
  - command: lsof -nP -iTCP:<port=8080> -sTCP:LISTEN
    description: Which process listens on a port
    tags: [network]
  - command: python3 -m http.server <port=8000><[ --bind <address>]>
    description: Serve this folder over HTTP
    tags: [network]
  - command: ssh -N -L <port=8080>:localhost:<port> <host>
    description: Forward a port from a server
    tags: [network]
  - command: "curl -fsS -H 'Authorization: Bearer <token>' <url>"
    description: Call an API with a token
    tags: [network]
  - command: |-
      curl -fsS -X <method=POST|PUT|PATCH> <url> \
        -H 'Content-Type: application/json' \
        -d '<json={}>'
    description: Send JSON to an API
    tags: [network]
  - command: openssl s_client -connect <host>:443 </dev/null | openssl x509 -noout -dates
    description: When a site's certificate expires
    tags: [network]
  - command: ps aux | grep -i -e <name>
    description: Find a running process
    tags: [system]
  - command: openssl rand -<encoding=base64|hex> <bytes=24>
    description: Make a random password
    tags: [system]
  - command: docker exec -it <container> <shell=sh|bash>
    description: Open a shell in a container
    tags: [docker]
    params:
      container:
        from: docker ps --format '{{.Names}}'
  - command: docker logs -f --tail <lines=100> <container>
    description: Follow a container's log
    tags: [docker]
    params:
      container:
        from: docker ps --format '{{.Names}}'

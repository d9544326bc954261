# snip for tmux 3.2 or later. In ~/.tmux.conf: run-shell 'snip setup tmux | tmux source-file -'
bind-key -N 'Find a snippet' 'S' \
  display-popup -E -w 90% -h 80% -d '#{pane_current_path}' '/recorded/snip' tmux-popup

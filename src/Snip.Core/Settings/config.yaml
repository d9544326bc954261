# snip's settings. All are optional: remove the # before one to use it.

## The key that opens the picker, as in 'ctrl-x ctrl-r' or 'alt-s'. New shells pick it up.
# find-key: ctrl-x ctrl-r

## The key that saves the current line.
# add-key: ctrl-x ctrl-n

## The most rows that the picker and the forms take.
# height: 18

## A program to choose with in place of the built-in list: fzf, peco or sk, with arguments.
# selector: fzf --height 40% --reverse

## The editor, with arguments. Without this: $VISUAL, $EDITOR, then one that is installed.
# editor: code --wait

## The shell that `snip run` starts. Without this: $SHELL.
# shell: bash

## More files and folders of snippets. Relative paths start at this file's folder.
# include:
#   - ~/dotfiles/snippets.yaml

## Quote values for the place where they land. With false they go in as typed.
# quote: true

## The placeholder syntax that `add` and `fill` expect, if it is another tool's.
# syntax: snip

## Seconds that a `from`, `default-from` or codec command may take.
# from-timeout: 5

## What placeholders of these names offer in every snippet.
# params:
#   branch:
#     label: Branch
#     from: git branch --format='%(refname:short)'

## Your own codecs: commands from stdin to stdout, used as <text|rot13>.
# codecs:
#   rot13: tr a-zA-Z n-za-mN-ZA-M

## Offer commands from your shell history. With false the picker does not read it.
# history: true

## Globs for whole lines of your history that are never to be shown, cached or learned from.
# history-ignore:
#   - 'git commit -m *'
#   - '*vault*'

## Sync in the background after a change, and now and then after a recall.
# auto-sync: false

## A command that prints the Gist or GitLab token, if it is not in the environment.
# token-command: gh auth token

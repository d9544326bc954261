find-key: ctrl-x ctrl-r
add-key: ctrl-x ctrl-n
height: 18
shell: bash
quote: true
syntax: snip
from-timeout: 30
auto-sync: false
params:
  region: {default: north}
codecs:
  shout: tr a-z A-Z

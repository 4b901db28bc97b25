format: 1
title_block: {number: 26-017, date: 31.03.2026}
facts: {code: DE, consequence_class: CC2}
actions:
  G: {action: permanent}

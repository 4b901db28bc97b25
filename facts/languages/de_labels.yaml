format: 1
language: {code: de}
phrases:
  "only a number has a 'symbol'. Remove it.": "Nur eine Zahl hat ein 'symbol'. Entfernen Sie es."
  "your own rule": "Ihre eigene Regel"
  "unknown language {name}. Use one of: {known}.": "Unbekannte Sprache {name}. Verwenden Sie eine von: {known}."

format: 1
language: {code: da}
phrases:
  "only a number has a 'symbol'. Remove it.": "Kun et tal har et 'symbol'. Fjern det."
  "your own rule": "din egen regel"
  "unknown language {name}. Use one of: {known}.": "Ukendt sprog {name}. Brug et af: {known}."

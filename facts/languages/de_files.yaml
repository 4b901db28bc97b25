format: 1
language: {code: de}
phrases:
  "unknown decimal sign {word}. {remedy}": "Unbekanntes Dezimalzeichen {word}. {remedy}"
  "unknown truth value {word}. {remedy}": "Unbekannter Wahrheitswert {word}. {remedy}"

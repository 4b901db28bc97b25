format: 1
language: {code: da}
phrases:
  "unknown decimal sign {word}. {remedy}": "Ukendt decimaltegn {word}. {remedy}"
  "unknown truth value {word}. {remedy}": "Ukendt sandhedsværdi {word}. {remedy}"

format: 1
language: {code: da}
phrases:
  "unknown status {word}. {remedy}": "Ukendt status {word}. {remedy}"
  "unknown phase {word}. {remedy}": "Ukendt fase {word}. {remedy}"
  "unknown party {word}. {remedy}": "Ukendt aktør {word}. {remedy}"
  "unknown kind {word}. {remedy}": "Ukendt art {word}. {remedy}"
  "unknown rewrite {word}. {remedy}": "Ukendt omskrivning {word}. {remedy}"
  "unknown fact or group {word}. {remedy}": "Ukendt størrelse eller gruppe {word}. {remedy}"
  "unknown force {word}. {remedy}": "Ukendt styrke {word}. {remedy}"
  "unknown level {word}. {remedy}": "Ukendt niveau {word}. {remedy}"
  "unknown type {word}. {remedy}": "Ukendt type {word}. {remedy}"
  "unknown collection {word}. {remedy}": "Ukendt mængde {word}. {remedy}"
  "unknown safe direction {word}. {remedy}": "Ukendt sikker retning {word}. {remedy}"
  "unknown value {word}. {remedy}": "Ukendt værdi {word}. {remedy}"

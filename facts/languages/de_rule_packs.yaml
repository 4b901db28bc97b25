format: 1
language: {code: de}
phrases:
  "unknown status {word}. {remedy}": "Unbekannter Status {word}. {remedy}"
  "unknown phase {word}. {remedy}": "Unbekannte Phase {word}. {remedy}"
  "unknown party {word}. {remedy}": "Unbekannter Beteiligter {word}. {remedy}"
  "unknown kind {word}. {remedy}": "Unbekannte Art {word}. {remedy}"
  "unknown rewrite {word}. {remedy}": "Unbekannte Umformung {word}. {remedy}"
  "unknown fact or group {word}. {remedy}": "Unbekannte Größe oder Gruppe {word}. {remedy}"
  "unknown force {word}. {remedy}": "Unbekannter Grad der Verbindlichkeit {word}. {remedy}"
  "unknown level {word}. {remedy}": "Unbekannte Ebene {word}. {remedy}"
  "unknown type {word}. {remedy}": "Unbekannter Typ {word}. {remedy}"
  "unknown collection {word}. {remedy}": "Unbekannte Menge {word}. {remedy}"
  "unknown safe direction {word}. {remedy}": "Unbekannte sichere Richtung {word}. {remedy}"
  "unknown value {word}. {remedy}": "Unbekannter Wert {word}. {remedy}"

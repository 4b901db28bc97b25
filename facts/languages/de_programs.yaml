format: 1
language: {code: de}
phrases:
  "the IFC reader": "Der IFC-Import"

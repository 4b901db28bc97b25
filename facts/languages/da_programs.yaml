format: 1
language: {code: da}
phrases:
  "the IFC reader": "IFC-importen"

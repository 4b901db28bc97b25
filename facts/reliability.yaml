format: 1
group: reliability
order: 70
title:
  en: Reliability and supervision
  de: Zuverlässigkeit und Überwachung
  da: Sikkerhed og kontrol

facts:
  reliability_class:
    type: choice
    values: [RC1, RC2, RC3]
    ordered: true
    safe: higher
    show: project
    label:
      en: Reliability class
      de: Zuverlässigkeitsklasse
      da: Sikkerhedsklasse

  K_FI:
    type: number
    range: ["> 0", 2]
    safe: higher
    show: project
    label:
      en: Factor for the reliability class
      de: Faktor für die Zuverlässigkeitsklasse
      da: Faktor for konsekvensklassen

  design_supervision_level:
    type: choice
    values: [DSL1, DSL2, DSL3]
    ordered: true
    safe: higher
    show: project
    label:
      en: Design supervision level
      de: Überwachungsmaßnahmen bei der Planung
      da: Niveau for projekteringskontrol
    former_labels: ["Überwachungsstufe der Planung", "Kontrolniveau for projekteringen"]

  inspection_level:
    type: choice
    values: [IL1, IL2, IL3]
    ordered: true
    safe: higher
    show: project
    label:
      en: Inspection level
      de: Überwachungsstufe für die Herstellung
      da: Inspektionsniveau for udførelsen
    former_labels: ["Überwachungsstufe der Herstellung"]

  reference_period:
    type: number
    unit: years
    range: ["> 0", 500]
    label:
      en: Reference period
      de: Bezugszeitraum
      da: Referenceperiode
    question:
      en: For which reference period is the reliability index wanted?
      de: Für welchen Bezugszeitraum wird der Zuverlässigkeitsindex gesucht?
      da: For hvilken referenceperiode ønskes sikkerhedsindekset?

  beta_target:
    type: number
    range: [0, 10]
    safe: higher
    show: {for: project, when: given(reference_period)}
    label:
      en: Target reliability index
      de: Zielwert des Zuverlässigkeitsindex
      da: Tilsigtet sikkerhedsindeks
    former_labels: ["Målværdi for sikkerhedsindekset"]

  working_life_category:
    type: integer
    range: [1, 5]
    label:
      en: Category of design working life
      de: Klasse der geplanten Nutzungsdauer
      da: Kategori for forventet levetid
    question:
      en: Which category of working life, from 1 (temporary) to 5 (monumental), applies? Ordinary buildings are 4.
      de: Welche Klasse der Nutzungsdauer gilt, von 1 (befristet) bis 5 (monumental)? Übliche Gebäude haben 4.
      da: Hvilken levetidskategori gælder, fra 1 (midlertidig) til 5 (monumental)? Almindelige bygninger er 4.

  design_working_life:
    type: number
    unit: years
    range: ["> 0", 500]
    safe: higher
    show: {for: project, when: given(working_life_category)}
    label:
      en: Design working life, from
      de: Geplante Nutzungsdauer, ab
      da: Forventet levetid, fra

  design_working_life_max:
    type: number
    unit: years
    range: ["> 0", 500]
    safe: higher
    show: {for: project, when: given(working_life_category)}
    label:
      en: Design working life, up to
      de: Geplante Nutzungsdauer, bis
      da: Forventet levetid, op til

format: 1
group: factors
order: 40
title:
  en: Factors on actions
  de: Beiwerte für Einwirkungen
  da: Faktorer på laster

facts:
  psi_0:
    type: number
    level: action
    range: [0, 1]
    safe: higher
    show: action
    label:
      en: Factor for the combination value
      de: Kombinationsbeiwert
      da: Faktor for kombinationsværdi
    question:
      en: Which psi_0 suits the site or the operation? The code gives none.
      de: Welches psi_0 passt zu Standort oder Betrieb? Das Regelwerk nennt keines.
      da: Hvilken psi_0 passer til stedet eller driften? Normsættet angiver ingen.

  psi_1:
    type: number
    level: action
    range: [0, 1]
    safe: higher
    show: action
    label:
      en: Factor for the frequent value
      de: Beiwert für den häufigen Wert
      da: Faktor for hyppig værdi
    question:
      en: Which psi_1 suits the site or the operation? The code gives none.
      de: Welches psi_1 passt zu Standort oder Betrieb? Das Regelwerk nennt keines.
      da: Hvilken psi_1 passer til stedet eller driften? Normsættet angiver ingen.

  psi_2:
    type: number
    level: action
    range: [0, 1]
    safe: higher
    show: action
    label:
      en: Factor for the quasi-permanent value
      de: Beiwert für den quasi-ständigen Wert
      da: Faktor for kvasipermanent værdi
    question:
      en: Which psi_2 suits the site or the operation? The code gives none.
      de: Welches psi_2 passt zu Standort oder Betrieb? Das Regelwerk nennt keines.
      da: Hvilken psi_2 passer til stedet eller driften? Normsættet angiver ingen.

  gamma_G_sup:
    type: number
    level: combination
    given_where: &fundamental {situation: [persistent, transient]}
    range: [0, 5]
    safe: higher
    show: combination
    label:
      en: Partial factor, unfavourable permanent action
      de: Teilsicherheitsbeiwert, ständig ungünstig
      da: Partialkoefficient, ugunstig permanent last

  gamma_G_inf:
    type: number
    level: combination
    given_where: *fundamental
    range: [0, 5]
    safe: lower
    show: combination
    label:
      en: Partial factor, favourable permanent action
      de: Teilsicherheitsbeiwert, ständig günstig
      da: Partialkoefficient, gunstig permanent last

  gamma_Q:
    type: number
    level: combination
    given_where: *fundamental
    range: [0, 5]
    safe: higher
    show: combination
    label:
      en: Partial factor, unfavourable variable action
      de: Teilsicherheitsbeiwert, veränderlich ungünstig
      da: Partialkoefficient, ugunstig variabel last

  gamma_G_sup_table:
    type: number
    level: combination
    given_where: *fundamental
    range: [0, 5]
    safe: higher
    symbol: gamma_G_sup_tab
    label:
      en: gamma_G_sup as tabled, before K_FI
      de: gamma_G_sup laut Tabelle, ohne K_FI
      da: gamma_G_sup efter tabel, uden K_FI

  gamma_G_inf_table:
    type: number
    level: combination
    given_where: *fundamental
    range: [0, 5]
    safe: lower
    symbol: gamma_G_inf_tab
    label:
      en: gamma_G_inf as tabled
      de: gamma_G_inf laut Tabelle
      da: gamma_G_inf efter tabel

  gamma_Q_table:
    type: number
    level: combination
    given_where: *fundamental
    range: [0, 5]
    safe: higher
    symbol: gamma_Q_tab
    label:
      en: gamma_Q as tabled, before K_FI
      de: gamma_Q laut Tabelle, ohne K_FI
      da: gamma_Q efter tabel, uden K_FI

  gamma_A:
    type: number
    level: combination
    range: [0, 5]
    safe: higher
    label:
      en: Partial factor, accidental or seismic action
      de: Teilsicherheitsbeiwert, außergewöhnlich oder Erdbeben
      da: Partialkoefficient, ulykkeslast eller seismisk last

  gamma_P:
    type: number
    level: action
    range: ["> 0", 5]
    show: {for: action, when: action == prestress}
    label:
      en: Partial factor for prestress
      de: Teilsicherheitsbeiwert für Vorspannung
      da: Partialkoefficient for forspænding
    question:
      en: Which gamma_P does the material code give?
      de: Welches gamma_P nennt die bauartspezifische Norm?
      da: Hvilken gamma_P angiver materialenormen?

  xi:
    type: number
    range: [0, 1]
    safe: higher
    label:
      en: Reduction of unfavourable permanent actions
      de: Abminderung ungünstiger ständiger Einwirkungen
      da: Reduktion af ugunstig permanent last

  gamma_0:
    type: number
    level: combination
    range: [0, 5]
    safe: higher
    show: {for: combination, when: combination_no >= 3}
    label:
      en: Factor on the partial factors of the resistance
      de: Faktor auf die Teilsicherheitsbeiwerte des Widerstands
      da: Faktor på partialkoefficient for styrkeparametre og modstandsevne
    former_labels: ["Faktor på bæreevnens partialkoefficienter"]

  G_dst:
    type: number
    level: element
    unit: kN
    range: [0, 10000000]
    label:
      en: Destabilising permanent effect
      de: Destabilisierende ständige Auswirkung
      da: Destabiliserende permanent lastvirkning
    question:
      en: Which characteristic force do the destabilising permanent actions cause at the anchor?
      de: Welche charakteristische Kraft erzeugen die destabilisierenden ständigen Einwirkungen an der Verankerung?
      da: Hvilken karakteristisk kraft giver den destabiliserende permanente last ved forankringen?

  G_stb:
    type: number
    level: element
    unit: kN
    range: [0, 10000000]
    label:
      en: Stabilising permanent effect
      de: Stabilisierende ständige Auswirkung
      da: Stabiliserende permanent lastvirkning
    question:
      en: Which characteristic force, as a positive number, do the stabilising permanent actions cause at the anchor?
      de: Welche charakteristische Kraft, als positive Zahl, erzeugen die stabilisierenden ständigen Einwirkungen an der Verankerung?
      da: Hvilken karakteristisk kraft, som positivt tal, giver den stabiliserende permanente last ved forankringen?

  Q_dst:
    type: number
    level: element
    unit: kN
    range: [0, 10000000]
    label:
      en: Destabilising variable effect
      de: Destabilisierende veränderliche Auswirkung
      da: Destabiliserende variabel lastvirkning
    question:
      en: Which characteristic force do the destabilising variable actions cause at the anchor?
      de: Welche charakteristische Kraft erzeugen die destabilisierenden veränderlichen Einwirkungen an der Verankerung?
      da: Hvilken karakteristisk kraft giver den destabiliserende variable last ved forankringen?

  anchor_force_split:
    type: number
    level: element
    unit: kN
    range: [-100000000, 100000000]
    safe: higher
    label:
      en: Anchor force, permanent parts factored apart
      de: Verankerungskraft, ständige Anteile getrennt faktorisiert
      da: Forankringskraft, permanente dele med hver sin koefficient

  anchor_force_uniform:
    type: number
    level: element
    unit: kN
    range: [-100000000, 100000000]
    safe: higher
    label:
      en: Anchor force, one factor on all permanent parts
      de: Verankerungskraft, ein Beiwert für alle ständigen Anteile
      da: Forankringskraft, én koefficient på alle permanente dele

  anchor_force:
    type: number
    level: element
    unit: kN
    range: [-100000000, 100000000]
    safe: higher
    show: {for: element, when: given(G_dst) or given(G_stb) or given(Q_dst)}
    label:
      en: Design force in the anchor
      de: Bemessungswert der Verankerungskraft
      da: Regningsmæssig forankringskraft

  anchor_resistance:
    type: number
    level: element
    unit: kN
    range: [0, 100000000]
    label:
      en: Design resistance of the anchor
      de: Bemessungswiderstand der Verankerung
      da: Forankringens regningsmæssige bæreevne
    question:
      en: What is the design resistance of the anchor?
      de: Wie groß ist der Bemessungswiderstand der Verankerung?
      da: Hvad er forankringens regningsmæssige bæreevne?

  anchor_sufficient:
    type: boolean
    level: element
    safe: lower
    show: {for: element, when: given(anchor_resistance)}
    label:
      en: The anchor is strong enough
      de: Die Verankerung reicht aus
      da: Forankringen er tilstrækkelig

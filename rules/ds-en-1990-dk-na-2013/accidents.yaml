format: 1
rules:
  - id: event-factors
    clause: A1.3.2
    at: Table A1.3 DK NA
    kind: NDP
    replaces: en-1990/event-factors
    says:
      en: In accidental and seismic situations the actions take no partial factor and no K_FI.
      de: In außergewöhnlichen und seismischen Situationen erhalten die Einwirkungen weder Teilsicherheitsbeiwert noch K_FI.
      da: I ulykkestilfælde og seismiske tilfælde får lasterne hverken partialkoefficient eller K_FI.
    when:
      - situation in [accidental, seismic]
      - limit_state in [EQU, UPL, STR, GEO, GEO_OVERALL]
    then: {gamma_G_sup_table: 1.0, gamma_G_inf_table: 1.0, gamma_Q_table: 1.0, gamma_A: 1.0}
    examples:
      - {given: {limit_state: EQU, situation: accidental}, expect: {gamma_G_sup_table: 1, gamma_G_inf_table: 1, gamma_Q_table: 1, gamma_A: 1}}
      - {given: {limit_state: STR, situation: seismic, consequence_class: CC3}, expect: {gamma_G_sup: 1, gamma_Q: 1}}

  - id: event-terms
    clause: A1.3.2
    at: Table A1.3 DK NA
    kind: NDP
    replaces: [en-1990/accidental, en-1990/seismic]
    says:
      en: In fire one variable action leads with psi_1. Otherwise, and beside the seismic load, all take psi_2.
      de: Im Brandfall führt eine veränderliche Einwirkung mit psi_1. Sonst, und neben der Erdbebenlast, erhalten alle psi_2.
      da: Ved brand dominerer én variabel last med psi_1. Ellers, og sammen med seismisk last, får alle psi_2.
    table:
      - [situation, cause, -> equation_label, -> variable_scheme, -> factor_leading, -> factor_accompanying]
      - [accidental, fire,      6.11b, one_leads,  psi_1,          psi_2]
      - [accidental, "!= fire", 6.11b, none_leads, not_applicable, psi_2]
      - [seismic,    any,       6.12b, none_leads, not_applicable, psi_2]
    notes:
      - scan:
          en: The psi of the scanned table are damaged. They are read from the remnants, and one secondary source agrees.
          de: Die psi der gescannten Tabelle sind beschädigt. Sie sind aus den Resten gelesen; eine Sekundärquelle stimmt überein.
          da: Den skannede tabels psi er beskadiget. De er læst ud fra resterne, og én sekundær kilde stemmer overens.
    examples:
      - given: {situation: accidental, cause: fire, action: imposed, category: B}
        expect: {equation_label: 6.11b, variable_scheme: one_leads, factor_leading: 0.4, factor_accompanying: 0.2}
      - given: {situation: accidental, cause: impact, action: imposed, category: B}
        expect: {equation_label: 6.11b, variable_scheme: none_leads, factor_leading: not_applicable, factor_accompanying: 0.2}
      - given: {situation: seismic, action: imposed, category: E}
        expect: {equation_label: 6.12b, variable_scheme: none_leads, factor_leading: not_applicable, factor_accompanying: 0.7}

  - id: fire-always-psi-1
    clause: A1.3.2
    at: Table A1.3 DK NA
    kind: NDP
    for: combination
    says:
      en: The Danish table leaves no choice of psi_2 for the leader in fire, so 'fire_with_psi_2' changes nothing.
      de: Die dänische Tabelle lässt im Brandfall kein psi_2 für die Leiteinwirkung zu; die Wahl des quasi-ständigen Werts ('fire_with_psi_2') ändert daher nichts.
      da: Den danske tabel giver ikke mulighed for psi_2 på den dominerende last ved brand, så valget af den kvasipermanente værdi ('fire_with_psi_2') ændrer intet.
    when: [fire_with_psi_2, situation == accidental]
    notice: true
    examples:
      - {given: {fire_with_psi_2: true, justification: fire annex, situation: accidental}, expect: {applies: true}}
      - {given: {situation: accidental}, expect: {applies: false}}

  - id: seismic-load
    clause: A1.3.2
    at: seismic load
    kind: NDP
    says:
      en: The horizontal seismic load is 1.5 % of the permanent and quasi-permanent vertical load.
      de: Die horizontale Erdbebenlast beträgt 1,5 % der ständigen und quasi-ständigen Vertikallast.
      da: Den vandrette seismiske last er 1,5 % af den permanente og kvasipermanente lodrette last.
    then: {seismic_load: 0.015 * (G_total + Q_quasi_permanent)}
    notes:
      - warning:
          en: Later editions, which are not held, may have changed this load.
          de: Spätere Ausgaben, die nicht hinterlegt sind, können diese Last geändert haben.
          da: Senere udgaver, som ikke er indlagt, kan have ændret denne last.
    examples:
      - {given: {G_total: 9000, Q_quasi_permanent: 1000}, expect: {seismic_load: 150}}

  - id: no-wind-with-seismic-load
    clause: A1.3.2
    at: seismic load
    kind: NDP
    replaces: en-1990/all-actions-combine
    says:
      en: Wind is not combined with the seismic load.
      de: Wind wird nicht mit der Erdbebenlast kombiniert.
      da: Vind kombineres ikke med seismisk last.
    when: [action == wind, situation == seismic]
    then: {may_act: false}
    examples:
      - {given: {action: wind, situation: seismic}, expect: {may_act: false}}
      - {given: {action: wind, situation: accidental}, expect: {may_act: true}}
      - {given: {action: snow, situation: seismic}, expect: {may_act: true}}

  - id: apply-seismic-load
    clause: A1.3.2
    at: seismic load
    kind: NDP
    says:
      en: Design for the seismic load as the least horizontal load. Apply it as a fixed action at the centre of gravity of each vertical load, only while that load acts, all in one direction, which may be any.
      de: Bemessen Sie für die Erdbebenlast als Mindesthorizontallast. Setzen Sie sie ortsfest im Schwerpunkt jeder Vertikallast an, nur solange diese wirkt, und alle in derselben, beliebigen Richtung.
      da: Dimensionér for seismisk last som mindste vandrette last. Påfør den som bunden last i hver lodret lasts tyngdepunkt, kun mens denne virker, og alle i samme, vilkårlige retning.
    duty: {phase: design, party: designer, rests_on: [actions]}
    examples:
      - {expect: {applies: true}}

  - id: imperfections-apart
    clause: A1.3.2
    at: Table A1.3 DK NA, note 1
    kind: NDP
    says:
      en: Allow for imperfections by the material code; the seismic load does not cover them.
      de: Berücksichtigen Sie Imperfektionen nach der bauartspezifischen Norm; die Erdbebenlast deckt sie nicht ab.
      da: Tag højde for imperfektioner efter materialenormen; den seismiske last dækker dem ikke.
    duty: {phase: design, party: designer}
    examples:
      - {expect: {applies: true}}

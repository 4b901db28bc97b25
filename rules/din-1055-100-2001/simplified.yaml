format: 1
rules:
  - id: simplified-scope
    clause: A.4
    at: (1)
    kind: base
    force: may
    says:
      en: A building with a linear-elastic analysis may use the simplified combinations. For other analyses the material codes decide.
      de: Ein linear-elastisch berechneter Hochbau darf die vereinfachten Kombinationen nutzen. Bei anderen Verfahren entscheiden die Bauartnormen.
      da: En bygning med lineærelastisk analyse må bruge de forenklede kombinationer. Ved andre analyser afgør materialenormerne det.
    table:
      - [simplified_combinations, limit_state, analysis, -> simplified_in_force]
      - [false, any,                       any,        false]
      - [true,  [EQU, UPL, STR, GEO, SLS], linear,     true]
      - [true,  [EQU, UPL, STR, GEO, SLS], non_linear, out_of_scope]
      - [true,  [GEO_OVERALL, FAT],        any,        false]
    notes:
      - ruling:
          en: A.4 has no equation for slope failure or fatigue, so the general rules stand there.
          de: A.4 hat keine Gleichung für Böschungsbruch oder Ermüdung; dort bleibt es bei den allgemeinen Regeln.
          da: A.4 har ingen formel for skråningsbrud eller udmattelse, så dér gælder de generelle regler.
        when: simplified_combinations and limit_state in [GEO_OVERALL, FAT]
    examples:
      - {expect: {simplified_in_force: false}}
      - {given: {simplified_combinations: true, limit_state: STR}, expect: {simplified_in_force: true}}
      - {given: {simplified_combinations: true, limit_state: STR, analysis: non_linear}, expect: {simplified_in_force: out_of_scope}}
      - {given: {simplified_combinations: true, limit_state: GEO_OVERALL}, expect: {simplified_in_force: false}}

  - id: building-psi-0
    clause: A.4
    at: (4)
    kind: base
    says:
      en: The largest psi_0 that occurs in the building serves for all its variable actions.
      de: Das größte im Bauwerk vorkommende psi_0 gilt für alle veränderlichen Einwirkungen.
      da: Den største psi_0, der forekommer i bygningen, gælder for alle dens variable laster.
    when: applicable(psi_0_max)
    then: {psi_0_Q: psi_0_max}
    notes:
      - remark:
          en: The simplified combinations use this value in place of each action's own psi_0 (A.2(1)).
          de: Die vereinfachten Kombinationen verwenden diesen Wert statt des psi_0 der einzelnen Einwirkung (A.2(1)).
          da: De forenklede kombinationer bruger denne værdi i stedet for den enkelte lasts psi_0 (A.2(1)).
    examples:
      - {given: {psi_0_max: 0.7}, expect: {psi_0_Q: 0.7}}

  - id: building-psi-0-unknown
    clause: A.4
    at: (4)
    kind: base
    says:
      en: Without a list of the building's actions, you give their largest psi_0.
      de: Ohne Liste der Einwirkungen des Bauwerks geben Sie deren größtes psi_0 an.
      da: Uden en liste over bygningens laster angiver du deres største psi_0.
    when: not applicable(psi_0_max)
    then: {psi_0_Q: from_user}
    examples:
      - {expect: {psi_0_Q: undetermined}}

  - id: building-psi-1
    clause: A.4
    at: (5)
    kind: base
    says:
      en: The largest psi_1 that occurs in the building serves for all its variable actions.
      de: Das größte im Bauwerk vorkommende psi_1 gilt für alle veränderlichen Einwirkungen.
      da: Den største psi_1, der forekommer i bygningen, gælder for alle dens variable laster.
    when: applicable(psi_1_max)
    then: {psi_1_Q: psi_1_max}
    examples:
      - {given: {psi_1_max: 0.7}, expect: {psi_1_Q: 0.7}}

  - id: building-psi-1-unknown
    clause: A.4
    at: (5)
    kind: base
    says:
      en: Without a list of the building's actions, you give their largest psi_1.
      de: Ohne Liste der Einwirkungen des Bauwerks geben Sie deren größtes psi_1 an.
      da: Uden en liste over bygningens laster angiver du deres største psi_1.
    when: not applicable(psi_1_max)
    then: {psi_1_Q: from_user}
    examples:
      - {expect: {psi_1_Q: undetermined}}

  - id: simplified-serviceability
    clause: A.4
    at: eqs. A.1 to A.4
    kind: base
    force: may
    replaces: serviceability
    says:
      en: The largest variable effect counts in full and the others with psi_0_Q; the frequent combination takes psi_1_Q of that sum.
      de: Die größte veränderliche Auswirkung zählt voll, die übrigen mit psi_0_Q; die häufige Kombination nimmt psi_1_Q dieser Summe.
      da: Den største variable virkning tæller fuldt og de øvrige med psi_0_Q; den hyppige kombination tager psi_1_Q af den sum.
    when:
      - situation in [characteristic, frequent, quasi_permanent]
      - simplified_in_force
    table:
      - [situation, -> equation_label, -> factor_leading, -> factor_accompanying, -> leading_weight]
      - [characteristic,  A.2, 1,              psi_0_Q,           1]
      - [frequent,        A.3, psi_1_Q,        psi_1_Q * psi_0_Q, 1]
      - [quasi_permanent, A.4, not_applicable, psi_2,             not_applicable]
    examples:
      - given: {simplified_combinations: true, psi_0_Q: 0.7, action: wind, situation: characteristic}
        expect: {equation_label: A.2, factor_leading: 1, factor_accompanying: 0.7, leading_weight: 1}
      - given: {simplified_combinations: true, psi_0_Q: 0.8, psi_1_Q: 0.7, action: wind, situation: frequent}
        expect: {equation_label: A.3, factor_leading: 0.7, factor_accompanying: 0.56, leading_weight: 1}
      - given: {simplified_combinations: true, action: imposed, category: C, situation: quasi_permanent}
        expect: {equation_label: A.4, factor_leading: not_applicable, factor_accompanying: 0.6, leading_weight: not_applicable}

  - id: simplified-fundamental
    clause: A.4
    at: eqs. A.1, A.5, A.12 and A.13
    kind: base
    force: may
    replaces: fundamental
    says:
      en: The largest variable effect counts in full and the others with psi_0_Q; the sum takes 1.50.
      de: Die größte veränderliche Auswirkung zählt voll, die übrigen mit psi_0_Q; die Summe erhält 1,50.
      da: Den største variable virkning tæller fuldt og de øvrige med psi_0_Q; summen får 1,50.
    when:
      - situation in [persistent, transient]
      - simplified_in_force
    table:
      - [limit_state, -> equation_label, -> factor_leading, -> factor_accompanying, -> leading_weight]
      - [[STR, GEO], A.5,  gamma_Q, gamma_Q * psi_0_Q, 1]
      - [EQU,        A.12, gamma_Q, gamma_Q * psi_0_Q, 1]
      - [UPL,        A.13, gamma_Q, gamma_Q * psi_0_Q, 1]
    examples:
      - given: {simplified_combinations: true, psi_0_Q: 0.7, action: wind, limit_state: STR}
        expect: {equation_label: A.5, factor_leading: 1.5, factor_accompanying: 1.05, leading_weight: 1}
      - given: {simplified_combinations: true, psi_0_Q: 0.7, action: wind, limit_state: EQU}
        expect: {equation_label: A.12, factor_leading: 1.5, factor_accompanying: 1.05, leading_weight: 1}
      - given: {simplified_combinations: true, psi_0_Q: 0.7, action: wind, limit_state: UPL}
        expect: {equation_label: A.13, factor_leading: 1.5, factor_accompanying: 1.05, leading_weight: 1}
      - given: {simplified_combinations: true, action: wind, limit_state: GEO_OVERALL}
        expect: {equation_label: "14", factor_accompanying: 0.78}
      - {given: {simplified_combinations: true, limit_state: GEO}, expect: {equation_label: A.5}}

  - id: simplified-accidental
    clause: A.4
    at: eqs. A.6 and A.14
    kind: base
    force: may
    replaces: [accidental, accidental-leader]
    says:
      en: The accidental action joins the simplified frequent combination.
      de: Die außergewöhnliche Einwirkung tritt zur vereinfachten häufigen Kombination hinzu.
      da: Ulykkeslasten lægges til den forenklede hyppige kombination.
    when: [situation == accidental, simplified_in_force]
    table:
      - [limit_state, -> equation_label, -> factor_leading, -> factor_accompanying, -> leading_weight]
      - [[STR, GEO], A.6,  psi_1_Q, psi_1_Q * psi_0_Q, 1]
      - [[EQU, UPL], A.14, psi_1_Q, psi_1_Q * psi_0_Q, 1]
    notes:
      - scan:
          en: The variable term of eq. A.14 is read as psi_1,Q times E_Q,unf, as in eqs. A.3 and A.6.
          de: Der veränderliche Anteil in Gl. A.14 wird wie in Gl. A.3 und A.6 als psi_1,Q mal E_Q,unf gelesen.
          da: Det variable led i formel A.14 læses som psi_1,Q gange E_Q,unf som i formel A.3 og A.6.
        when: limit_state in [EQU, UPL]
    examples:
      - given: {simplified_combinations: true, psi_0_Q: 0.8, psi_1_Q: 0.7, action: wind, limit_state: STR, situation: accidental}
        expect: {equation_label: A.6, factor_leading: 0.7, factor_accompanying: 0.56, leading_weight: 1}
      - given: {simplified_combinations: true, psi_0_Q: 0.8, psi_1_Q: 0.7, action: wind, limit_state: EQU, situation: accidental}
        expect: {equation_label: A.14, factor_leading: 0.7, factor_accompanying: 0.56, leading_weight: 1}
      - {given: {simplified_combinations: true, limit_state: GEO, situation: accidental}, expect: {equation_label: A.6}}
      - {given: {simplified_combinations: true, limit_state: UPL, situation: accidental}, expect: {equation_label: A.14}}

  - id: simplified-seismic
    clause: A.4
    at: eqs. A.7 and A.15
    kind: base
    force: may
    replaces: seismic
    says:
      en: The seismic action joins the quasi-permanent combination.
      de: Die Erdbebeneinwirkung tritt zur quasi-ständigen Kombination hinzu.
      da: Den seismiske last lægges til den kvasipermanente kombination.
    when: [situation == seismic, simplified_in_force]
    table:
      - [limit_state, -> equation_label, -> factor_accompanying]
      - [[STR, GEO], A.7,  psi_2]
      - [[EQU, UPL], A.15, psi_2]
    examples:
      - given: {simplified_combinations: true, action: imposed, category: A, limit_state: STR, situation: seismic}
        expect: {equation_label: A.7, factor_accompanying: 0.3}
      - given: {simplified_combinations: true, action: imposed, category: A, limit_state: UPL, situation: seismic}
        expect: {equation_label: A.15, factor_accompanying: 0.3}
      - {given: {simplified_combinations: true, limit_state: GEO, situation: seismic}, expect: {equation_label: A.7}}
      - {given: {simplified_combinations: true, limit_state: EQU, situation: seismic}, expect: {equation_label: A.15}}

  - id: simplified-prestress
    clause: A.4
    at: eqs. A.5 and A.12
    kind: base
    force: may
    replaces: prestress-terms
    says:
      en: In the simplified combinations prestress is unfactored against failure, and takes 1.10 or 0.90 for equilibrium.
      de: In den vereinfachten Kombinationen bleibt Vorspannung gegen Versagen ohne Beiwert und erhält für die Lagesicherheit 1,10 oder 0,90.
      da: I de forenklede kombinationer er forspænding uden koefficient mod brud og får 1,10 eller 0,90 ved ligevægt.
    when:
      - action == prestress
      - situation in [persistent, transient]
      - simplified_in_force
    table:
      - [limit_state, -> factor_upper, -> factor_lower]
      - [[STR, GEO], 1,    1]
      - [[EQU, UPL], 1.10, 0.90]
    notes:
      - ruling:
          en: Eq. A.13 for uplift has no term for prestress, so that of the general eq. A.12 is kept.
          de: Gl. A.13 für den Auftrieb hat keinen Anteil für Vorspannung; es bleibt bei dem der allgemeinen Gl. A.12.
          da: Formel A.13 for opdrift har intet led for forspænding, så leddet fra den generelle formel A.12 beholdes.
        when: limit_state == UPL
    examples:
      - {given: {simplified_combinations: true, action: prestress, limit_state: STR}, expect: {factor_upper: 1, factor_lower: 1}}
      - {given: {simplified_combinations: true, action: prestress, limit_state: EQU}, expect: {factor_upper: 1.10, factor_lower: 0.90}}
      - {given: {simplified_combinations: true, action: prestress, limit_state: EQU, situation: accidental}, expect: {factor_upper: 1, factor_lower: 1}}
      - {given: {simplified_combinations: true, limit_state: GEO, action: prestress}, expect: {factor_upper: 1}}
      - {given: {simplified_combinations: true, limit_state: UPL, action: prestress}, expect: {factor_upper: 1.10}}

  - id: simplified-equilibrium
    clause: A.4
    at: eqs. A.10 to A.13
    kind: base
    force: may
    replaces: equilibrium-permanent
    says:
      en: Destabilising and stabilising permanent parts are summed apart, with 1.10 and 0.90, or for uplift with 1.05 and 0.95.
      de: Destabilisierende und stabilisierende ständige Anteile werden getrennt summiert, mit 1,10 und 0,90, beim Auftrieb mit 1,05 und 0,95.
      da: Destabiliserende og stabiliserende permanente dele summeres hver for sig med 1,10 og 0,90, ved opdrift med 1,05 og 0,95.
    when:
      - limit_state in [EQU, UPL]
      - situation in [persistent, transient]
      - action_role == permanent
      - action != prestress
      - simplified_in_force
    table:
      - [limit_state, -> gamma_G_sup, -> gamma_G_inf]
      - [EQU, 1.10, 0.90]
      - [UPL, 1.05, 0.95]
    notes:
      - ruling:
          en: A.4 keeps the milder factors for uplift alone, so small variations change nothing here.
          de: A.4 nennt die milderen Beiwerte nur für den Auftrieb; kleine Schwankungen ändern hier nichts.
          da: A.4 har kun de mildere koefficienter for opdrift, så små variationer ændrer intet her.
        when: small_variation and limit_state == EQU
    examples:
      - {given: {simplified_combinations: true, limit_state: EQU, small_variation: true}, expect: {gamma_G_sup: 1.10, gamma_G_inf: 0.90}}
      - {given: {simplified_combinations: true, limit_state: UPL}, expect: {gamma_G_sup: 1.05, gamma_G_inf: 0.95}}

  - id: combined-variable-effect
    clause: A.4
    at: eq. A.1
    kind: base
    force: may
    says:
      en: "In a linear analysis the unfavourable variable effects may be merged: the largest in full, the others with psi_0_Q."
      de: "Bei linearer Berechnung dürfen die ungünstigen veränderlichen Auswirkungen zusammengefasst werden: die größte voll, die übrigen mit psi_0_Q."
      da: "Ved lineær analyse må de ugunstige variable virkninger samles: den største fuldt, de øvrige med psi_0_Q."
    table:
      - [analysis, -> E_Q_unf]
      - [linear,     E_Qk_1 + psi_0_Q * E_Qk_others]
      - [non_linear, out_of_scope]
    examples:
      - {given: {E_Qk_1: 50, E_Qk_others: 30, psi_0_Q: 0.7}, expect: {E_Q_unf: 71}}
      - {given: {analysis: non_linear}, expect: {E_Q_unf: out_of_scope}}

  - id: vertical-loads
    clause: A.4
    at: eqs. A.8 and A.9
    kind: base
    force: may
    says:
      en: Where the permanent loads are unfavourable as a whole, two values are enough to carry vertical loads down the structure.
      de: Wirken die ständigen Lasten im Ganzen ungünstig, genügen zwei Werte für den vertikalen Lastabtrag.
      da: Er den permanente last ugunstig som helhed, er to værdier nok til den lodrette lastnedføring.
    table:
      - [analysis, E_Gk, -> E_d_max, -> E_d_min]
      - [linear,    ">= 0", 1.35 * E_Gk + 1.50 * E_Q_unf, 1.00 * E_Gk]
      - [otherwise, any,    out_of_scope,                 out_of_scope]
    examples:
      - {given: {E_Gk: 100, E_Q_unf: 71}, expect: {E_d_max: 241.5, E_d_min: 100}}
      - {given: {E_Gk: 0, E_Q_unf: 10}, expect: {E_d_max: 15, E_d_min: 0}}
      - {given: {E_Gk: -0.01, E_Q_unf: 10}, expect: {E_d_max: out_of_scope, E_d_min: out_of_scope}}
      - {given: {E_Gk: 100, analysis: non_linear}, expect: {E_d_min: out_of_scope}}

  - id: sections-to-check
    clause: A.4
    at: (2) and (3)
    kind: base
    force: may
    says:
      en: You may work out the effects action by action. The sections at nodes and supports and the worst ones between them are as a rule enough, also for the envelopes.
      de: Sie dürfen die Auswirkungen je Einwirkung ermitteln. Die Schnitte an Knoten und Auflagern und die ungünstigsten dazwischen reichen meist aus, auch für die Grenzlinien.
      da: Du må bestemme virkningerne last for last. Snittene ved knuder og understøtninger samt de farligste imellem er som hovedregel nok, også til indhyllingskurverne.
    when: [simplified_combinations, analysis == linear]
    duty: {phase: design, party: designer}
    examples:
      - {given: {simplified_combinations: true}, expect: {applies: true}}
      - {expect: {applies: false}}
      - {given: {simplified_combinations: true, analysis: non_linear}, expect: {applies: false}}

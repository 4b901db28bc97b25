format: 1
rules:
  - id: no-cc1-with-geotechnical-actions
    clause: A1.3.1(1)
    at: Table A1.2(A) DK NA, note 2; Table A1.2(B+C) DK NA, note 4
    kind: NDP
    says:
      en: A geotechnical structure may not be in CC1. Place it in CC2 or CC3.
      de: Ein geotechnisches Bauwerk darf nicht in CC1 liegen. Stufen Sie es in CC2 oder CC3 ein.
      da: En geoteknisk konstruktion må ikke være i CC1. Henfør den til CC2 eller CC3.
    when: [geotechnical_actions != none, consequence_class == CC1]
    forbids: [K_FI, K_FI_equilibrium, gamma_G_sup, gamma_G_inf, gamma_Q, gamma_0, combinations_defined]
    notes:
      - &geotechnical
        ruling:
          en: Any structure under a geotechnical action counts as a geotechnical structure.
          de: Jedes Tragwerk unter einer geotechnischen Einwirkung gilt als geotechnisches Bauwerk.
          da: Enhver konstruktion med geoteknisk last regnes som en geoteknisk konstruktion.
    examples:
      - given: {consequence_class: CC1, geotechnical_actions: some, limit_state: STR, combination_no: 2}
        expect:
          applies: true
          K_FI: not_permitted
          K_FI_equilibrium: not_permitted
          gamma_G_sup: not_permitted
          gamma_G_inf: not_permitted
          gamma_Q: not_permitted
          gamma_0: not_permitted
          combinations_defined: not_permitted
      - {given: {consequence_class: CC1, geotechnical_actions: only}, expect: {applies: true}}
      - {given: {consequence_class: CC1, geotechnical_actions: none}, expect: {applies: false}}
      - {given: {consequence_class: CC2, geotechnical_actions: only}, expect: {applies: false}}

  - id: no-cc1-for-soil
    clause: A1.3.1(1)
    at: Table A1.2(A) DK NA, note 2; Table A1.2(B+C) DK NA, note 4
    kind: NDP
    for: action
    says:
      en: CC1 has no factors for soil and groundwater.
      de: CC1 hat keine Beiwerte für Boden und Grundwasser.
      da: CC1 har ingen koefficienter for jord og grundvand.
    when: [action == soil, consequence_class == CC1]
    forbids: [gamma_G_sup, gamma_G_inf]
    notes: [*geotechnical]
    examples:
      - {given: {action: soil, consequence_class: CC1, limit_state: UPL}, expect: {applies: true, gamma_G_sup: not_permitted, gamma_G_inf: not_permitted}}
      - {given: {action: soil, consequence_class: CC2}, expect: {applies: false}}
      - {given: {action: permanent, consequence_class: CC1}, expect: {applies: false}}

  - id: no-cc1-in-combinations-3-to-5
    clause: A1.3.1(1)
    at: Table A1.2(B+C) DK NA, notes 3 and 4
    kind: NDP
    for: combination
    says:
      en: Combinations 3 to 5 are for geotechnical structures, which may not be in CC1.
      de: Die Kombinationen 3 bis 5 gelten für geotechnische Bauwerke, die nicht in CC1 liegen dürfen.
      da: Kombination 3 til 5 er til geotekniske konstruktioner, som ikke må være i CC1.
    when:
      - situation in [persistent, transient]
      - combination_no >= 3
      - consequence_class == CC1
    forbids: [gamma_0, set_gamma_0]
    examples:
      - {given: {combination_no: 3, consequence_class: CC1, limit_state: STR}, expect: {applies: true, gamma_0: not_permitted, set_gamma_0: not_permitted}}
      - {given: {combination_no: 5, consequence_class: CC1, limit_state: STR}, expect: {applies: true}}
      - {given: {combination_no: 2, consequence_class: CC1}, expect: {applies: false}}
      - {given: {combination_no: 3, consequence_class: CC2}, expect: {applies: false}}

  - id: ground-in-cc1
    clause: A1.3.1(1)
    at: Table A1.2(A) DK NA, note 2; Table A1.2(B+C) DK NA, note 4
    kind: NDP
    for: combination
    says:
      en: This list uses CC1, which is not for geotechnical structures. To check a foundation or the ground, set CC2 or CC3.
      de: Diese Liste verwendet CC1, das für geotechnische Bauwerke nicht gilt. Setzen Sie CC2 oder CC3, um eine Gründung oder den Baugrund nachzuweisen.
      da: Denne liste bruger CC1, som ikke gælder for geotekniske konstruktioner. Angiv CC2 eller CC3 for at eftervise et fundament eller jorden.
    when:
      - limit_state in [UPL, GEO, GEO_OVERALL]
      - situation in [persistent, transient]
      - consequence_class == CC1
    notice: true
    examples:
      - {given: {limit_state: GEO, consequence_class: CC1}, expect: {applies: true}}
      - {given: {limit_state: GEO, consequence_class: CC2}, expect: {applies: false}}
      - {given: {limit_state: STR, consequence_class: CC1}, expect: {applies: false}}

  - id: apply-gamma-0
    clause: A1.3.1(1)
    at: Table A1.2(B+C) DK NA, note 3
    kind: NDP
    says:
      en: Check combinations 3, 4 and 5 each by itself, with its gamma_0 on every partial factor for strength and resistance. In combination 5 the soil takes no partial factor.
      de: Weisen Sie die Kombinationen 3, 4 und 5 je für sich nach, mit ihrem gamma_0 auf jedem Teilsicherheitsbeiwert für Festigkeit und Widerstand. In Kombination 5 erhält der Boden keinen Teilsicherheitsbeiwert.
      da: Eftervis kombination 3, 4 og 5 hver for sig, med den tilhørende gamma_0 på alle partialkoefficienter for styrke og modstandsevne. I kombination 5 får jorden ingen partialkoefficient.
    when: geotechnical_actions != none
    duty: {phase: design, party: designer}
    examples:
      - {given: {geotechnical_actions: some}, expect: {applies: true}}
      - {given: {geotechnical_actions: none}, expect: {applies: false}}

  - id: standing-water
    clause: A1.3.1(1)
    at: Table A1.2(B+C) DK NA, note 2
    kind: NDP
    for: action
    says:
      en: Load from standing water is geotechnical, like that from soil, fill and groundwater, and calls for combinations 3 to 5. If this fluid is such water, enter it as 'soil'.
      de: Last aus stehendem Wasser ist geotechnisch, wie die aus Boden, Auffüllung und Grundwasser, und verlangt die Kombinationen 3 bis 5. Ist diese Flüssigkeit solches Wasser, geben Sie sie als Boden und Grundwasser ('soil') an.
      da: Stillestående vand giver geoteknisk last, ligesom jord, fyld og grundvand, og kræver kombination 3 til 5. Er denne væske sådant vand, så angiv den som jord og grundvand ('soil').
    when: action == fluid
    notice: true
    examples:
      - {given: {action: fluid}, expect: {applies: true}}
      - {given: {action: [soil, imposed]}, expect: {applies: false}}

  - id: design-approach
    clause: A1.3.1(5)
    kind: NDP
    says:
      en: Denmark uses design approach 3, as set out in DS/EN 1997-1 DK NA, which is not held.
      de: Dänemark verwendet das Nachweisverfahren 3 nach DS/EN 1997-1 DK NA, das nicht hinterlegt ist.
      da: Danmark bruger dimensioneringsmetode 3 efter DS/EN 1997-1 DK NA, som ikke er indlagt.
    then: {design_approach: DA3}
    examples:
      - {expect: {design_approach: DA3}}

  - id: only-design-approach-3
    clause: A1.3.1(5)
    kind: NDP
    for: combination
    says:
      en: Design approaches 1 and 2 are not permitted.
      de: Die Nachweisverfahren 1 und 2 sind nicht zulässig.
      da: Dimensioneringsmetode 1 og 2 er ikke tilladt.
    when:
      - design_approach != DA3
      - limit_state in [STR, GEO, GEO_OVERALL]
    forbids: [gamma_G_sup, gamma_G_inf, gamma_Q, combinations_defined]
    examples:
      - {given: {design_approach: DA1, limit_state: GEO}, expect: {applies: true, gamma_Q: not_permitted, combinations_defined: not_permitted}}
      - {given: {design_approach: DA2, limit_state: STR}, expect: {gamma_G_sup: not_permitted, gamma_G_inf: not_permitted}}
      - {given: {limit_state: GEO}, expect: {applies: false}}

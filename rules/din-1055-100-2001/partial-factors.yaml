format: 1
rules:
  - id: equilibrium-permanent
    clause: A.3
    at: Table A.3, equilibrium
    kind: base
    says:
      en: For equilibrium, permanent actions take 1.10 and 0.90, or 1.05 and 0.95 where they vary little, as in uplift by water.
      de: Für die Lagesicherheit erhalten ständige Einwirkungen 1,10 und 0,90, bei geringer Streuung wie beim Auftrieb 1,05 und 0,95.
      da: Ved ligevægt får permanent last 1,10 og 0,90, eller 1,05 og 0,95, hvor den varierer lidt, som ved opdrift.
    when: [action_role == permanent, action != prestress]
    table:
      - [limit_state, small_variation, situation, -> gamma_G_sup, -> gamma_G_inf]
      - [EQU, false, [persistent, transient], 1.10, 0.90]
      - [EQU, true,  [persistent, transient], 1.05, 0.95]
      - [UPL, any,   [persistent, transient], 1.05, 0.95]
      - [[EQU, UPL], any, accidental,         1.00, 0.95]
    notes:
      - ruling:
          en: "Uplift always takes the row for small variations: the table names it as the example, and eq. A.13 agrees."
          de: "Auftrieb erhält stets die Zeile für kleine Schwankungen: Die Tabelle nennt ihn als Beispiel, und Gl. A.13 bestätigt das."
          da: "Opdrift får altid rækken for små variationer: tabellen nævner den som eksempel, og formel A.13 stemmer med det."
        when: limit_state == UPL
    examples:
      - {given: {limit_state: EQU}, expect: {gamma_G_sup: 1.10, gamma_G_inf: 0.90}}
      - {given: {limit_state: EQU, small_variation: true, situation: transient}, expect: {gamma_G_sup: 1.05, gamma_G_inf: 0.95}}
      - {given: {limit_state: UPL, action: soil}, expect: {gamma_G_sup: 1.05, gamma_G_inf: 0.95}}
      - {given: {limit_state: EQU, situation: accidental}, expect: {gamma_G_sup: 1.00, gamma_G_inf: 0.95}}

  - id: failure-permanent
    clause: A.3
    at: Table A.3, failure
    kind: base
    says:
      en: Against failure of the structure or its foundation, permanent actions take 1.35 or 1.00; against slope failure, 1.00.
      de: Gegen Versagen von Tragwerk oder Gründung erhalten ständige Einwirkungen 1,35 oder 1,00, gegen Böschungs- und Geländebruch 1,00.
      da: Mod brud i konstruktion eller fundament får permanent last 1,35 eller 1,00; mod skråningsbrud 1,00.
    when: [action_role == permanent, action != prestress]
    table:
      - [limit_state, situation, -> gamma_G_sup, -> gamma_G_inf]
      - [[STR, GEO],  [persistent, transient], 1.35, 1.00]
      - [[STR, GEO],  accidental,              1.00, 1.00]
      - [GEO_OVERALL, [persistent, transient], 1.00, 1.00]
      - [GEO_OVERALL, accidental,              1.00, 1.00]
    notes:
      - &transient
        remark:
          en: A material code or DIN V 1054-100 may adapt the factors for transient situations (A.3(5)). Neither is held.
          de: Bauartspezifische Normen oder DIN V 1054-100 können die Beiwerte für vorübergehende Situationen anpassen (A.3(5)). Sie sind nicht hinterlegt.
          da: En materialenorm eller DIN V 1054-100 kan tilpasse koefficienterne for midlertidige tilfælde (A.3(5)). Ingen af dem er indlagt.
        when: situation == transient
    examples:
      - {given: {limit_state: STR}, expect: {gamma_G_sup: 1.35, gamma_G_inf: 1.00}}
      - {given: {limit_state: GEO, situation: accidental}, expect: {gamma_G_sup: 1.00, gamma_G_inf: 1.00}}
      - {given: {limit_state: GEO_OVERALL, situation: transient}, expect: {gamma_G_sup: 1.00, gamma_G_inf: 1.00}}
      - {given: {limit_state: GEO_OVERALL, situation: accidental}, expect: {gamma_G_sup: 1.00, gamma_G_inf: 1.00}}

  - id: variable-factor
    clause: A.3
    at: Table A.3
    kind: base
    says:
      en: An unfavourable variable action takes 1.50, against slope failure 1.30, and in accidental situations 1.00.
      de: Eine ungünstige veränderliche Einwirkung erhält 1,50, gegen Böschungs- und Geländebruch 1,30 und in außergewöhnlichen Situationen 1,00.
      da: En ugunstig variabel last får 1,50, mod skråningsbrud 1,30 og i ulykkestilfælde 1,00.
    when: action_role == variable
    columns:
      - [situation, [persistent, transient], accidental]
    table:
      - [limit_state, -> gamma_Q, -> gamma_Q]
      - [[EQU, UPL],  1.50, 1.00]
      - [[STR, GEO],  1.50, 1.00]
      - [GEO_OVERALL, 1.30, 1.00]
    notes:
      - scan:
          en: One row label has slipped. 1.50 is read for structural failure and equilibrium, as in eqs. A.5 and A.12, and 1.30 for slope failure.
          de: Eine Zeilenbeschriftung ist verrutscht. 1,50 wird wie in Gl. A.5 und A.12 für Tragwerksversagen und Lagesicherheit gelesen, 1,30 für Böschungsbruch.
          da: En rækketekst er forskubbet. 1,50 læses for konstruktionsbrud og ligevægt som i formel A.5 og A.12, og 1,30 for skråningsbrud.
      - remark:
          en: Restraint is a variable action. A material code may lower its gamma_Q where cracking or relaxation lessens the stiffness (A.3(4)); give that gamma_Q on the action.
          de: Zwang ist eine veränderliche Einwirkung. Bei Steifigkeitsabfall durch Risse oder Relaxation darf die Bauartnorm gamma_Q senken (A.3(4)); geben Sie es dann bei der Einwirkung an.
          da: Tvang er en variabel last. En materialenorm må sænke dens gamma_Q, hvor revner eller relaksation mindsker stivheden (A.3(4)); angiv den da på lasten.
        when: action in [temperature, settlement]
      - *transient
    examples:
      - {given: {limit_state: EQU}, expect: {gamma_Q: 1.50}}
      - {given: {limit_state: UPL, situation: accidental}, expect: {gamma_Q: 1.00}}
      - {given: {limit_state: STR, action: settlement, consequence_class: CC3}, expect: {gamma_Q: 1.50}}
      - {given: {limit_state: GEO, situation: accidental}, expect: {gamma_Q: 1.00}}
      - {given: {limit_state: GEO_OVERALL, situation: transient}, expect: {gamma_Q: 1.30}}
      - {given: {limit_state: GEO_OVERALL, situation: accidental}, expect: {gamma_Q: 1.00}}

  - id: design-settlement
    clause: A.1
    at: Table A.1, footnote a
    kind: base
    force: may
    replaces: variable-factor
    says:
      en: A settlement may be entered with its design value. It is then not factored again.
      de: Eine Setzung darf mit ihrem Bemessungswert eingegeben werden. Sie erhält dann keinen weiteren Teilsicherheitsbeiwert.
      da: En sætning må angives med sin regningsmæssige værdi. Den får da ingen yderligere koefficient.
    when: [action == settlement, settlement_as_design_value, action_role == variable]
    then: {gamma_Q: 1}
    examples:
      - {given: {action: settlement, settlement_as_design_value: true, limit_state: STR}, expect: {gamma_Q: 1}}
      - {given: {action: settlement, limit_state: STR}, expect: {gamma_Q: 1.5}}
      - {given: {action: wind, settlement_as_design_value: true, limit_state: STR}, expect: {gamma_Q: 1.5}}

  - id: accidental-factor
    clause: A.3
    at: Table A.3
    kind: base
    says:
      en: An accidental action enters with the factor 1.00, and only in its own situation.
      de: Eine außergewöhnliche Einwirkung geht mit 1,00 ein, und nur in ihrer eigenen Situation.
      da: En ulykkeslast indgår med 1,00 og kun i sit eget tilfælde.
    table:
      - [limit_state, situation, -> gamma_A]
      - [[EQU, UPL, STR, GEO, GEO_OVERALL], accidental, 1.00]
      - [otherwise, any, not_applicable]
    notes:
      - scan:
          en: The scan has 1.00 in the column for persistent and transient situations too, but eq. 14 holds no accidental action.
          de: Der Scan zeigt 1,00 auch in der Spalte P/T, doch Gl. 14 enthält keine außergewöhnliche Einwirkung.
          da: Scanningen har også 1,00 i kolonnen for vedvarende og midlertidige tilfælde, men formel 14 rummer ingen ulykkeslast.
        when: situation in [persistent, transient]
    examples:
      - {given: {limit_state: STR, situation: accidental}, expect: {gamma_A: 1.00}}
      - {given: {limit_state: STR}, expect: {gamma_A: not_applicable}}
      - {given: {limit_state: EQU, situation: accidental}, expect: {gamma_A: 1.00}}
      - {given: {limit_state: UPL, situation: accidental}, expect: {gamma_A: 1.00}}
      - {given: {limit_state: GEO, situation: accidental}, expect: {gamma_A: 1.00}}
      - {given: {limit_state: GEO_OVERALL, situation: accidental}, expect: {gamma_A: 1.00}}

  - id: seismic-factors
    clause: "9.4"
    at: Table 2
    kind: base
    says:
      en: In an earthquake permanent and variable actions take no partial factor.
      de: Bei Erdbeben erhalten ständige und veränderliche Einwirkungen keinen Teilsicherheitsbeiwert.
      da: Ved jordskælv får permanent og variabel last ingen partialkoefficient.
    when: [situation == seismic, action != prestress]
    table: &all-ones
      - [action_role, -> gamma_G_sup, -> gamma_G_inf, -> gamma_Q]
      - [permanent, 1.00,           1.00,           not_applicable]
      - [variable,  not_applicable, not_applicable, 1.00]
    examples:
      - {given: {limit_state: EQU, situation: seismic, action: soil}, expect: {gamma_G_sup: 1, gamma_G_inf: 1, gamma_Q: not_applicable}}
      - {given: {limit_state: STR, situation: seismic, action: wind}, expect: {gamma_G_sup: not_applicable, gamma_G_inf: not_applicable, gamma_Q: 1}}

  - id: fatigue-factors
    clause: A.3
    at: (6)
    kind: base
    force: should
    says:
      en: Fatigue is as a rule checked with factors of 1.0 on the actions.
      de: Ermüdung wird in der Regel mit den Beiwerten 1,0 auf die Einwirkungen nachgewiesen.
      da: Udmattelse eftervises som hovedregel med koefficienten 1,0 på lasterne.
    when: [limit_state == FAT, action != prestress]
    table: *all-ones
    notes:
      - remark:
          en: Fatigue may need other representative values or another description of the load (6.2(7)); the load and material codes give them.
          de: Ermüdung kann andere repräsentative Werte oder eine andere Lastbeschreibung erfordern (6.2(7)); sie stehen in den Last- und Bauartnormen.
          da: Udmattelse kan kræve andre repræsentative værdier eller en anden beskrivelse af lasten (6.2(7)); de står i last- og materialenormerne.
    examples:
      - {given: {limit_state: FAT, action: permanent}, expect: {gamma_G_sup: 1, gamma_G_inf: 1, gamma_Q: not_applicable}}
      - {given: {limit_state: FAT, action: wind}, expect: {gamma_G_sup: not_applicable, gamma_G_inf: not_applicable, gamma_Q: 1}}

  - id: serviceability-factors
    clause: "10.5"
    kind: base
    says:
      en: Serviceability is checked with factors of 1.00, unless a material code sets others.
      de: Die Gebrauchstauglichkeit wird mit den Beiwerten 1,00 nachgewiesen, sofern keine Bauartnorm andere nennt.
      da: Anvendelse eftervises med koefficienten 1,00, medmindre en materialenorm angiver andre.
    when: [limit_state == SLS, action != prestress]
    table: *all-ones
    examples:
      - {given: {limit_state: SLS, action: permanent}, expect: {gamma_G_sup: 1, gamma_G_inf: 1, gamma_Q: not_applicable}}
      - {given: {limit_state: SLS, action: wind}, expect: {gamma_G_sup: not_applicable, gamma_G_inf: not_applicable, gamma_Q: 1}}

  - id: no-permanent-factor
    clause: A.3
    at: (1)
    kind: base
    says:
      en: gamma_G is for permanent actions other than prestress.
      de: gamma_G gilt für ständige Einwirkungen außer Vorspannung.
      da: gamma_G gælder permanent last bortset fra forspænding.
    when: action_role != permanent or action == prestress
    then: {gamma_G_sup: not_applicable, gamma_G_inf: not_applicable}
    examples:
      - {given: {action: prestress}, expect: {gamma_G_sup: not_applicable, gamma_G_inf: not_applicable}}
      - {given: {action: snow, limit_state: STR}, expect: {gamma_G_sup: not_applicable}}

  - id: no-variable-factor
    clause: A.3
    at: Table A.3
    kind: base
    says:
      en: gamma_Q is for variable actions.
      de: gamma_Q gilt für veränderliche Einwirkungen.
      da: gamma_Q gælder variabel last.
    when: action_role != variable
    then: {gamma_Q: not_applicable}
    examples:
      - {given: {action: permanent, limit_state: STR}, expect: {gamma_Q: not_applicable}}

  - id: prestress-factor
    clause: A.3
    at: (1)
    kind: base
    says:
      en: The material code gives the partial factor for prestress.
      de: Den Teilsicherheitsbeiwert der Vorspannung nennt die bauartspezifische Norm.
      da: Materialenormen angiver partialkoefficienten for forspænding.
    then: {gamma_P: from_user}
    examples:
      - {expect: {gamma_P: undetermined}}

  - id: no-reliability-classes
    clause: A.3
    kind: base
    says:
      en: One set of partial factors serves all buildings.
      de: Ein Satz von Teilsicherheitsbeiwerten gilt für alle Hochbauten.
      da: Ét sæt partialkoefficienter gælder for alle bygninger.
    then: {K_FI: not_applicable}
    notes:
      - ruling:
          en: The standard has no consequence classes and no K_FI, so a class changes no factor.
          de: Die Norm kennt weder Schadensfolgeklassen noch K_FI; eine Klasse ändert keinen Beiwert.
          da: Standarden har hverken konsekvensklasser eller K_FI, så en klasse ændrer ingen koefficient.
    examples:
      - {given: {consequence_class: CC3}, expect: {K_FI: not_applicable}}

  - id: geotechnical-checks
    clause: A.3
    at: Table A.3
    kind: base
    says:
      en: Sliding is a failure of the foundation (9.1(3)). The failure of a slope or of the terrain has factors of its own.
      de: Gleiten ist ein Versagen der Gründung (9.1(3)). Böschungs- und Geländebruch haben eigene Beiwerte.
      da: Glidning er et brud i fundamentet (9.1(3)). Brud i skråning eller terræn har egne koefficienter.
    table:
      - [geotechnical_check, -> geotechnical_limit_state]
      - [sliding,         GEO]
      - [slope_stability, GEO_OVERALL]
    examples:
      - {given: {geotechnical_check: sliding}, expect: {geotechnical_limit_state: GEO}}
      - {given: {geotechnical_check: slope_stability}, expect: {geotechnical_limit_state: GEO_OVERALL}}

  - id: geotechnical-load-cases
    clause: A.3
    at: Table A.3, legend
    kind: base
    says:
      en: The design situations match the load cases 1 to 3 of DIN V 1054-100.
      de: Die Bemessungssituationen entsprechen den Lastfällen 1 bis 3 der DIN V 1054-100.
      da: Dimensioneringstilfældene svarer til lasttilfælde 1 til 3 i DIN V 1054-100.
    table:
      - [situation, -> geotechnical_load_case]
      - [persistent, 1]
      - [transient,  2]
      - [accidental, 3]
      - [otherwise,  out_of_scope]
    examples:
      - {given: {situation: persistent}, expect: {geotechnical_load_case: 1}}
      - {given: {situation: transient}, expect: {geotechnical_load_case: 2}}
      - {given: {situation: accidental}, expect: {geotechnical_load_case: 3}}
      - {given: {situation: seismic}, expect: {geotechnical_load_case: out_of_scope}}

  - id: sudden-collapse
    clause: A.3
    at: (7)
    kind: base
    says:
      en: Where a member can collapse before its material fails, as by elastic buckling, add the safety elements of the material code.
      de: Kann ein Bauteil vor dem Materialversagen kollabieren, etwa durch elastisches Knicken, setzen Sie die zusätzlichen Sicherheitselemente der Bauartnorm an.
      da: Kan en konstruktionsdel kollapse før materialet svigter, fx ved elastisk udknækning, så medtag materialenormens ekstra sikkerhed.
    duty: {phase: design, party: designer}
    examples:
      - {expect: {applies: true}}

  - id: resistance-factors
    clause: "9.7"
    kind: base
    says:
      en: The material codes give the partial factors on materials and resistances.
      de: Die Teilsicherheitsbeiwerte der Baustoffe und Widerstände stehen in den Bauartnormen.
      da: Materialenormerne angiver partialkoefficienterne på materialer og bæreevner.
    information: true

  - id: serviceability-material-factors
    clause: "10.7"
    kind: base
    says:
      en: The material codes also give the factors on materials for serviceability.
      de: Auch für die Gebrauchstauglichkeit stehen die Baustoffbeiwerte in den Bauartnormen.
      da: Materialenormerne angiver også materialekoefficienterne ved anvendelse.
    information: true

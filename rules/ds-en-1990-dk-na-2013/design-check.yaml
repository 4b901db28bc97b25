format: 1
rules:
  - id: no-supervision-levels
    clause: B4
    kind: NCI
    replaces: en-1990/supervision-levels
    says:
      en: Denmark has types of check (design_check) in place of the levels of design supervision.
      de: Dänemark hat Prüfarten ('design_check') anstelle der Überwachungsstufen der Planung.
      da: Danmark har kontroltyper ('design_check') i stedet for kontrolniveauer for projekteringen.
    then: {design_supervision_level: not_applicable}
    examples:
      - {expect: {design_supervision_level: not_applicable}}

  - id: especially-severe
    clause: B4
    at: (4) and (5)
    kind: NCI
    says:
      en: Failure is especially severe for occupied buildings above 15 storeys, hospitals above 5, industry vital to society, long-span assembly buildings and grandstands.
      de: Besonders schwer ist das Versagen bei Gebäuden mit Aufenthaltsräumen über 15 Geschossen, Krankenhäusern über 5, gesellschaftlich wichtiger Industrie, weit gespannten Versammlungsbauten und Tribünen.
      da: Svigt er særlig alvorligt for bygninger til ophold over 15 etager, hospitaler over 5, samfundsvigtig industri, forsamlingsbygninger med store spænd og tribuner.
    then:
      especially_severe_failure: >-
        is_building and storeys > 15 and (use in [residential, office, education] or regularly_occupied)
        or use == hospital and storeys > 5
        or use == industrial and major_societal_impact
        or use == assembly and long_span
        or use == grandstand
        or judged_especially_severe
    notes:
      - ruling:
          en: The examples are used as tests, and 'judged_especially_severe' adds any other structure. Storeys are counted above the ground.
          de: Die Beispiele dienen als Kriterien; Ihre eigene Einstufung ('judged_especially_severe') nimmt jedes andere Bauwerk hinzu. Gezählt werden die Geschosse über Gelände.
          da: Eksemplerne bruges som kriterier, og din egen vurdering ('judged_especially_severe') tilføjer ethvert andet bygværk. Etager tælles over terræn.
    examples:
      - {given: {use: residential, storeys: 16}, expect: {especially_severe_failure: true}}
      - {given: {use: residential, storeys: 15}, expect: {especially_severe_failure: false}}
      - {given: {use: other_building, storeys: 16, regularly_occupied: true}, expect: {especially_severe_failure: true}}
      - {given: {use: storage, storeys: 16, regularly_occupied: false}, expect: {especially_severe_failure: false}}
      - {given: {use: hospital, storeys: 6}, expect: {especially_severe_failure: true}}
      - {given: {use: hospital, storeys: 5}, expect: {especially_severe_failure: false}}
      - {given: {use: industrial, major_societal_impact: true}, expect: {especially_severe_failure: true}}
      - {given: {use: industrial, major_societal_impact: false, storeys: 1}, expect: {especially_severe_failure: false}}
      - {given: {use: assembly, long_span: true}, expect: {especially_severe_failure: true}}
      - {given: {use: assembly, long_span: false, storeys: 1}, expect: {especially_severe_failure: false}}
      - {given: {use: grandstand}, expect: {especially_severe_failure: true}}
      - {given: {use: dam}, expect: {especially_severe_failure: false}}
      - {given: {use: dam, judged_especially_severe: true}, expect: {especially_severe_failure: true}}

  - id: design-check
    clause: B4
    at: Table B4b DK NA
    kind: NCI
    says:
      en: CC1 needs a self-check, CC2 and CC3 an independent check too, and CC3 with especially severe failure a third party as well.
      de: CC1 verlangt die Eigenprüfung, CC2 und CC3 zusätzlich eine unabhängige Prüfung und CC3 mit besonders schwerem Versagen außerdem die Prüfung durch Dritte.
      da: CC1 kræver egenkontrol, CC2 og CC3 også uafhængig kontrol, og CC3 med særlig alvorligt svigt desuden tredjepartskontrol.
    table:
      - [consequence_class, especially_severe_failure, -> design_check]
      - [CC1, any,   self]
      - [CC2, any,   independent]
      - [CC3, false, independent]
      - [CC3, true,  third_party]
    notes:
      - &lost-marks
        scan:
          en: The marks in Table B4b are lost in the scan. They are inferred from its footnote and by analogy with BR18; check them against the printed annex.
          de: Die Kreuze der Tabelle B4b fehlen im Scan. Sie sind aus der Fußnote und in Analogie zu BR18 erschlossen; prüfen Sie sie am gedruckten Anhang.
          da: Krydserne i tabel B4b mangler i skanningen. De er udledt af fodnoten og ved analogi med BR18; kontrollér dem mod det trykte anneks.
      - remark:
          en: In CC2 only the design basis needs the independent check. For the rest it is enough that the checker did not design the section concerned.
          de: In CC2 brauchen nur die Planungsgrundlagen die unabhängige Prüfung. Sonst genügt es, dass der Prüfende den betreffenden Abschnitt nicht mitgeplant hat.
          da: I CC2 skal kun projektgrundlaget have uafhængig kontrol. For resten er det nok, at kontrollanten ikke har projekteret på det berørte afsnit.
        when: consequence_class == CC2
    examples:
      - {given: {consequence_class: CC1}, expect: {design_check: self}}
      - {given: {consequence_class: CC2}, expect: {design_check: independent}}
      - {given: {consequence_class: CC3, use: office, storeys: 15}, expect: {design_check: independent}}
      - {given: {consequence_class: CC3, use: office, storeys: 16}, expect: {design_check: third_party}}

  - id: judge-severity
    clause: B4
    at: (4)
    kind: NCI
    says:
      en: Judge whether a failure would be especially severe although none of the examples fits. If so, set 'judged_especially_severe'.
      de: Beurteilen Sie, ob ein Versagen besonders schwer wäre, obwohl kein Beispiel zutrifft. Stufen Sie es dann als besonders schwer ein ('judged_especially_severe').
      da: Vurdér, om et svigt ville være særlig alvorligt, selv om intet eksempel passer. Angiv i så fald, at svigtet er særlig alvorligt ('judged_especially_severe').
    when: [consequence_class == CC3, not especially_severe_failure]
    duty: {phase: planning, party: designer, rests_on: [use, storeys, consequence_class]}
    examples:
      - {given: {use: dam}, expect: {applies: true}}
      - {given: {use: grandstand}, expect: {applies: false}}
      - {given: {consequence_class: CC2}, expect: {applies: false}}

  - id: self-check
    clause: B4
    at: (1), Tables B4a and B4b DK NA
    kind: NCI
    says:
      en: Check your own design basis, calculations, drawings, models and execution specifications, so that the assumptions are right and carried through, and the documents suffice to build from.
      de: Prüfen Sie Ihre Planungsgrundlagen, Berechnungen, Pläne, Modelle und Ausführungsvorgaben selbst darauf, dass die Annahmen stimmen und durchgehalten sind und die Unterlagen zum Bauen ausreichen.
      da: Udfør egenkontrol af grundlag, beregninger, tegninger, modeller og specifikationer, så forudsætningerne er rigtige og ført igennem, og der kan bygges efter materialet.
    duty: {phase: checking, party: designer, rests_on: [actions, factors, consequence_class, execution, material, steel, piling]}
    notes: [*lost-marks]
    examples:
      - {expect: {applies: true}}

  - id: independent-check-cc2
    clause: B4
    at: Table B4b DK NA, footnote
    kind: NCI
    says:
      en: Have the design basis checked by people who took no part in designing the structure, and the other documents by people who took no part in the section concerned.
      de: Lassen Sie die Planungsgrundlagen von Personen prüfen, die am Bauwerk nicht mitgeplant haben, und die übrigen Unterlagen von Personen, die am betreffenden Abschnitt nicht mitgeplant haben.
      da: Få projektgrundlaget kontrolleret af nogen, der ikke har projekteret på bygværket, og resten af materialet af nogen, der ikke har projekteret på det berørte afsnit.
    when: consequence_class == CC2
    duty: {phase: checking, party: checker, rests_on: [actions, factors, consequence_class, execution, material, steel, piling]}
    notes: [*lost-marks]
    examples:
      - {given: {consequence_class: CC2}, expect: {applies: true}}
      - {given: {consequence_class: CC1}, expect: {applies: false}}
      - {given: {consequence_class: CC3}, expect: {applies: false}}

  - id: independent-check-cc3
    clause: B4
    at: Tables B4a and B4b DK NA
    kind: NCI
    says:
      en: Have all structural design documents checked by people who took no part in designing the structure.
      de: Lassen Sie alle Unterlagen der Tragwerksplanung von Personen prüfen, die am Bauwerk nicht mitgeplant haben.
      da: Få alt projektmateriale for konstruktionerne kontrolleret af nogen, der ikke har projekteret på bygværket.
    when: consequence_class == CC3
    duty: {phase: checking, party: checker, rests_on: [actions, factors, consequence_class, execution, material, steel, piling]}
    notes: [*lost-marks]
    examples:
      - {given: {consequence_class: CC3}, expect: {applies: true}}
      - {given: {consequence_class: CC2}, expect: {applies: false}}

  - id: third-party-check
    clause: B4
    at: Tables B4a and B4b DK NA
    kind: NCI
    says:
      en: Have the design checked by a third party, an organisation with no financial tie of any kind to those that designed it.
      de: Lassen Sie die Planung von Dritten prüfen, einer Organisation ohne jede wirtschaftliche Verbindung zu den Planenden.
      da: Få udført tredjepartskontrol ved en organisation uden nogen form for økonomisk tilknytning til de projekterende.
    when: design_check == third_party
    duty: {phase: checking, party: checker, rests_on: [actions, factors, consequence_class, execution, material, steel, piling]}
    examples:
      - {given: {use: grandstand}, expect: {applies: true}}
      - {given: {use: dam}, expect: {applies: false}}

  - id: record-the-checks
    clause: B4
    at: (2)
    kind: NCI
    says:
      en: Record every check beyond the self-check by guidelines drawn up beforehand, with its method, extent, points of focus and result.
      de: Dokumentieren Sie jede Prüfung außer der Eigenprüfung nach vorab aufgestellten Richtlinien, mit Methode, Umfang, Schwerpunkten und Ergebnis.
      da: Dokumentér hver kontrol ud over egenkontrollen efter retningslinjer, der er lagt fast i forvejen, med metode, omfang, fokus og resultat.
    when: design_check != self
    duty: {phase: checking, party: checker, rests_on: [actions, factors, consequence_class, execution, material, steel, piling]}
    examples:
      - {given: {consequence_class: CC2}, expect: {applies: true}}
      - {given: {consequence_class: CC1}, expect: {applies: false}}

  - id: name-author-and-checker
    clause: B4
    at: (3)
    kind: NCI
    says:
      en: State on every design document who prepared it and who checked it.
      de: Geben Sie auf jeder Planungsunterlage an, wer sie aufgestellt und wer sie geprüft hat.
      da: Anfør på hvert projektdokument, hvem der har udarbejdet det, og hvem der har kontrolleret det.
    duty: {phase: checking, party: designer}
    examples:
      - {expect: {applies: true}}

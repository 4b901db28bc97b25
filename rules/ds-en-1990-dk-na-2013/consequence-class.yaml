format: 1
rules:
  - id: buildings
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    says:
      en: The examples that count storeys are for buildings.
      de: Die Beispiele, die Geschosse zählen, gelten für Gebäude.
      da: De eksempler, der tæller etager, gælder bygninger.
    then:
      is_building: use in [residential, office, education, hospital, industrial, assembly, storage, shed, farm, other_building]
    examples:
      - {given: {use: office}, expect: {is_building: true}}
      - {given: {use: minor_mast}, expect: {is_building: false}}

  - id: cc2
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    says:
      en: A structure is in CC2 unless it belongs in CC3 or CC1.
      de: Ein Bauwerk liegt in CC2, wenn es nicht zu CC3 oder CC1 gehört.
      da: Et bygværk er i CC2, medmindre det hører hjemme i CC3 eller CC1.
    then: {consequence_class: CC2}
    notes:
      - &examples-only
        ruling:
          en: The table gives examples, not limits. The class derived from them needs the engineer's confirmation.
          de: Die Tabelle nennt Beispiele, keine Grenzen. Die daraus abgeleitete Klasse muss der Tragwerksplaner bestätigen.
          da: Tabellen giver eksempler, ikke grænser. Den klasse, der udledes af dem, skal bekræftes af ingeniøren.
    examples:
      - {given: {use: office, storeys: 3, top_floor_height: 7}, expect: {consequence_class: CC2}}
      - {given: {use: other_structure}, expect: {consequence_class: CC2}}

  - id: cc3-tall-building
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    replaces: cc2
    says:
      en: Dwellings, offices and other regularly occupied buildings of several storeys are in CC3 if the top floor lies above 12 m.
      de: Mehrgeschossige Wohn-, Büro- und andere Gebäude, in denen sich regelmäßig Personen aufhalten, liegen in CC3, wenn der oberste Fußboden höher als 12 m liegt.
      da: Boliger, kontorer og andre fleretagers bygninger med jævnligt personophold er i CC3, hvis øverste gulv ligger højere end 12 m.
    when:
      - is_building
      - regularly_occupied
      - storeys > 1
      - top_floor_height > 12
    then: {consequence_class: CC3}
    notes: [*examples-only]
    examples:
      - {given: {use: office, regularly_occupied: true, storeys: 2, top_floor_height: 12.01}, expect: {consequence_class: CC3}}
      - {given: {use: office, regularly_occupied: true, storeys: 5, top_floor_height: 12}, expect: {consequence_class: CC2}}
      - {given: {use: office, regularly_occupied: true, storeys: 1, top_floor_height: 13}, expect: {consequence_class: CC2}}
      - {given: {use: storage, regularly_occupied: false, storeys: 5, top_floor_height: 16}, expect: {consequence_class: CC2}}
      - {given: {use: other_structure, regularly_occupied: true, storeys: 5, top_floor_height: 16}, expect: {consequence_class: CC2}}
      - {given: {use: [residential, office], regularly_occupied: true, storeys: 6, top_floor_height: 16}, expect: {consequence_class: CC3}}
      - {given: {use: other_building, regularly_occupied: true, storeys: 6, top_floor_height: 16}, expect: {consequence_class: CC3}}

  - id: cc3-long-span-assembly
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    replaces: cc2
    says:
      en: A long-span building where many people gather is in CC3.
      de: Ein weit gespanntes Gebäude, in dem viele Menschen zusammenkommen, liegt in CC3.
      da: En bygning med store spænd, hvor mange mennesker samles, er i CC3.
    when: [use == assembly, long_span]
    then: {consequence_class: CC3}
    notes: [*examples-only]
    examples:
      - {given: {use: assembly, long_span: true}, expect: {consequence_class: CC3}}
      - {given: {use: assembly, long_span: false, storeys: 1}, expect: {consequence_class: CC2}}

  - id: cc3-vital-industry
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    replaces: cc2
    says:
      en: An industrial building whose failure would hit society especially hard is in CC3.
      de: Ein Industriebau, dessen Versagen die Gesellschaft besonders schwer träfe, liegt in CC3.
      da: En industribygning, hvis svigt ville ramme samfundet særlig hårdt, er i CC3.
    when: [use == industrial, major_societal_impact]
    then: {consequence_class: CC3}
    notes:
      - *examples-only
      - ruling:
          en: The table does not name it, but B4(5) counts it among the structures of CC3.
          de: Die Tabelle nennt ihn nicht, doch B4(5) zählt ihn zu den Bauwerken in CC3.
          da: Tabellen nævner den ikke, men B4(5) regner den blandt konstruktionerne i CC3.
    examples:
      - {given: {use: industrial, major_societal_impact: true}, expect: {consequence_class: CC3}}
      - {given: {use: industrial, major_societal_impact: false, storeys: 1, regularly_occupied: true}, expect: {consequence_class: CC2}}

  - id: cc3-many-storeys
    clause: B4
    at: (4) and (5)
    kind: NCI
    replaces: cc2
    says:
      en: Hospitals above 5 storeys, and dwellings, offices and schools above 15, are among the structures of CC3.
      de: Krankenhäuser über 5 Geschossen sowie Wohn-, Büro- und Schulgebäude über 15 zählen zu den Bauwerken in CC3.
      da: Hospitaler over 5 etager samt boliger, kontorer og skoler over 15 hører til konstruktionerne i CC3.
    when: use == hospital and storeys > 5 or use in [residential, office, education] and storeys > 15
    then: {consequence_class: CC3}
    notes: [*examples-only]
    examples:
      - {given: {use: hospital, storeys: 6}, expect: {consequence_class: CC3}}
      - {given: {use: hospital, storeys: 5, top_floor_height: 12}, expect: {consequence_class: CC2}}
      - {given: {use: [residential, office, education], storeys: 16}, expect: {consequence_class: CC3}}
      - {given: {use: education, storeys: 15, regularly_occupied: false}, expect: {consequence_class: CC2}}

  - id: cc3-judged-severe
    clause: B4
    at: (4)
    kind: NCI
    replaces: [cc2, cc1-small-building, class-by-type]
    says:
      en: A structure whose failure you judge especially severe belongs to the gravest cases of CC3.
      de: Ein Bauwerk, dessen Versagen Sie als besonders schwer einstufen, gehört zu den schwersten Fällen von CC3.
      da: Et bygværk, hvis svigt du vurderer som særlig alvorligt, hører til de alvorligste tilfælde i CC3.
    when: judged_especially_severe
    then: {consequence_class: CC3}
    examples:
      - {given: {use: [other_structure, minor_silo], judged_especially_severe: true}, expect: {consequence_class: CC3, design_check: third_party}}
      - {given: {use: storage, storeys: 1, long_span: false, regularly_occupied: false, judged_especially_severe: true}, expect: {consequence_class: CC3}}

  - id: cc1-small-building
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    replaces: cc2
    says:
      en: A store, shed or small farm building of up to two storeys is in CC1 if its spans are moderate and people seldom enter.
      de: Ein Lager, Schuppen oder kleiner Landwirtschaftsbau mit bis zu zwei Geschossen liegt in CC1, wenn die Spannweiten mäßig sind und selten Menschen hineingehen.
      da: Et lager, et skur eller en lille landbrugsbygning på højst to etager er i CC1, hvis spændene er moderate, og der sjældent kommer folk.
    when:
      - use in [storage, shed, farm]
      - storeys <= 2
      - not long_span
      - not regularly_occupied
    then: {consequence_class: CC1}
    notes: [*examples-only]
    examples:
      - {given: {use: storage, storeys: 2, long_span: false, regularly_occupied: false}, expect: {consequence_class: CC1}}
      - {given: {use: shed, storeys: 1, long_span: false, regularly_occupied: false}, expect: {consequence_class: CC1}}
      - {given: {use: farm, storeys: 1, long_span: false, regularly_occupied: false}, expect: {consequence_class: CC1}}
      - {given: {use: storage, storeys: 3, long_span: false, regularly_occupied: false}, expect: {consequence_class: CC2}}
      - {given: {use: farm, storeys: 1, long_span: true, regularly_occupied: false}, expect: {consequence_class: CC2}}
      - {given: {use: farm, storeys: 1, long_span: false, regularly_occupied: true}, expect: {consequence_class: CC2}}
      - given: {use: [other_building, industrial], storeys: 1, long_span: false, regularly_occupied: false, major_societal_impact: false}
        expect: {consequence_class: CC2}
      - {given: {use: industrial, storeys: 1, long_span: false, regularly_occupied: false, major_societal_impact: true}, expect: {consequence_class: CC3}}
      - {given: {use: office, storeys: 1, long_span: false, regularly_occupied: false, major_societal_impact: false}, expect: {consequence_class: CC2}}

  - id: class-by-type
    clause: Annex B
    at: Table B1 DK NA
    kind: NCI
    replaces: [cc2, cc3-tall-building]
    says:
      en: Grandstands and major civil works are in CC3. Minor masts and silos, and secondary members such as partitions, lintels and cladding, are in CC1.
      de: Tribünen und große Ingenieurbauwerke liegen in CC3. Kleine Maste und Silos sowie untergeordnete Bauteile wie Trennwände, Stürze und Bekleidungen liegen in CC1.
      da: Tribuner og store anlægskonstruktioner er i CC3. Små master og siloer samt sekundære dele som skillevægge, overliggere og beklædning er i CC1.
    table:
      - [use, -> consequence_class]
      - [grandstand,                CC3]
      - [major_road_bridge,         CC3]
      - [major_tunnel,              CC3]
      - [major_mast,                CC3]
      - [major_silo_near_buildings, CC3]
      - [dam,                       CC3]
      - [minor_mast,                CC1]
      - [minor_silo,                CC1]
      - [secondary_member,          CC1]
    notes:
      - *examples-only
      - &no-bridges
        warning:
          en: The annex classes major road bridges, but its factors and combinations are not for bridges.
          de: Der Anhang stuft große Straßenbrücken ein, doch seine Beiwerte und Kombinationen gelten nicht für Brücken.
          da: Annekset klassificerer store vejbroer, men dets koefficienter og kombinationer gælder ikke for broer.
        when: use == major_road_bridge
    examples:
      - {given: {use: grandstand}, expect: {consequence_class: CC3}}
      - {given: {use: major_road_bridge}, expect: {consequence_class: CC3}}
      - {given: {use: major_tunnel}, expect: {consequence_class: CC3}}
      - {given: {use: major_mast}, expect: {consequence_class: CC3}}
      - {given: {use: major_silo_near_buildings}, expect: {consequence_class: CC3}}
      - {given: {use: dam}, expect: {consequence_class: CC3}}
      - {given: {use: minor_mast}, expect: {consequence_class: CC1}}
      - {given: {use: minor_silo}, expect: {consequence_class: CC1}}
      - {given: {use: secondary_member}, expect: {consequence_class: CC1}}

  - id: confirm-class
    clause: Annex B
    at: Table B1 DK NA and (1)
    kind: NCI
    says:
      en: Confirm the consequence class by the risk to life and the economic, social and environmental loss, that of neighbours and surroundings included. The table only gives examples.
      de: Bestätigen Sie die Schadensfolgeklasse anhand der Gefahr für Leben und der wirtschaftlichen, sozialen und Umweltschäden, auch für Nachbarn und Umgebung. Die Tabelle nennt nur Beispiele.
      da: Bekræft konsekvensklassen ud fra faren for liv og de økonomiske, sociale og miljømæssige tab, også for naboer og omgivelser. Tabellen giver kun eksempler.
    duty: {phase: planning, party: designer, rests_on: [use, storeys, consequence_class]}
    notes: [*no-bridges]
    examples:
      - {expect: {applies: true}}

  - id: parts-in-a-lower-class
    clause: Annex B
    at: (2)
    kind: NCI
    force: may
    says:
      en: Parts outside the main structure, often roofs, separate floors, stairs and balconies, may take a lower class. Give such an element its own consequence_class.
      de: Teile außerhalb des Haupttragwerks, oft Dächer, eigenständige Decken, Treppen und Balkone, dürfen niedriger eingestuft werden. Geben Sie einem solchen Bauteil eine eigene Schadensfolgeklasse ('consequence_class').
      da: Dele uden for hovedkonstruktionen, ofte tage, selvstændige dæk, trapper og altaner, kan få en lavere klasse. Giv et sådant element sin egen konsekvensklasse ('consequence_class').
    information: true

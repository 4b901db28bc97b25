format: 1
since: 2
rules:
  - id: two-actions-of-one-kind
    clause: "1"
    kind: base
    for: pair
    says:
      en: Two actions of one kind reduce one another by psi. If they can be at their full value together, make them one action. If they never meet, say so.
      de: Zwei Einwirkungen derselben Art mindern einander mit psi ab. Können sie zugleich voll wirken, machen Sie eine Einwirkung daraus. Treffen sie nie zusammen, geben Sie das an.
      da: To laster af samme art reducerer hinanden med psi. Kan de virke fuldt samtidig, så gør dem til én last. Mødes de aldrig, så angiv det.
    when: [same_kind, "action not in [imposed, wind]", action_role == variable, not acts_with_its_kind, psi_2 < 1]
    notice: true
    instead: [merge, exclude]
    examples:
      - {given: {action: temperature, same_kind: true}, expect: {applies: true}}
      - {given: {action: crane, psi_2: 0.99, same_kind: true}, expect: {applies: true}}
      - {given: {action: crane, psi_2: 1, same_kind: true}, expect: {applies: false}}
      - {given: {action: [wind, imposed, permanent], psi_2: 0, same_kind: true}, expect: {applies: false}}
      - {given: {action: temperature, acts_with_its_kind: true, same_kind: true}, expect: {applies: false}}
      - {given: {action: temperature}, expect: {applies: false}}

  - id: two-wind-actions
    clause: "1"
    kind: base
    for: pair
    says:
      en: Two wind actions reduce one another by psi. Outer and inner pressure come from the same wind, so make them one action. Two directions never meet, so they belong in one list of 'one_of_each', and the inner pressures in another.
      de: Zwei Windeinwirkungen mindern einander mit psi ab. Außen- und Innendruck stammen vom selben Wind; machen Sie eine Einwirkung daraus. Zwei Richtungen treffen nie zusammen; sie gehören in eine Liste, die Innendrücke in eine andere, und aus jeder Liste wirkt ein Lastfall ('one_of_each').
      da: To vindlaster reducerer hinanden med psi. Udvendigt og indvendigt tryk kommer fra samme vind, så gør dem til én last. To retninger mødes aldrig, så de hører til i én liste og de indvendige tryk i en anden, og der virker ét lasttilfælde fra hver liste ('one_of_each').
    when: [action == wind, other_action == wind]
    notice: true
    instead: [{merge: one_of_each}, exclude]
    examples:
      - {given: {action: wind, other_action: wind}, expect: {applies: true}}
      - {given: {action: wind, other_action: snow}, expect: {applies: false}}
      - {given: {action: snow, other_action: wind}, expect: {applies: false}}

  - id: several-names-as-one-case
    clause: "1"
    kind: base
    for: combination
    says:
      en: This is read as one load case, though its name looks like a list. Several load cases go in brackets, with commas between them. If it is one, give it a name without commas or numbered parts.
      de: Dies wird als ein Lastfall gelesen, obwohl der Name wie eine Liste aussieht. Mehrere Lastfälle stehen in eckigen Klammern, durch Kommas getrennt. Ist es einer, geben Sie ihm einen Namen ohne Kommas oder nummerierte Teile.
      da: Dette læses som ét lasttilfælde, selv om navnet ligner en liste. Flere lasttilfælde skrives i kantede parenteser med komma imellem. Er det ét, så giv det et navn uden kommaer eller nummererede dele.
    when: case_name_lists_names
    notice: true
    instead: [split]
    examples:
      - {given: {case_name_lists_names: true}, expect: {applies: true}}
      - {given: {action: wind}, expect: {applies: false}}

  - id: two-earthquakes
    clause: "2"
    kind: base
    for: list
    says:
      en: Each seismic action is taken as an earthquake of its own. If these are the directions of one, they act together. If not, say that they never meet.
      de: Jede seismische Einwirkung gilt als eigenes Erdbeben. Sind dies die Richtungen eines Bebens, wirken sie zusammen. Andernfalls geben Sie an, dass sie nie zusammentreffen.
      da: Hver seismisk last regnes som et jordskælv for sig. Er disse retningerne af ét, virker de sammen. Ellers angiv, at de aldrig mødes.
    when: [action == seismic, same_kind, relation != directions]
    notice: true
    instead: [{merge: directions}, exclude]
    examples:
      - {given: {action: seismic, same_kind: true}, expect: {applies: true}}
      - {given: {action: seismic, same_kind: true, relation: directions}, expect: {applies: false}}
      - {given: {action: accidental, same_kind: true}, expect: {applies: false}}
      - {given: {action: seismic}, expect: {applies: false}}

  - id: earthquake-cases-apart
    clause: "2"
    kind: base
    for: combination
    says:
      en: The seismic load cases act one at a time. If they are the directions of one earthquake, they act together. If not, say that they are exclusive.
      de: Die Erdbebenlastfälle wirken einzeln. Sind sie die Richtungen eines Bebens, wirken sie zusammen. Andernfalls geben Sie an, dass sie einander ausschließen.
      da: De seismiske lasttilfælde virker ét ad gangen. Er de retningerne af ét jordskælv, virker de sammen. Ellers angiv, at de udelukker hinanden.
    when: [action == seismic, situation == seismic, case_count > 1, case_count <= 3, reversible, not relation_given]
    notice: true
    instead: [{set: {relation: directions}}, {set: {relation: exclusive}}]
    examples:
      - {given: {action: seismic, situation: seismic, case_count: [2, 3]}, expect: {applies: true}}
      - {given: {action: seismic, situation: seismic, case_count: [1, 4]}, expect: {applies: false}}
      - {given: {action: seismic, situation: seismic, case_count: 2, relation: exclusive}, expect: {applies: false}}
      - {given: {action: seismic, situation: seismic, case_count: 2, reversible: false}, expect: {applies: false}}
      - {given: {action: seismic, situation: persistent, case_count: 2}, expect: {applies: false}}
      - {given: {action: wind, situation: seismic, case_count: 2, reversible: true}, expect: {applies: false}}

  - id: too-many-directions
    clause: "2"
    kind: base
    for: combination
    says:
      en: An earthquake has at most three directions, but all of these load cases act together. Keep alternatives, such as two eccentricities, in seismic actions of their own.
      de: Ein Erdbeben hat höchstens drei Richtungen, doch alle diese Lastfälle wirken zusammen. Führen Sie Alternativen, etwa zwei Ausmitten, als eigene seismische Einwirkungen.
      da: Et jordskælv har højst tre retninger, men alle disse lasttilfælde virker sammen. Angiv alternativer, såsom to excentriciteter, som selvstændige seismiske laster.
    when: [relation == directions, situation == seismic, case_count > 3]
    notice: true
    examples:
      - {given: {action: seismic, relation: directions, situation: seismic, case_count: 4}, expect: {applies: true}}
      - {given: {action: seismic, relation: directions, situation: seismic, case_count: 3}, expect: {applies: false}}
      - {given: {action: seismic, relation: directions, situation: persistent, case_count: 4}, expect: {applies: false}}
      - {given: {action: seismic, situation: seismic, case_count: 4}, expect: {applies: false}}

  - id: earthquake-one-way
    clause: "2"
    kind: base
    for: combination
    says:
      en: The seismic action is not reversible here. The ground moves both ways, and the results of a response spectrum have no sign, so one side is missing unless its load cases hold both.
      de: Die Erdbebeneinwirkung wirkt hier nur mit einem Vorzeichen. Der Boden bewegt sich in beide Richtungen, und Ergebnisse eines Antwortspektrums haben kein Vorzeichen; eine Seite fehlt also, wenn die Lastfälle nicht beide enthalten.
      da: Den seismiske last virker her kun med ét fortegn. Jorden bevæger sig begge veje, og resultater fra et responsspektrum har intet fortegn, så den ene side mangler, medmindre lasttilfældene rummer begge.
    when: [action == seismic, situation == seismic, not reversible]
    notice: true
    instead: {set: {reversible: true}}
    examples:
      - {given: {action: seismic, situation: seismic, reversible: false}, expect: {applies: true}}
      - {given: {action: seismic, situation: persistent, reversible: false}, expect: {applies: false}}
      - {given: {action: [seismic, wind], situation: seismic}, expect: {applies: false}}

  - id: factor-beyond-its-situation
    clause: "3"
    kind: base
    for: combination
    says:
      en: A given partial factor holds in accidental, seismic or serviceability combinations too, since its 'where' names no situation.
      de: Ein angegebener Teilsicherheitsbeiwert gilt auch in außergewöhnlichen, seismischen oder Gebrauchstauglichkeitskombinationen, da seine Bedingung ('where') keine Situation nennt.
      da: En angivet partialkoefficient gælder også i ulykkes-, seismiske eller anvendelseskombinationer, da dens betingelse ('where') ikke nævner noget dimensioneringstilfælde.
    when: [factor_given_for_any_situation, "situation not in [persistent, transient]"]
    notice: true
    instead: confine
    examples:
      - {given: {factor_given_for_any_situation: true, situation: [accidental, seismic, frequent]}, expect: {applies: true}}
      - {given: {factor_given_for_any_situation: true, situation: [persistent, transient]}, expect: {applies: false}}
      - {given: {situation: accidental}, expect: {applies: false}}

  - id: in-no-combination
    clause: "4"
    kind: base
    for: list
    says:
      en: A load is in no combination of this project, so nothing checks it. Lift what keeps it out, or remove it.
      de: Eine Last steht in keiner Kombination dieses Projekts und wird daher nirgends nachgewiesen. Heben Sie auf, was sie ausschließt, oder entfernen Sie sie.
      da: En last indgår ikke i nogen af projektets kombinationer og eftervises derfor ingen steder. Ophæv det, der holder den ude, eller fjern den.
    when: in_no_combination
    notice: true
    instead: {drop: [needs, excludes, limit_state, situation, combination_no]}
    examples:
      - {given: {in_no_combination: true}, expect: {applies: true}}
      - {expect: {applies: false}}

  - id: never-leads
    clause: "4"
    kind: base
    for: list
    says:
      en: A load case never leads in this list, since it needs a load that cannot accompany it. Its full value is not checked there.
      de: Ein Lastfall ist in dieser Liste nie Leiteinwirkung, weil er eine Last braucht, die ihn nicht begleiten kann. Sein voller Wert wird dort nicht nachgewiesen.
      da: Et lasttilfælde dominerer aldrig på denne liste, fordi det kræver en last, der ikke kan ledsage det. Dets fulde værdi eftervises ikke der.
    when: [never_leads, "situation in [persistent, transient, characteristic]"]
    notice: true
    instead: {drop: needs}
    examples:
      - {given: {never_leads: true, situation: [persistent, transient, characteristic]}, expect: {applies: true}}
      - {given: {never_leads: true, situation: frequent}, expect: {applies: false}}
      - {given: {situation: persistent}, expect: {applies: false}}

  - id: condition-never-holds
    clause: "3"
    kind: base
    for: list
    says:
      en: A value is given with a 'where' that holds in no combination of this project, so it is never used. Check its condition.
      de: Ein Wert ist mit einer Bedingung ('where') angegeben, die in keiner Kombination dieses Projekts gilt; er wird nie verwendet. Prüfen Sie die Bedingung.
      da: En værdi er angivet med en betingelse ('where'), der ikke gælder i nogen af projektets kombinationer, så den bruges aldrig. Kontrollér betingelsen.
    when: condition_never_holds
    notice: true
    instead: {drop: where}
    examples:
      - {given: {condition_never_holds: true}, expect: {applies: true}}
      - {expect: {applies: false}}

  - id: imperfection-one-way
    clause: "6"
    kind: base
    for: list
    says:
      en: A load acts with both signs, but no load case of the imperfection follows it, so the imperfection may relieve it. Name the load under 'with', or let the imperfection act both ways.
      de: Eine Last wirkt mit beiden Vorzeichen, doch kein Lastfall der Imperfektion folgt ihr; die Imperfektion kann sie also entlasten. Lassen Sie einen Lastfall der Last folgen ('with'), oder lassen Sie die Imperfektion in beide Richtungen wirken.
      da: En last virker med begge fortegn, men intet af imperfektionens lasttilfælde følger den, så imperfektionen kan virke til gunst. Lad et lasttilfælde følge lasten ('with'), eller lad imperfektionen virke begge veje.
    when: [beside_reversed_load, not reversible]
    notice: true
    instead: {set: {reversible: true}}
    examples:
      - {given: {action: imperfection, beside_reversed_load: true}, expect: {applies: true}}
      - {given: {action: imperfection, beside_reversed_load: true, reversible: true}, expect: {applies: false}}
      - {given: {action: imperfection}, expect: {applies: false}}

  - id: weight-reversed
    clause: "6"
    kind: base
    for: combination
    says:
      en: "'reversible' turns every load case of the action round, its weight too. To reverse only a horizontal force, write 'arrangements' with the multiplier -1."
      de: Das umgekehrte Vorzeichen ('reversible') kehrt jeden Lastfall der Einwirkung um, auch ihr Gewicht. Soll nur eine waagerechte Kraft wechseln, schreiben Sie Lastanordnungen ('arrangements') mit dem Multiplikator -1.
      da: Det modsatte fortegn ('reversible') vender alle lastens lasttilfælde, også dens vægt. Skal kun en vandret kraft vendes, så skriv lastarrangementer ('arrangements') med multiplikatoren -1.
    when: ["action in [permanent, snow, ice, crane]", reversible]
    notice: true
    instead: {set: {reversible: false}}
    examples:
      - {given: {action: [permanent, snow, ice, crane], reversible: true}, expect: {applies: true}}
      - {given: {action: wind, reversible: true}, expect: {applies: false}}
      - {given: {action: crane}, expect: {applies: false}}

  - id: crane-cases-apart
    clause: "6"
    kind: base
    for: combination
    says:
      en: The crane's load cases act one at a time, so wheel loads and horizontal forces in separate cases never meet. If they should, name those that act together as 'arrangements'.
      de: Die Lastfälle des Krans wirken einzeln; Radlasten und waagerechte Kräfte in getrennten Lastfällen treffen also nie zusammen. Sollen sie das, nennen Sie die gemeinsam wirkenden als Lastanordnungen ('arrangements').
      da: Kranens lasttilfælde virker ét ad gangen, så hjultryk og vandrette kræfter i hver sit tilfælde mødes aldrig. Skal de det, så angiv dem, der virker sammen, som lastarrangementer ('arrangements').
    when: [action == crane, case_count > 1, not relation_given]
    notice: true
    instead: [{set: {relation: any}}, {set: {relation: exclusive}}]
    examples:
      - {given: {action: crane, case_count: 2}, expect: {applies: true}}
      - {given: {action: crane, case_count: 2, relation: exclusive}, expect: {applies: false}}
      - {given: {action: wind, case_count: 2}, expect: {applies: false}}
      - {given: {action: crane}, expect: {applies: false}}

  - id: earthquake-signs-together
    clause: "2"
    kind: base
    for: combination
    says:
      en: Seismic load cases that act together change their sign together, so one positive and one negative never meet. If they are directions, each needs its own sign. If not, write them as 'arrangements'.
      de: Gemeinsam wirkende Erdbebenlastfälle wechseln ihr Vorzeichen gemeinsam; ein positiver und ein negativer treffen nie zusammen. Sind es Richtungen, braucht jede ihr eigenes Vorzeichen. Andernfalls schreiben Sie sie als Lastanordnungen ('arrangements').
      da: Seismiske lasttilfælde, der virker sammen, skifter fortegn samlet, så et positivt og et negativt mødes aldrig. Er de retninger, skal hver have sit eget fortegn. Ellers skriv dem som lastarrangementer ('arrangements').
    when: [action == seismic, situation == seismic, case_count > 1, "relation in [together, any]"]
    notice: true
    instead: {set: {relation: directions}}
    examples:
      - {given: {action: seismic, situation: seismic, case_count: 2, relation: [together, any]}, expect: {applies: true}}
      - {given: {action: seismic, situation: seismic, case_count: 1, relation: together}, expect: {applies: false}}
      - {given: {action: seismic, situation: persistent, case_count: 2, relation: together}, expect: {applies: false}}
      - {given: {action: imposed, situation: seismic, case_count: 2}, expect: {applies: false}}
      - {given: {action: seismic, situation: seismic, case_count: 2}, expect: {applies: false}}

  - id: timber-with-one-resistance
    clause: "7"
    kind: base
    for: combination
    says:
      en: A service class is given, but all combinations are held against one resistance. In timber a smaller load of longer duration can govern.
      de: Eine Nutzungsklasse ist angegeben, doch alle Kombinationen werden mit demselben Widerstand verglichen. Bei Holz kann eine kleinere Last von längerer Dauer maßgebend sein.
      da: En anvendelsesklasse er angivet, men alle kombinationer sammenlignes med samme bæreevne. For træ kan en mindre last med længere varighed være dimensionsgivende.
    when: durations_overlooked
    notice: true
    instead: {set: {by_duration: true}}
    examples:
      - {given: {service_class: 1}, expect: {applies: true}}
      - {given: {service_class: 1, by_duration: [true, false]}, expect: {applies: false}}
      - {expect: {applies: false}}

  - id: lowland-snow-left-out
    clause: "4"
    kind: base
    for: combination
    says:
      en: The site lies in the North German lowland, but no accidental action holds this snow, so the accidental snow load is in no combination. Add one that reuses the snow's load cases. If the model has load cases of its own for it, give snow as their cause.
      de: Der Standort liegt im Norddeutschen Tiefland, doch keine außergewöhnliche Einwirkung enthält diesen Schnee; die außergewöhnliche Schneelast steht daher in keiner Kombination. Ergänzen Sie eine mit den Schneelastfällen. Hat das Modell eigene Lastfälle dafür, geben Sie Schnee als deren Ursache an.
      da: Byggegrunden ligger i det nordtyske lavland, men ingen ulykkeslast rummer denne sne, så den exceptionelle snelast indgår ikke i nogen kombination. Tilføj en med sneens lasttilfælde. Har modellen egne lasttilfælde til den, så angiv sne som deres årsag.
    when: [accidental_snow_from == site, action == snow, not also_accidental, applicable(C_esl)]
    notice: true
    instead: {reuse: {action: accidental, cause: snow, factor: C_esl}}
    examples:
      - {given: {code: DE, north_german_lowland: true, action: snow}, expect: {applies: true}}
      - {given: {code: DE, north_german_lowland: true, action: snow, also_accidental: true}, expect: {applies: false}}
      - {given: {code: DE, north_german_lowland: true, action: snow, s_Ad: 2}, expect: {applies: false}}
      - {given: {code: DE, north_german_lowland: true, action: wind}, expect: {applies: false}}
      - {given: {code: DE, north_german_lowland: false, action: snow}, expect: {applies: false}}
      - {given: {code: DK, north_german_lowland: true, action: snow}, expect: {applies: false}}
      - {given: {code: DE, action: snow}, expect: {applies: false}}

  - id: given-accidental-snow-left-out
    clause: "4"
    kind: base
    for: combination
    says:
      en: An accidental snow load is given, but no accidental action holds this snow, so that load is in no combination. Add one that reuses the snow's load cases, with the ratio of the accidental to the characteristic load as its factor.
      de: Eine außergewöhnliche Schneelast ist angegeben, doch keine außergewöhnliche Einwirkung enthält diesen Schnee; die Last steht daher in keiner Kombination. Ergänzen Sie eine mit den Schneelastfällen und dem Verhältnis der außergewöhnlichen zur charakteristischen Last als Faktor.
      da: En exceptionel snelast er angivet, men ingen ulykkeslast rummer denne sne, så lasten indgår ikke i nogen kombination. Tilføj en med sneens lasttilfælde og forholdet mellem den exceptionelle og den karakteristiske last som faktor.
    when: [accidental_snow_from == value, action == snow, not also_accidental]
    notice: true
    examples:
      - {given: {s_Ad: 2, action: snow}, expect: {applies: true}}
      - {given: {accidental_snow_load: 2, action: snow}, expect: {applies: true}}
      - {given: {s_Ad: 2, action: snow, also_accidental: true}, expect: {applies: false}}
      - {given: {s_Ad: 2, action: wind}, expect: {applies: false}}
      - {given: {action: snow}, expect: {applies: false}}

  - id: long-list
    clause: "5"
    kind: base
    for: list
    says:
      en: A list has more than 1,000 combinations, since the selections of its actions multiply. An envelope needs no list, and --governing picks a short one. To shorten the list itself, name the patterns that can govern as 'arrangements', or keep loads apart with 'excludes'.
      de: Eine Liste hat mehr als 1000 Kombinationen, weil sich die Auswahlen ihrer Einwirkungen multiplizieren. Eine Umhüllende braucht keine Liste, und aus den Ergebnissen lässt sich eine kurze wählen ('--governing'). Die Liste selbst kürzen Sie, indem Sie die maßgebenden Lastanordnungen ('arrangements') nennen oder Lasten mit „nie zusammen mit“ ('excludes') trennen.
      da: En liste har over 1000 kombinationer, fordi lasternes udvalg ganges sammen. En indhyllingskurve behøver ingen liste, og ud fra resultaterne kan der vælges en kort ('--governing'). Selve listen forkortes ved at angive de lastarrangementer ('arrangements'), der kan være dimensionsgivende, eller holde laster adskilt med »aldrig sammen med« ('excludes').
    when: list_size > 1000
    notice: true
    instead: shorten
    examples:
      - {given: {list_size: 1001}, expect: {applies: true}}
      - {given: {list_size: 1000}, expect: {applies: false}}

  - id: height-of-an-element
    clause: "1"
    kind: base
    says:
      en: The fact height describes a steel element, and so brings questions about its execution class. For the wind, give reference_height in its place.
      de: Die Angabe Höhe ('height') beschreibt ein Stahlbauteil und führt daher zu Fragen nach dessen Ausführungsklasse. Geben Sie für den Wind stattdessen die Bezugshöhe ('reference_height') an.
      da: Oplysningen højde ('height') beskriver et stålelement og giver derfor spørgsmål om dets udførelsesklasse. Angiv i stedet referencehøjden ('reference_height') for vinden.
    when: height_meant_for_wind
    notice: true
    instead: [{rename: {height: reference_height}}, {drop: height}]
    examples:
      - {given: {height: 8, terrain: II}, expect: {applies: true}}
      - {given: {height: 8, snow_zone: 2}, expect: {applies: true}}
      - {given: {height: 8, roof_pitch: 5}, expect: {applies: true}}
      - {given: {height: 8, west_coast_distance: 5}, expect: {applies: true}}
      - {given: {height: 8, terrain: II, construction_type: tower}, expect: {applies: false}}
      - {given: {height: 8}, expect: {applies: false}}
      - {given: {terrain: II}, expect: {applies: false}}

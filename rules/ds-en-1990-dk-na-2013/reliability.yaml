format: 1
rules:
  - id: working-life
    clause: A1.1(1)
    kind: NDP
    force: should
    replaces: en-1990/working-life
    says:
      en: Denmark keeps the indicative working lives of EN 1990 Table 2.1.
      de: Dänemark übernimmt die Richtwerte der Nutzungsdauer aus EN 1990 Tabelle 2.1.
      da: Danmark beholder de vejledende levetider fra tabel 2.1 i EN 1990.
    table:
      - [working_life_category, -> design_working_life, -> design_working_life_max]
      - [1, 10,  10]
      - [2, 10,  25]
      - [3, 15,  30]
      - [4, 50,  50]
      - [5, 100, 100]
    notes:
      - source:
          en: The annex does not print the values. They come from two secondary sources that agree.
          de: Der Anhang druckt die Werte nicht ab. Sie stammen aus zwei übereinstimmenden Sekundärquellen.
          da: Annekset gengiver ikke værdierne. De stammer fra to sekundære kilder, der stemmer overens.
    examples:
      - {given: {working_life_category: 1}, expect: {design_working_life: 10, design_working_life_max: 10}}
      - {given: {working_life_category: 2}, expect: {design_working_life: 10, design_working_life_max: 25}}
      - {given: {working_life_category: 3}, expect: {design_working_life: 15, design_working_life_max: 30}}
      - {given: {working_life_category: 4}, expect: {design_working_life: 50, design_working_life_max: 50}}
      - {given: {working_life_category: 5}, expect: {design_working_life: 100, design_working_life_max: 100}}

  - id: reliability-class
    clause: Annex B
    at: Table B2 DK NA
    kind: NCI
    replaces: en-1990/reliability-class
    says:
      en: Each consequence class has the reliability class of the same number.
      de: Zu jeder Schadensfolgeklasse gehört die Zuverlässigkeitsklasse mit derselben Nummer.
      da: Hver konsekvensklasse har sikkerhedsklassen med samme nummer.
    table:
      - [consequence_class, -> reliability_class]
      - [CC3, RC3]
      - [CC2, RC2]
      - [CC1, RC1]
    examples:
      - {given: {consequence_class: CC3}, expect: {reliability_class: RC3}}
      - {given: {consequence_class: CC2}, expect: {reliability_class: RC2}}
      - {given: {consequence_class: CC1}, expect: {reliability_class: RC1}}

  - id: no-other-beta
    clause: Annex B
    at: Tables B2 and C2 DK NA
    kind: NCI
    replaces: en-1990/beta
    says:
      en: The Danish tables replace the recommended indices, and give none for other classes, periods or limit states.
      de: Die dänischen Tabellen ersetzen die empfohlenen Indizes und nennen keine für andere Klassen, Zeiträume oder Grenzzustände.
      da: De danske tabeller erstatter de anbefalede indekser og giver ingen for andre klasser, perioder eller grænsetilstande.
    then: {beta_target: out_of_scope, beta_fatigue_min: out_of_scope, beta_fatigue_max: out_of_scope}
    notes:
      - remark:
          en: For fatigue in RC2 over 50 years there is a range; ask for beta_fatigue_min and beta_fatigue_max.
          de: Für Ermüdung in RC2 über 50 Jahre gibt es eine Spanne; fragen Sie nach ihrer unteren ('beta_fatigue_min') und oberen Grenze ('beta_fatigue_max').
          da: For udmattelse i RC2 over 50 år er der et interval; spørg om dets nedre ('beta_fatigue_min') og øvre grænse ('beta_fatigue_max').
        when: limit_state == FAT
    examples:
      - given: {consequence_class: CC3, reference_period: 50}
        expect: {beta_target: out_of_scope, beta_fatigue_min: out_of_scope, beta_fatigue_max: out_of_scope}
      - {given: {consequence_class: CC1, reference_period: 50}, expect: {beta_target: out_of_scope}}
      - {given: {consequence_class: CC2, reference_period: 50, limit_state: FAT}, expect: {beta_target: out_of_scope}}

  - id: least-beta
    clause: Annex B
    at: Table B2 DK NA
    kind: NCI
    replaces: no-other-beta
    says:
      en: Each class has a least reliability index for ultimate limit states over one year.
      de: Jede Klasse hat einen Mindestwert des Zuverlässigkeitsindex für die Tragfähigkeit über ein Jahr.
      da: Hver klasse har et mindste sikkerhedsindeks for brud over ét år.
    when:
      - limit_state in [EQU, UPL, STR, GEO, GEO_OVERALL]
      - reference_period == 1
    table:
      - [reliability_class, -> beta_target]
      - [RC3, 4.7]
      - [RC2, 4.3]
      - [RC1, 3.8]
    notes:
      - remark:
          en: The index for RC2 assumes normal permanent loads, Gumbel variable loads, and lognormal strengths and model errors. DS/INF 172 has the coefficients of variation.
          de: Der Index für RC2 setzt normalverteilte ständige Lasten, Gumbel-verteilte veränderliche Lasten sowie lognormale Festigkeiten und Modellfehler voraus. DS/INF 172 nennt die Variationskoeffizienten.
          da: Indekset for RC2 forudsætter normalfordelt permanent last, Gumbelfordelt variabel last og lognormale styrker og modelfejl. DS/INF 172 har variationskoefficienterne.
    examples:
      - {given: {consequence_class: CC3, reference_period: 1}, expect: {beta_target: 4.7}}
      - {given: {consequence_class: CC2, reference_period: 1}, expect: {beta_target: 4.3}}
      - {given: {consequence_class: CC1, reference_period: 1, limit_state: EQU}, expect: {beta_target: 3.8}}
      - {given: {consequence_class: CC1, reference_period: 2}, expect: {beta_target: out_of_scope}}

  - id: no-inspection-levels
    clause: Annex B
    at: B5
    kind: NCI
    replaces: en-1990/supervision-levels
    says:
      en: Denmark does not use B5 and its inspection levels.
      de: Dänemark wendet B5 und dessen Überwachungsstufen nicht an.
      da: Danmark bruger ikke B5 og dets inspektionsniveauer.
    then: {inspection_level: not_applicable}
    examples:
      - {expect: {inspection_level: not_applicable}}

  - id: no-b6
    clause: Annex B
    at: B6
    kind: NCI
    says:
      en: Denmark does not use B6. The control class acts on the resistance through gamma_3 of Annex F.
      de: Dänemark wendet B6 nicht an. Die Kontrollklasse wirkt über gamma_3 aus Anhang F auf den Widerstand.
      da: Danmark bruger ikke B6. Kontrolklassen virker på modstandsevnen gennem gamma_3 i anneks F.
    information: true

  - id: target-beta
    clause: Annex C
    at: Table C2 DK NA
    kind: NCI
    replaces: no-other-beta
    says:
      en: Members in RC2 have target indices for failure and for irreversible serviceability limit states.
      de: Bauteile in RC2 haben Zielindizes für die Tragfähigkeit und für nicht umkehrbare Grenzzustände der Gebrauchstauglichkeit.
      da: Konstruktionsdele i RC2 har tilsigtede indekser for brud og for irreversible anvendelsesgrænsetilstande.
    when: reliability_class == RC2
    columns:
      - [reference_period, 1, 50]
    table:
      - [limit_state, -> beta_target, -> beta_target]
      - [[EQU, UPL, STR, GEO, GEO_OVERALL], 4.3, 3.3]
      - [SLS,                               2.9, 1.5]
    examples:
      - {given: {consequence_class: CC2, reference_period: 1}, expect: {beta_target: 4.3}}
      - {given: {consequence_class: CC2, reference_period: 50}, expect: {beta_target: 3.3}}
      - {given: {consequence_class: CC2, reference_period: 1, limit_state: SLS}, expect: {beta_target: 2.9}}
      - {given: {consequence_class: CC2, reference_period: 50, limit_state: SLS}, expect: {beta_target: 1.5}}
      - {given: {consequence_class: CC2, reference_period: 49}, expect: {beta_target: out_of_scope}}
      - {given: {consequence_class: CC3, reference_period: 1, limit_state: SLS}, expect: {beta_target: out_of_scope}}
      - {given: {consequence_class: CC2, reference_period: 50, limit_state: EQU}, expect: {beta_target: 3.3}}
      - {given: {consequence_class: CC2, reference_period: 50, limit_state: UPL}, expect: {beta_target: 3.3}}
      - {given: {consequence_class: CC2, reference_period: 50, limit_state: GEO}, expect: {beta_target: 3.3}}
      - {given: {consequence_class: CC2, reference_period: 50, limit_state: GEO_OVERALL}, expect: {beta_target: 3.3}}

  - id: fatigue-beta
    clause: Annex C
    at: Table C2 DK NA
    kind: NCI
    replaces: no-other-beta
    says:
      en: The target for fatigue lies in a range, by how well damage can be found, repaired and tolerated.
      de: Der Zielwert für Ermüdung liegt in einer Spanne, je nachdem, wie gut Schäden erkannt, behoben und hingenommen werden können.
      da: Målet for udmattelse ligger i et interval, alt efter hvor godt skader kan findes, udbedres og tåles.
    when: [reliability_class == RC2, reference_period == 50]
    then: {beta_fatigue_min: 1.5, beta_fatigue_max: 3.3}
    notes:
      - scan:
          en: The scan does not show the column of this range. It is read as 50 years, since it ends at the 50-year index for failure.
          de: Der Scan zeigt die Spalte dieser Spanne nicht. Sie wird als 50 Jahre gelesen, da sie beim 50-Jahres-Index der Tragfähigkeit endet.
          da: Skanningen viser ikke intervallets kolonne. Det læses som 50 år, da det ender ved 50-års indekset for brud.
    examples:
      - {given: {consequence_class: CC2, reference_period: 50}, expect: {beta_fatigue_min: 1.5, beta_fatigue_max: 3.3}}
      - {given: {consequence_class: CC2, reference_period: 1}, expect: {beta_fatigue_min: out_of_scope}}

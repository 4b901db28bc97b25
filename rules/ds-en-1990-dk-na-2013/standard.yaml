format: 1
id: ds-en-1990-dk-na
name: DS/EN 1990 DK NA
edition: "2013"
title:
  en: Danish National Annex to the basis of structural design, bridges excepted
  de: Dänischer Nationaler Anhang zu den Grundlagen der Tragwerksplanung, ohne Brücken
  da: Dansk nationalt anneks til projekteringsgrundlaget, broer undtaget
codes: [DK]
builds_on: [en-1990]
status: superseded
status_note:
  en: A supplement of 2018 and editions of 2019, 2021 and 2024 have followed. The code DK2024 holds what could be sourced of the last, and 'compare --code DK2024' shows the differences. Execution control has changed, and the seismic load may be outdated.
  de: Eine Ergänzung von 2018 und Ausgaben von 2019, 2021 und 2024 sind gefolgt. Das Regelwerk DK2024 enthält, was sich von der letzten belegen ließ; ein Vergleich damit ('compare --code DK2024') zeigt die Unterschiede. Die Ausführungskontrolle wurde geändert, und die Erdbebenlast kann überholt sein.
  da: Et tillæg fra 2018 og udgaver fra 2019, 2021 og 2024 er kommet til. Normsættet DK2024 rummer det, der kunne findes kilder til i den sidste, og en sammenligning med det ('compare --code DK2024') viser forskellene. Udførelseskontrollen er ændret, og den seismiske last kan være forældet.
not_held:
  groups: [execution, steel, piling]
  says:
    en: The Danish annexes for steel structures and piling are not held.
    de: Die dänischen Anhänge für Stahlbau, Pfähle und Spundwände sind nicht hinterlegt.
    da: De danske annekser for stålkonstruktioner, pæle og spuns er ikke indlagt.
clauses:
  A1.1(1):
    en: Design working life
    de: Geplante Nutzungsdauer
    da: Forventet levetid
  A1.2.1(1):
    en: Which actions combine
    de: Welche Einwirkungen kombiniert werden
    da: Hvilke laster der kombineres
  A1.2.2:
    en: Combination factors
    de: Kombinationsbeiwerte
    da: Lastkombinationsfaktorer
  A1.3.1(1):
    en: Partial factors, gamma_0, anchors and fatigue
    de: Teilsicherheitsbeiwerte, gamma_0, Verankerung und Ermüdung
    da: Partialkoefficienter, gamma_0, ankre og udmattelse
  A1.3.1(5):
    en: Geotechnical design approach
    de: Geotechnisches Nachweisverfahren
    da: Geoteknisk dimensioneringsmetode
  A1.3.2:
    en: Fire, other accidents and seismic load
    de: Brand, sonstige außergewöhnliche Einwirkungen und Erdbebenlast
    da: Brand, anden ulykke og seismisk last
  A1.4.2(2):
    en: Serviceability criteria
    de: Kriterien der Gebrauchstauglichkeit
    da: Anvendelseskriterier
  A1.4.3:
    en: Deformations
    de: Verformungen
    da: Deformationer
  A1.4.4:
    en: Vertical vibration
    de: Vertikale Schwingungen
    da: Lodrette svingninger
  Annex B:
    en: Consequence class and reliability
    de: Schadensfolgeklasse und Zuverlässigkeit
    da: Konsekvensklasse og sikkerhed
  B4:
    en: Checking the design
    de: Prüfung der Planung
    da: Projekteringskontrol
  Annex C:
    en: Target reliability
    de: Zielwerte der Zuverlässigkeit
    da: Tilsigtet sikkerhed
  Annex D:
    en: Design by testing
    de: Versuchsgestützte Bemessung
    da: Dimensionering ved forsøg
  Annex E:
    en: Robustness
    de: Robustheit
    da: Robusthed
  Annex F:
    en: Partial factors for resistance
    de: Teilsicherheitsbeiwerte des Widerstands
    da: Partialkoefficienter for modstandsevne

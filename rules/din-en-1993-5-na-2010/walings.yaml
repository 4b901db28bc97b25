format: 1
rules:
  - id: z-pile-waling
    clause: 7.4.3(3)
    at: a) to c)
    kind: NCI
    says:
      en: On Z-piles the connection sets the force and the width in DIN EN 1993-5 for flange shear (eqs. 7.4, 7.5), web tension (eq. 7.6) and plate width (eq. 7.8).
      de: Bei Z-Bohlen bestimmt der Anschluss Kraft und Breite in DIN EN 1993-5 für Flanschschub (Gl. 7.4, 7.5), Stegzug (Gl. 7.6) und Plattenbreite (Gl. 7.8).
      da: På Z-profiler bestemmer samlingen kraften og bredden i DIN EN 1993-5 for forskydning i flangen (formel 7.4, 7.5), træk i kroppen (formel 7.6) og pladebredde (formel 7.8).
    when: pile_form == Z
    table:
      - [waling_connection, -> waling_flange_share, -> waling_flange_width, -> waling_web_share, -> waling_plate_width]
      - [double_bolt,    0.5, b_g,  1, b_a2]
      - [bridging_plate, 1,   b_a2, 1, b_a2]
      - [other, out_of_scope, out_of_scope, out_of_scope, out_of_scope]
    notes:
      - scan:
          en: The figures are lost in the scan. b_g is the width of one plate; take the equivalent width b_a2 from the printed Figure NA.1 (double bolt) or NA.2 (bridging plate).
          de: Die Bilder fehlen im Scan. b_g ist die Breite einer Platte; entnehmen Sie die Ersatzbreite b_a2 dem gedruckten Bild NA.1 (Doppelbolzen) oder NA.2 (überbrückende Platte).
          da: Figurerne mangler i scanningen. b_g er bredden af én plade; tag den ækvivalente bredde b_a2 fra den trykte figur NA.1 (dobbeltbolt) eller NA.2 (plade over låsen).
    examples:
      - {given: {pile_form: Z, waling_connection: double_bolt}, expect: {waling_flange_share: 0.5, waling_flange_width: b_g, waling_web_share: 1, waling_plate_width: b_a2}}
      - {given: {pile_form: Z, waling_connection: bridging_plate}, expect: {waling_flange_share: 1, waling_flange_width: b_a2, waling_web_share: 1, waling_plate_width: b_a2}}
      - {given: {pile_form: Z, waling_connection: other}, expect: &beyond_the_annex {waling_flange_share: out_of_scope, waling_flange_width: out_of_scope, waling_web_share: out_of_scope, waling_plate_width: out_of_scope}}

  - id: u-pile-waling
    clause: 7.4.3(3)
    kind: NCI
    says:
      en: The annex adds rules for Z-piles only. Other piles follow DIN EN 1993-5 itself, which is not held.
      de: Der Anhang ergänzt nur Regeln für Z-Bohlen. Für andere Bohlen gilt DIN EN 1993-5 selbst, die nicht hinterlegt ist.
      da: Annekset tilføjer kun regler for Z-profiler. Andre profiler følger selve DIN EN 1993-5, som ikke er indlagt.
    when: pile_form != Z
    then: *beyond_the_annex
    examples:
      - {given: {pile_form: double_U, waling_connection: double_bolt}, expect: *beyond_the_annex}

  - id: waling-forces
    clause: 7.4.3(3)
    at: a), b)
    kind: NCI
    says:
      en: Each check takes its share of the force per double pile.
      de: Jeder Nachweis erhält seinen Anteil der Kraft je Doppelbohle.
      da: Hver eftervisning får sin andel af kraften pr. dobbeltprofil.
    then:
      waling_flange_force: waling_flange_share * waling_force
      waling_web_force: waling_web_share * waling_force
    examples:
      - {given: {pile_form: Z, waling_connection: double_bolt, waling_force: 480}, expect: {waling_flange_force: 240, waling_web_force: 480}}
      - {given: {pile_form: Z, waling_connection: bridging_plate, waling_force: 480}, expect: {waling_flange_force: 480, waling_web_force: 480}}

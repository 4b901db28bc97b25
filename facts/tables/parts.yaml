# The words of parts lists, and what `batch` asks of each part. Case, spaces and punctuation never matter.
format: 1
since: 2

# Asked for each part where no fact is named, each with its heading in a terminal.
results:
  execution_class: EXC
  f_y: f_y
  f_u: f_u
  weld_requirement: {en: weld requirement, de: Schweißeignung, da: svejsekrav}
  grade_meets_weld_requirement: {en: met, de: erfüllt, da: opfyldt}
  buckling_curve_y: y-y
  buckling_curve_z: z-z
# The user's columns that stand beside them there.
shown: [section, steel_grade]
# Of this ordered fact, the highest value in the list is given.
highest: execution_class

# Headings besides a fact's name and labels, which come first.
headings:
  steel_grade: [grade, steel, steel quality, material grade, Güte, Guete, Stahlgüte, Stahlguete, Materialgüte, Werkstoffgüte, Werkstoff,
    Werkstoff Nr, Werkstoffnummer, Stahl, stål, ståltype, stålsort, staalkvalitet, materialekvalitet]
  section: [profile, section size, section name, Profil, Profilbezeichnung, Profilname, Querschnitt, tværsnit, profilnavn]
  thickness: [plate thickness, thk, Dicke, Blechdicke, Materialdicke, Erzeugnisdicke, Stärke, Blechstärke, Materialstärke, tykkelse,
    pladetykkelse, materialetykkelse]
  end_plate_thickness: [end plate, Kopfplattendicke, Fußplattendicke, Dicke Kopfplatte, Dicke Fußplatte, toppladetykkelse, fodpladetykkelse]
  construction_type: [construction, structure type, Bauart, Bauwerksart, Tragwerksart, Konstruktionstyp]
  span: [Stützweite, Stuetzweite, spænd, spaendvidde]
  cantilever: [Kraglänge, Kragarmlänge]
  storeys: [stories, Geschosse, etager, antal etager]
  loading: [Beanspruchungsart, Belastungsart]
  execution_class: [EXC, EXC class, EXC Klasse]
  consequence_class: [CC]
  welded_in_tension: [welded in tension, svejst i træk]
  product_standard: [Liefernorm, Erzeugnisnorm, leveringsstandard]
# These head other things as often. They count where most of the cells are values of the fact.
by_content:
  steel_grade: [material, mat, quality, Qualität, Sorte, materiale, kvalitet]
  section: [size, designation, description, dimension, Bezeichnung, Benennung, Abmessung, Abmessungen, betegnelse, beskrivelse]
  construction_type: [type, Typ, Art, Konstruktion]
  loading: [Beanspruchung, Belastung, belastning, påvirkning]

# In a parts list these measure the piece, and the fact measures the structure. Only the fact's exact name gives it.
look_alikes:
  span: [length, L, cut length, Länge, Laenge, Einzellänge, Zuschnittlänge, længde, laengde]
  height: [height, Höhe, højde]
  clearance: [Abstand, afstand]

# The column that names a part. Earlier words are preferred.
part: [Pos, Pos Nr, Pos No, Position, Positionsnummer, mark, part mark, piece mark, part, part no, item, item no, Teil, Teil Nr, Teilenummer,
  Bauteil Nr, emne, emne nr, del nr, mærke, id, Nr, "no", lfd Nr, name, navn, Bauteil, element]
# Known to be no facts, so that none is suggested for them.
carried: [quantity, qty, count, pcs, weight, mass, total weight, width, area, remark, remarks, note, notes, comment, assembly, finish,
  Anzahl, Anz, Stück, Stk, Stückzahl, Menge, Gewicht, Einzelgewicht, Gesamtgewicht, Masse, Breite, Fläche, Oberfläche, Bemerkung, Baugruppe,
  antal, styk, vægt, totalvægt, bredde, areal, overflade, bemærkning]

# Where another column mentions a value of one of these facts, and the part is judged with another, that is reported.
watched: [construction_type, execution_class, hot_finished]
# A title speaks for every part. That a hall has a crane runway says nothing of its columns.
watched_in_titles: [execution_class]
# Values, and spellings that begin too many other words.
no_hint: [frame, other, hot, cold, warm, kalt, varm, kold, varmvalset]
# A row that holds no fact is no part if a cell starts with one of these.
totals: [sum, total, subtotal, grand total, Summe, Zwischensumme, Gesamt, Übertrag, i alt]
# A row that cannot be read is passed over if a word in it ends with one of these.
fasteners: [bolt, screw, nut, washer, anchor, stud, grating, Schraube, Garnitur, Mutter, Scheibe, Anker, Dübel, Gewindestange, Bolzen,
  Gitterrost, skrue, møtrik, skive, gevindstang, gitterrist]

# Cells, besides the spellings that hold everywhere.
cells:
  "true": [x, j, "y", ✓, ✔, ☑, ☒]
  "false": ["n", ☐]
  empty: ["-", –, —, ./.]

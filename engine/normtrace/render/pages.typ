// Its fonts come with Typst, so the report looks the same on every machine.
#let doc = json(bytes(sys.inputs.document))
#let colour(name) = rgb("#" + doc.colours.at(name))
#let serif = "Libertinus Serif"

#let rich(spans) = for (content, style, shape) in spans {
  let shaped = {
    if content == "\n" { linebreak() }
    else if shape == "symbol" { emph(content) }
    else if shape == "sub" { sub(typographic: false, size: 0.72em, content) }
    else { content }
  }
  if style == "bold" { strong(shaped) }
  else if style in doc.colours { text(fill: colour(style), shaped) }
  else { shaped }
}

#let formula(nodes) = for (kind, content, parts) in nodes {
  let parts = parts.map(formula)
  if kind == "symbol" { math.italic(symbol(content)) }
  else if kind == "sign" { $#symbol(content)$.body }
  else if kind in ("word", "number") { math.class("normal", box(text(font: serif, content))) }
  else if kind == "index" { math.attach(parts.at(0), br: parts.at(1)) }
  else if kind == "power" { math.attach(parts.at(0), tr: parts.at(1)) }
  else if kind == "fraction" { math.display(math.frac(..parts)) }
  else if kind == "root" { math.sqrt(..parts) }
  else if kind == "sum" { math.attach(sym.sum, br: parts.at(0)) + parts.at(1) }
  else {
    let (open, close) = content.clusters().map(each => symbol(each))
    math.lr([#open#parts.join($;$.body)#close])
  }
}

// A line of mathematics takes the height of what it holds, so that fractions do not touch.
#let cell(content) = if type(content) == array { rich(content) } else {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  stack(spacing: 0.45em, ..content.lines.map(line => box(height: 0.66em) + math.equation(formula(line))))
}

#set document(title: doc.head.first())
#set text(font: serif, size: 10pt, lang: doc.language, number-type: "lining")
#set page(
  paper: "a4",
  margin: (left: 24mm, right: 16mm, top: 21mm, bottom: 18mm),
  header: context if counter(page).get().first() > 1 {
    set text(size: 8.5pt, fill: colour("muted"))
    block(stroke: (bottom: 0.4pt + colour("rule")), inset: (bottom: 4pt), grid(columns: (1fr, auto), gutter: 1em, ..doc.head))
  },
  footer: context {
    set text(size: 8.5pt, fill: colour("muted"))
    let numbers = ("{page}": counter(page).get().first(), "{pages}": counter(page).final().first())
    align(right, doc.labels.page.map(piece => str(numbers.at(piece, default: piece))).join())
  },
)
#set heading(numbering: "1")
#show heading: set text(size: 12.5pt, fill: colour("accent"))
#show heading: set block(above: 1.25em, below: 0.65em)
#set par(leading: 0.5em, spacing: 0.8em)
// Only long words are hyphenated. A long name breaks after an underscore, or anywhere, rather than run out of its cell.
#show regex("\\p{L}{14,}"): set text(hyphenate: true)
#show regex("[\\w.]{34}"): it => it.text.clusters().chunks(9).map(array.join).join(sym.zws) + sym.zws
#show "_": "_" + sym.zws

#let field((label, value), size: 10pt) = {
  block(text(size: 7.5pt, fill: colour("muted"), label), below: 0.55em)
  block(text(size: size, if value.len() > 0 { rich(value) } else { hide[X] }), above: 0pt)
}
#let across = doc.fields.first().len()
#table(
  columns: (1fr,) * across,
  inset: (x: 6pt, top: 6pt, bottom: 9pt),
  stroke: 0.5pt + colour("accent"),
  table.cell(colspan: across, grid(
    columns: (1fr, auto),
    gutter: 1em,
    field(doc.office),
    if doc.logo != none { align(horizon, image(doc.logo.file, width: doc.logo.width * 1mm)) },
  )),
  table.cell(colspan: across, {
    block(text(size: 21pt, weight: "bold", fill: colour("accent"), doc.title), above: 0pt, below: 1.1em, inset: (top: 3pt))
    field(doc.project, size: 14pt)
  }),
  ..doc.fields.map(row => row.map(field)).flatten(),
)

#outline(title: doc.labels.contents, depth: 1)

#let tables = counter("tables")
#for part in doc.blocks {
  if part.kind == "Heading" {
    if part.new_page { pagebreak(weak: true) }
    heading(part.text)
  } else if part.kind == "Paragraph" {
    set text(size: 9pt)
    par(rich(part.text))
  } else if part.kind == "Outline" {
    set text(size: 8.5pt)
    set par(leading: 0.45em)
    for (depth, line) in part.lines {
      block(above: if depth == 0 { 1.4em } else { 0.5em }, below: 0.5em, sticky: depth == 0, inset: (left: depth * 1.1em), rich(line))
    }
  } else {
    set text(size: 9pt)
    set par(leading: 0.42em)
    let columns = part.widths.len()
    let has-header = part.header.len() > 0
    if part.caption.len() > 0 {
      tables.step()
      block(sticky: true, above: 1.25em, below: 0.5em, text(fill: colour("accent"), weight: "bold", [#doc.labels.table #context tables.display(): #rich(part.caption)]))
    }
    // A row stays in one piece, unless it could be longer than a page.
    let letters(content) = if type(content) == array { content.map(span => span.first().len() + 40 * int(span.first() == "\n")).sum(default: 0) } else { 0 }
    let row(cells) = if cells.len() == 1 and columns > 1 {
      table.header(level: 2, table.cell(colspan: columns, align: left, inset: (top: 5pt), strong(cell(cells.first()))))
    } else {
      let is-long = cells.any(each => letters(each) > 900)
      cells.map(each => table.cell(breakable: is-long, cell(each)))
    }
    let is-short = part.rows.len() <= 8 and part.rows.map(cells => cells.map(letters).sum()).sum(default: 0) < 1200
    block(breakable: not is-short, below: 0.9em, table(
      columns: part.widths.map(width => width * 1fr),
      inset: (x: 3.5pt, y: 3pt),
      align: (x, _) => if x in part.centred { center } else { left },
      stroke: (_, _) => (y: 0.4pt + colour("rule")),
      fill: (_, y) => if has-header and y == 0 { colour("shade") },
      ..if has-header { (table.header(..part.header.map(each => strong(rich(each)))),) },
      ..part.rows.map(row).flatten(),
    ))
  }
}

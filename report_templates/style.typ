// The look of the PDF. report.typ.j2 includes this, and calls its functions.
#let accent = rgb("#1d3f66")
#let failing = rgb("#9c1c1c")
#let grey = luma(80)
#let hair = 0.4pt + luma(175)
#let firm = 0.8pt + black

// A short report is typeset "whole". In a long one, each "part" holds a few walls, the "frame" holds
// the summary and the sources, and both are laid on "sheets", which hold only the title block. Links
// and anchors are then written as addresses, which wallcalc pairs up as it joins the pages.
#let role = sys.inputs.at("role", default: "whole")
#let unsafe-in-address = regex("[^A-Za-z0-9_.-]")
#let address(kind, name) = kind + ":" + name.replace(unsafe-in-address, found => "~" + str(found.text.to-unicode()))
#let link(target, ..body) = std.link(if role != "whole" and type(target) == label { address("to", str(target)) } else { target }, ..body)
#let anchor(name) = if role == "whole" [#metadata(none)#label(name)] else {
  box(place(std.link(address("at", name), box(width: 1pt, height: 1pt))))
}
// In the frame, one page stands for all the walls, and gives the contents their sheet numbers.
#let reserved(..walls) = page({
  place(anchor("reserved"))
  for (title, pages) in walls.pos() {
    place(hide(title))
    counter(page).update(number => number + pages)
  }
  counter(page).update(number => number - 1)
})
#let sheet-number = context if role == "whole" [#counter(page).display() of #counter(page).final().first()] else {
  [#(int(sys.inputs.before) + here().page()) of #sys.inputs.total]
}

#let soft(body) = text(size: 8.8pt, fill: grey, body)
#let warning(body) = text(fill: failing, weight: "bold", body)
#let unit(name) = text(font: "Libertinus Serif", name)
#let breaking-anywhere(word) = word.text.clusters().map(box).join()
#let front(body) = block(text(size: 17pt, weight: "bold", fill: accent, body))

// Lines arrive already broken. Should one still be too wide, it shrinks rather than overrun.
#let fitted(equation) = context {
  let room = page.width - 300pt
  let width = measure(equation).width
  box(text(size: 1em * calc.min(1, room / calc.max(width, 1pt)), equation))
}

#let cited(name, target, unconfirmed) = {
  if target == "" [#name] else if role != "whole" { link(label(target), name) } else {
    context if query(label(target)) != () { link(label(target), name) } else [#name]
  }
  if unconfirmed [ #warning[unconfirmed]]
}

// A failure is white on a solid ground, so it shows in black and white too.
#let mark(status, word, size: 7.5pt) = box(
  inset: (x: 0.45 * size), outset: (y: 0.36 * size),
  fill: if status == "fail" { failing },
  stroke: (thickness: size / 10, dash: if status in ("pass", "fail") { "solid" } else { "dashed" }),
  text(size: size, weight: "bold", fill: if status == "fail" { white } else { black }, word),
)

#let stripes = tiling(size: (3pt, 6pt), rect(width: 2pt, height: 6pt, fill: failing))
#let bar(number, share, status) = box[#number #box(width: 48pt, height: 6pt, fill: luma(228), {
  place(left, rect(width: float(share) * 100%, height: 100%, fill: if status == "fail" { stripes } else { rgb("#7d93ad") }))
  place(left, dx: 80%, dy: -1.5pt, line(angle: 90deg, length: 9pt, stroke: firm))
})]

#let verdict(marked, body) = block(above: 12pt, below: 12pt, grid(
  columns: (auto, 1fr), gutter: 10pt, align: horizon,
  scale(180%, reflow: true, marked), body,
))

#let notices(..items) = if items.pos().len() > 0 {
  block(width: 100%, inset: 7pt, stroke: (left: 4pt + black, rest: firm), text(size: 9.3pt, grid(
    columns: (64pt, 1fr), row-gutter: 6pt,
    ..items.pos().map(((kind, body)) => (strong(kind), body)).flatten().map(grid.cell.with(breakable: false)),
  )))
}

#let listing(columns, head: (), numbers: (), ..cells) = text(size: 9.3pt, table(
  columns: columns, inset: (x: 4pt, y: 4.2pt),
  align: (x, _) => if x in numbers { right } else { left },
  stroke: (_, y) => (bottom: if y == 0 and head != () { firm } else { hair }),
  ..if head != () { (table.header(..head.map(name => text(size: 8.5pt, strong(name)))),) },
  ..cells.pos().map(table.cell.with(breakable: false)),
))

#let sketches(..pictures) = align(center, pictures.pos().map(((title, svg)) => box(
  inset: (x: 8pt, y: 3pt), stack(spacing: 3pt, image(bytes(svg), format: "svg", alt: title), soft(title)),
)).join(" "))

// A fraction in a sentence is given its full height, or it would touch the next line.
#let phrase(parts) = parts.map(part => if type(part) == str { part } else {
  text(top-edge: "bounds", bottom-edge: "bounds", part)
}).join(" ")
// Within a step, sizes follow that of its type, which is smaller in a building's report.
#let aside(body) = text(size: 0.926em, fill: grey, body)
#let facts(lead, items) = if items != () { block(aside[#lead #items.map(phrase).join("; ").]) }
#let result(symbol, value) = [#if symbol != "" [#symbol = ]#box(strong(value))]

#let excerpt(rows-by, columns-by, headings, rows, remarks) = {
  let head = table.cell.with(fill: luma(242))
  set table(stroke: hair, inset: (x: 7pt, y: 2.8pt), align: center + horizon)
  // A single cell follows its headings on one line.
  text(size: 0.895em, if rows.len() == 1 and rows.first().len() == 2 {
    let (heading, cell) = rows.first()
    let entered = ([#rows-by: #heading], ..headings.map(each => [#columns-by: #each]))
    table(columns: entered.len() + 1, ..entered.map(head), cell)
  } else { table(
    columns: rows.first().len(),
    head(rowspan: if headings == () { 1 } else { 2 }, rows-by),
    head(colspan: rows.first().len() - 1, columns-by),
    ..headings.map(head),
    ..rows.map(row => (head(row.first()), ..row.slice(1))).flatten(),
  ) })
  if remarks != () { block(aside(remarks.map(phrase).join(" "))) }
}

#let step(name, title, cites, output, because: "", why: (), valid: (), table: none, rows: (), notes: ()) = block(
  spacing: 0pt, breakable: rows.len() > 12, stroke: (top: hair, bottom: hair),
  text(size: 9.5pt, grid(
    columns: (7.368em, 1fr, 9.684em), inset: (x: 5pt, y: 0.442em), stroke: (x, _) => if x > 0 { (left: hair) },
    align: (left + top, left + top, right + bottom),
    pad(left: -5pt, text(size: 0.842em, fill: grey, cites.join(parbreak()))),
    {
      set block(spacing: 0.579em)
      block({
        [#anchor(name)#strong(title)]
        if because != "" [#h(0.6em, weak: true)#because]
        if why != () [#h(0.6em, weak: true)#aside[Why:~#why.map(phrase).join("; ").]]
      })
      table
      // Later lines are indented by a hidden copy of the subject, which is quicker than measuring it.
      let indent = none
      for (subject, line) in rows {
        if subject != "" { indent = hide(subject) }
        block(text(top-edge: "bounds", bottom-edge: "bounds")[#h(3pt)#if subject == "" { indent } else { subject }#line])
      }
      facts("Valid:", valid)
      for note in notes { block(aside(phrase(note))) }
    },
    pad(right: -5pt, output),
  )),
)

#let title-block(title, fields, logo, sheet) = {
  show regex("\S{15,}"): breaking-anywhere
  let field(name, value, ..span) = grid.cell(..span, stack(
    spacing: 3.5pt, text(size: 6.5pt, fill: grey, tracking: 0.4pt, upper(name)), if value == "" { hide[0] } else { value },
  ))
  let cells = grid(
    columns: (1fr,) * 5, align: top, inset: 4.5pt, stroke: 0.4pt,
    field(if fields.office == "" { "Project" } else { fields.office }, strong(title), colspan: 4),
    ..("job", "by", "checked", "date", "revision").map(key => field(key, fields.at(key))),
    field("Sheet", sheet),
  )
  block(stroke: firm, if logo == none { cells } else {
    grid(columns: (auto, 1fr), pad(x: 6pt, y: 4pt, align(horizon, logo)), cells)
  })
}

// `header` makes the head of a page from its sheet number. The top margin grows to hold it.
#let package(title: "", paper: "a4", version: "", header: none, body) = {
  set document(title: title, date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: "en")
  set par(leading: 0.55em, spacing: 0.7em)
  set list(spacing: 0.55em)
  show regex("\S{36,}"): breaking-anywhere
  show heading: set text(fill: accent)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 2): it => block(above: 14pt, below: 6pt, sticky: true, text(size: 9pt, tracking: 0.6pt, upper(it.body)))
  set page(paper: paper)
  context {
    let height = measure(header[1], width: page.width - 33mm).height
    set page(
      margin: (left: 18mm, right: 15mm, top: height + 18mm, bottom: 16mm),
      header-ascent: 6mm,
      header: if role in ("whole", "sheets") { header(sheet-number) },
      footer: if role in ("whole", "sheets") { text(size: 7.5pt, fill: grey)[wallcalc #version] },
    )
    body
  }
}

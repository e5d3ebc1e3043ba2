// Chapters, the tables of lists, and the pages of a summary. These stand apart from style.typ, so that
// they are here even where an office has a style of its own.
#let input-columns = (54%, 8%, 19%, 19%)
#let small(body) = text(size: 7.8pt, fill: luma(80), body)
// A step's title is set bold, which adds 300 to this weight.
#let for-item(subject, item) = [#subject #text(size: 8.8pt, weight: 100)[(#item)]]
#let subheading(name) = block(above: 9pt, below: 4pt, sticky: true, text(size: 9.5pt, strong(name)))

// A step of a building's report.
#let smaller(step) = {
  show grid: set text(size: 0.88em)
  step
}

// Rows whose first cell is empty belong to the row above, and a few of them stay on its page.
#let grouped(cells, count) = {
  let groups = ()
  for row in cells.chunks(count) {
    if row.first() == "" and groups != () { groups.last().push(row) } else { groups.push((row,)) }
  }
  let cell = table.cell.with(breakable: false)
  groups.map(rows => (
    table.cell(rowspan: rows.len(), breakable: rows.len() > 20, rows.first().first()),
    rows.map(row => row.slice(1).map(cell)),
  )).flatten()
}

// Each heading is (label, lines below it, whether it is of numbers, whether it opens a fold).
#let item-block(headings, ..cells) = block(above: 4pt, below: 5pt, breakable: cells.pos().len() > (if headings.any(each => each.at(3)) { 20 } else { 12 }) * headings.len(), text(size: 8.5pt, table(
  columns: headings.len(), inset: (_, y) => (x: 5pt, y: if y == 0 { 4pt } else { 2.8pt }),
  align: (x, y) => (if headings.at(x).at(2) { right } else { left }) + top,
  stroke: (x, y) => (
    bottom: if y == 0 { 0.8pt + black } else { 0.4pt + luma(175) },
    left: if headings.at(x).at(3) { 0.8pt + black },
  ),
  table.header(..headings.map(((name, lines, ..)) => (strong(name), ..lines.filter(line => line != "")).join(linebreak()))),
  ..grouped(cells.pos(), headings.len()),
)))

#let side-by-side(..tables) = for pair in tables.pos().chunks(2) {
  block(above: 9pt, breakable: false, grid(columns: (1fr, 1fr), column-gutter: 14pt, ..pair))
}

#let close-listing(columns, head: (), numbers: (), gap: 3.2pt, ..cells) = text(size: 8.5pt, table(
  columns: columns, inset: (x: 3.5pt, y: gap),
  align: (x, _) => if x in numbers { right } else { left },
  stroke: (_, y) => (bottom: if y == 0 and head != () { 0.8pt + black } else { 0.4pt + luma(175) }),
  ..if head != () { (table.header(..head.map(name => text(size: 8pt, strong(name)))),) },
  ..cells.pos().map(table.cell.with(breakable: false)),
))

#let two-abreast(..cells) = text(size: 8.3pt, grid(
  columns: (1fr, 86pt) * 2, column-gutter: (5pt, 12pt, 5pt), row-gutter: 4.5pt, ..cells,
))

#let beside(words, table) = grid(columns: (1fr, 200pt), column-gutter: 10pt, words, table)

#let in-three-columns(contents) = {
  show outline.entry: it => box(width: 33.3%, inset: (right: 14pt, y: 1pt), std.link(it.element.location(), it.inner()))
  contents
}

#let close-notices(..items) = if items.pos().len() > 0 {
  block(width: 100%, inset: 5pt, stroke: (left: 4pt + black, rest: 0.8pt + black), text(size: 8.5pt, grid(
    columns: (58pt, 1fr), row-gutter: 4.5pt, ..items.pos().map(((kind, body)) => (strong(kind), body)).flatten(),
  )))
}

// Sets a wall under its heading in the first of these ways that fits, or else lets it run on.
// `body` is told whether the page is crowded, and may then leave out what can be spared.
#let ways-to-fit = ((false, 1), (false, 0.9), (true, 1), (true, 0.9), (true, 0.82), (true, 0.75), (true, 0.7))
#let one-page(followed-by: [], body) = layout(page => {
  let room = page.height - 34pt - measure(followed-by, width: page.width).height
  let fits((is-crowded, size)) = measure(body(is-crowded), width: page.width / size).height * size <= room
  let way = ways-to-fit.find(fits)
  let (is-crowded, size) = if way == none { (true, 1) } else { way }
  if size == 1 { body(is-crowded) } else {
    scale(size * 100%, reflow: true, box(width: page.width / size, body(is-crowded)))
  }
})

// Each type is its description, and then five cells for each of its places.
#let schedule-of-parts(..types) = text(size: 8.8pt, table(
  columns: (auto, 1.2fr, 1fr, auto, auto), inset: (x: 4pt, y: 3.2pt),
  align: (x, _) => if x == 3 { right } else { left },
  stroke: (_, y) => (bottom: if y == 0 { 0.8pt + black } else { 0.4pt + luma(175) }),
  table.header(..("Place", "Size", "Governing check", "Utilisation", "Result").map(strong)),
  ..types.pos().map(((described, cells)) => (
    table.header(level: 2, repeat: false, table.cell(colspan: 5, fill: luma(242), described)),
    ..cells.map(table.cell.with(breakable: false)),
  )).flatten(),
))

// How each node of a note looks on paper.
#let face = "Liberation Serif"
#let indent = 12.5mm
#let text-width = 175mm

#set text(font: (face, "Libertinus Serif"), size: 13pt, overhang: false, hyphenate: false)
#set par(justify: true, first-line-indent: (amount: indent, all: true), leading: 0.62em, spacing: 0.8em)
#show math.equation: set text(font: ((name: face, covers: regex("[\\p{L}\\p{N},.°%′]")), "New Computer Modern Math"))
// A unit stays whole at its slash.
#show regex("[^\\s]{0,8}\\p{L}/[\\p{L}(][^\\s]{0,10}"): box
// A very long word of the user's may break anywhere rather than cross the frame.
#let breaking-long-words(body) = {
  let loose(word) = word.text.clusters().map(box).join()
  show regex("[^\\s]{40,}"): loose
  show table: it => {
    show regex("[^\\s]{26,}"): loose
    it
  }
  body
}

#let it(letter) = text(font: face, style: "italic", letter)
#let up(letter) = text(font: face, letter)
#let indexed(letter, index) = box(letter + sub(typographic: false, size: 0.7em, baseline: 0.22em, index))
#let word(letters) = math.class("normal", box(text(font: face, letters)))
#let alarm(body) = strong(text(fill: rgb("#b00020"), body))
#let see(anchor, body) = link(label(anchor), body)
#let mark(anchor) = if anchor != none [#metadata(none)#label(anchor)]

#let rule(x, y, width, height, weight) = place(
  top + left, dx: x * 1mm, dy: y * 1mm,
  if height == 0 { line(length: width * 1mm, stroke: weight * 1mm) } else {
    rect(width: width * 1mm, height: height * 1mm, stroke: weight * 1mm)
  },
)
#let cell(x, y, width, height, size, lines, side: center, upright: false) = {
  set text(size: size)
  set par(justify: false, first-line-indent: 0pt, leading: 0.45em)
  let body = lines.map(box).join(linebreak())
  place(top + left, dx: x * 1mm, dy: y * 1mm, box(
    width: width * 1mm, height: height * 1mm, inset: (left: if side == left { 0.7mm } else { 0mm }),
    align(side + horizon, if upright { rotate(-90deg, reflow: true, body) } else { body }),
  ))
}
#let sheet() = str(counter(page).get().first())
#let sheets() = str(counter(page).final().first())

#let flush(body) = par(first-line-indent: 0pt, justify: false, body)

#let section(anchor, level, number, title, appendix: false) = {
  let name = if number == none { title } else { number + if appendix { ". " } else { " " } + title }
  if appendix { pagebreak(weak: true) }
  show heading: it => block(sticky: true, width: 100%, above: 1.6em, below: 1em, {
    set text(size: if level == 1 { 14pt } else { 13pt }, weight: "bold")
    if appendix { align(center, flush(number + linebreak() + title)) } else if number == none {
      align(center, flush(title))
    } else { par(justify: false, name) }
  })
  [#heading(level: level, name)#label(anchor)]
}

#let smaller(body) = text(size: 12pt, body)

// A step's sentence is short and full of unbreakable runs, so it is set ragged.
#let ragged(body) = par(justify: false, body)

#let paragraph(role, anchor, body) = {
  if role == "step" { ragged(mark(anchor) + body) } else if role == "lead" {
    block(sticky: true, width: 100%, above: 1em, ragged(body))
  } else if role == "item" { par("–" + h(0.5em) + body) } else if role == "code" {
    align(center, text(size: 11pt, body))
  } else { par(mark(anchor) + body) }
}

// The estimate that broke the formula may be off; then the line shrinks rather than cross the frame.
#let fitted(line) = context {
  let (width, room) = (measure(line).width, text-width - 12mm)
  if width <= room { line } else {
    [#metadata(width / room)<shrunk>]
    scale(room / width * 100%, reflow: true, block(width: width, line))
  }
}

// A step stays on one sheet unless it is very long.
#let step(anchor, lead, number, lines, legend: (), after: none) = block(
  width: 100%, breakable: lines.len() + legend.len() > 8, {
  block(sticky: true, width: 100%, ragged(mark(anchor) + lead))
  block(breakable: lines.len() > 6, sticky: legend != (), above: 0.85em, below: 0.85em, grid(
    columns: (1fr, 12mm), align: (center + horizon, right + horizon), row-gutter: 0.65em,
    ..lines.enumerate().map(((index, line)) => (
      line, if index == lines.len() - 1 { number },
    )).flatten(),
  ))
  for (index, line) in legend.enumerate() {
    block(above: 0.6em, width: 100%, par(
      first-line-indent: (amount: if index == 0 { 0em } else { 1.6em }, all: true),
      hanging-indent: 1.6em, justify: false, line,
    ))
  }
  if after != none { ragged(after) }
})

// A caption is a heading that the contents skip, so that it gets a bookmark.
#let caption(anchor, body) = {
  show heading: it => text(size: 13pt, weight: "regular", flush(it.body))
  [#heading(level: 4, outlined: false, bookmarked: true, body)#label(anchor)]
}

// A column is its width, its alignment, and the slack that centres right-aligned numbers.
#let data-table(anchor, title, continued, size, columns, head, rows, note) = {
  let count = head.len()
  let start = label(anchor + "-start")
  // With one line of text a row is 8 mm high.
  let inset = (x: 1.5mm, y: (8mm - 0.65 * size) / 2)
  block(sticky: true, above: 1em, below: 0pt, caption(anchor, title))
  set text(size: size)
  set par(justify: false, first-line-indent: 0pt, leading: 0.45em)
  block(above: 0pt, below: if note == none { 1.5em } else { 0.8em }, table(
    columns: columns.map(column => column.at(0)), stroke: 0.2mm,
    align: (x, y) => columns.at(x).at(1) + horizon,
    inset: (x, y) => inset + if y > 1 and columns.at(x).at(1) == right { (right: 1.5mm + columns.at(x).at(2)) },
    table.header(
      table.cell(colspan: count, stroke: none, align: left, inset: (x: 0mm, top: 0mm, bottom: 2.4mm), context {
        if here().page() > locate(start).page() { text(size: 13pt, continued) }
      }),
      ..head.map(cell => table.cell(align: center + horizon, cell)),
    ),
    ..rows.enumerate().map(((y, row)) => {
      let cells = row.enumerate().map(((x, cell)) => table.cell(
        colspan: if row.len() == 1 { count } else { 1 }, breakable: false,
        if x == 0 and y == 0 { [#metadata(none)#start] + cell } else { cell },
      ))
      // As a header, a subheading is never left alone at the foot of a sheet.
      if row.len() < count { table.header(level: 2, repeat: false, ..cells) } else { cells }
    }).flatten(),
  ))
  if note != none { block(below: 1.4em, text(size: 11pt, note)) }
}

#let unbroken(body) = block(breakable: false, width: 100%, above: 1em, below: 1.5em, body)

#let svg(source) = image(bytes(source), format: "svg")

#let drawing(anchor, title, key, body) = align(center, {
  block(sticky: true, above: 1em, body)
  if key != none { block(sticky: true, text(size: 11pt, flush(key))) }
  block(below: 1.3em, caption(anchor, title))
})

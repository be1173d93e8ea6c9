// One of three documents, by the `kind` of the data: a paper, the key, or worked solutions.
#import "nodes.typ": *

#let data = json("data.json")
// Read late, so that every version has the same page style, and Typst can use again what it set for the last one.
#let code = context json("data.json").code
#let grey = luma(90)
#let line-width = 168mm

#set document(title: data.title, date: none)
#set text(font: "Libertinus Serif", size: 11pt, lang: "en")
#set par(leading: 0.62em, spacing: 0.95em)
#set page(paper: data.paper, margin: (x: 20mm, top: 24mm, bottom: 22mm))

#let running-head(words) = {
  set text(size: 9pt, fill: grey)
  grid(columns: (1fr, auto), gutter: 1em, data.title, words)
  v(-0.6em)
  line(length: 100%, stroke: 0.4pt + grey)
}
#let page-numbers = context align(center, text(size: 9pt, fill: grey, counter(page).display("1 of 1", both: true)))
#let section(title) = block(sticky: true, above: 1.4em, below: 0.8em, text(size: 13pt, weight: "bold", title))
#let drawing(picture, zoom: 0.62) = align(center, image(bytes(picture.svg), width: picture.width * zoom * 1pt, alt: picture.alt))

#let question-head(question, aside) = block(sticky: true, below: 0.7em, grid(
  columns: (1fr, auto), gutter: 1em,
  text(weight: "bold")[Question #question.number], text(fill: grey, aside),
))

#let grid-of(table) = {
  set text(size: 9pt)
  if table.headings.len() == 1 {
    [#as-text(table.headings.at(0)): #table.rows.flatten().join(", ")]
  } else {
    let whole = ruled-table(table.headings.map(as-text), table.rows)
    if table.may_be_wide and table.rows.len() <= 40 { fitted(whole, line-width) } else { whole }
  }
}

#let equation-line(pieces) = block(inset: (left: 1em, y: 0.25em), par(
  leading: 1.1em, hanging-indent: 1.5em,
  pieces.map(((piece, may-be-wide)) => {
    let whole = math.equation(math.display(as-maths(piece)))
    if may-be-wide { fitted(whole, line-width - 12mm) } else { box(whole) }
  }).join(" "),
))

// ---- The paper

#let blank(label, value) = (
  text(fill: grey, label),
  box(width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 4pt), text(size: 13pt, if value == "" { hide[M] } else { value })),
)

#let cover() = {
  v(18mm)
  align(center)[
    #text(size: 13pt, fill: grey, data.course)

    #text(size: 24pt, weight: "bold", data.title)

    #v(2mm)
    Time allowed: #data.minutes minutes #h(1.5em) Questions: #data.questions.len() #h(1.5em) Marks: #data.marks

    #v(4mm)
    #box(stroke: 0.8pt, inset: (x: 14pt, y: 9pt))[Version #h(4pt) #text(font: "DejaVu Sans Mono", size: 16pt, weight: "bold", data.code)]
  ]
  v(10mm)
  grid(columns: (24mm, 1fr), row-gutter: 9mm, align: bottom, ..blank("Name", data.name), ..blank("Student id", data.student_id))
  v(6mm)
  section[Instructions]
  as-text(data.instructions)
  list(..data.rules)
  v(1fr)
  text(size: 9pt, fill: grey)[For the marker]
  set text(size: 9pt)
  for row in data.questions.chunks(10) {
    block(spacing: 2mm, table(
      columns: (18mm, ..(1fr,) * 10), align: center + horizon, rows: (auto, auto, 8mm),
      stroke: (x, _) => if x <= row.len() { 0.4pt },
      ..(([Question], ..row.map(q => [*#q.number*])), ([Out of], ..row.map(q => q.marks)), ([Marks],))
        .map(cells => cells + ([],) * (11 - cells.len())).flatten(),
    ))
  }
}

#let answer-line(part) = grid(
  columns: (7mm, 1fr, 72mm), column-gutter: 3mm,
  [(#part.letter)],
  [#as-text(part.prompt) #text(size: 9pt, fill: grey, as-text(part.guidance))],
  if part.options.len() > 0 {
    set text(size: 10pt)
    stack(spacing: 5pt, ..part.options.map(((letter, words)) => [#box(square(size: 3mm, stroke: 0.5pt)) #letter. #words]))
  } else {
    box(math.equation(as-maths(part.symbol) + $=$))
    box(width: 1fr, outset: (bottom: 3pt, x: -3pt), stroke: (bottom: 0.5pt))
    box(width: if part.is_formula { 0mm } else { 17mm }, part.unit)
  },
)

#let stem(question) = {
  question-head(question, question.worth)
  as-text(question.statement)
  if question.picture != none { drawing(question.picture) }
}

#let mcq(question) = block(breakable: false, width: 100%, below: 1.9em, {
  stem(question)
  if question.is_multiple { par(emph[Tick all that apply.]) }
  grid(columns: (4mm, 5mm, 1fr), column-gutter: 2mm, row-gutter: 0.8em, inset: (left: 2mm),
    ..question.options.map(((letter, words)) => (square(size: 3mm, stroke: 0.5pt), [#letter.], as-text(words))).flatten())
})

// A problem has a page to itself, and its figure never leaves its statement.
#let problem(question) = {
  pagebreak(weak: true)
  block(breakable: false, width: 100%, stem(question))
  if question.note != "" { par(text(size: 10pt, emph(question.note))) }
  v(2mm)
  stack(spacing: 6mm, ..question.parts.map(answer-line))
  // The room to work fills the page. If under 50 mm is left, it takes the next page.
  let edge = 0.4pt + luma(170)
  block(
    height: 50mm, width: 100%, breakable: false, above: 7mm, below: 0pt, inset: 6pt, stroke: (top: edge, x: edge),
    text(size: 9pt, fill: grey)[Working for question #question.number],
  )
  block(height: 1fr, width: 100%, above: 0pt, stroke: (bottom: edge, x: edge))
}

#let paper() = {
  set page(header: running-head[Version *#code*], footer: page-numbers)
  cover()
  pagebreak()
  for question in data.questions { if question.is_problem { problem(question) } else { mcq(question) } }
  align(center, text(size: 9pt, fill: grey)[End of the questions])
  if data.tables.len() + data.formulas.len() > 0 { pagebreak(weak: true) }
  for (index, table) in data.tables.enumerate() {
    block(breakable: table.rows.len() > 40, width: 100%, below: 2em, {
      block(sticky: true)[*Table #(index + 1).* #as-text(table.caption)]
      grid-of(table)
      par(text(size: 8.5pt, fill: grey, as-text(table.note)))
    })
  }
  for chapter in data.formulas {
    section[Formulas: #chapter.title]
    set text(size: 9.5pt)
    grid(columns: (1fr, 1fr), column-gutter: 8mm, row-gutter: 4mm, ..chapter.entries.map(entry => block(breakable: false, {
      text(fill: grey, as-text(entry.name))
      for line in entry.maths { block(above: 0.7em, below: 0.7em, fitted(math.equation(math.display(as-maths(line))), 80mm)) }
      text(size: 8.5pt, as-text(entry.note))
    })))
  }
  // An even number of pages, so that in duplex printing every paper starts on a fresh sheet.
  [#metadata(none) <last>]
  context if calc.odd(locate(<last>).page()) {
    page(align(center + horizon, text(size: 9pt, fill: grey)[This page is left blank. You may use it for working.]))
  }
}

// ---- The key and the solutions

#let key() = {
  set page(header: running-head[Key to version *#code*], footer: page-numbers)
  set text(size: 9.5pt)
  section[Key to version #data.code #h(1fr) #data.name]
  table(
    columns: (auto, 1fr, auto, auto, auto), inset: (x: 5pt, y: 3.2pt), align: (left, left, left, left, right),
    stroke: none,
    table.header(..([Part], [Asks for], [Answer], [Accept], [Marks]).map(strong)),
    ..data.rows.map(row => (
      if row.is_first { (table.hline(stroke: 0.3pt + grey),) } else { () },
      row.label, as-text(row.prompt), strong(row.answer), row.accepted, row.marks,
    )).flatten(),
  )
}

#let solutions() = {
  set page(header: running-head[Solutions to version *#code*], footer: page-numbers)
  set text(size: 10pt)
  section[Worked solutions to version #data.code]
  for question in data.questions {
    v(0.8em)
    question-head(question, question.worth)
    block(text(fill: luma(50), as-text(question.statement)))
    for step in question.steps {
      block(sticky: step.working.len() > 0)[#if step.label != "" [*#step.label* ]#as-text(step.why)]
      for item in step.working {
        if type(item) == dictionary {
          pad(left: 1em, block(breakable: false)[#text(size: 9pt, fill: grey, as-text(item.caption)) #parbreak() #grid-of(item)])
        } else { equation-line(item) }
      }
      if step.picture != none { drawing(step.picture, zoom: 0.55) }
    }
  }
}

#if data.kind == "paper" { paper() } else if data.kind == "key" { key() } else { solutions() }

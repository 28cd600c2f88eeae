// Marks that survive a monochrome copy: frames, weight and underlines.

// Between Japanese text and mathematics.
#let gap = h(0.25em, weak: true)

// A secret in the full edition.
#let framed(body) = box(stroke: 0.7pt + black, inset: (x: 0.3em), outset: (y: 0.17em), body)
#let framedtext(body) = {
  let edge = box(width: 0pt, height: 0.6em, place(line(start: (0pt, -0.4em), end: (0pt, 0.88em), stroke: 0.7pt)))
  let ruled = (stroke: 0.7pt, evade: false, extent: 0.13em)
  edge + sym.wj + underline(offset: 0.28em, ..ruled, overline(offset: -1em, ..ruled, body)) + sym.wj + edge
}

// A secret in the public edition. Its size never depends on what it stands for.
#let blank-of(width) = box(width: width, height: 1.1em, baseline: 0.22em, stroke: 0.9pt + black)
#let blank = blank-of(3.5em)
#let longblank = blank-of(12em)

#let failed(body) = box(stroke: 1.2pt + black, inset: (x: 0.35em), outset: (y: 0.2em), text(font: fonts.heading, weight: "bold", body))
#let judged(body) = h(1.5em) + box(text(font: fonts.heading, body))
#let governing(body) = underline(offset: 0.2em, stroke: 0.7pt, evade: false, body)

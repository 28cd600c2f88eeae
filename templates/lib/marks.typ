// Marks that survive a monochrome copy: frames, weight and underlines.

// Between Japanese text and mathematics.
#let gap = h(0.25em, weak: true)

// A secret in the full edition.
#let framed(body) = box(stroke: 0.7pt + black, inset: (x: 0.3em), outset: (y: 0.17em), body)
#let framedtext(body) = highlight(fill: none, stroke: 0.7pt + black, extent: 0.1em, top-edge: 1em, bottom-edge: -0.28em, body)

// A secret in the public edition. Its size never depends on what it stands for.
#let blank-of(width) = box(width: width, height: 1.1em, baseline: 0.22em, stroke: 0.9pt + black)
#let blank = blank-of(3.5em)
#let longblank = blank-of(12em)

#let failed(body) = box(stroke: 1.2pt + black, inset: (x: 0.35em), outset: (y: 0.2em), text(font: fonts.heading, weight: "bold", body))
#let judged(body) = h(1.5em) + box(text(font: fonts.heading, body))
#let governing(body) = underline(offset: 0.2em, stroke: 0.7pt, evade: false, body)

// For the default PDF. It comes after the built-in rules.
#show heading.where(level: 1).or(heading.where(level: 2)): set text(fill: rgb("#1f4e8c"))

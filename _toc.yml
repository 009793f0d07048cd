format: jb-book
root: book/welcome
parts:
  - caption: Using this book
    chapters:
      - file: book/student_guide
  - caption: Earth retaining structures
    numbered: 1
    chapters:
      - file: book/earth_pressure
      - file: book/cantilever_walls
  - caption: Reference
    chapters:
      - file: book/notation
      - file: book/calculator_reference
      - file: book/references

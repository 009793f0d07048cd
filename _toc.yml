format: jb-book
root: book/welcome
parts:
  - caption: Using this book
    chapters:
      - file: book/student_guide
      - file: book/instructor_guide
  - caption: Holding back the ground
    numbered: 1
    chapters:
      - file: book/earth_pressure
      - file: book/cantilever_walls
      - file: book/anchored_walls
      - file: book/braced_cuts
      - file: book/cofferdams
  - caption: Shallow foundations
    numbered: 1
    chapters:
      - file: book/mat_foundations
      - file: book/mat_design
  - caption: Piles and shafts
    numbered: 1
    chapters:
      - file: book/single_piles
      - file: book/pile_groups
      - file: book/pile_caps
      - file: book/drilled_shafts
  - caption: Bridges and machines
    numbered: 1
    chapters:
      - file: book/caissons
      - file: book/well_foundations
      - file: book/machine_foundations
  - caption: Reference
    chapters:
      - file: book/formula_sheet
      - file: book/notation
      - file: book/calculator_reference
      - file: book/references

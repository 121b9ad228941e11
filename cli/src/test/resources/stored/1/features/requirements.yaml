format: 1
document: Own specification
basis: derived
requirements:
  - {id: OWN/1, clause: "1", level: shall, statement: Dialling sends U-SETUP.}

# MADE UP FOR THIS EXAMPLE: what a vendor might promise beyond the standard.
format: 1
document: Example product specification
basis: derived
requirements:
  - id: HOLD/example/1
    clause: "2.1"
    level: shall
    statement: A call can stay on hold for 10 minutes.

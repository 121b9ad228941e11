# A small proforma with one of everything, so that the tests do not move with the real one.
format: 1
tables:
  - title: Roles
    items:
      - {name: role.swmi, description: A SwMI, status: o.1}
      - {name: role.terminal, description: A terminal, status: o.1}
  - title: Services
    prerequisite: role.swmi
    items:
      - {name: X.basic, description: Basic call, status: m}
      - {name: X.swmi, description: 'Service X, in a SwMI', status: o}
  - title: Service X
    document: EN 1
    prerequisite: X.swmi
    items:
      - {name: X.isi, description: Over the ISI, clause: '5.1', status: o}
      - {name: X.transit, description: In transit, status: {if: X.isi, then: o, else: x}}
      - {name: X.early, description: Early, status: o}
      - {name: X.late, description: Late, status: o}
    exactly_one: [[X.early, X.late]]
pixit:
  - {name: X.T1, description: A timer, type: duration, min: 100 ms, max: 1 h, default: 60 s, less_than: X.T2}
  - {name: X.T2, description: A longer timer, type: duration, min: 1 s, max: 1 d, default: 2 h}
  - {name: X.limit, description: A count, type: integer, unit: calls, min: 1, max: 9999, default: 3}
  - {name: X.mode, description: A choice, type: word, values: [queue, reject], default: queue}
  - {name: X.shared, description: A flag, type: flag, default: no}
  - {name: X.mni, description: A network, type: mni, default: 262-1}
  - {name: party.A, description: A user, type: integer, min: 1, default: 1001, distinct: ssi}
  - {name: party.B, description: Another user, type: integer, min: 1, default: 1002, distinct: ssi}
  - {name: bridge.ports, description: Ports, type: list, values: [air, isi, user], default: [air]}
  - {name: bridge.layouts, description: Files, type: list, default: []}
  - {name: X.long, description: A timer that must outlast a test, type: duration, default: 1 min}
  - {name: X.pause, description: A wait, type: duration, default: 4 s}
  - {name: X.step, description: Another wait, type: duration, default: 3 s}
margins:
  - {timers: [X.long], more_than: X.pause + 2 * X.step, prerequisite: X.isi, because: a test waits so long}
  - {timers: [X.long], at_least: 0.5 * X.limit * 12 ms + 1 s, prerequisite: X.isi, because: a test counts so far}
restrictions:
  - {parameter: X.limit, values: [1..5000, 9999], prerequisite: X.isi, because: X.isi is claimed}

# A simplex hand portable that stays in its home network. Only what differs from the reference is
# listed; the items of a service that is denied need no answer. For a full form with these answers:
#   tetra-conformance pics init my-radio.xlsx --from example-hand-portable
format: 1
extends: reference.yaml

identification:
  product: Example hand portable
  version: "7.10"
  supplier: Example supplier
  global_statement: yes

pics:
  role.swmi: no

  BASIC.terminal_duplex: no
  BASIC.terminal_migration: no

  CCNR.terminal: no
  OC.terminal: no
  CAD.terminal: no
  TC.terminal: no

pixit:
  network.mni: 901-9999
  party.A: 70001
  bridge.ports: [air, user]
  bridge.reset_time: 30 s
  bridge.connections: 1

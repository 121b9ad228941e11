# A single-site SwMI with no ISI and no gateway. Only what differs from the reference is listed;
# the items of a service that is denied need no answer. For a full form with these answers:
#   tetra-conformance pics init my-swmi.xlsx --from example-small-swmi.yaml
format: 1
extends: reference.yaml

identification:
  product: Example single-site SwMI
  version: "2.4"
  supplier: Example supplier
  global_statement: yes

pics:
  role.terminal: no

  BASIC.isi: no
  BASIC.gateway: no

  CCNR.swmi: no
  OC.swmi: no
  CAD.swmi: no
  TC.swmi: no

pixit:
  network.mni: 901-9999
  party.A: 70001
  party.B: 70002
  bridge.ports: [air, user, operator]
  bridge.response_time: 3 s
  bridge.connections: 1
  BASIC.no_reply_time: 45 s

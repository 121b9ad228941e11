# The Python example terminal. Parameters that are left out have their defaults.
format: 1
edition: 1

identification:
  product: Python example terminal
  version: "1.0"
  global_statement: yes

pics:
  role.swmi: no
  role.terminal: yes

  BASIC.terminal: yes
  BASIC.terminal_direct: yes
  BASIC.terminal_duplex: no
  BASIC.terminal_migration: yes
  SS.terminal: yes

  CR.terminal: yes
  CR.calling_terminal: yes
  CR.called_terminal: yes
  CR.terminal_validity: yes
  CR.terminal_second_service: yes

  AP.terminal: no
  CAD.terminal: no
  CCNR.terminal: no
  CRT.terminal: no
  DGNA.terminal: no
  GC.terminal: no
  HOLD.terminal: no
  LE.terminal: no
  OC.terminal: no
  PC.terminal: no
  PPC.terminal: no
  TC.terminal: no

pixit:
  network.mni: 901-77
  party.A: 4200001
  bridge.ports: [air, user, operator]
  BASIC.T301: 25 s
  BASIC.T302: 45 s
  BASIC.T303: 20 s
  BASIC.T308: 5 s

# The Java example terminal. Parameters that are left out have their defaults.
format: 1
edition: 1

identification:
  product: Java example terminal
  version: "1.0"
  global_statement: yes

pics:
  role.swmi: no
  role.terminal: yes

  BASIC.terminal: yes
  BASIC.terminal_direct: yes
  BASIC.terminal_duplex: no
  BASIC.terminal_migration: no
  SS.terminal: yes

  AP.terminal: no
  CAD.terminal: no
  CCNR.terminal: no
  CR.terminal: no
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
  bridge.ports: [air, user, operator]
  BASIC.T301: 25 s
  BASIC.T302: 45 s
  BASIC.T303: 20 s
  BASIC.T308: 5 s

# The reference with nothing optional, and with short timers that a real clock can cover.
format: 1
extends: reference.yaml

pics:
  BASIC.alert: no
  BASIC.caller_first: no
  BASIC.queue: no
  BASIC.interrupt: no
  BASIC.unlimited_calls: no
  BASIC.invalid_call: no
  BASIC.duplex: no
  BASIC.mobility: no
  BASIC.detach: no
  BASIC.isi: no
  BASIC.gateway: no
  BASIC.terminal_direct: no
  BASIC.terminal_duplex: no
  BASIC.terminal_migration: no

  CR.swmi: no
  CR.terminal: no
  HOLD.swmi: no
  HOLD.terminal: no
  CRT.swmi: no
  CRT.terminal: no
  CCNR.swmi: no
  CCNR.terminal: no
  GC.swmi: no
  GC.terminal: no
  OC.swmi: no
  OC.terminal: no
  AP.swmi: no
  AP.terminal: no
  PC.swmi: no
  PC.terminal: no
  PPC.swmi: no
  PPC.terminal: no
  CAD.swmi: no
  CAD.terminal: no
  LE.swmi: no
  LE.terminal: no
  DGNA.swmi: no
  DGNA.terminal: no
  TC.swmi: no
  TC.terminal: no

pixit:
  BASIC.no_reply_time: 10 s
  BASIC.no_response_time: 5 s
  BASIC.T301: 5 s
  BASIC.T302: 8 s
  BASIC.T303: 6 s
  BASIC.T308: 3 s

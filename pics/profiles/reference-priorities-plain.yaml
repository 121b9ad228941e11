# The priority services without management, in a SwMI that pre-empts at once and only for its own users.
format: 1
extends: reference
pics:
  PPC.warning: no
  PPC.over_ppc: no
  PPC.keeps_group: no
  PPC.from_peer: no
  PPC.definition: no
  PPC.interrogation: no
  PPC.terminal_warning: no
  PPC.terminal_pre_empted: no
  PPC.terminal_assignment: no
  PPC.terminal_interrogation: no
  PPC.terminal_definition: no
  PC.activation: no
  PC.definition: no
  PC.interrogation: no
  AP.activation: no
  AP.interrogation: no
  CRT.activation: no
  CRT.definition: no
  CRT.interrogation: no
  CRT.terminal_value: no
pixit:
  CRT.priority_over_1: 14
  CRT.priority_over_2: 15

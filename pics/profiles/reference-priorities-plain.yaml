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
  PPC.terminal_removal: no
  PPC.terminal_withdrawal: no
  PPC.terminal_joins: no
  LE.terminal_forced: no
  PC.activation: no
  PC.definition: no
  PC.interrogation: no
  PC.remote_interrogation: no
  AP.activation: no
  AP.local_activation: no
  AP.interrogation: no
  AP.remote_interrogation: no
  CRT.activation: no
  CRT.general: yes
  CRT.definition: no
  CRT.interrogation: no
  CRT.remote_interrogation: no
  CRT.terminal_value: no
pixit:
  CRT.priority_over_1: 15
  CRT.priority_over_2: 16

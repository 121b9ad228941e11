# The reference as a SwMI that diverts every intercepted call to the dispatcher, pre-emptive ones too.
format: 1
extends: reference.yaml

pics:
  CAD.direct_diversion: yes
  CAD.notification_number: no
  CAD.ppc_bypasses: no
  CAD.ppc_intercepted: yes
  CAD.active_on_provision: no

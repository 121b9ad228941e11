# The reference with unacknowledged group speech alone, and late entry that users cannot switch.
format: 1
extends: reference.yaml

pics:
  GC.acknowledged: no
  GC.presence_check: no
  GC.presence_report: no
  GC.broadcast: no
  GC.data: no
  GC.partial_release: no
  LE.acknowledgement: no
  LE.activation: no

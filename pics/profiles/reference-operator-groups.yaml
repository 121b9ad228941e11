# The reference in which only the operator assigns groups.
format: 1
extends: reference-minimal.yaml

pics:
  role.terminal: no
  DGNA.swmi: yes
  DGNA.call_unrelated: no

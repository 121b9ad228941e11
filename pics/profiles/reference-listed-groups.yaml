# The reference whose users define groups by lists only.
format: 1
extends: reference-minimal.yaml

pics:
  role.terminal: no
  DGNA.swmi: yes
  DGNA.call_related: no
  DGNA.authorized_user: no

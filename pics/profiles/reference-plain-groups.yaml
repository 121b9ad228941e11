# The reference with dynamic groups, late entry, transfer of control and open channel, but few of their options.
format: 1
extends: reference.yaml

pics:
  DGNA.names: no
  DGNA.after_release: no
  DGNA.user_number: no
  DGNA.interrogation: no
  DGNA.cancellation: no
  DGNA.supersession: no
  DGNA.modify_notification: no
  DGNA.duplicate_notification: no
  DGNA.terminal_attach: no
  LE.all_services: no
  TC.general: yes
  TC.refusal: no
  OC.interruption: no
  OC.pseudo_endless: no

pixit:
  DGNA.completion_time: 20 s

# A reference SwMI that has an ISI and nothing else, so that it refuses other networks too.
format: 1
extends: reference-minimal.yaml

pics:
  role.terminal: no
  BASIC.isi: yes
  BASIC.transit: no
  BASIC.migration: no
  SS.notification_relay: no

pixit:
  BASIC.isi_response_time: 7 s

# Call Hold with few options: two calls on hold, which a location change clears.
format: 1
extends: reference
pics:
  HOLD.interrogation: no
  HOLD.frees_channel: no
  HOLD.roaming: no
  HOLD.migration_out: no
  HOLD.migration_in: no
  HOLD.declines_aloud: yes
  HOLD.profile: no
  HOLD.saves_channel: no
  HOLD.affected_user: no
  HOLD.terminal_interrogation: no
  HOLD.terminal_several: no
  HOLD.invoke_retry: no
  HOLD.retrieve_retry: no
pixit:
  HOLD.max_calls: 2

# Call Hold without a limit, in a SwMI that keeps the call references instead of reporting new ones.
format: 1
extends: reference
pics:
  HOLD.limit: no
  HOLD.location_report: no
  HOLD.terminal_notification: no
  HOLD.mobile: no

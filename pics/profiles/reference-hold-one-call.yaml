# Call Hold with a limit of one call, and a terminal that never gives up an unanswered request.
format: 1
extends: reference
pics:
  HOLD.several: no
  HOLD.retry_limit: no

# Call Report with queues of one request, and no waiting for a visitor that has gone out of reach.
format: 1
extends: reference.yaml

pics:
  CR.queue_a_several: no
  CR.queue_b_several: no
  CR.short_term: no
  CR.busy_notification: no

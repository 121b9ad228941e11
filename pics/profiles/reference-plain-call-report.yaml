# Call Report with none of its options, small queues and the shortest timers, and a terminal that
# asks for reports but shows none.
format: 1
extends: reference.yaml

pics:
  CR.time_stamp: no
  CR.busy_acknowledged: no
  CR.knows_terminals: no
  CR.isi: no
  CR.area_selection: no
  CR.cfb: no
  CR.cfnry: no
  CR.cfnrc: no
  CR.cfu: no
  CR.clir: no
  CR.dl: no
  CR.called_terminal: no
  CR.terminal_validity: no

pixit:
  CR.T321: 15001 ms
  CR.default_validity: 1
  CR.longest_validity: 1 min
  CR.queue_a: 2
  CR.queue_b: 2
  CR.retry_time: 1 s

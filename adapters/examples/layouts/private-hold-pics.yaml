# The reference implementation, speaking the made-up Call Hold coding beside this file.
format: 1
extends: reference
pixit:
  bridge.layouts: [private-hold.yaml]

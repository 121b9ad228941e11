format: 1
tables:
  - title: Generic procedures in a SwMI
    document: EN 300 392-9
    prerequisite: SS.swmi
    items:
      - {name: SS.ambience_listening, description: 'Has ambience listening, which this suite does not test; without it, such a call must be released', clause: 11.2.1, status: o}
      - {name: SS.notification_relay, description: Passes a notification from the ISI on to the terminal, clause: 7.2.2, status: {if: BASIC.isi, then: o, else: n/a}}
pixit:
  - {name: SS.unknown_type, description: A reserved SS type that the product does not use, type: integer, min: 26, max: 47, default: 46, distinct: ss_type}
  - {name: SS.other_unknown_type, description: Another such SS type, type: integer, min: 26, max: 47, default: 41, distinct: ss_type}
  - {name: SS.unknown_action, description: An SS PDU type that none of the product's services has, type: integer, min: 5, max: 31, default: 30}
restrictions:
  - parameter: SS.unknown_action
    values: [9..31]
    prerequisite: CR.swmi | CR.terminal
    because: Call Report has that type
  - parameter: SS.unknown_action
    values: [11..31]
    prerequisite: DGNA.swmi | DGNA.terminal
    because: DGNA has that type
  - parameter: SS.unknown_action
    values: [17..31]
    prerequisite: PPC.swmi | PPC.terminal
    because: Pre-emptive Priority Call has that type

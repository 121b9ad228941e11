@swmi
Feature: Group call - clearing by the SwMI (ETR 120, A.1.9.2, A.2.9.2 and A.3.9.2)

  Scenario Outline: A call to an unknown group is refused with a reason, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" dials group "G1":
      | called_party_ssi | $pixit.BASIC.unknown_ssi |
    Then + "A" is refused:
      | disconnect_cause | 0, 3, 6, 8, 14, 16 |

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BI-003 | GC/A.1.2/b | GC.message_trunking      | message            |
      | GC-SWMI-BI-004 | GC/A.2.2/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BI-005 | GC/A.3.2/b | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-086 @req:GC/A.1.9.2/c
  Scenario: A caller is told when all channels are busy
    Given + three calls take all channels
    When + "G" finds no channel for group "G4"
    Then + "A" keeps the floor in "G1"

  Scenario Outline: The SwMI gives up a call and releases the group, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When "operator" sends clear group call:
      | group | $G1.gtsi |
    Then + group "G1" is released:
      | disconnect_cause | 0, 5, 8, 9, 14 |

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-BV-087 | GC/A.1.9.2/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-088 | GC/A.2.9.2/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-089 | GC/A.3.9.2/a | GC.quasi_trunking        | quasi-transmission |

  @pics:GC.hang_release
  Scenario Outline: A silent call is released after the hang time, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + "A" stops talking in "G1"
    And the time is noted as $silent
    Then + group "G1" is released at $silent + $pixit.GC.hang_time

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-TI-006 | GC/A.1.9.2/b | GC.message_trunking      | message            |
      | GC-SWMI-TI-007 | GC/A.2.9.2/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-TI-008 | GC/A.3.9.2/b | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-TI-009 @req:GC/A.1.9.2/d @pics:GC.hang_release
  Scenario: The hang time starts afresh after each speech
    Given + "A" has called group "G1" and stopped talking
    And $expiry is $now + $pixit.GC.hang_time
    When + "B" talks in "G1" across $expiry
    And + "B" stops talking in "G1"
    And the time is noted as $silent
    Then + group "G1" is released at $silent + $pixit.GC.hang_time

  @id:GC-SWMI-TI-010 @req:GC/A.1.9.2/e
  Scenario: A talker who vanishes without U-TX CEASED does not hang the group
    Given + "A" calls group "G1"
    And + "G1" may lose its talker or its call
    And the time is noted as $last_heard
    When $pixit.GC.talk_time + $pixit.bridge.timer_tolerance passes
    Then "G1" has received D-TX CEASED or D-TX INTERRUPT or D-RELEASE or D-INFO:
      | call_identifier | $G1.call                 |
      | at              | $last_heard + 1 ms..$now |
    And + "B" finds that "G1" does not hang

  @id:GC-SWMI-TI-013 @req:GC/A.1.9.2/e @pics:GC.wait
  Scenario: A talker who vanishes during a pause does not hang the group
    Given + "A" calls group "G1"
    And + the call of "G1" is paused
    And "A" may receive D-TX GRANTED
    And + the call of "G1" is continued
    And + "G1" may lose its talker or its call
    When $pixit.GC.talk_time + $pixit.bridge.timer_tolerance passes
    Then + "B" finds that "G1" does not hang

  @id:GC-SWMI-TI-011 @req:GC/A.1.9.2/g @pics:GC.talk_limit
  Scenario: The talker loses the floor when the talk time is over
    Given + "A" has called group "G1" and stopped talking
    When + "B" talks in "G1"
    And the time is noted as $granted
    And $earliest is $granted + $pixit.GC.talk_time - $pixit.bridge.timer_tolerance
    Then "G1" receives no D-TX CEASED or D-TX INTERRUPT or D-RELEASE until $earliest
    And + "G1" may lose its talker or its call
    And one of these is received by $granted + $pixit.GC.talk_time + $pixit.bridge.timer_tolerance:
      | "G1"            | D-TX CEASED or D-TX INTERRUPT or D-RELEASE |
      | call_identifier | $G1.call                                   |
      | "B"             | D-TX CEASED or D-TX INTERRUPT              |
      | call_identifier | $G1.call                                   |
      | "G1"            | D-INFO                                     |
      | call_identifier | $G1.call                                   |
      | at              | $earliest..$now                            |

  @id:GC-SWMI-TI-012 @req:GC/A.1.9.2/f @pics:GC.time_out&!GC.talk_limit
  Scenario: A call is released when it reaches its longest duration
    When + "A" calls group "G1"
    Then + group "G1" is released at $A.dialled + $pixit.GC.call_time_out

  @id:GC-SWMI-BV-090 @req:GC/A.1.9.2/e @pics:BASIC.lost_user
  Scenario: The floor or the call ends when the talker detaches
    Given + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1"
    And + "G1" may lose its talker or its call
    When + "B" is switched off
    Then + "C" finds that "G1" has given up its lost talker

  @id:GC-SWMI-BV-107 @req:GC/A.1.9.2/e @pics:GC.queue&BASIC.lost_user
  Scenario: A queued user that detaches does not hang the group
    Given + "A" calls group "G1"
    And + "B" is queued in "G1"
    And "B" may receive D-RELEASE
    When + "B" is switched off
    And $pixit.bridge.response_time passes
    And + "A" hands over in "G1"
    # A SwMI may grant the floor to the absent user, and take it back as from any talker that vanishes.
    And "B" may receive D-TX GRANTED
    And "G1" may receive D-TX GRANTED
    And + "G1" may lose its talker or its call
    Then + "C" finds that "G1" has given up its lost talker

  @id:GC-SWMI-BI-028 @req:GC/A.1.2/b @pics:!GC.isi
  Scenario: A SwMI whose group calls end at its border refuses one to a group of another network
    Given + $neighbour is a network next to that of "G1"
    # The SSI is no group here either.
    When + "A" dials group "G1":
      | called_party_ssi       | $pixit.BASIC.unknown_ssi |
      | called_party_extension | $neighbour               |
    Then + "A" is refused:
      | disconnect_cause | 0, 3, 6, 8, 14, 16 |

  @id:GC-SWMI-TI-015 @req:GC/A.1.9.2/b @pics:GC.wait&GC.hang_release
  Scenario: A call that stays silent after a pause is released within the hang time
    Given + "A" has called group "G1" and stopped talking
    And + the call of "G1" is paused
    When + the call of "G1" is continued
    And + the call of "G1" may be wound up
    Then "G1" receives D-RELEASE within $pixit.GC.hang_time + $pixit.bridge.timer_tolerance:
      | call_identifier  | $G1.call  |
      | disconnect_cause | 0, 13, 14 |

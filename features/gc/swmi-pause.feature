@swmi @pics:GC.wait
Feature: Group call - permission to transmit withdrawn and continued (ETR 120, A.1.5, A.1.6 and their twins in A.2 and A.3)

  Scenario Outline: Nobody is granted the floor during a pause, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" has called group "G1" and stopped talking
    When + the call of "G1" is paused
    And "B" may receive D-TX GRANTED:
      | transmission_grant | 1, 2 |
    And + "B" demands the floor in "G1"
    Then + "B" is not granted the floor
    And + "A" clears group "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-058 | GC/A.1.5/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-059 | GC/A.2.5/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-060 | GC/A.3.5/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: The talker gets the floor back after a pause, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + the call of "G1" is paused
    And + the call of "G1" is continued:
      | channel | traffic |
    Then one of these is received:
      | "A"                | D-TX GRANTED  |
      | call_identifier    | $G1.call      |
      | transmission_grant | 0             |
      | channel            | traffic       |
      | "A"                | D-TX CONTINUE |
      | call_identifier    | $G1.call      |
      | continue           | 1             |
      | channel            | traffic       |
    And + "A" is still talking in "G1"

    Examples:
      | id             | req                    | pics                     | mode               |
      | GC-SWMI-BV-061 | GC/A.1.6/a, GC/A.1.5/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-062 | GC/A.2.6/a, GC/A.2.5/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-063 | GC/A.3.6/a, GC/A.3.5/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: After a pause without a talker anyone may ask, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" has called group "G1" and stopped talking
    When + the call of "G1" is paused
    And + the call of "G1" is continued:
      | transmission_request_permission | 0         |
      | channel                         | <channel> |
    Then + "B" talks in "G1"

    Examples:
      | id             | req        | pics                     | mode               | channel       |
      | GC-SWMI-BV-064 | GC/A.1.6/b | GC.message_trunking      | message            | *             |
      | GC-SWMI-BV-065 | GC/A.2.6/b | GC.transmission_trunking | transmission       | control, omit |
      | GC-SWMI-BV-066 | GC/A.3.6/b | GC.quasi_trunking        | quasi-transmission | control, omit |

  @id:GC-SWMI-BV-067 @req:GC/A.1.5/c
  Scenario: A talker that lets go during a pause does not get the floor back
    Given + "A" calls group "G1"
    And + the call of "G1" is paused
    And the time is noted as $paused
    When + "A" hands over in "G1"
    And $pixit.bridge.reaction_time passes
    And + the call of "G1" is continued:
      | transmission_request_permission | 0 |
    Then + "B" talks in "G1"
    And + "A" has not been granted the floor since $paused + 1 ms

  @id:GC-SWMI-BV-106 @req:GC/A.1.6/a @req:GC/A.1.5/a
  Scenario: The channel of a paused call serves another, and the call goes on once it is free again
    Given + two groups share one channel
    And + "A" calls group "G1"
    And + the call of "G1" is paused
    And + "C" calls group "G2"
    And "A" may receive D-TX CONTINUE
    When "operator" sends continue group call:
      | group | $G1.gtsi |
    Then "G1" receives no D-TX CONTINUE:
      | channel | traffic |
    And "G1" may receive D-TX CONTINUE
    And "A" may receive D-TX GRANTED
    When + "C" clears group "G2"
    And "operator" sends continue group call:
      | group | $G1.gtsi |
    Then "G1" has received D-TX CONTINUE:
      | call_identifier | $G1.call |
      | channel         | traffic  |

  @id:GC-SWMI-TI-014 @req:GC/A.3.5/a @pics:GC.quasi_trunking
  Scenario: The end of the channel hang time does not permit demands during a pause
    Given + the trunking is quasi-transmission
    And + "A" has called group "G1" and stopped talking
    When + the call of "G1" is paused
    And "G1" may receive D-TX CEASED:
      | transmission_request_permission | 1 |
    Then "G1" receives no D-TX CEASED or D-TX CONTINUE for $pixit.GC.channel_hang_time + $pixit.bridge.timer_tolerance:
      | transmission_request_permission | 0 |
    And + "A" clears group "G1"

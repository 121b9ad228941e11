@swmi
Feature: Group call - end of transmission and the use of the channel (ETR 120, A.1.7, A.2.7 and A.3.7)

  Scenario Outline: After the end of speech the group may demand the floor, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + "A" gives up the floor in "G1"
    Then + "G1" hears that "A" has stopped

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-048 | GC/A.1.7/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-049 | GC/A.2.7/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-050 | GC/A.3.7/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: The call keeps its channel when the speech ends, in <mode> trunking
    Given + the trunking is <mode>
    And + two groups share one channel
    And + "A" calls group "G1"
    When + "A" gives up the floor in "G1"
    Then + "G1" hears that "A" has stopped:
      | channel | traffic, omit |
    And + "C" finds no channel for group "G2"
    And + "B" talks in "G1"

    Examples:
      | id             | req        | pics                | mode               |
      | GC-SWMI-BV-051 | GC/A.1.7/b | GC.message_trunking | message            |
      | GC-SWMI-BV-052 | GC/A.3.7/b | GC.quasi_trunking   | quasi-transmission |

  @id:GC-SWMI-BV-053 @req:GC/A.1.7/b @pics:GC.message_trunking
  Scenario: A message trunked group stays on its channel through the hang time
    Given + the trunking is message
    And + "A" has called group "G1" and stopped talking
    When $pixit.GC.hang_time / 2 passes
    Then + "B" talks in "G1"
    And "G1" has received no D-TX CEASED or D-TX GRANTED or D-INFO:
      | channel | control |
    And "B" has received no D-TX GRANTED:
      | channel | control |

  @id:GC-SWMI-BV-054 @req:GC/A.2.7/b @pics:GC.transmission_trunking
  Scenario: In transmission trunking the end of speech frees the channel for another call
    Given + the trunking is transmission
    And + two groups share one channel
    And + "A" calls group "G1"
    And + "A" may hear that the floor of "G1" is free
    When + "A" gives up the floor in "G1"
    Then "G1" receives D-TX CEASED:
      | call_identifier                 | $G1.call |
      | transmission_request_permission | 0        |
      | channel                         | control  |
    And + "C" calls group "G2"

  @id:GC-SWMI-BV-055 @req:GC/A.2.4/d @pics:GC.transmission_trunking
  Scenario: In transmission trunking each grant comes with a channel
    Given + the trunking is transmission
    And + "A" has called group "G1" and stopped talking
    And the time is noted as $silent
    When + "B" talks in "G1"
    Then + "B" and "G1" have been sent to the traffic channel since $silent

  @id:GC-SWMI-BV-056 @req:GC/A.2.4/d @req:GC/A.2.5/a @pics:GC.transmission_trunking
  Scenario: In transmission trunking nobody is granted the floor while no channel is free
    Given + the trunking is transmission
    And + two groups share one channel
    And + "A" has called group "G1" and stopped talking
    And + "C" calls group "G2"
    And "any group" may receive D-TX WAIT or D-TX CONTINUE:
      | call_identifier | $G1.call |
    And "B" may receive D-TX WAIT or D-TX CONTINUE:
      | call_identifier | $G1.call |
    And $answer is 2
    When + "B" demands the floor in "G1"
    Then one of these is received:
      | "B"                | D-TX GRANTED    |
      | call_identifier    | $G1.call        |
      | transmission_grant | 1, 2 -> $answer |
      | "B"                | D-TX WAIT       |
      | call_identifier    | $G1.call        |
      | "G1"               | D-TX WAIT       |
      | call_identifier    | $G1.call        |
    When + "C" stops talking in "G2"
    # A user who was refused has to ask again.
    And + "<each>" demands the floor in "G1" for the first 2 - $answer of B
    Then + "B" is granted the floor in "G1"
    And "G1" may receive D-TX GRANTED:
      | call_identifier    | $G1.call |
      | transmission_grant | 3        |

  @id:GC-SWMI-TI-004 @req:GC/A.3.7/b @pics:GC.quasi_trunking
  Scenario: In quasi-transmission trunking the channel is freed after the channel hang time
    Given + the trunking is quasi-transmission
    And + two groups share one channel
    And + "A" calls group "G1"
    When + "A" stops talking in "G1"
    And the time is noted as $silent
    And + "G1" may be released at $silent + $pixit.GC.hang_time
    Then + "G1" leaves the traffic channel at $silent + $pixit.GC.channel_hang_time
    And + "C" calls group "G2"

  @id:GC-SWMI-TI-005 @req:GC/A.3.7/c @pics:GC.quasi_trunking
  Scenario: New speech stops the channel hang time
    Given + the trunking is quasi-transmission
    And + "A" has called group "G1" and stopped talking
    And $expiry is $now + $pixit.GC.channel_hang_time
    When + "B" talks in "G1" across $expiry
    And + "B" stops talking in "G1"
    And the time is noted as $silent
    And + "G1" may be released at $silent + $pixit.GC.hang_time
    Then + "G1" leaves the traffic channel at $silent + $pixit.GC.channel_hang_time

  @id:GC-SWMI-BV-057 @req:GC/A.3.4/d @pics:GC.quasi_trunking
  Scenario: After the channel hang time a grant comes with a channel
    Given + the trunking is quasi-transmission
    And + "A" has called group "G1" and stopped talking
    And "G1" receives D-TX CEASED within $pixit.GC.channel_hang_time + $pixit.bridge.timer_tolerance:
      | channel | control |
    And the time is noted as $returned
    When + "B" talks in "G1"
    Then + "B" and "G1" have been sent to the traffic channel since $returned

  @id:GC-SWMI-BV-105 @req:GC/A.2.5/b @pics:GC.transmission_trunking
  Scenario: A demand that is withdrawn while no channel is free is not granted later
    Given + the trunking is transmission
    And + two groups share one channel
    And + "A" has called group "G1" and stopped talking
    And + "C" calls group "G2"
    And "G1" may receive D-TX WAIT or D-TX CONTINUE
    And "B" may receive D-TX WAIT or D-TX CONTINUE or D-TX CEASED
    And "B" may receive D-TX GRANTED:
      | transmission_grant | 1, 2 |
    And + "G1" may lose its talker or its call
    When + "B" demands the floor in "G1"
    And + "B" gives up the floor in "G1"
    And + "C" stops talking in "G2"
    Then + "D" talks in "G2"
    And + "B" is not granted the floor

@swmi @pics:GC.swmi&OC.static
Feature: Open channel - the static open channel (ETR 120, 5, 6.2 and 9.1.2)

  @req:OC/5/a @req:OC/9.1.2/a @req:OC/5/f
  Scenario Outline: An idle open channel keeps its channel where group calls use <mode> trunking
    Given + the trunking is <mode>
    And + a static open channel is idle on the only traffic channel
    When + "C" finds no channel for group "G2"
    Then "G2" receives no D-SETUP
    And + "B" talks in "G1"
    And "G1" has received no D-TX CEASED or D-INFO:
      | channel | control |

    Examples:
      | id             | pics                     | mode               |
      | OC-SWMI-BV-037 | GC.message_trunking      | message            |
      | OC-SWMI-BV-038 | GC.transmission_trunking | transmission       |
      | OC-SWMI-BV-039 | GC.quasi_trunking        | quasi-transmission |

  @id:OC-SWMI-BV-040 @req:OC/5/a @pics:PC.swmi
  Scenario: An individual call of the highest ordinary priority does not get the idle channel
    Given "C" is subscribed to PC
    And + a static open channel is idle on the only traffic channel
    When + "C" tries "D" at priority 11
    Then + "C" does not get through to "D"
    And + "B" talks in "G1"

  @id:OC-SWMI-TI-003 @req:OC/5/b @req:OC/5/g
  Scenario: After a silence beyond every timer, a member talks under the same call identifier
    Given + "G1" is reserved for a static open channel
    When + "A" has called group "G1" and stopped talking
    Then + "G1" outlasts the hang time and the call time-out
    And + "B" talks in "G1"
    And + "G1" has had no second call
    And "G1" should have received no D-SETUP:
      | call_time_out | not 0 |

  @id:OC-SWMI-BV-041 @req:OC/5/h @req:OC/5/a
  Scenario: The channel serves other calls once the open channel is cleared
    Given + a static open channel is idle on the only traffic channel
    When + "A" clears group "G1"
    And $pixit.bridge.response_time passes
    Then + "C" calls group "G2"

  @id:OC-SWMI-BV-042 @req:OC/6.2/a @pics:OC.multislot
  Scenario: Data on two of three timeslots leaves room for one group call, and not for two
    Given + the SwMI can carry 3 at once
    And + "G1" is reserved for a static open channel
    And + "A" calls group "G1":
      | basic_service_information | 37 |
    When + "C" calls group "G2"
    And + "E" dials group "G3"
    Then "G3" should receive no D-SETUP
    And one of these is received:
      | "E"         | D-RELEASE or D-DISCONNECT or D-CONNECT |
      | "E"         | D-CALL PROCEEDING or D-INFO            |
      | call_status | queued                                 |
    And "G3" may receive D-SETUP

  @id:OC-SWMI-BV-043 @req:OC/6.2/a @pics:GC.data
  Scenario: Data on one timeslot takes no more room than speech
    Given + the SwMI can carry 2 at once
    And + "G1" is reserved for a static open channel
    When + "A" calls group "G1":
      | basic_service_information | 36 |
    Then + "C" calls group "G2"

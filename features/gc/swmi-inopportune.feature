@swmi
Feature: Group call - what radios send at the wrong moment (ETR 120, A.1.2 to A.1.4)

  The annex names no answer to most of these, so the tests ask only that the call stays sound.

  @req:GC/A.1.3/e
  Scenario Outline: <pdu> with an unknown call identifier leaves the running call alone
    Given + "A" calls group "G1"
    And $unknown is 16383 - $G1.call
    And "<user>" may receive D-RELEASE or D-DISCONNECT or D-TX CEASED or CMCE FUNCTION NOT SUPPORTED:
      | call_identifier | $unknown |
    And "<user>" may receive D-TX GRANTED:
      | call_identifier    | $unknown |
      | transmission_grant | 1        |
    When "<user>" sends <pdu>:
      | call_identifier | $unknown |
    Then + "A" keeps the floor in "G1"
    And + "A" is still talking in "G1"

    Examples:
      | id             | user | pdu          |
      | GC-SWMI-BI-006 | B    | U-TX DEMAND  |
      | GC-SWMI-BI-007 | A    | U-TX CEASED  |
      | GC-SWMI-BI-008 | A    | U-DISCONNECT |

  @id:GC-SWMI-BI-009 @req:GC/A.1.3/e @req:GC/A.1.9.1/e
  Scenario: A demand for a call that has ended is not granted
    Given + "A" has called group "G1" and stopped talking
    And + "A" clears group "G1"
    And "B" may receive D-DISCONNECT or CMCE FUNCTION NOT SUPPORTED
    And "B" may receive D-TX GRANTED:
      | transmission_grant | 1 |
    When + "B" demands the floor in "G1"
    Then + "B" is not granted the floor
    And + "C" calls group "G1"

  @id:GC-SWMI-BI-010 @req:GC/A.1.3/d
  Scenario: A listener's U-TX CEASED does not end the speech
    Given + "A" calls group "G1"
    And "B" may receive D-TX CEASED:
      | call_identifier | $G1.call |
    When + "B" gives up the floor in "G1"
    Then + "A" keeps the floor in "G1"
    And + "A" is still talking in "G1"

  @id:GC-SWMI-BI-011 @req:GC/A.1.3/f
  Scenario: A repeated U-TX CEASED leaves the floor free
    Given + "A" has called group "G1" and stopped talking
    When + "A" gives up the floor in "G1"
    Then + "B" talks in "G1"

  @id:GC-SWMI-BI-012 @req:GC/A.1.3/f
  Scenario: A talker that repeats its demand keeps the floor and gets no second turn
    Given + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1"
    When + "B" demands the floor in "G1"
    Then + "B" keeps the floor in "G1"
    When + "B" stops talking in "G1"
    Then + "C" talks in "G1"

  @id:GC-SWMI-BI-013 @req:GC/A.1.3/f @pics:GC.queue
  Scenario: A queued user that repeats its demand gets one turn
    Given + "A" calls group "G1"
    And + "B" is queued in "G1"
    When + "B" demands the floor in "G1"
    Then + "A" keeps the floor in "G1"
    When + "A" hands over in "G1"
    Then + "B" gets the floor in "G1"
    When + "B" stops talking in "G1"
    Then + "C" talks in "G1"

  @id:GC-SWMI-BI-030 @req:GC/A.1.3/f @pics:GC.queue
  Scenario: A queued user that repeats its demand when the queue is full is not refused
    Given + "A" calls group "G1"
    And + "<each>" is queued in "G1" for the first $pixit.GC.queue_length of B, C, D, E, F, G, H, I, J, K, L, M
    When + "B" demands the floor in "G1"
    Then "B" receives no D-TX GRANTED:
      | transmission_grant | 0, 1 |
    When + "A" hands over in "G1"
    Then + "B" gets the floor in "G1"

  @id:GC-SWMI-BI-014 @req:GC/A.1.3/f
  Scenario: A repeated U-DISCONNECT leaves the group free for the next call
    Given + "A" calls group "G1"
    And + "A" clears group "G1"
    When + "A" disconnects from "G1"
    And $pixit.bridge.response_time passes
    Then + "B" calls group "G1"
    And + "B" is still talking in "G1"

  @id:GC-SWMI-BI-015 @req:GC/A.1.2/g @req:GC/A.1.3/f
  Scenario: A repeated U-SETUP starts no second call beside the first
    Given + "A" calls group "G1"
    And "A" may receive D-CONNECT or D-RELEASE or D-DISCONNECT or D-TX GRANTED or D-TX CEASED
    And "G1" may receive D-SETUP or D-RELEASE or D-TX CEASED
    And $cause is 0 - 1
    When + "A" dials group "G1"
    And + "A" gives up the floor in "G1"
    # The SwMI may also replace the first call. Only if it keeps that, $cause stays at -1.
    Then one of these is received:
      | "G1"             | D-RELEASE             |
      | call_identifier  | $G1.call              |
      | disconnect_cause | ? -> $cause           |
      | "G1"             | D-TX CEASED or D-INFO |
      | call_identifier  | $G1.call              |
    And + "<each>" has had no second call for the first 0 - $cause of G1

  @id:GC-SWMI-BI-016 @req:GC/A.1.2/g
  Scenario: A set-up to a group in which someone talks is joined to the call or refused
    Given + "A" calls group "G1"
    And "B" may receive D-RELEASE
    And "B" may receive D-TX GRANTED:
      | call_identifier    | $G1.call |
      | transmission_grant | 1..3     |
    When + "B" dials group "G1"
    Then one of these is received:
      | "B"                | D-CONNECT                 |
      | call_identifier    | $G1.call                  |
      | transmission_grant | 1..3                      |
      | "B"                | D-SETUP                   |
      | call_identifier    | $G1.call                  |
      | transmission_grant | 1..3                      |
      | "B"                | D-RELEASE or D-DISCONNECT |
    And + "A" keeps the floor in "G1"
    And + "G1" has had no second call

  @id:GC-SWMI-BI-017 @req:GC/A.1.2/g
  Scenario: Two set-ups at one instant make one call with one talker
    Given "any user" may receive D-RELEASE or D-DISCONNECT
    And "any user" may receive D-CONNECT or D-SETUP or D-TX GRANTED:
      | transmission_grant | 1..3 |
    And "G1" may receive D-TX GRANTED:
      | transmission_grant | 3 |
    When + "A" dials group "G1"
    And + "B" dials group "G1"
    Then "G1" receives D-SETUP:
      | call_identifier | ? -> $G1.call |
    And + "G1" may be told about its call
    And one of these is received:
      | "A"                | D-CONNECT or D-TX GRANTED |
      | call_identifier    | $G1.call                  |
      | transmission_grant | 0                         |
      | "B"                | D-CONNECT or D-TX GRANTED |
      | call_identifier    | $G1.call                  |
      | transmission_grant | 0                         |
    And + "G1" has had no second call

  @id:GC-SWMI-BI-018 @req:GC/A.1.2/h
  Scenario: A set-up to a group whose call is silent is answered, and the group hears of it
    Given + "A" has called group "G1" and stopped talking
    And + the call of "G1" may be wound up
    And "G1" may receive D-SETUP or D-RELEASE
    And "G1" may receive D-TX GRANTED:
      | transmission_grant     | 3            |
      | transmitting_party_ssi | $B.ssi, omit |
    And "B" may receive D-TX GRANTED or D-RELEASE
    And $grant is 1
    When + "B" dials group "G1"
    Then one of these is received:
      | "B"                | D-CONNECT or D-SETUP      |
      | transmission_grant | 0..2 -> $grant            |
      | "B"                | D-RELEASE or D-DISCONNECT |
    And + "<each>" has heard of a talker since $B.dialled + 1 ms for the first 1 - $grant of G1

  @id:GC-SWMI-BI-019 @req:GC/A.1.4/g
  Scenario: Of two demands at one instant exactly one is granted
    Given + "A" has called group "G1" and stopped talking
    When + "B" demands the floor in "G1"
    And + "C" demands the floor in "G1"
    Then "B" receives D-TX GRANTED:
      | call_identifier    | $G1.call      |
      | transmission_grant | ? -> $B.grant |
    And "C" receives D-TX GRANTED:
      | call_identifier    | $G1.call      |
      | transmission_grant | ? -> $C.grant |
    # Granted is 0, so one factor must be 0 and the other not.
    And $nobody_granted is $B.grant * $C.grant
    And $nobody_granted matches 0
    And $answer_to_the_other is $B.grant + $C.grant
    And $answer_to_the_other matches 1..3
    And $winner.ssi is ($B.ssi * $C.grant + $C.ssi * $B.grant) / $answer_to_the_other
    And + "G1" hears that "winner" talks

  @id:GC-SWMI-BI-020 @req:GC/A.1.1/e
  Scenario: A set-up that asks for hook signalling is connected without an answer, or refused
    Given "G1" may receive D-SETUP or D-INFO or D-TX GRANTED
    And "A" may receive D-TX GRANTED
    When + "A" dials group "G1":
      | hook_method_selection | 1 |
    Then "A" receives D-CONNECT or D-RELEASE or D-DISCONNECT
    And "G1" should receive no D-SETUP:
      | hook_method_selection | 1 |

  @id:GC-SWMI-BI-029 @req:GC/A.1.3/b @req:GC/A.1.9.1/c
  Scenario: A member that has left the call and come back can talk
    Given + "A" calls group "G1"
    And "B" may receive D-RELEASE:
      | call_identifier | $G1.call |
    And + "B" disconnects from "G1"
    And $pixit.bridge.response_time passes
    When + "A" stops talking in "G1"
    Then + "B" talks in "G1"

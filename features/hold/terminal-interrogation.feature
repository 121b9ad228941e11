@terminal @pics:HOLD.terminal_interrogation
Feature: Call Hold - interrogation by a terminal (EN 300 392-11-12, actions 101 and 102)

  @id:HOLD-TERM-BV-040 @req:HOLD/6.1/101 @req:HOLD/6.1/102 @req:HOLD/5.4.1/a @req:HOLD/5.2/b @req:HOLD/5.3/a
  Scenario: The user interrogates and learns of its call on hold
    Given + the user has call 21 to "B" on hold
    When + the user interrogates the calls on hold
    And "SwMI" sends HOLD INTERROGATE ACK in D-FACILITY:
      | interrogation_result        | successful |
      | number_of_calls_on_hold     | 1          |
      | calls[1].call_reference     | 21         |
      | calls[1].affected_user_itsi | $B.itsi    |
    Then "user" receives HOLD INTERROGATE ACK indication:
      | interrogation_result        | successful |
      | number_of_calls_on_hold     | 1          |
      | calls.count                 | 1          |
      | calls[1].call_reference     | 21         |
      | calls[1].affected_user_itsi | $B.itsi    |
      | interrogation_failure_cause | omit       |

  @id:HOLD-TERM-BV-041 @req:HOLD/6.1/102 @pics:HOLD.terminal_several
  Scenario: Two calls reach the user, one with a party in another network
    Given "C" is set up with:
      | home | $N2.mni |
    And + the user has call 21 to "B" on hold
    And + the user makes call 22 to "C" and holds it
    When + the user interrogates the calls on hold
    And "SwMI" sends HOLD INTERROGATE ACK in D-FACILITY:
      | interrogation_result        | successful |
      | number_of_calls_on_hold     | 2          |
      | calls[1].call_reference     | 22         |
      | calls[1].affected_user_itsi | $C.itsi    |
      | calls[2].call_reference     | 21         |
      | calls[2].affected_user_itsi | $B.itsi    |
    Then "user" receives HOLD INTERROGATE ACK indication:
      | interrogation_result        | successful |
      | number_of_calls_on_hold     | 2          |
      | calls.count                 | 2          |
      | calls[a].call_reference     | 21         |
      | calls[a].affected_user_itsi | $B.itsi    |
      | calls[b].call_reference     | 22         |
      | calls[b].affected_user_itsi | $C.itsi    |

  @id:HOLD-TERM-BV-042 @req:HOLD/6.1/101 @req:HOLD/6.1/102 @req:HOLD/5.2/b
  Scenario: An idle terminal interrogates and learns that no call is on hold
    Given "A" is subscribed to HOLD
    When + the user interrogates the calls on hold
    And "SwMI" sends HOLD INTERROGATE ACK in D-FACILITY:
      | interrogation_result    | successful |
      | number_of_calls_on_hold | 0          |
    Then "user" receives HOLD INTERROGATE ACK indication:
      | interrogation_result    | successful |
      | number_of_calls_on_hold | 0          |
      | calls.count             | 0          |

  @req:HOLD/6.1/102 @req:HOLD/5.1.5/c
  Scenario Outline: The failure cause "<cause>" reaches the user
    Given "A" is subscribed to HOLD
    When + the user interrogates the calls on hold
    And "SwMI" sends HOLD INTERROGATE ACK in D-FACILITY:
      | interrogation_result        | failed  |
      | interrogation_failure_cause | <cause> |
    Then "user" receives HOLD INTERROGATE ACK indication:
      | interrogation_result        | failed  |
      | interrogation_failure_cause | <cause> |
      | calls.count                 | 0       |

    Examples:
      | id               | cause          |
      | HOLD-TERM-BV-043 | not subscribed |
      | HOLD-TERM-BV-044 | not supported  |

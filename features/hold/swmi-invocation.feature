@swmi
Feature: Call Hold - invocation (EN 300 392-11-12, 5.4.2.1, 5.4.2.3 and action 212)

  @req:HOLD/5.4.2.1/a @req:HOLD/6.2/212a @req:HOLD/6.2/212f @req:HOLD/5.1.7/a @req:HOLD/5.2/a
  Scenario Outline: A served user that <call> holds the call, and the other user is told
    Given "A" is subscribed to HOLD
    And + the served user <call>
    When + "A" asks to hold the call
    Then + "A" is granted the hold
    And + user "B" gets INFORM 1
    And + user "B" gets no INFORM 2

    Examples:
      | id               | req      | call                       |
      | HOLD-SWMI-BV-001 | HOLD/7/1 | has called within the SwMI |
      | HOLD-SWMI-BV-002 | HOLD/7/2 | was called within the SwMI |

  @req:HOLD/6.2/212g @req:HOLD/6.2/212f @req:HOLD/5.1.1/a @req:HOLD/5.4.2.1/a @pics:BASIC.isi
  Scenario Outline: A served user that <call> another SwMI holds the call, and that SwMI and its user are told
    Given "A" is subscribed to HOLD
    And + the served user <call> "N2"
    When + "A" asks to hold the call
    Then + "A" is granted the hold
    And + SwMI "N2" gets INFORM 1

    Examples:
      | id               | req      | call               |
      | HOLD-SWMI-BV-003 | HOLD/7/1 | has called through |
      | HOLD-SWMI-BV-004 | HOLD/7/2 | was called through |

  @id:HOLD-SWMI-BV-005 @req:HOLD/6.2/212a @pics:BASIC.duplex
  Scenario: A duplex call can be held and retrieved
    Given "A" is subscribed to HOLD
    And + "A" is in a call with "B":
      | simplex_duplex_selection | 1 |
    When + "A" holds the call with user "B"
    Then + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-006 @req:HOLD/5.1.6/a @req:HOLD/6.2/212a @pics:HOLD.several
  Scenario: A second call is held beside the first, and only its own party is told
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + "A" is in a call with "C"
    When + "A" holds the call with user "C"
    Then + user "B" gets no INFORM 1
    And + user "B" gets no INFORM 2

  @id:HOLD-SWMI-BV-007 @req:HOLD/4.3/a
  Scenario: Both users hold the same call, and each retrieves its own hold
    Given "A" is subscribed to HOLD
    And "B" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    When + "B" holds the call with user "A"
    And + "A" asks to retrieve the call
    Then "A" receives HOLD RETRIEVE ACK:
      | call_reference   | $A.call    |
      | retrieval_result | successful |
    And + user "B" gets INFORM 2
    And + "B" retrieves the call with user "A"

  @id:HOLD-SWMI-BV-008 @req:HOLD/1/a
  Scenario: The served user does not get the floor while the call is on hold
    Given "A" is subscribed to HOLD
    And + "A" is in a silent call with "B"
    When + "A" holds the call with user "B"
    And + "A" demands the floor
    Then + "A" is not given the floor
    And + "A" retrieves the call with user "B"

  @req:HOLD/6.2/212b @req:HOLD/5.4.2.3/a @req:HOLD/5.1.7/b @req:HOLD/6.2/212e
  Scenario Outline: A user without the service that <call> is refused, and the call goes on
    Given "B" is subscribed to HOLD
    And + the served user <call>
    When + "A" asks to hold the call
    Then + "A" is refused the hold:
      | invocation_failure_cause | not subscribed, unspecified |
    And + user "B" gets no INFORM 1
    And + "B" holds the call with user "A"

    Examples:
      | id               | call                       |
      | HOLD-SWMI-BI-001 | has called within the SwMI |
      | HOLD-SWMI-BI-002 | was called within the SwMI |

  @id:HOLD-SWMI-BI-003 @req:HOLD/5.4.2.3/a @req:HOLD/6.2/212b @pics:BASIC.isi
  Scenario: The other SwMI hears nothing of a refused invocation
    Given + the served user has called through "N2"
    When + "A" asks to hold the call
    Then + "A" is refused the hold:
      | invocation_failure_cause | not subscribed, unspecified |
    And "N2" receives no ISI-INFO:
      | notification_indicator | 11 |
    When + "A" hangs up
    Then + "A" is released
    And + "N2" is disconnected

  # A terminal does this when it has missed the first answer. The text leaves the result open.
  @id:HOLD-SWMI-BI-005 @req:HOLD/6.2/212e
  Scenario: A repeated INVOKE is answered, and one retrieval ends the hold
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And 3 s pass
    When + "A" asks to hold the call
    Then one of these is received:
      | "A"                      | HOLD INVOKE ACK |
      | call_identifier          | $A.call         |
      | invocation_result        | successful      |
      | invocation_failure_cause | omit            |
      | "A"                      | HOLD INVOKE ACK |
      | call_identifier          | $A.call         |
      | invocation_result        | failed          |
      | invocation_failure_cause | ?               |
    And + "A" retrieves the call with user "B"
    When + "A" asks to retrieve the call
    Then + "A" is refused the retrieval

  # The text does not say whether a call can be held before it is answered. $granted stays 0 on a
  # refusal, so the last step runs only after a grant.
  @id:HOLD-SWMI-BI-006 @req:HOLD/6.2/212e
  Scenario: INVOKE during alerting is either refused, or granted with INFORM 1
    Given "A" is subscribed to HOLD
    And + "A" alerts "B"
    And $granted is 0
    When + "A" asks to hold the call
    Then one of these is received:
      | "A"                      | HOLD INVOKE ACK               |
      | call_identifier          | $A.call                       |
      | invocation_result        | failed                        |
      | invocation_failure_cause | wrong call state, unspecified |
      | "A"                      | HOLD INVOKE ACK               |
      | call_identifier          | $A.call -> $granted           |
      | invocation_result        | successful                    |
    And + user "B" gets INFORM 1 for the first $granted / ($granted + 0.5) of 1..1

  @id:HOLD-SWMI-BI-007 @req:HOLD/5.1.6/a
  Scenario: INVOKE under an unknown call identifier holds no call
    Given "A" is subscribed to HOLD
    And + "A" is in a call with "B"
    And + "A" may be turned away under an unknown call identifier
    And "A" may receive HOLD INVOKE ACK:
      | call_identifier   | $unknown |
      | invocation_result | failed   |
    When "A" sends HOLD INVOKE in U-INFO:
      | call_identifier | $unknown |
    Then + user "B" gets no INFORM 1
    And + "A" holds the call with user "B"

  @req:HOLD/4.1/a @req:HOLD/5.1.7/b @pics:GC.swmi
  Scenario Outline: <who> a group call cannot hold it
    Given "<user>" is subscribed to HOLD
    And + "A" calls group "G1"
    Then + "<user>" is refused the hold of a group call
    And + "A" clears group "G1"

    Examples:
      | id               | who           | user |
      | HOLD-SWMI-BI-008 | The caller of | A    |
      | HOLD-SWMI-BI-009 | A listener in | B    |

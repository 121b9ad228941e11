@swmi
Feature: Call Hold - retrieval (EN 300 392-11-12, 5.4.2.2, 5.4.2.4 and action 213)

  Background:
    Given "A" is subscribed to HOLD

  @req:HOLD/5.4.2.2/a @req:HOLD/6.2/213a @req:HOLD/6.2/213c @req:HOLD/5.1.11/a @req:HOLD/5.2/a
  Scenario Outline: A served user that <call> retrieves the call, and the other user is told
    Given + the served user <call>
    And + "A" holds the call with user "B"
    When + "A" asks to retrieve the call
    Then + "A" is granted the retrieval
    And + user "B" gets INFORM 2
    And + "A" clears the call with "B"

    Examples:
      | id               | req      | call                       |
      | HOLD-SWMI-BV-020 | HOLD/7/1 | has called within the SwMI |
      | HOLD-SWMI-BV-021 | HOLD/7/2 | was called within the SwMI |

  @req:HOLD/6.2/213d @req:HOLD/6.2/213c @req:HOLD/6.2/213f @req:HOLD/5.1.2/a @pics:BASIC.isi
  Scenario Outline: A served user that <call> another SwMI retrieves the call, without CALL RESTORATION
    Given + the served user <call> "N2"
    And + "A" holds the call with SwMI "N2"
    When + "A" asks to retrieve the call
    Then + "A" is granted the retrieval
    And + SwMI "N2" gets INFORM 2
    And "N2" has received no ISI-CALL RESTORATION

    Examples:
      | id               | req      | call               |
      | HOLD-SWMI-BV-022 | HOLD/7/1 | has called through |
      | HOLD-SWMI-BV-023 | HOLD/7/2 | was called through |

  @req:HOLD/6.2/213b
  Scenario Outline: After the retrieval the <who> user can talk, and the other one listens
    Given + "A" has called "B" and holds the call
    When + "A" retrieves the call with user "B"
    Then + "<talker>" can talk to "<listener>" again

    Examples:
      | id               | who      | talker | listener |
      | HOLD-SWMI-BV-024 | served   | A      | B        |
      | HOLD-SWMI-BV-025 | affected | B      | A        |

  @id:HOLD-SWMI-BV-026 @req:HOLD/6.2/212a @req:HOLD/6.2/213a
  Scenario: A call can be held and retrieved again and again
    Given + "A" has called "B" and holds the call
    And + "A" retrieves the call with user "B"
    When + "A" holds the call with user "B"
    Then + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-027 @req:HOLD/6.2/213a @req:HOLD/5.1.10/a
  Scenario: The call stays on hold while the served user makes and ends another
    Given + "A" has called "B" and holds the call
    And + "A" is in a call with "C"
    When + "A" clears the call with "C"
    Then + user "B" gets no INFORM 2
    And + "A" retrieves the call with user "B"

  @req:HOLD/5.1.10/a @req:HOLD/6.2/213a @pics:HOLD.several
  Scenario Outline: Of two calls on hold the <which> is retrieved, and the other stays on hold
    Given + "A" has called "B" and holds the call
    And + "A" has called "C" and holds the call
    When + "A" retrieves the call with user "<first>"
    Then + user "<second>" gets no INFORM 2
    When + "A" clears the call with "<first>"
    Then + "A" retrieves the call with user "<second>"

    Examples:
      | id               | which | first | second |
      | HOLD-SWMI-BV-028 | older | B     | C      |
      | HOLD-SWMI-BV-029 | newer | C     | B      |

  @id:HOLD-SWMI-BI-020 @req:HOLD/6.2/213g @req:HOLD/5.4.2.4/a @req:HOLD/5.1.11/b
  Scenario: An unknown call reference is refused, and the call on hold stays so
    Given + "A" has called "B" and holds the call
    And + "A" may be turned away under an unknown call identifier
    And $A.call is $unknown
    When + "A" cannot retrieve a call that does not exist
    Then + user "B" gets no INFORM 2
    And + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BI-029 @req:HOLD/5.1.10/a @req:HOLD/6.2/213g @req:HOLD/5.1.11/b
  Scenario: An unknown call reference is refused even in a PDU of the call on hold
    Given + "A" has called "B" and holds the call
    And + "A" may be turned away under an unknown call identifier
    When "A" sends HOLD RETRIEVE in U-INFO:
      | call_identifier | $A.call  |
      | call_reference  | $unknown |
    Then + "A" is refused the retrieval:
      | call_identifier | $A.call, $unknown, omit |
      | call_reference  | $unknown                |
    And + user "B" gets no INFORM 2
    And + "A" retrieves the call with user "B"

  @req:HOLD/6.2/213h @req:HOLD/5.4.2.4/a @req:HOLD/5.1.11/b @req:HOLD/5.1.3/b
  Scenario Outline: A call on hold that the <who> user has cleared cannot be retrieved
    Given + "A" has called "B" and holds the call
    When + "<clearing>" clears the call with "<cleared>"
    Then + "A" cannot retrieve a call that does not exist
    And + user "B" gets no INFORM 2

    Examples:
      | id               | who      | clearing | cleared |
      | HOLD-SWMI-BI-021 | affected | B        | A       |
      | HOLD-SWMI-BI-022 | served   | A        | B       |

  @id:HOLD-SWMI-BI-023 @req:HOLD/6.2/213h @req:HOLD/5.1.3/b @pics:BASIC.isi
  Scenario: A call on hold that the other SwMI has cleared cannot be retrieved
    Given + the served user has called through "N2"
    And + "A" holds the call with SwMI "N2"
    When + "N2" disconnects
    Then + "A" is released
    And + "A" cannot retrieve a call that does not exist

  @id:HOLD-SWMI-BI-024 @req:HOLD/6.2/213i @req:HOLD/5.4.2.4/a @req:HOLD/5.1.11/b
  Scenario: A call that was never held cannot be retrieved, and goes on
    Given + "A" is in a call with "B"
    When + "A" asks to retrieve the call
    Then + "A" is refused the retrieval:
      | retrieval_failure_cause | not on hold, no such call, unspecified |
    And + user "B" gets no INFORM 2
    And + "A" holds the call with user "B"

  @id:HOLD-SWMI-BI-025 @req:HOLD/6.2/213i @req:HOLD/5.1.11/b
  Scenario: A call cannot be retrieved twice
    Given + "A" has called "B" and holds the call
    And + "A" retrieves the call with user "B"
    And 3 s pass
    When + "A" asks to retrieve the call
    Then + "A" is refused the retrieval:
      | retrieval_failure_cause | not on hold, no such call, unspecified |
    And + user "B" gets no INFORM 2

  @id:HOLD-SWMI-BI-026 @req:HOLD/6.2/213j @req:HOLD/4.3/a
  Scenario: The affected user cannot retrieve the call
    Given "B" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    When + "B" asks to retrieve the call
    Then + "B" is refused the retrieval:
      | retrieval_failure_cause | not on hold, no such call, unspecified |
    And + user "A" gets no INFORM 2
    And + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BI-027 @req:HOLD/6.2/213j
  Scenario: A third user cannot retrieve the call by its reference
    Given "C" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And $C.call is $A.call
    When + "C" cannot retrieve a call that does not exist
    Then + user "B" gets no INFORM 2
    And + "A" retrieves the call with user "B"

@swmi
Feature: Call Hold - interrogation (EN 300 392-11-12, 5.4.1 and action 211)

  @id:HOLD-SWMI-BV-040 @req:HOLD/5.4.1/a @req:HOLD/6.2/211a @req:HOLD/5.1.5/a @req:HOLD/5.1.5/b @req:HOLD/5.2/b @pics:HOLD.interrogation
  Scenario: A call on hold is listed with its reference and its other party, and stays on hold
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    Then + "A" finds 1 on hold:
      | calls[1].call_reference     | $A.call |
      | calls[1].affected_user_itsi | $B.itsi |
    And + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-041 @req:HOLD/5.1.5/a @req:HOLD/6.2/211a @req:HOLD/5.2/b @pics:HOLD.interrogation
  Scenario: A subscriber without any call has none on hold
    Given "A" is subscribed to HOLD
    Then + "A" finds 0 on hold

  @id:HOLD-SWMI-BV-042 @req:HOLD/5.1.5/b @req:HOLD/6.2/211a @pics:HOLD.interrogation&HOLD.several
  Scenario: A call received and a call made are both listed, and an active one is not
    Given "A" is subscribed to HOLD
    And + "B" is in a call with "A"
    And + "A" holds the call with user "B"
    And + "A" has called "C" and holds the call
    And + "A" is in a call with "D"
    Then + "A" finds 2 on hold:
      | calls[a].call_reference     | $B.reference |
      | calls[a].affected_user_itsi | $B.itsi      |
      | calls[b].call_reference     | $C.reference |
      | calls[b].affected_user_itsi | $C.itsi      |

  @id:HOLD-SWMI-BV-043 @req:HOLD/5.1.5/a @req:HOLD/6.2/211a @pics:HOLD.interrogation&HOLD.limit
  Scenario: As many calls are listed as the limit allows, and a refused one is not
    Given + "A" has $pixit.HOLD.max_calls on hold
    And + "A" is in a call with "N"
    And + "A" asks to hold the call
    And + "A" is refused the hold
    Then + "A" finds $pixit.HOLD.max_calls on hold

  @req:HOLD/5.1.5/b @pics:HOLD.interrogation&BASIC.isi
  Scenario Outline: For a served user that <call> another SwMI, the other party is listed by its whole ITSI
    Given "A" is subscribed to HOLD
    And + the served user <call> "N2"
    And + "A" holds the call with SwMI "N2"
    Then + "A" finds 1 on hold:
      | calls[1].call_reference     | $A.call |
      | calls[1].affected_user_itsi | $B.itsi |

    Examples:
      | id               | call               |
      | HOLD-SWMI-BV-044 | has called through |
      | HOLD-SWMI-BV-045 | was called through |

  @req:HOLD/6.2/211b @pics:HOLD.interrogation
  Scenario Outline: A call that <fate> is no longer listed
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + <event>
    Then + "A" finds 0 on hold

    Examples:
      | id               | fate                          | event                                |
      | HOLD-SWMI-BV-046 | was retrieved                 | "A" retrieves the call with user "B" |
      | HOLD-SWMI-BV-047 | the served user has cleared   | "A" clears the call with "B"         |
      | HOLD-SWMI-BV-048 | the affected user has cleared | "B" clears the call with "A"         |

  @id:HOLD-SWMI-BV-049 @req:HOLD/5.1.4/a @pics:HOLD.interrogation
  Scenario: Each user sees only the calls that it holds itself
    Given "A" is subscribed to HOLD
    And "B" is subscribed to HOLD
    And "C" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + "C" has called "D" and holds the call
    Then + "B" finds 0 on hold
    And + "C" finds 1 on hold:
      | calls[1].call_reference     | $C.call |
      | calls[1].affected_user_itsi | $D.itsi |

  @id:HOLD-SWMI-BI-040 @req:HOLD/6.2/211c @req:HOLD/5.1.5/c @pics:HOLD.interrogation
  Scenario: A user without the service gets an error
    When + "A" interrogates the calls on hold
    Then "A" receives HOLD INTERROGATE ACK:
      | call_identifier             | omit                        |
      | interrogation_result        | failed                      |
      | interrogation_failure_cause | not subscribed, unspecified |
      | number_of_calls_on_hold     | omit                        |
      | calls.count                 | 0                           |

  @id:HOLD-SWMI-BI-041 @req:HOLD/5.1.5/d @req:HOLD/5.1.5/c @pics:!HOLD.interrogation
  Scenario: A SwMI without interrogation says so, and keeps the call on hold
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    When + "A" interrogates the calls on hold
    Then one of these is received:
      | "A"                         | HOLD INTERROGATE ACK       |
      | call_identifier             | omit                       |
      | interrogation_result        | failed                     |
      | interrogation_failure_cause | not supported, unspecified |
      | number_of_calls_on_hold     | omit                       |
      | calls.count                 | 0                          |
      | "A"                         | SS ACTION NOT SUPPORTED    |
      | ss_type                     | 12                         |
    And + "A" retrieves the call with user "B"

@swmi
Feature: Call Hold - the limit of calls on hold (EN 300 392-11-12, 5.1.7 and action 212)

  @id:HOLD-SWMI-BI-004 @req:HOLD/6.2/212c @req:HOLD/5.4.2.3/a @req:HOLD/5.1.7/b @pics:HOLD.limit
  Scenario: Calls are held up to the limit, and one more is refused
    When + "A" has $pixit.HOLD.max_calls on hold
    And + "A" is in a call with "N"
    And + "A" asks to hold the call
    Then + "A" is refused the hold:
      | invocation_failure_cause | limit reached, unspecified |
    And + user "N" gets no INFORM 1
    When + "A" clears the call with "N"
    Then + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-009 @req:HOLD/6.2/212d @pics:HOLD.limit
  Scenario: A retrieved call no longer counts towards the limit
    Given + "A" has $pixit.HOLD.max_calls on hold
    And + "A" retrieves the call with user "B"
    Then + "A" holds the call with user "B"

  @id:HOLD-SWMI-BV-010 @req:HOLD/6.2/212d @req:HOLD/5.1.3/b @pics:HOLD.limit
  Scenario: A call that the affected user has cleared no longer counts towards the limit
    Given + "A" has $pixit.HOLD.max_calls on hold
    And $A.call is $B.reference
    When + "B" clears the call with "A"
    Then + "A" has called "N" and holds the call

  @id:HOLD-SWMI-BV-011 @req:HOLD/6.2/212d @pics:HOLD.limit
  Scenario: One user at the limit does not keep another from holding a call
    Given "N" is subscribed to HOLD
    And + "A" has $pixit.HOLD.max_calls on hold
    Then + "N" has called "P" and holds the call

  @id:HOLD-SWMI-BI-010 @req:HOLD/4.2.3/a @req:HOLD/6.2/212c @pics:HOLD.migration_in&HOLD.location_report&!HOLD.several
  Scenario: A call that came with a migrating user counts towards the limit
    Given + "B" belongs to "N2"
    And + the served user has migrated in with "B" on hold
    And + the visitor calls "C"
    When + "A" asks to hold the call
    Then + "A" is refused the hold:
      | invocation_failure_cause | limit reached, unspecified |

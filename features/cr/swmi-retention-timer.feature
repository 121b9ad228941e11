@swmi
Feature: Call Report - the call retention timer T321 (ETS 300 392-12-2, 5.7)

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.7/a
  Scenario Outline: Just before T321 runs out, a call to a user who <case> can be reported
    Given + "A" fails to reach "B", who <case>
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance
    And + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | req            | case           |
      | CR-SWMI-TI-003 | CR/5.4.2.1.1/g | is busy        |
      | CR-SWMI-TI-004 | CR/5.4.2.2.2/b | does not reply |

  @id:CR-SWMI-TI-005 @req:CR/5.4.2.1.3/b @req:CR/5.7/a @req:CR/5.7/b @pics:BASIC.detach
  Scenario: A request just before T321 runs out outlives the timer
    Given + "A" fails to reach "B", who is switched off
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance
    And + "A" asks for report 1 to "B"
    And $pixit.bridge.timer_tolerance * 2 + $pixit.bridge.response_time passes
    Then + "B" is switched on and gets the report of "A"

  @req:CR/5.7/c @req:CR/5.4.1.2.1/b @req:CR/5.4.2.1.1/h @req:CR/5.2.2.9/a
  Scenario Outline: Just after T321 has run out, a report to a user who <case> is refused
    Given + "A" fails to reach "B", who <case>
    When time passes until $failed + $pixit.CR.T321 + $pixit.bridge.timer_tolerance
    And + "A" tries for report 2 to "B"
    Then + "A" has report 2 rejected as retention timer expired

    Examples:
      | id             | req            | case            |
      | CR-SWMI-TI-006 | CR/5.4.1.1.1/d | is busy         |
      | CR-SWMI-TI-007 | CR/5.4.1.2.2/a | does not reply  |
      | CR-SWMI-TI-008 | CR/5.4.1.2.3/a | is switched off |

  # The timer cannot start before the call, so this holds whatever the PIXIT declares.
  @id:CR-SWMI-TI-009 @req:CR/5.7/d
  Scenario: T321 is longer than 15 s
    Given + "A" fails to reach "B", who is busy
    When time passes until $A.dialled + 15 s
    And + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-TI-010 @req:CR/5.7/a @req:CR/5.4.2.1.1/g
  Scenario: A second failed call has a full T321 of its own
    Given + "A" fails to reach "B", who rings in vain
    And $pixit.CR.T321 / 2 passes
    And + "A" fails to reach "B", who rings in vain
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance
    And + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-TI-011 @req:CR/5.7/c
  Scenario: The failed call of another user does not prolong T321
    Given "C" is subscribed to CR
    And + "A" fails to reach "B", who rings in vain
    And $first is $failed
    And $pixit.CR.T321 / 2 passes
    And + "C" fails to reach "B", who rings in vain
    When time passes until $first + $pixit.CR.T321 + $pixit.bridge.timer_tolerance
    And + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as retention timer expired

  @id:CR-SWMI-TI-012 @req:CR/5.7/a @req:CR/5.4.2.1.1/g @pics:CR.isi
  Scenario: Just before T321 runs out, a call to another SwMI can be reported
    Given + "B" belongs to "N2"
    And + "A" fails to reach "B" in "N2", who is busy
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance
    And + "A" asks for report 1 to "B"
    Then + "N2" gets request 1 of "A" for "B"

  @id:CR-SWMI-TI-013 @req:CR/5.7/c @req:CR/5.4.1.2.1/b @pics:CR.isi
  Scenario: Just after T321 has run out, no request goes to another SwMI
    Given + "B" belongs to "N2"
    And + "A" fails to reach "B" in "N2", who is busy
    When time passes until $failed + $pixit.CR.T321 + $pixit.bridge.timer_tolerance
    And + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as retention timer expired

@swmi
Feature: Call Report - the message validity timer T2 (ETS 300 392-12-2, 5.7, 5.2.2.8, 5.4.3.2)

  A period may be off by 40 %, so a report lives for 0.6 of it and is gone after 1.4.

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.2.2.8/a @req:CR/5.2.2.8/c @req:CR/5.4.3.2.3/a @req:CR/5.2.1.3/a
  Scenario Outline: Validity period <value> is <period>
    Given + "B" is not registered
    When + "A" leaves report <cri> for "B":
      | message_validity_timer | <value> |
    Then + "A" has report <cri> lapse after <period>

    Examples: Table 17
      | id             | value | period | cri |
      | CR-SWMI-TI-014 | 1     | 10 s   | 1   |
      | CR-SWMI-TI-015 | 2     | 20 s   | 2   |
      | CR-SWMI-TI-016 | 3     | 30 s   | 3   |
      | CR-SWMI-TI-017 | 4     | 40 s   | 4   |
      | CR-SWMI-TI-018 | 5     | 50 s   | 5   |
      | CR-SWMI-TI-019 | 6     | 60 s   | 1   |
      | CR-SWMI-TI-020 | 7     | 2 min  | 2   |
      | CR-SWMI-TI-021 | 8     | 3 min  | 3   |
      | CR-SWMI-TI-022 | 9     | 4 min  | 4   |
      | CR-SWMI-TI-023 | 10    | 5 min  | 5   |
      | CR-SWMI-TI-024 | 11    | 10 min | 1   |
      | CR-SWMI-TI-025 | 12    | 20 min | 2   |
      | CR-SWMI-TI-026 | 13    | 30 min | 3   |
      | CR-SWMI-TI-027 | 14    | 40 min | 4   |
      | CR-SWMI-TI-028 | 15    | 50 min | 5   |
      | CR-SWMI-TI-029 | 16    | 60 min | 1   |
      | CR-SWMI-TI-030 | 17    | 2 h    | 2   |
      | CR-SWMI-TI-031 | 18    | 3 h    | 3   |
      | CR-SWMI-TI-032 | 19    | 4 h    | 4   |
      | CR-SWMI-TI-033 | 20    | 5 h    | 5   |
      | CR-SWMI-TI-034 | 21    | 6 h    | 1   |
      | CR-SWMI-TI-035 | 22    | 12 h   | 2   |
      | CR-SWMI-TI-036 | 23    | 18 h   | 3   |
      | CR-SWMI-TI-037 | 24    | 24 h   | 4   |
      | CR-SWMI-TI-038 | 25    | 2 d    | 5   |
      | CR-SWMI-TI-039 | 26    | 4 d    | 1   |
      | CR-SWMI-TI-040 | 27    | 6 d    | 2   |
      | CR-SWMI-TI-041 | 28    | 8 d    | 3   |
      | CR-SWMI-TI-042 | 29    | 10 d   | 4   |
      | CR-SWMI-TI-043 | 30    | 12 d   | 5   |

  @req:CR/5.4.3.1.3/b @pics:BASIC.mobility
  Scenario Outline: A user who returns just within <name> gets the report
    Given + the default validity is looked up
    And + "B" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | <value> |
    When time passes until $asked + <period> * 0.6 - $pixit.bridge.timer_tolerance
    Then + "B" is switched on and gets the report of "A"

    Examples:
      | id             | req          | name                           | value | period                     |
      | CR-SWMI-TI-044 | CR/5.2.2.8/a | the shortest validity          | 1     | 10 s                       |
      | CR-SWMI-TI-045 | CR/5.2.2.8/a | the longest validity           | 30    | 12 d                       |
      | CR-SWMI-TI-046 | CR/5.2.2.8/e | the limit of infinite validity | 31    | $pixit.CR.longest_validity |
      | CR-SWMI-TI-047 | CR/5.2.1.2/b | the default validity           | omit  | $default                   |

  @req:CR/5.7/g @req:CR/5.2.2.8/b @pics:BASIC.mobility
  Scenario Outline: A user who returns after <name> gets no report
    Given + the default validity is looked up
    And + "B" is not registered
    When + "A" leaves report 1 for "B":
      | message_validity_timer | <value> |
    Then + "A" has report 1 lapse after <period>
    When + "B" is switched on
    Then "B" receives no CR CALL REPORTING indication
    And + a report from "A" to "B" still works

    Examples:
      | id             | req          | name                           | value | period                     |
      | CR-SWMI-TI-048 | CR/5.2.2.8/a | the shortest validity          | 1     | 10 s                       |
      | CR-SWMI-TI-049 | CR/5.2.2.8/e | the limit of infinite validity | 31    | $pixit.CR.longest_validity |
      | CR-SWMI-TI-050 | CR/5.2.1.2/b | the default validity           | omit  | $default                   |

  @id:CR-SWMI-TI-051 @req:CR/5.7/e
  Scenario: T2 starts with the request, not with the call
    Given + "A" fails to reach "B", who is switched off
    And time passes until $A.dialled + 14 s
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    Then + "A" has report 1 lapse after 10 s

  @id:CR-SWMI-TI-052 @req:CR/5.7/e @req:CR/5.2.1.3/a @pics:CR.queue_a_several
  Scenario: Each request has a T2 of its own
    Given + "B" is not registered
    And + "C" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 4 |
    And $first is $asked
    When + "A" leaves report 2 for "C":
      | message_validity_timer | 1 |
    Then + "A" has report 2 lapse after 10 s
    And $asked is $first
    And + "A" has report 1 lapse after 40 s

  @req:CR/5.4.3.2.2/a @req:CR/5.2.2.8/b
  Scenario Outline: The attempts end with T2 when a terminal that <case> <manner> acknowledgements
    Given + "A" fails to reach "B", who <case>
    And "B" <manner> acknowledgements
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    Then + "B" gets the report of "A"
    And + "B" may get the report of "A"
    And + "A" has report 1 lapse after 10 s
    When $pixit.bridge.response_time passes
    Then "B" receives no CR CALL REPORTING indication for $pixit.CR.retry_time * 2

    Examples:
      | id             | req            | pics                 | case          | manner    |
      | CR-SWMI-TI-053 | CR/5.4.3.2.2/a | CR.swmi              | rings in vain | withholds |
      | CR-SWMI-TI-054 | CR/5.4.3.2.2/a | CR.swmi              | rings in vain | refuses   |
      | CR-SWMI-TI-055 | CR/5.4.3.2.1/a | CR.busy_acknowledged | is busy       | refuses   |

  @id:CR-SWMI-TI-056 @req:CR/5.4.3.2.1/a @pics:BASIC.mobility
  Scenario: The report lapses when the busy user has gone out of coverage
    Given + "A" fails to reach "B", who is busy
    And + "B" goes out of coverage
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    Then + "A" has report 1 lapse after 10 s

  @id:CR-SWMI-TI-057 @req:CR/5.7/f
  Scenario: An acknowledgement that comes just in time stops T2
    Given + "A" fails to reach "B", who rings in vain
    And "B" withholds acknowledgements
    And + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    And + "B" gets the report of "A"
    When time passes until $asked + 6 s - $pixit.bridge.timer_tolerance
    And "B" gives acknowledgements
    Then "A" receives no CR CALL REPORT indication until $asked + 14 s + $pixit.bridge.response_time:
      | accepted_rejected | rejected |
    And + the SwMI is alive

  @id:CR-SWMI-TI-058 @req:CR/5.2.2.8/d
  Scenario: Without a validity period, a user in reach gets the report
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 0 |
    Then + "B" gets the report of "A"

  @id:CR-SWMI-TI-059 @req:CR/5.2.2.8/d @pics:BASIC.detach
  Scenario: Without a validity period, a report that cannot be delivered is dropped
    Given + "B" is not registered
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri          | 1                                                      |
      | reject_cause | any reason, completion failure, validity timer expired |
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 0 |
    When $pixit.bridge.response_time + $pixit.bridge.timer_tolerance passes
    And + "B" is switched on
    Then "B" receives no CR CALL REPORTING indication
    And + a report from "A" to "B" still works

  @id:CR-SWMI-TI-060 @req:CR/5.2.2.8/d
  Scenario: Without a validity period, a failed attempt is the last
    Given + "A" fails to reach "B", who rings in vain
    And "B" refuses acknowledgements
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri          | 1                                                      |
      | reject_cause | any reason, completion failure, validity timer expired |
    When + "A" asks for report 1 to "B":
      | message_validity_timer | 0 |
    Then + "B" gets the report of "A"
    And "B" receives no CR CALL REPORTING indication for $pixit.CR.retry_time * 2 + $pixit.bridge.response_time

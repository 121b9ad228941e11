@swmi
Feature: Call Report - the queues of the calling and the called user (ETS 300 392-12-2, 5.4.1.2, 5.4.2.2.1, 5.4.3.2)

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.4.1.2.1/e @req:CR/5.2.2.7/c @req:CR/5.4.2.1.2/c
  Scenario Outline: A full queue A refuses a report to a user who <case>
    Given + "B" <state>
    And + "A" has a full queue of reports
    And + "A" <fails>
    When + "A" tries for report $next to "B"
    Then + "A" has report $next rejected as too many invocations

    Examples:
      | id             | req            | state              | case            | fails                                 |
      | CR-SWMI-BI-017 | CR/5.4.1.2.1/e | belongs to the IUT | is busy         | fails to reach "B", who is busy       |
      | CR-SWMI-BI-018 | CR/5.4.1.2.2/a | belongs to the IUT | does not reply  | fails to reach "B", who rings in vain |
      | CR-SWMI-BI-019 | CR/5.4.1.2.3/a | is not registered  | is switched off | calls unreachable "B"                 |

  @id:CR-SWMI-BV-049 @req:CR/5.2.2.7/c @pics:BASIC.detach
  Scenario: Queue A holds as many requests as declared, and a refusal loses none
    Given + "A" has a full queue of reports
    And + "A" fails to reach "B", who rings in vain
    And + "A" tries for report $next to "B"
    And + "A" has report $next rejected as too many invocations
    Then + "<each>" is switched on and gets the report of "A" for the first $pixit.CR.queue_a of C, D, E, F, G

  @id:CR-SWMI-BV-050 @req:CR/5.2.2.7/b
  Scenario: The full queue of one caller does not hinder another
    Given "H" is subscribed to CR
    And + "A" has a full queue of reports
    Then + a report from "H" to "B" still works

  @id:CR-SWMI-BV-051 @req:CR/5.4.3.1.3/g @pics:BASIC.detach
  Scenario: A delivered report leaves room in queue A
    Given + "A" has a full queue of reports
    And + "C" is switched on and gets the report of "A"
    And + "A" fails to reach "B", who rings in vain
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-052 @req:CR/5.7/g
  Scenario: A report that has lapsed leaves room in queue A
    Given + "A" has a full queue of reports:
      | message_validity_timer | 6 |
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | reject_cause | validity timer expired |
    When time passes until $asked + 84 s + $pixit.bridge.response_time
    Then + a report from "A" to "B" still works

  # Each caller asks at once, so the SwMI need retain only one call, and T321 cannot run out.
  @req:CR/5.4.1.2.1/f @req:CR/5.4.3.2/a @pics:CR.queue_b_limit
  Scenario Outline: A full queue B refuses a report to a user who <case>
    Given + "<each>" may ask for reports for the first 10 of C, D, E, F, G, H, I, J, K, L
    And + "B" <state>
    And "B" withholds acknowledgements
    And + "<each>" has report 1 to "B" pending, having <found> for the first $pixit.CR.queue_b of C, D, E, F, G, H, I, J, K, L
    And + "A" <fails>
    When + "A" asks for report 2 to "B"
    Then + "A" has report 2 rejected as too many invocations

    Examples:
      | id             | pics                 | case           | state              | found         | fails                                 |
      | CR-SWMI-BI-020 | CR.busy_acknowledged | is busy        | is kept busy       | found it busy | finds "B" busy                        |
      | CR-SWMI-BI-021 | CR.swmi              | does not reply | belongs to the IUT | rung in vain  | fails to reach "B", who rings in vain |

  @id:CR-SWMI-BV-053 @req:CR/5.4.2.2.1/a @pics:BASIC.detach @pics:CR.queue_a_several
  Scenario: An identical request is not rejected
    Given + "C" is not registered
    And + "A" leaves report 1 for "C"
    When + "A" leaves report 1 for "C"
    Then "A" receives no CR CALL REPORT indication:
      | accepted_rejected | rejected |
    And + "C" is switched on and gets the report of "A"

  @id:CR-SWMI-BV-054 @req:CR/5.4.2.2.1/d @pics:CR.queue_a_several
  Scenario: An identical request takes no room in queue A
    Given + "A" has ($pixit.CR.queue_a - 1) reports outstanding
    And + "A" leaves report 1 for "C"
    And + "A" fails to reach "B", who rings in vain
    When + "A" asks for report 5 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-TI-001 @req:CR/5.4.2.2.1/b @pics:CR.queue_a_several
  Scenario: An identical request starts the validity period again
    Given + "B" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 3 |
    And 14 s pass
    When + "A" leaves report 1 for "B":
      | message_validity_timer | 3 |
    Then + "A" has report 1 lapse after 30 s

  @id:CR-SWMI-TI-002 @req:CR/5.4.2.2.1/b @pics:BASIC.detach @pics:CR.queue_a_several
  Scenario: Identical requests keep a report alive beyond its first validity period
    Given + "B" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 2 |
    When + "A" renews report 1 for "B" after <each> for the first 3 of 8 s, 8 s, 8 s:
      | message_validity_timer | 2 |
    And 8 s pass
    Then + "B" is switched on and gets the report of "A"

  @id:CR-SWMI-BV-055 @req:CR/5.4.2.2.1/d @req:CR/5.4.2.2.1/c @pics:CR.queue_a_several
  Scenario: A request that differs only in its CRI is identical, so only one of the two lapses
    Given + "B" is not registered
    And + "A" leaves report 1 for "B":
      | message_validity_timer | 2 |
    When + "A" leaves report 2 for "B":
      | message_validity_timer | 2 |
    Then "A" receives CR CALL REPORT indication in D-FACILITY by $asked + 28 s:
      | cri               | 1, 2                   |
      | accepted_rejected | rejected               |
      | reject_cause      | validity timer expired |
    And "A" receives nothing until $asked + 30 s

  @req:CR/5.4.2.2.1/c @pics:CR.queue_a_several @pics:CR.queue_b_several
  Scenario Outline: Requests whose calls differ in <what> are not identical, so each lapses
    Given "A" is subscribed to <services>
    And + "B" is not registered
    And + "C" is not registered
    And + "A" calls unreachable "B":
      | <element> | <first> |
    And + "A" asks for report 1 to "B":
      | message_validity_timer | 2 |
    And + "A" calls unreachable "<called>":
      | <element> | <second> |
    When + "A" asks for report 2 to "<called>":
      | basic_service_information | <service> |
      | message_validity_timer    | 2         |
    Then these are received in any order by $asked + 28 s:
      | "A"          | CR CALL REPORT indication in D-FACILITY |
      | cri          | 1                                       |
      | reject_cause | validity timer expired                  |
      | "A"          | CR CALL REPORT indication in D-FACILITY |
      | cri          | 2                                       |
      | reject_cause | validity timer expired                  |

    Examples:
      | id             | pics              | what            | services | called | element                   | first | second                         | service                        |
      | CR-SWMI-BV-056 | CR.swmi           | the called user | CR       | C      | call_priority             | 0     | 0                              | 0                              |
      | CR-SWMI-BV-057 | CR.second_service | basic service   | CR       | B      | basic_service_information | 0     | $pixit.CR.second_basic_service | $pixit.CR.second_basic_service |
      | CR-SWMI-BV-058 | PC.swmi           | priority        | CR, PC   | B      | call_priority             | 1     | 11                             | 0                              |
      | CR-SWMI-BV-059 | CR.area_selection | area selection  | CR       | B      | area_selection            | 1     | 2                              | 0                              |

  @id:CR-SWMI-BV-102 @req:CR/5.4.3.2/b @pics:BASIC.detach&CR.queue_b_limit
  Scenario: Queue B holds as many requests as declared
    Given + "<each>" may ask for reports for the first 10 of C, D, E, F, G, H, I, J, K, L
    And + "B" is not registered
    And + "B" may get the report of "<each>" for the first $pixit.CR.queue_b of C, D, E, F, G, H, I, J, K, L
    When + "<each>" leaves report 1 for "B" for the first $pixit.CR.queue_b of C, D, E, F, G, H, I, J, K, L
    And + "B" is switched on
    Then + "B" has had the report of "<each>" for the first $pixit.CR.queue_b of C, D, E, F, G, H, I, J, K, L

  @id:CR-SWMI-BI-063 @req:CR/5.4.1.2.1/e @req:CR/5.7/g
  Scenario: The late acknowledgement of a lapsed report does not end a later request with its CRI
    Given + five users are switched off
    And + "A" fails to reach "B", who rings in vain
    And "B" withholds acknowledgements
    And + "B" may get the report of "A"
    And + "A" asks for report 1 to "B":
      | message_validity_timer | 1 |
    And + "A" has report 1 lapse after 10 s
    And + "A" fills its queue with reports for them
    When "B" gives acknowledgements
    And + "A" fails to reach "H", who rings in vain
    And + "A" tries for report $next to "H"
    Then + "A" has report $next rejected as too many invocations

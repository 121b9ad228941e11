@swmi
Feature: Call Report - a report inside one SwMI (ETS 300 392-12-2, 5.4.2.1, 5.4.3.1)

  An accepted request may be confirmed or not. A confirmation with another CRI fails, and so does
  any rejection.

  Background:
    Given "A" is subscribed to CR

  @req:CR/5.2.1.4/a @req:CR/5.4.2.1.1/d @req:CR/5.2.2.7/a
  Scenario Outline: A user who <case> gets the report
    Given + "A" fails to reach "B", who <case>
    When + "A" asks for report <cri> to "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | req            | case           | cri |
      | CR-SWMI-BV-001 | CR/5.4.3.1.1/c | is busy        | 1   |
      | CR-SWMI-BV-002 | CR/5.4.3.1.2/b | does not reply | 2   |
      | CR-SWMI-BV-003 | CR/5.4.2.2.2/b | rings in vain  | 3   |

  @id:CR-SWMI-BV-004 @req:CR/5.4.2.2.2/a
  Scenario: A report can be asked for while the called user is still alerted
    Given + "A" alerts "B"
    And + "A" may lose its call
    And + "B" may lose its call
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-005 @req:CR/5.1.3/a @req:CR/5.4.3.1.1/c
  Scenario: The report leaves the call of a busy user as it is
    Given + "A" calls busy "B"
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"
    And + "B" becomes free

  @req:CR/5.4.3.1.3/b @req:CR/5.4.2.1.3/b @req:CR/5.4.4.1/b @pics:BASIC.mobility
  Scenario Outline: A user who <case> gets the report on its return, and not before
    Given + "A" fails to reach "B", who <case>
    When + "A" asks for report 1 to "B"
    Then "B" receives no CR CALL REPORTING indication for 5 s
    When + "B" <returns>
    Then + "B" gets the report of "A"

    Examples:
      | id             | case               | returns                  |
      | CR-SWMI-BV-006 | is switched off    | is switched on           |
      | CR-SWMI-BV-007 | is out of coverage | comes back into coverage |

  @id:CR-SWMI-BV-008 @req:CR/5.4.3.1.3/b @pics:BASIC.detach @pics:CR.queue_a_several
  Scenario: The return of one user releases only the reports that wait for that user
    Given + "B" is not registered
    And + "C" is not registered
    And + "A" leaves report 1 for "B"
    And + "A" leaves report 2 for "C"
    When + "C" is switched on
    Then + "C" gets the report of "A"
    And "B" receives no CR CALL REPORTING indication
    When + "B" is switched on
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-009 @req:CR/5.4.3.1.3/b @req:CR/5.4.2.2.1/c @pics:BASIC.detach @pics:CR.queue_b_several
  Scenario: The reports of two callers both wait for one user
    Given "C" is subscribed to CR
    And + "B" is not registered
    And + "A" leaves report 1 for "B"
    And + "C" leaves report 1 for "B"
    When + "B" is switched on
    Then these are received in any order:
      | "B"               | CR CALL REPORTING indication in D-FACILITY |
      | calling_party_ssi | $A.ssi                                     |
      | "B"               | CR CALL REPORTING indication in D-FACILITY |
      | calling_party_ssi | $C.ssi                                     |

  @id:CR-SWMI-BV-010 @req:CR/5.4.3.1.3/b @pics:BASIC.detach
  Scenario: A user who returns before the request gets the report at once
    Given + "A" fails to reach "B", who is switched off
    And + "B" is switched on
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A"

  @req:CR/5.2.2.7/a @req:CR/5.4.2.1.1/d
  Scenario Outline: A request with CRI <cri> is served
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report <cri> to "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | cri |
      | CR-SWMI-BV-013 | 4   |
      | CR-SWMI-BV-014 | 5   |

  @id:CR-SWMI-BV-015 @req:CR/5.2.1.2/b
  Scenario: A request that names no validity period is served
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B":
      | message_validity_timer | omit |
    Then + "B" gets the report of "A"

  # The stamp is approximate, and may be that of the call or of the request.
  @id:CR-SWMI-BV-016 @req:CR/5.2.2.12/a @req:CR/5.2.2.12/b @req:CR/5.2.1.4/b @req:CR/5.2.2.13/a @pics:CR.time_stamp
  Scenario: The time stamp says when the report was made
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B"
    And + the calendar is read
    Then + "B" gets the report of "A":
      | time_stamp_used     | 1                        |
      | time_stamp.reserved | 0                        |
      | time_stamp.month    | $month                   |
      | time_stamp.day      | $day                     |
      | time_stamp.hour     | $hour                    |
      | time_stamp.minute   | $minute - 1..$minute + 1 |

  @id:CR-SWMI-BV-017 @req:CR/5.2.2.12/a @pics:CR.time_stamp
  Scenario: The time stamp follows the calendar
    Given 26 h pass
    And + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B"
    And + the calendar is read
    Then + "B" gets the report of "A":
      | time_stamp.month  | $month                   |
      | time_stamp.day    | $day                     |
      | time_stamp.hour   | $hour                    |
      | time_stamp.minute | $minute - 1..$minute + 1 |

  @id:CR-SWMI-BV-018 @req:CR/5.4.3.1.3/f @pics:CR.time_stamp&BASIC.detach
  Scenario: A report that has waited has its original time stamp or none
    Given + "A" fails to reach "B", who is switched off
    And + "A" asks for report 1 to "B"
    And + the calendar is read
    When 3 min pass
    And + "B" is switched on
    Then + "B" gets the report of "A":
      | time_stamp.month  | $month, omit                   |
      | time_stamp.day    | $day, omit                     |
      | time_stamp.hour   | $hour, omit                    |
      | time_stamp.minute | $minute - 1..$minute + 1, omit |

  @id:CR-SWMI-BV-019 @req:CR/5.2.2.13/a @req:CR/5.2.1.4/b @pics:!CR.time_stamp
  Scenario: A SwMI that adds no time stamp says so in the report
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B"
    Then + "B" gets the report of "A":
      | time_stamp_used | 0    |
      | time_stamp      | omit |

  @req:CR/5.1.2/d
  Scenario Outline: A request is served when its routeing names the SwMI <how>
    Given + "A" fails to reach "B", who is busy
    When + "A" asks for report 1 to "B":
      | routeing     | <routeing> |
      | routeing_mni | <mni>      |
    Then + "B" gets the report of "A"

    Examples:
      | id             | how                  | routeing | mni      |
      | CR-SWMI-BV-020 | as the caller's home | 1        | omit     |
      | CR-SWMI-BV-021 | by its MNI           | 3        | $IUT.mni |

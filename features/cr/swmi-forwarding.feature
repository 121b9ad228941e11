@swmi
Feature: Call Report - interaction with Call Forwarding (ETS 300 392-12-2, 5.6.3 to 5.6.6)

  B forwards to C. The offer may name either, and the request echoes it. C gets no report unless the
  forwarding is unconditional.

  Background:
    Given "A" is subscribed to CR
    And "any user" may receive SS RAW:
      | ss_type | 4 |
    And "any peer" may receive SS RAW:
      | ss_type | 4 |

  @req:CR/5.6.3/a @req:CR/5.4.2.1.1/k @pics:CR.cfb
  Scenario Outline: After forwarding on busy to a user who <case>, the report goes to the user first called
    Given "B" is set up with:
      | forward_on_busy | $C.itsi |
    And + "C" <state>
    And + "B" is kept busy
    And + "A" dials "B"
    And + the call of "A", forwarded to "C", <ends>
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    Then + "B" gets the report of "A"

    Examples:
      | id             | case             | state               | ends       |
      | CR-SWMI-IN-001 | is busy          | is kept busy by "D" | is refused |
      | CR-SWMI-IN-002 | does not reply   | belongs to the IUT  | rings out  |
      | CR-SWMI-IN-003 | is not reachable | is not registered   | is refused |

  # A SwMI may go on alerting B when C cannot take the call.
  @req:CR/5.6.4/a @req:CR/5.4.2.1.2/e @pics:CR.cfnry
  Scenario Outline: After forwarding on no reply to a user who <case>, the report goes to the user first called
    Given "B" is set up with:
      | forward_on_no_reply | $C.itsi |
    And + "C" <state>
    And + "A" alerts "B"
    And + "B" may lose its call
    And + the call of "A", forwarded to "C", <ends>
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    Then + "B" gets the report of "A"

    Examples:
      | id             | case             | state               | ends                  |
      | CR-SWMI-IN-004 | is busy          | is kept busy by "D" | is given up           |
      | CR-SWMI-IN-005 | does not reply   | belongs to the IUT  | rings out in its turn |
      | CR-SWMI-IN-006 | is not reachable | is not registered   | is given up           |

  @req:CR/5.6.5/a @pics:CR.cfnrc&BASIC.mobility
  Scenario Outline: After forwarding on not reachable to a user who <case>, the report waits for the user first called
    Given "B" is set up with:
      | forward_on_not_reachable | $C.itsi |
      | registered               | no      |
    And + "C" <state>
    And + "A" dials "B"
    And + the call of "A", forwarded to "C", <ends>
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    And + "C" <then>
    Then "C" receives no CR CALL REPORTING indication
    And + "B" is switched on and gets the report of "A"

    Examples:
      | id             | case             | state               | ends       | then           |
      | CR-SWMI-IN-007 | is busy          | is kept busy by "D" | is refused | stays as it is |
      | CR-SWMI-IN-008 | does not reply   | belongs to the IUT  | rings out  | stays as it is |
      | CR-SWMI-IN-009 | is not reachable | is not registered   | is refused | is switched on |

  @req:CR/5.6.6/a @pics:CR.cfu
  Scenario Outline: After unconditional forwarding to a user who <case>, the report goes to that user
    Given "B" is set up with:
      | forward_unconditional | $C.itsi |
    And + "C" <state>
    And + "A" dials "B"
    And + the call of "A", forwarded to "C", <ends>
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    And + "C" <then>
    Then + "C" gets the report of "A"

    Examples:
      | id             | pics           | case             | state               | ends       | then           |
      | CR-SWMI-IN-010 | CR.cfu         | is busy          | is kept busy by "D" | is refused | stays as it is |
      | CR-SWMI-IN-011 | CR.cfu         | does not reply   | belongs to the IUT  | rings out  | stays as it is |
      | CR-SWMI-IN-012 | BASIC.detach   | is not reachable | is not registered   | is refused | is switched on |

  @id:CR-SWMI-IN-013 @req:CR/5.6.6/a @pics:CR.cfu&CR.isi
  Scenario: After unconditional forwarding to another SwMI, the request goes there for the new user
    Given + "C" belongs to "N2"
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    And + "A" dials "B"
    And + "N2" is offered a call from "A" to "C"
    And + "N2" says busy and offers a report to "C"
    And + "A" is refused
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    Then + "N2" gets request 1 of "A" for "C"

  @id:CR-SWMI-IN-014 @req:CR/5.6.3/a @pics:CR.cfb&CR.isi
  Scenario: After forwarding on busy to another SwMI, the report stays with the user first called
    Given + "C" belongs to "N2"
    And "B" is set up with:
      | forward_on_busy | $C.itsi |
    And + "B" is kept busy
    And + "A" dials "B"
    And + "N2" is offered a call from "A" to "C"
    And + "N2" says busy and offers a report to "C"
    And + "A" is refused
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-015 @req:CR/5.6.6/a @req:CR/5.6.3/a @pics:CR.cfu&CR.cfb
  Scenario: After unconditional forwarding and then forwarding on busy, the busy user gets the report
    Given "B" is set up with:
      | forward_unconditional | $C.itsi |
    And "C" is set up with:
      | forward_on_busy | $D.itsi |
    And + "C" is kept busy
    And + "A" dials "B"
    And + the call of "A", forwarded to "D", rings out
    And + "A" has an offer of a report to "B" or "C"
    When + "A" takes up the offer
    Then + "C" gets the report of "A"

  @req:CR/5.2.1.5/a @pics:CR.isi
  Scenario Outline: After <kind> forwarding of a remote call, the report goes to the user <which>
    Given + "E" belongs to "N2"
    And "B" is set up with:
      | <setting> | $C.itsi |
    And + "B" <state>
    And + "C" is kept busy by "D"
    And + "E" in "N2" dials "B"
    And + "N2" is disconnected
    And "N2" has received CR ISI-SS-CR:
      | called_party_ssi | $B.ssi, $C.ssi -> $offered.ssi |
    When + "N2" brings request 1 of "E" for "B":
      | called_party_ssi | $offered.ssi |
    Then + "<user>" gets the report of "E"

    Examples:
      | id             | req        | pics   | kind          | setting               | which        | user | state              |
      | CR-SWMI-IN-016 | CR/5.6.3/a | CR.cfb | busy          | forward_on_busy       | first called | B    | is kept busy       |
      | CR-SWMI-IN-017 | CR/5.6.6/a | CR.cfu | unconditional | forward_unconditional | forwarded to | C    | belongs to the IUT |

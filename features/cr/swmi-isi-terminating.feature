@swmi @pics:CR.isi
Feature: Call Report - the terminating SwMI over the ISI (ETS 300 392-12-2, 5.4.3)

  Background:
    Given + "A" belongs to "N2"

  @id:CR-SWMI-BV-082 @req:CR/5.4.3.1.1/a @req:CR/5.4.3.1.1/b @req:CR/5.2.2.10/a
  Scenario: A call to a busy user is disconnected as busy, with a report on offer
    Given + "B" is busy
    When + "A" in "N2" dials "B"
    Then + "N2" is disconnected:
      | cause | busy |
    And + "N2" has been told that "B" can get a report:
      | invocation_possible | 1 |

  @id:CR-SWMI-BV-083 @req:CR/5.4.3.1.2/a
  Scenario: A report is on offer as soon as the called user is alerted
    When + "A" in "N2" alerts "B"
    Then + "N2" has been told that "B" can get a report

  @req:CR/5.2.1.5/a
  Scenario Outline: A report is on offer when the called user <case>
    When + "A" in "N2" fails to reach "B", who <case>
    Then + "N2" has been told that "B" can get a report

    Examples:
      | id             | pics           | case               |
      | CR-SWMI-BV-084 | CR.isi         | is switched off    |
      | CR-SWMI-BV-085 | BASIC.mobility | is out of coverage |

  @req:CR/5.2.1.4/a @req:CR/5.2.3/a @req:CR/5.2.2.4/a
  Scenario Outline: A user who <case> gets the report of a remote caller
    Given + "A" in "N2" fails to reach "B", who <case>
    When + "N2" brings request 1 of "A" for "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | req            | case           |
      | CR-SWMI-BV-086 | CR/5.4.3.1.1/c | is busy        |
      | CR-SWMI-BV-087 | CR/5.4.3.1.2/b | does not reply |

  @id:CR-SWMI-BV-088 @req:CR/5.4.3.1.2/b
  Scenario: A user who is still alerted gets the report of a remote caller
    Given + "A" in "N2" alerts "B"
    And + "B" may lose its call
    And "N2" may receive ISI-DISCONNECT:
      | call | $N2.call |
    When + "N2" brings request 1 of "A" for "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-089 @req:CR/5.4.3.1.3/b @pics:BASIC.detach
  Scenario: The home SwMI stores a remote request until its user is switched on
    Given + "A" in "N2" fails to reach "B", who is switched off
    When + "N2" brings request 1 of "A" for "B"
    Then "B" receives no CR CALL REPORTING indication for 5 s
    And + "B" is switched on and gets the report of "A"

  @id:CR-SWMI-BV-090 @req:CR/5.6.9/a
  Scenario: A request is served however long after the call it comes
    Given + "A" in "N2" fails to reach "B", who rings in vain
    When $pixit.CR.T321 * 2 passes
    And + "N2" brings request 1 of "A" for "B"
    Then + "B" gets the report of "A"

  @req:CR/5.1.3/c
  Scenario Outline: A request is understood with routeing <routeing>
    Given + "A" in "N2" fails to reach "B", who is busy
    When + "N2" brings request 1 of "A" for "B":
      | routeing    | <routeing>    |
      | destination | <destination> |
    Then + "B" gets the report of "A"

    Examples:
      | id             | routeing | destination |
      | CR-SWMI-BV-091 | 3        | $B.itsi     |
      | CR-SWMI-BV-092 | 6        | omit        |

  @id:CR-SWMI-BV-093 @req:CR/5.4.3.1.3/b
  Scenario: A remote request that names no validity period is served
    Given + "A" in "N2" fails to reach "B", who is busy
    When + "N2" brings request 1 of "A" for "B":
      | message_validity_timer | omit |
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-094 @req:CR/5.4.3.1.2/d @req:CR/5.7/f @req:CR/5.2.3/a
  Scenario: No failure goes back for a report that was acknowledged
    Given + "A" in "N2" fails to reach "B", who rings in vain
    When + "N2" brings request 1 of "A" for "B":
      | message_validity_timer | 1 |
    Then + "B" gets the report of "A":
      | acknowledged | yes |
    And "N2" receives no CR CALL REPORT indication until $asked + 14 s + $pixit.bridge.response_time:
      | accepted_rejected | rejected |

  @req:CR/5.7/e @req:CR/5.4.3.1.2/e
  Scenario Outline: The originating SwMI learns that T2 has run out for a user who <case>
    Given + "A" in "N2" fails to reach "B", who <case>
    And "B" refuses acknowledgements
    When + "N2" brings request <cri> of "A" for "B":
      | message_validity_timer | 1 |
    Then + "B" gets the report of "A"
    And + "B" may get the report of "A"
    And + "N2" has report <cri> of "A" lapse after 10 s

    Examples:
      | id             | req            | pics                 | case           | cri |
      | CR-SWMI-TI-065 | CR/5.4.3.2.1/a | CR.busy_acknowledged | is busy        | 2   |
      | CR-SWMI-TI-066 | CR/5.4.3.2.2/a | CR.isi               | does not reply | 3   |

  @req:CR/5.4.3.2.3/a @req:CR/5.6.10.2.2/d @req:SS/9.2.1/c
  Scenario Outline: The home SwMI reports that its user has stayed out of reach for <period>
    Given + "A" in "N2" fails to reach "B", who is switched off
    When + "N2" brings request 5 of "A" for "B":
      | message_validity_timer | <value> |
    Then + "N2" has report 5 of "A" lapse after <period>

    Examples:
      | id             | value | period |
      | CR-SWMI-TI-067 | 1     | 10 s   |
      | CR-SWMI-TI-068 | 25    | 2 d    |

  @req:CR/5.4.3.2/a @pics:CR.queue_b_limit
  Scenario Outline: A full queue B refuses a remote request for a user who <case>
    Given + many callers belong to "N2"
    And + "A" in "N2" fails to reach "B", who <case>
    And "B" withholds acknowledgements
    And + "N2" fills the queue of "B"
    When + "N2" brings request 2 of "A" for "B"
    Then + "N2" has report 2 of "A" rejected as too many invocations

    Examples:
      | id             | pics                 | case          |
      | CR-SWMI-BI-051 | CR.isi               | rings in vain |
      | CR-SWMI-BI-052 | CR.busy_acknowledged | is busy       |

  @id:CR-SWMI-BV-095 @req:CR/5.4.3.2/b @pics:CR.queue_b_limit
  Scenario: The full queue of one called user does not hinder a report to another
    Given + many callers belong to "N2"
    And + "A" in "N2" fails to reach "M", who rings in vain
    And "B" withholds acknowledgements
    And + "N2" fills the queue of "B"
    When + "N2" brings request 2 of "A" for "M"
    Then + "M" gets the report of "A"

  @id:CR-SWMI-BV-096 @req:CR/5.4.3.2/b @pics:CR.queue_b_limit
  Scenario: Acknowledged reports leave room in queue B
    Given + many callers belong to "N2"
    And + "A" in "N2" fails to reach "B", who rings in vain
    And "B" withholds acknowledgements
    And + "N2" fills the queue of "B"
    When "B" gives acknowledgements
    And $pixit.CR.retry_time + $pixit.bridge.response_time passes
    And + "N2" brings request 2 of "A" for "B"
    Then + "B" gets the report of "A"

  @id:CR-SWMI-BV-097 @req:CR/5.4.3.2.2/b @req:CR/5.4.3.2.2/c @pics:CR.knows_terminals
  Scenario: A remote request after no reply gives a terminal without the service a notification
    Given + the terminal of "B" lacks Call Report
    And + "A" in "N2" fails to reach "B", who does not reply
    When + "N2" brings request 1 of "A" for "B"
    Then + "B" is notified of a missed call

  @id:CR-SWMI-BI-053 @req:CR/5.4.3.1.1/g
  Scenario: A request for an identity that nobody has is rejected
    Given + "A" in "N2" fails to reach "B", who is busy
    When + "N2" brings request 1 of "A" for "B":
      | called_party_ssi | $pixit.BASIC.unknown_ssi |
    Then + "N2" has report 1 of "A" rejected as 0..8, 10, 11

  @req:CR/5.4.3.1.1/g
  Scenario Outline: A request for the same SSI in <which> network is not presented to the local user
    Given + "A" in "N2" fails to reach "B", who is busy
    And "<peer>" may receive CR CALL REPORT request in ISI-FACILITY:
      | called_party_extension | $<peer>.extension |
    And "N2" may receive CR CALL REPORT indication in ISI-FACILITY:
      | cri | 1 |
    And + "N2" may have its Call Report PDU returned
    When + "N2" brings request 1 of "A" for "B":
      | called_party_extension | $<peer>.extension |
    Then "B" receives no CR CALL REPORTING indication
    When + "N2" brings request 2 of "A" for "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | which        | peer |
      | CR-SWMI-BI-054 | a third      | N3   |
      | CR-SWMI-BI-058 | the sender's | N2   |

  @req:CR/5.2.1.2/d
  Scenario Outline: A remote request <fault> gives no report
    Given + "A" in "N2" fails to reach "B", who is busy
    And "N2" may receive CR CALL REPORT indication in ISI-FACILITY:
      | reject_cause | invalid pdu contents, any reason |
    And + "N2" may have its Call Report PDU returned
    And "N2" may receive SS ACTION NOT SUPPORTED:
      | ss_type               | 2      |
      | requested_ss_pdu_type | <type> |
    When "N2" sends SS RAW in ISI-FACILITY:
      | ss_type     | 2                    |
      | ss_pdu_type | <type>               |
      | body        | 0/8 $B.ssi/24 <rest> |
      | routeing    | <routeing>           |
      | source      | <source>             |
    Then "B" receives no CR CALL REPORTING indication
    When + "N2" brings request 2 of "A" for "B"
    Then + "B" gets the report of "A"

    Examples:
      | id             | req          | fault                    | type | rest                  | routeing | source  |
      | CR-SWMI-BI-055 | CR/5.2.1.2/d | that is cut short        | 6    | 0                     | 2        | $A.itsi |
      | CR-SWMI-BI-056 | CR/5.2.2.6/a | with a reserved PDU type | 9    | $B.extension/24 1/3 0 | 2        | $A.itsi |
      | CR-SWMI-BI-057 | CR/5.2.1.4/a | that names no caller     | 6    | $B.extension/24 1/3 0 | 0        | omit    |

  @id:CR-SWMI-BV-098 @req:CR/5.4.3.1.1/b
  Scenario: A report is on offer when the called terminal itself says that it is busy
    Given + "A" in "N2" calls "B"
    When + "B" hangs up:
      | disconnect_cause | 2 |
    Then + "B" is released
    And + "N2" is disconnected:
      | cause | busy |
    And + "N2" has been told that "B" can get a report:
      | invocation_possible | 1 |

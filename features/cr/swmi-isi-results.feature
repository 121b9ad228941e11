@swmi @pics:CR.isi
Feature: Call Report - results and failures that come back over the ISI (ETS 300 392-12-2, 5.4.2.2)

  Background:
    Given "A" is subscribed to CR
    And + "B" belongs to "N2"

  @req:CR/5.2.1.3/c
  Scenario Outline: A remote rejection as <cause> reaches the caller when the called user <case>
    Given + "A" fails to reach "B" in "N2", who <case>
    And + "A" asks for report <cri> to "B"
    And + "N2" gets request <cri> of "A" for "B"
    When + "N2" rejects report <cri> of "A" as <cause>
    Then + "A" has report <cri> rejected as <passed on>

    Examples: Causes that the text wants passed on
      | id             | req            | case           | cri | cause                | passed on            |
      | CR-SWMI-BV-069 | CR/5.4.1.2.1/f | is busy        | 2   | too many invocations | too many invocations |
      | CR-SWMI-BV-070 | CR/5.4.2.2.2/c | does not reply | 3   | too many invocations | too many invocations |
      | CR-SWMI-BV-071 | CR/5.4.2.2.1/f | is busy        | 4   | interworking         | interworking         |

    Examples: Any other rejection may also count as the service not being provided remotely
      | id             | req            | case    | cri | cause              | passed on                        |
      | CR-SWMI-BV-072 | CR/5.4.2.2.1/f | is busy | 5   | any reason         | any reason, interworking         |
      | CR-SWMI-BV-074 | CR/5.4.2.2.1/f | is busy | 2   | completion failure | completion failure, interworking |

  @req:CR/5.4.2.2.1/i
  Scenario Outline: The caller learns, long after T321, that the report to a user who <case> has lapsed
    Given + "A" fails to reach "B" in "N2", who <case>
    And + "A" asks for report 4 to "B":
      | message_validity_timer | <value> |
    And + "N2" gets request 4 of "A" for "B":
      | message_validity_timer | <value> |
    When <after> pass
    And + "N2" rejects report 4 of "A" as validity timer expired
    Then + "A" has report 4 rejected as validity timer expired

    Examples:
      | id             | req            | case             | value | after  |
      | CR-SWMI-TI-061 | CR/5.4.2.2.1/i | is busy          | 3     | 30 s   |
      | CR-SWMI-TI-062 | CR/5.4.2.2.2/c | does not reply   | 16    | 60 min |
      | CR-SWMI-TI-063 | CR/5.4.2.2.3/a | is not reachable | 30    | 12 d   |

  @req:CR/5.1.2/c
  Scenario Outline: A rejection is understood with routeing <routeing>
    Given + "A" has sent report 1 to "B" in "N2"
    When + "N2" rejects report 1 of "A" as too many invocations:
      | routeing | <routeing> |
      | source   | <source>   |
    Then + "A" has report 1 rejected as too many invocations

    Examples:
      | id             | routeing | source  |
      | CR-SWMI-BV-076 | 3        | $B.itsi |
      | CR-SWMI-BV-077 | 5        | omit    |

  @id:CR-SWMI-BV-078 @req:CR/5.2.2.7/b @req:CR/5.2.1.3/c
  Scenario: A remote rejection goes to the caller that it names, of two with one CRI
    Given "C" is subscribed to CR
    And + "A" has sent report 1 to "B" in "N2"
    And + "C" has sent report 1 to "B" in "N2"
    When + "N2" rejects report 1 of "C" as too many invocations
    Then + "C" has report 1 rejected as too many invocations

  @id:CR-SWMI-BV-079 @req:CR/5.2.2.1/a
  Scenario: A remote acceptance does not turn into a rejection, nor end the request
    Given + "A" has sent report 1 to "B" in "N2"
    When + "N2" rejects report 1 of "A" as omit:
      | accepted_rejected | accepted |
    Then "A" receives no CR CALL REPORT indication:
      | accepted_rejected | rejected |
    When + "N2" rejects report 1 of "A" as validity timer expired
    Then + "A" has report 1 rejected as validity timer expired

  @req:CR/5.4.2.2.1/g
  Scenario Outline: The caller is told of a failure when the other SwMI answers <answer>
    Given + "A" has sent report 1 to "B" in "N2"
    When "N2" sends SS <answer> in ISI-FACILITY:
      | ss_type     | 2       |
      | <element>   | <value> |
      | routeing    | 1       |
      | destination | $A.itsi |
    Then one of these is received:
      | "A"               | CR CALL REPORT indication in D-FACILITY                  |
      | cri               | 1                                                        |
      | accepted_rejected | rejected                                                 |
      | reject_cause      | any reason, completion failure, interworking, congestion |
      | "A"               | SS <answer> in D-FACILITY                                |
      | ss_type           | 2                                                        |
      | <element>         | <value>                                                  |

    Examples:
      | id             | answer               | element               | value |
      | CR-SWMI-BI-043 | NOT SUPPORTED        | ss_type               | 2     |
      | CR-SWMI-BI-044 | ACTION NOT SUPPORTED | requested_ss_pdu_type | 6     |
      | CR-SWMI-BI-045 | ISI PROBLEM          | ss_type               | 2     |

  @id:CR-SWMI-BV-080 @req:CR/5.4.2.2.1/h
  Scenario: A request that failed on the ISI leaves room in queue A
    Given + "A" has ($pixit.CR.queue_a - 1) reports outstanding
    And + "A" has sent report 5 to "B" in "N2"
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri          | 5                                                        |
      | reject_cause | any reason, completion failure, interworking, congestion |
    And "A" may receive SS NOT SUPPORTED:
      | ss_type | 2 |
    When "N2" sends ISI-RETURN ERROR:
      | error   | service not supported |
      | ss_type | 2                     |
      | user    | $A.itsi               |
    And $pixit.bridge.response_time passes
    And + "A" fails to reach "H", who rings in vain
    And + "A" asks for report 5 to "H"
    Then + "H" gets the report of "A"

  @id:CR-SWMI-BV-081 @req:CR/5.4.2.2.1/h
  Scenario: A request that the other SwMI has rejected leaves room in queue A
    Given + "A" has ($pixit.CR.queue_a - 1) reports outstanding
    And + "A" has sent report 5 to "B" in "N2"
    And + "N2" rejects report 5 of "A" as too many invocations
    And + "A" has report 5 rejected as too many invocations
    And + "A" fails to reach "H", who rings in vain
    When + "A" asks for report 5 to "H"
    Then + "H" gets the report of "A"

  # Success is not signalled over the ISI, so only the validity period can end such a request.
  @id:CR-SWMI-TI-064 @req:CR/5.4.2.1.1/m @req:CR/5.2.3/a
  Scenario: A request that the other SwMI never answers is no failure, and leaves queue A in time
    Given + "A" has ($pixit.CR.queue_a - 1) reports outstanding
    And + "A" has sent report 5 to "B" in "N2":
      | message_validity_timer | 1 |
    When 30 s pass
    And + "A" fails to reach "H", who rings in vain
    And + "A" asks for report 5 to "H"
    Then + "H" gets the report of "A"

  @id:CR-SWMI-BI-046 @req:CR/5.2.2.9/c
  Scenario: A remote rejection with a reserved cause is not taken for an acceptance
    Given "C" is subscribed to CR
    And + "A" has sent report 1 to "B" in "N2"
    And "N2" may receive SS ACTION NOT SUPPORTED
    And + "N2" may have its Call Report PDU returned
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri               | 1        |
      | accepted_rejected | rejected |
    When + "N2" rejects report 1 of "A" as 31
    Then "A" receives no CR CALL REPORT indication:
      | accepted_rejected | accepted |
    And + a report from "C" to "D" still works

  @req:CR/5.4.2.2.1/g
  Scenario Outline: The caller is told of a failure when <apdu> comes back for <value>
    Given + "A" has sent report 2 to "B" in "N2"
    When + "N2" keeps answering request 2 of "A" with <apdu>:
      | <element> | <value> |
    Then one of these is received within $pixit.bridge.response_time * 2:
      | "A"               | CR CALL REPORT indication in D-FACILITY  |
      | cri               | 2                                        |
      | accepted_rejected | rejected                                 |
      | reject_cause      | any reason, completion failure, <causes> |
      | "A"               | SS <refusal> in D-FACILITY               |
      | ss_type           | 2                                        |

    Examples:
      | id             | apdu             | element | value                  | refusal       | causes                             |
      | CR-SWMI-BI-047 | ISI-RETURN ERROR | error   | service not supported  | NOT SUPPORTED | interworking                       |
      | CR-SWMI-BI-048 | ISI-RETURN ERROR | error   | invalid element        | ISI PROBLEM   | interworking, invalid pdu contents |
      | CR-SWMI-BI-049 | ISI-REJECT       | problem | unrecognized operation | NOT SUPPORTED | interworking                       |

  @id:CR-SWMI-BI-050 @req:CR/5.4.2.2.1/g @req:CR/5.2.1.3/a @pics:CR.queue_a_several
  Scenario: An error from one SwMI is laid to the request that went there
    Given + "C" belongs to "N3"
    And + "A" has sent report 1 to "B" in "N2"
    And + "A" has sent report 2 to "C" in "N3"
    When + "N2" keeps answering request 1 of "A" with ISI-RETURN ERROR:
      | error | unspecified |
    Then one of these is received within $pixit.bridge.response_time * 2:
      | "A"               | CR CALL REPORT indication in D-FACILITY |
      | cri               | 1                                       |
      | accepted_rejected | rejected                                |
      | "A"               | SS ISI PROBLEM                          |
      | ss_type           | 2                                       |

  @id:CR-SWMI-BV-101 @req:CR/5.4.2.2.1/a @req:CR/5.4.2.2.2/c @pics:CR.queue_a_several
  Scenario: An identical request about a remote user is not rejected, and can still lapse
    Given + "A" has sent report 1 to "B" in "N2"
    And + "A" fails to reach "B" in "N2", who does not reply
    And "N2" may receive CR CALL REPORT request in ISI-FACILITY:
      | cri    | 1       |
      | source | $A.itsi |
    When + "A" asks for report 1 to "B"
    Then "A" receives no CR CALL REPORT indication:
      | accepted_rejected | rejected |
    When + "N2" rejects report 1 of "A" as validity timer expired
    Then + "A" has report 1 rejected as validity timer expired

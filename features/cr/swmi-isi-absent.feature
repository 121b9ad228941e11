@swmi @pics:BASIC.isi&!CR.isi
Feature: Call Report - a SwMI that has the ISI, but not Call Report over it (ETS 300 392-12-2, 5.1.3, 5.4.2.2.1)

  @id:CR-SWMI-BI-059 @req:CR/5.4.2.2.1/f
  Scenario: A request about a user in another SwMI is rejected
    Given "A" is subscribed to CR
    And + "B" belongs to "N2"
    And + "N2" may have its Call Report PDU returned
    And + "A" fails to reach "B" in "N2", who is busy
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as any reason, completion failure, interworking

  @id:CR-SWMI-BI-060 @req:CR/5.1.3/d
  Scenario: A remote caller is offered no report, and its request is refused
    Given + "A" belongs to "N2"
    When + "A" in "N2" fails to reach "B", who is busy
    Then "N2" has received no CR ISI-SS-CR:
      | invocation_possible | 1, omit |
    When + "N2" brings request 1 of "A" for "B"
    Then one of these is received:
      | "N2"              | ISI-RETURN ERROR or ISI-REJECT            |
      | ss_type           | 2                                         |
      | "N2"              | SS NOT SUPPORTED                          |
      | ss_type           | 2                                         |
      | "N2"              | SS ACTION NOT SUPPORTED                   |
      | ss_type           | 2                                         |
      | "N2"              | CR CALL REPORT indication in ISI-FACILITY |
      | cri               | 1                                         |
      | accepted_rejected | rejected                                  |

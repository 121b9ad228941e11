@swmi @pics:CR.isi
Feature: Call Report - the originating SwMI over the ISI (ETS 300 392-12-2, 5.4.2, 5.6.9)

  Background:
    Given "A" is subscribed to CR
    And + "B" belongs to "N2"

  @req:CR/5.1.2/b @req:CR/5.6.9/a
  Scenario Outline: The request goes to the SwMI of a user who <case>
    Given + "A" fails to reach "B" in "N2", who <case>
    When + "A" asks for report <cri> to "B":
      | message_validity_timer | <validity> |
    Then + "N2" gets request <cri> of "A" for "B":
      | message_validity_timer | <validity> |

    Examples:
      | id             | req            | case             | cri | validity |
      | CR-SWMI-BV-060 | CR/5.4.2.1.1/e | is busy          | 1   | 1        |
      | CR-SWMI-BV-061 | CR/5.4.2.1.2/b | does not reply   | 3   | 31       |
      | CR-SWMI-BV-062 | CR/5.4.2.1.3/b | is not reachable | 5   | 22       |

  @id:CR-SWMI-BV-063 @req:CR/5.4.2.2.2/a @req:CR/5.4.2.1.2/b
  Scenario: The request goes out while the remote user is still alerted
    Given + "A" alerts "B" in "N2", which offers a report
    And + "A" may lose its call
    And "N2" may receive ISI-DISCONNECT:
      | call | $N2.call |
    When + "A" asks for report 1 to "B"
    Then + "N2" gets request 1 of "A" for "B"

  # The text has ISI-SS-CR come with the disconnection, so a SwMI that misses it only gets a warning.
  @id:CR-SWMI-BV-064 @req:CR/5.4.2.1.1/l
  Scenario: ISI-SS-CR should be heeded when it comes just ahead of the disconnection
    Given + "A" calls "B" in "N2"
    And "N2" sends CR ISI-SS-CR in ISI-INFO:
      | call                   | $N2.call     |
      | called_party_ssi       | $B.ssi       |
      | called_party_extension | $B.extension |
      | invocation_possible    | 1            |
    And + "N2" disconnects:
      | cause | busy |
    And + "A" is refused
    And "A" may receive CR CALL REPORT indication in D-FACILITY:
      | cri          | 1            |
      | reject_cause | interworking |
    When + "A" asks for report 1 to "B"
    Then "N2" should receive CR CALL REPORT request in ISI-FACILITY:
      | called_party_ssi | $B.ssi  |
      | source           | $A.itsi |
    And + the SwMI is alive

  @id:CR-SWMI-BV-065 @req:CR/5.2.1.2/b
  Scenario: A request without a validity period goes out with the default, or with none
    Given + "A" fails to reach "B" in "N2", who is busy
    When + "A" asks for report 1 to "B":
      | message_validity_timer | omit |
    Then + "N2" gets request 1 of "A" for "B":
      | message_validity_timer | $pixit.CR.default_validity, omit |

  @id:CR-SWMI-BV-066 @req:CR/5.4.2.1.1/e @req:CR/4.1/a @pics:CR.second_service
  Scenario: The request goes out with the basic service of the call
    Given + "A" calls "B" in "N2":
      | basic_service_information | $pixit.CR.second_basic_service |
    And + "N2" says busy and offers a report to "B"
    And + "A" is refused
    When + "A" asks for report 1 to "B":
      | basic_service_information | $pixit.CR.second_basic_service |
    Then + "N2" gets request 1 of "A" for "B":
      | basic_service_information | $pixit.CR.second_basic_service |

  @id:CR-SWMI-BV-067 @req:CR/5.4.2.1.2/d
  Scenario: The request goes out once
    Given + "A" fails to reach "B" in "N2", who does not reply
    When + "A" asks for report 1 to "B"
    Then + "N2" gets request 1 of "A" for "B"
    And "N2" should receive no CR CALL REPORT request for 30 s

  @req:CR/5.4.2.2.1/f @req:CR/5.2.2.10/a
  Scenario Outline: No report is possible to a user who <case> if its SwMI has said so
    Given + "A" fails to reach "B" in "N2", who <case>:
      | invocation_possible | 0 |
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as interworking

    Examples:
      | id             | req            | case             |
      | CR-SWMI-BI-037 | CR/5.4.2.1.1/i | is busy          |
      | CR-SWMI-BI-038 | CR/5.4.2.1.2/f | does not reply   |
      | CR-SWMI-BI-039 | CR/5.4.2.2.3/a | is not reachable |

  @id:CR-SWMI-BI-040 @req:CR/5.4.2.2.1/f @req:CR/5.2.2.9/a
  Scenario: No report is possible if the SwMI of the busy user has not offered one
    Given + "A" calls busy "B" in "N2"
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as interworking

  @id:CR-SWMI-BI-041 @req:CR/5.4.2.1.1/i
  Scenario: An offer holds for its own call only
    Given + "A" fails to reach "B" in "N2", who is busy
    And $pixit.CR.T321 + $pixit.bridge.timer_tolerance passes
    And + "A" calls busy "B" in "N2"
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as interworking

  @id:CR-SWMI-BI-042 @req:CR/5.4.1.2.1/a
  Scenario: The request of a caller without the service does not leave the SwMI
    Given + "C" fails to reach "B" in "N2", who is busy
    When + "C" tries for report 1 to "B"
    Then + "C" has report 1 rejected as not subscribed

  @id:CR-SWMI-BV-068 @req:CR/5.2.2.3/a @req:CR/5.2.1.1/b
  Scenario: The offer and the request have all 24 bits of the called SSI
    Given + "A" dials the ITSI of "B":
      | called_party_ssi | 16777213 |
    And "N2" receives ISI-SETUP:
      | call | ? -> $N2.call |
    When + "N2" says busy and offers a report to "B":
      | called_party_ssi | 16777213 |
    Then + "A" is refused
    And "A" has received CR CALL-INFO-RETENTION:
      | called_party_ssi | 16777213 |
    When + "A" asks for report 1 to "B":
      | called_party_ssi | 16777213 |
    Then + "N2" gets request 1 of "A" for "B":
      | called_party_ssi | 16777213 |

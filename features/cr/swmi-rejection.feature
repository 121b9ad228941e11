@swmi
Feature: Call Report - the originating SwMI rejects a request (ETS 300 392-12-2, 5.4.1.2, 5.2.1.3)

  A report that reaches the called user after a rejection fails each of these tests.

  @req:CR/5.4.1.2.1/a @req:CR/5.2.1.2/c @req:CR/5.2.1.3/a @req:CR/5.2.2.9/a
  Scenario Outline: A caller without the service is rejected when the called user <case>
    Given + "A" fails to reach "B", who <case>
    When + "A" tries for report <cri> to "B"
    Then + "A" has report <cri> rejected as not subscribed

    Examples:
      | id             | req            | case            | cri |
      | CR-SWMI-BI-001 | CR/5.4.1.2.1/a | is busy         | 1   |
      | CR-SWMI-BI-002 | CR/5.4.1.2.2/a | does not reply  | 4   |
      | CR-SWMI-BI-003 | CR/5.4.1.2.3/a | is switched off | 5   |

  @id:CR-SWMI-BI-004 @req:CR/5.4.1.2.1/a
  Scenario: The subscription of the called user does not serve the caller
    Given "B" is subscribed to CR
    And + "A" fails to reach "B", who is busy
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as not subscribed

  @id:CR-SWMI-BI-005 @req:CR/5.4.1.2.1/a @pics:BASIC.detach
  Scenario: A rejected request is not stored for the return of the called user
    Given "C" is subscribed to CR
    And + "A" fails to reach "B", who is switched off
    And + "A" tries for report 1 to "B"
    And + "A" has report 1 rejected as not subscribed
    And + "C" leaves report 1 for "B"
    When + "B" is switched on
    Then + "B" gets the report of "C"

  @req:CR/5.4.1.2.1/c @req:CR/5.2.2.9/a
  Scenario Outline: A request that names another <what> than the call to a user who <case> is rejected
    Given "A" is subscribed to CR
    And + "A" fails to reach "B", who <case>
    When + "A" tries for report 3 to "B":
      | <element> | <value> |
    Then + "A" has report 3 rejected as no matching call

    Examples:
      | id             | req            | what          | case            | element                   | value                          |
      | CR-SWMI-BI-006 | CR/5.4.1.2.1/c | user          | is busy         | called_party_ssi          | $C.ssi                         |
      | CR-SWMI-BI-007 | CR/5.4.1.2.1/c | network       | is busy         | called_party_extension    | $N2.extension                  |
      | CR-SWMI-BI-008 | CR/5.4.1.2.1/c | basic service | is busy         | basic_service_information | $pixit.CR.second_basic_service |
      | CR-SWMI-BI-009 | CR/5.4.1.2.2/a | user          | does not reply  | called_party_ssi          | $C.ssi                         |
      | CR-SWMI-BI-010 | CR/5.4.1.2.3/a | user          | is switched off | called_party_ssi          | $C.ssi                         |

  # With nothing retained, a SwMI cannot tell a late request from one that never had a call.
  @id:CR-SWMI-BI-011 @req:CR/5.4.2.1.1/f
  Scenario: A request that follows no call is rejected
    Given "A" is subscribed to CR
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as retention timer expired, no matching call

  @id:CR-SWMI-BI-012 @req:CR/5.4.2.1.1/f
  Scenario: A request about the failed call of another user is rejected
    Given "A" is subscribed to CR
    And "C" is subscribed to CR
    And + "C" fails to reach "B", who is busy
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as retention timer expired, no matching call

  @id:CR-SWMI-BI-013 @req:CR/5.4.2.1.1/f
  Scenario: The called user cannot ask for a report to the caller
    Given "A" is subscribed to CR
    And "B" is subscribed to CR
    And + "A" fails to reach "B", who rings in vain
    When + "B" tries for report 1 to "A"
    Then + "B" has report 1 rejected as retention timer expired, no matching call

  @id:CR-SWMI-BI-014 @req:CR/5.4.2.1.1/f
  Scenario: A request during a call that was answered is rejected
    Given "A" is subscribed to CR
    And + "A" is in a call with "B"
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as any reason, retention timer expired, no matching call

  @id:CR-SWMI-BI-015 @req:CR/5.4.2.1.1/f
  Scenario: A request after a call that was answered is rejected
    Given "A" is subscribed to CR
    And + "A" is in a call with "B"
    And + "A" clears the call with "B"
    When + "A" tries for report 1 to "B"
    Then + "A" has report 1 rejected as any reason, retention timer expired, no matching call

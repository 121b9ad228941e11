@swmi
Feature: Call Hold - interworking (EN 300 392-11-12, 8)

  @req:HOLD/8/d @req:HOLD/6.2/212g @req:HOLD/6.2/213d @pics:BASIC.gateway
  Scenario Outline: A served user that <call> a gateway holds and retrieves, and the gateway is told
    Given "A" is subscribed to HOLD
    And + the served user <call> "GW"
    When + "A" holds the call with gateway "GW"
    Then + "A" retrieves the call with gateway "GW"
    And "GW" has received no ISI-CALL RESTORATION

    Examples:
      | id               | req      | call               |
      | HOLD-SWMI-BV-140 | HOLD/7/7 | has called through |
      | HOLD-SWMI-BV-141 | HOLD/7/8 | was called through |

  @req:HOLD/8/a @pics:HOLD.profile
  Scenario Outline: The home SwMI tells the visited one that the user <has> the service
    Given "A" is subscribed to HOLD
    When + "<user>" registers in "N2"
    Then "N2" receives ISI-PROFILE UPDATE:
      | user            | $<user>.itsi |
      | hold_subscribed | <subscribed> |

    Examples:
      | id               | has   | user | subscribed |
      | HOLD-SWMI-BV-142 | has   | A    | yes        |
      | HOLD-SWMI-BV-143 | lacks | B    | no         |

  @id:HOLD-SWMI-BV-144 @req:HOLD/8/b @req:HOLD/8/c @pics:HOLD.profile
  Scenario: The visited SwMI confirms that it supports the service, and serves the visitor
    Given + the served user migrates in
    When "N2" sends ISI-PROFILE UPDATE:
      | user            | $A.itsi |
      | hold_subscribed | yes     |
    Then "N2" receives ISI-PROFILE UPDATE response:
      | user           | $A.itsi |
      | hold_supported | yes     |
    When + the visitor calls "B"
    Then + "A" holds the call with user "B"
    And + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BI-140 @req:HOLD/8/c @req:HOLD/6.2/212b @pics:HOLD.profile
  Scenario: A visitor whose profile lacks the service cannot hold a call
    Given + the served user migrates in
    When "N2" sends ISI-PROFILE UPDATE:
      | user            | $A.itsi |
      | hold_subscribed | no      |
    Then "N2" receives ISI-PROFILE UPDATE response:
      | user           | $A.itsi   |
      | hold_supported | yes, omit |
    When + the visitor calls "B"
    And + "A" asks to hold the call
    Then + "A" is refused the hold:
      | invocation_failure_cause | not subscribed, unspecified |
    And + user "B" gets no INFORM 1

  @id:HOLD-SWMI-BI-141 @req:SS/11.2.2/a @pics:BASIC.isi
  Scenario: A terminal learns that the SwMI to which it has sent a Call Hold PDU lacks the service
    Given "A" is subscribed to HOLD
    When "A" sends HOLD INTERROGATE in U-FACILITY:
      | routeing     | 3       |
      | routeing_mni | $N2.mni |
    Then "N2" receives HOLD INTERROGATE in ISI-FACILITY:
      | source | $A.itsi |
    When "N2" sends ISI-RETURN ERROR:
      | error   | service not supported |
      | ss_type | 12                    |
      | user    | $A.itsi               |
    Then "A" receives SS NOT SUPPORTED in D-FACILITY:
      | ss_type | 12 |

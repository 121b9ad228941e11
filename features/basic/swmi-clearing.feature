@swmi
Feature: Basic call - clearing, and PDUs that must not disturb a call (EN 300 392-1, D.2.9)

  @req:BASIC/D.2.9.1/a @req:BASIC/D.2.9.1/b
  Scenario Outline: The <who> clears, and both can be in a new call
    Given + "A" is in a call with "B"
    When + "<clearing>" hangs up
    Then "<clearing>" receives D-RELEASE:
      | call_identifier | $<clearing>.call |
    And + "<other>" is released:
      | disconnect_cause | user requested |
    And + "B" is in a call with "A"

    Examples:
      | id                | who         | clearing | other |
      | BASIC-SWMI-BV-060 | caller      | A        | B     |
      | BASIC-SWMI-BV-061 | called user | B        | A     |

  @id:BASIC-SWMI-BV-062 @req:BASIC/D.2.9.1/c
  Scenario: The caller gives up while the called user is alerted
    Given + "A" alerts "B"
    When + "A" hangs up
    Then + "A" is released
    And + "B" is released:
      | disconnect_cause | user requested |
    And $pixit.BASIC.no_reply_time + $pixit.bridge.timer_tolerance passes

  @id:BASIC-SWMI-BV-063 @req:BASIC/D.2.9.1/d
  Scenario: Both users clear at once
    Given + "A" is in a call with "B"
    And "A" may receive D-RELEASE or D-DISCONNECT
    And "B" may receive D-RELEASE or D-DISCONNECT
    When + "A" hangs up
    And + "B" hangs up
    Then + "A" is released
    And + "B" is released
    And + "B" is in a call with "A"

  @req:BASIC/D.2.9/a
  Scenario Outline: <pdu> with an unknown call identifier leaves the sender's call alone
    Given + "A" is in a call with "B"
    And $unknown is 16383 - $A.call
    And "A" may receive D-RELEASE or D-DISCONNECT:
      | call_identifier | $unknown |
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    When "A" sends <pdu>:
      | call_identifier | $unknown |
    Then + the call of "A" with "B" goes on

    Examples:
      | id                | pdu          |
      | BASIC-SWMI-BI-010 | U-DISCONNECT |
      | BASIC-SWMI-BI-011 | U-RELEASE    |
      | BASIC-SWMI-BI-012 | U-CONNECT    |
      | BASIC-SWMI-BI-013 | U-INFO       |

  @id:BASIC-SWMI-BI-014 @req:BASIC/D.2.9/b @pics:BASIC.invalid_call
  Scenario: A terminal that uses a call that has ended is told so
    Given + "A" is in a call with "B"
    And + "A" clears the call with "B"
    When + "B" demands the floor
    Then + "B" is released:
      | disconnect_cause | invalid call identifier |

  @id:BASIC-SWMI-BI-015 @req:BASIC/D.2.9/c
  Scenario: A third user cannot clear a call by quoting its identifier
    Given + "A" is in a call with "B"
    And "C" may receive D-RELEASE or D-DISCONNECT or CMCE FUNCTION NOT SUPPORTED
    When "C" sends U-DISCONNECT:
      | call_identifier  | $A.call        |
      | disconnect_cause | user requested |
    Then + the call of "A" with "B" goes on

  @id:BASIC-SWMI-BI-016 @req:BASIC/D.2.9/d
  Scenario: The caller's own U-CONNECT does not stand for the called user's
    Given + "A" alerts "B"
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    When "A" sends U-CONNECT:
      | call_identifier | $A.call |
    Then "A" receives no D-CONNECT
    And + "B" answers "A"

  # The caller need not know its own call identifier yet, so it quotes the called user's.
  @id:BASIC-SWMI-BI-017 @req:BASIC/D.2.9/d
  Scenario: The caller's own U-ALERT does not stand for the called user's
    Given + "A" calls "B"
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    And "A" may receive D-RELEASE:
      | call_identifier | $B.call |
    When "A" sends U-ALERT:
      | call_identifier | $B.call |
    Then "A" receives no D-ALERT or D-CONNECT
    And + "B" answers "A"

  @id:BASIC-SWMI-BI-018 @req:BASIC/D.2.9/d
  Scenario: A late U-ALERT and a second U-CONNECT leave the call connected
    Given + "A" is in a silent call with "B"
    And "B" may receive D-CONNECT ACKNOWLEDGE or CMCE FUNCTION NOT SUPPORTED
    When + "B" rings
    And + "B" answers
    Then "A" receives no D-ALERT
    And + "B" takes the free floor from "A"

  @req:BASIC/D.2.9/e
  Scenario Outline: <what> leaves the call alone
    Given + "A" is in a call with "B"
    And "A" may receive CMCE FUNCTION NOT SUPPORTED
    When "A" sends the bits <bits>
    Then + the call of "A" with "B" goes on

    Examples:
      | id                | what                                      | bits                                      |
      | BASIC-SWMI-BI-020 | A PDU of a reserved type                  | 10100 $A.call/14 0                        |
      | BASIC-SWMI-BI-021 | Less than a PDU type                      | 001                                       |
      | BASIC-SWMI-BI-022 | A U-TX DEMAND that ends in its identifier | 01010 0000000                             |
      | BASIC-SWMI-BI-023 | A U-INFO whose facility runs past its end | 00101 $A.call/14 0 1 0 1 0011 200/11 0000 |

  @id:BASIC-SWMI-BI-024 @req:BASIC/D.2.9/e
  Scenario: A U-SETUP that ends inside the called address sets up nothing
    Given "A" may receive CMCE FUNCTION NOT SUPPORTED or D-RELEASE
    When "A" sends the bits 00111 0000 1 0 00000000 0 0000 00 10 $B.ssi/24 0100
    Then "B" receives nothing
    When + "A" dials "B"
    Then + "B" is offered a call from "A"

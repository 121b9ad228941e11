@swmi
Feature: Basic call - calls between networks (EN 300 392-1, C.4.4)

  @req:BASIC/C.4.4/a @req:BASIC/C.4.4/d
  Scenario Outline: A call to <where> is connected, and cleared by the caller
    Given + "B" belongs to "<peer>"
    When + "A" dials the ITSI of "B"
    Then + "<peer>" is offered a call from "A" to "B":
      | basic_service_information | 0       |
      | hook_method_selection     | 1       |
      | simplex_duplex_selection  | 0, omit |
    When "<peer>" sends ISI-CALL PROCEEDING:
      | call | $<peer>.call |
    And "<peer>" sends ISI-ALERTING:
      | call | $<peer>.call |
    Then + "A" learns its call identifier
    And + "<peer>" connects the call from "A"
    And + the call of "A" over "<peer>" goes on

    Examples:
      | id                | pics          | where            | peer |
      | BASIC-SWMI-BV-070 | BASIC.isi     | another SwMI     | N2   |
      | BASIC-SWMI-BV-071 | BASIC.gateway | a public network | GW   |

  @id:BASIC-SWMI-BV-072 @req:BASIC/C.4.4/b @req:BASIC/C.4.4/d @pics:BASIC.isi
  Scenario: A call from another SwMI is connected, and cleared from there
    Given + "A" belongs to "N2"
    When + "A" in "N2" dials "B"
    Then + "B" is offered a call from "A":
      | calling_party_extension   | $A.extension      |
      | hook_method_selection     | hook -> $B.hook   |
      | basic_service_information | individual speech |
    When + "B" rings
    Then "N2" receives ISI-ALERTING:
      | call | $N2.call |
    And + "B" answers the call from "N2"
    When + "N2" disconnects
    Then + "B" is released:
      | disconnect_cause | user requested |
    And + "N2" has freed the call

  # A gateway's caller may be shown by the gateway's address and an external number.
  @id:BASIC-SWMI-BV-073 @req:BASIC/C.4.4/b @pics:BASIC.gateway
  Scenario: A call from a public network is connected, and cleared by the called user
    Given + "A" belongs to "GW"
    When + "A" in "GW" dials "B"
    Then + "B" is offered a call from "A":
      | calling_party_ssi       | * |
      | calling_party_extension | * |
    And + "B" answers the call from "GW"
    And + the call of "B" over "GW" goes on

  @req:BASIC/C.4.4/c @pics:BASIC.isi
  Scenario Outline: The caller learns that the other SwMI answered '<cause>'
    Given + "B" belongs to "N2"
    And + "A" calls "B" in "N2"
    When + "N2" disconnects:
      | cause | <cause> |
    Then + "A" is refused:
      | disconnect_cause | <code> |
    And + "N2" has freed the call

    Examples:
      | id                | cause         | code         |
      | BASIC-SWMI-BV-074 | busy          | 2            |
      | BASIC-SWMI-BV-075 | not reachable | 3            |
      | BASIC-SWMI-BV-076 | rejected      | 11           |
      | BASIC-SWMI-BV-077 | no reply      | 0, 3, 13, 14 |

  @req:BASIC/C.4.4/c @pics:BASIC.isi
  Scenario Outline: The other SwMI learns that its caller <outcome> the user
    Given + "A" belongs to "N2"
    Then + "A" in "N2" <outcome> "B"

    Examples:
      | id                | outcome            |
      | BASIC-SWMI-BV-078 | calls busy         |
      | BASIC-SWMI-BV-079 | gets no reply from |

  @id:BASIC-SWMI-BV-080 @req:BASIC/C.4.4/c @pics:BASIC.isi
  Scenario: The other SwMI learns that the user is not registered
    Given + "A" belongs to "N2"
    And + "B" is not registered
    Then + "A" in "N2" calls unreachable "B"

  @id:BASIC-SWMI-BV-083 @req:BASIC/C.4.4/b @req:BASIC/D.2.1.1/f @pics:BASIC.isi&BASIC.duplex
  Scenario: A duplex call from another SwMI stays duplex
    Given + "A" belongs to "N2"
    When + "A" in "N2" calls "B":
      | simplex_duplex_selection | 1 |
    Then $B.duplex matches 1
    When + "B" answers
    And "B" may receive D-CONNECT ACKNOWLEDGE
    Then "N2" receives ISI-CONNECT:
      | call                     | $N2.call |
      | simplex_duplex_selection | 1        |
    When "N2" sends ISI-CONNECT ACKNOWLEDGE:
      | call               | $N2.call |
      | transmission_grant | 0        |
    Then "B" has received D-CONNECT ACKNOWLEDGE:
      | call_identifier    | $B.call |
      | transmission_grant | granted |

  @id:BASIC-SWMI-BV-091 @req:BASIC/C.4.4/a @req:BASIC/D.2.1.1/f @pics:BASIC.isi&BASIC.duplex
  Scenario: A duplex call to another SwMI stays duplex
    Given + "B" belongs to "N2"
    When + "A" dials the ITSI of "B":
      | simplex_duplex_selection | duplex |
    Then + "N2" is offered a call from "A" to "B":
      | simplex_duplex_selection | 1 |
    And + "N2" connects the call from "A":
      | simplex_duplex_selection | 1 |
    And "A" has received D-CONNECT:
      | simplex_duplex_selection | duplex  |
      | transmission_grant       | granted |

  @id:BASIC-SWMI-BV-092 @req:BASIC/D.2.1.1/b @req:BASIC/C.4.4/a @pics:BASIC.isi&BASIC.alert
  Scenario: The caller hears that a user of another SwMI is alerted, and not sooner
    Given + "B" belongs to "N2"
    When + "A" calls "B" in "N2"
    Then "A" receives no D-ALERT
    When "N2" sends ISI-ALERTING:
      | call | $N2.call |
    Then "A" receives D-ALERT

  @id:BASIC-SWMI-BV-084 @req:BASIC/C.4.4/g @pics:BASIC.transit
  Scenario: A transit SwMI passes set-up, answer and clearing on
    Given + "A" belongs to "N2"
    And + "B" belongs to "N3"
    When + "A" in "N2" dials "B"
    Then + "N3" is offered a call from "A" to "B"
    When "N3" sends ISI-ALERTING:
      | call | $N3.call |
    Then "N2" receives ISI-ALERTING:
      | call | $N2.call |
    And + the transit call from "N2" to "N3" is connected
    When + "N3" disconnects
    Then + "N2" is disconnected:
      | cause | user requested |
    And + "N3" has freed the call

  @id:BASIC-SWMI-BV-085 @req:BASIC/C.4.4/h @pics:BASIC.isi&!BASIC.transit
  Scenario: Without transit, a call for a third network is refused
    Given + "A" belongs to "N2"
    And + "B" belongs to "N3"
    When + "A" in "N2" dials "B"
    Then + "N2" is disconnected

  @req:BASIC/C.4.4/h
  Scenario Outline: Without <link>, a call to its users is refused
    Given + "B" belongs to "<peer>"
    When + "A" dials the ITSI of "B"
    Then + "A" is refused

    Examples:
      | id                | pics           | link      | peer |
      | BASIC-SWMI-BV-086 | !BASIC.isi     | an ISI    | N2   |
      | BASIC-SWMI-BV-087 | !BASIC.gateway | a gateway | GW   |

  @id:BASIC-SWMI-BI-041 @req:BASIC/C.4.4/h @pics:!BASIC.isi
  Scenario: Without an ISI, a call to another network does not reach the local user with the same SSI
    Given + $neighbour is a network next to that of "B"
    When + "A" dials "B":
      | called_party_extension | $neighbour |
    Then + "A" is refused
    And "B" has received no D-SETUP

  @id:BASIC-SWMI-BV-088 @req:BASIC/C.4.4/d @pics:BASIC.isi
  Scenario: A call ends when the other SwMI frees it unasked
    Given + "B" belongs to "N2"
    And + "A" is in a call with "B" in "N2"
    And "N2" may receive ISI-DISCONNECT
    When "N2" sends ISI-RELEASE:
      | call | $N2.call |
    Then + "A" is released

  @id:BASIC-SWMI-BI-030 @req:BASIC/C.4.4/i @pics:BASIC.isi
  Scenario: A call is not sent back to the SwMI that it came from
    Given + "A" belongs to "N2"
    And + "B" belongs to "N2"
    When + "A" in "N2" dials "B"
    Then + "N2" is disconnected

  @id:BASIC-SWMI-BI-031 @req:BASIC/C.4.4/i @pics:BASIC.isi
  Scenario: A repeated ISI-SETUP makes no second call
    Given + "A" belongs to "N2"
    And + "A" in "N2" alerts "B"
    When + "A" in "N2" dials "B"
    Then + "B" answers the call from "N2"

  @req:BASIC/C.4.4/i @pics:BASIC.isi
  Scenario Outline: <flow> with an unknown number leaves a running call alone
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    And "N2" may receive ISI-DISCONNECT:
      | call | $N2.call + 1 |
    When "N2" sends <flow>:
      | call | $N2.call + 1 |
    Then + the call of "B" over "N2" goes on

    Examples:
      | id                | flow        |
      | BASIC-SWMI-BI-032 | ISI-RELEASE |
      | BASIC-SWMI-BI-033 | ISI-CONNECT |

  @id:BASIC-SWMI-BI-034 @req:BASIC/C.4.4/i @pics:BASIC.isi
  Scenario: One SwMI cannot clear the call of another by its number
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    When "N3" sends ISI-DISCONNECT:
      | call  | $N2.call       |
      | cause | user requested |
    Then + the call of "B" over "N2" goes on

  @id:BASIC-SWMI-BI-035 @req:BASIC/D.2.9/b @pics:BASIC.isi&BASIC.invalid_call
  Scenario: A SwMI that uses an unknown call number is told so
    When "N2" sends ISI-CONNECT:
      | call | 1000001 |
    Then "N2" receives ISI-DISCONNECT:
      | call  | 1000001      |
      | cause | invalid call |
    When "N2" sends ISI-DISCONNECT:
      | call  | 1000002        |
      | cause | user requested |
    Then "N2" receives ISI-RELEASE:
      | call | 1000002 |

  @id:BASIC-SWMI-TI-010 @req:BASIC/C.4.4/j @pics:BASIC.isi
  Scenario: A call to a SwMI that does not respond ends
    Given + "B" belongs to "N2"
    And + "A" calls "B" in "N2"
    And "N2" may receive ISI-DISCONNECT
    Then "A" receives no D-RELEASE or D-DISCONNECT until $A.dialled + $pixit.BASIC.isi_response_time - $pixit.bridge.timer_tolerance
    And "A" receives D-RELEASE or D-DISCONNECT within 2 * $pixit.bridge.timer_tolerance:
      | disconnect_cause | 0, 3, 13, 14 |
    And "A" may receive D-RELEASE

  @id:BASIC-SWMI-TI-011 @req:BASIC/C.4.4/j @pics:BASIC.isi
  Scenario: A call ends if the originating SwMI never acknowledges the answer
    Given + "A" belongs to "N2"
    And + "A" in "N2" calls "B"
    And "B" may receive D-CONNECT ACKNOWLEDGE
    When + "B" answers
    And the time is noted as $answered
    Then "N2" receives ISI-CONNECT
    And "N2" receives no ISI-DISCONNECT until $answered + $pixit.BASIC.isi_response_time - $pixit.bridge.timer_tolerance
    And "N2" receives ISI-DISCONNECT within 2 * $pixit.bridge.timer_tolerance:
      | call | $N2.call |
    And + "B" is released

  @id:BASIC-SWMI-BI-036 @req:BASIC/D.2.9/d @pics:BASIC.isi
  Scenario: An early ISI-CONNECT ACKNOWLEDGE does not connect a user who has not answered
    Given + "A" belongs to "N2"
    And + "A" in "N2" alerts "B"
    When "N2" sends ISI-CONNECT ACKNOWLEDGE:
      | call | $N2.call |
    Then "B" receives no D-CONNECT ACKNOWLEDGE
    And + "B" answers the call from "N2"

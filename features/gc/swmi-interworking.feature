@swmi @pics:GC.isi
Feature: Group call - calls that span SwMIs (EN 300 392-3-13, clause 6)

  The home SwMI of the group controls the call. Any other SwMI with members takes part in it.

  @id:GC-SWMI-BV-092 @req:GC/6.5.2.3/a @req:GC/6.5.5/a
  Scenario: A user in another SwMI calls a group of the IUT, talks and clears
    Given + "C" belongs to "N2"
    And "G1" is set up with:
      | members | A, B |
    When + "C" in "N2" calls group "G1"
    Then "G1" has received D-SETUP:
      | basic_service_information | 4                  |
      | transmission_grant        | 3                  |
      | calling_party_ssi         | $C.ssi, omit       |
      | calling_party_extension   | $C.extension, omit |
      | channel                   | traffic            |
    When "N2" sends ISI-TX CEASED:
      | call               | $N2.call |
      | transmitting_party | $C.itsi  |
    Then + "G1" hears that "C" has stopped
    And "N2" receives ISI-TX CEASED:
      | call | $N2.call |
    When + "C" in "N2" demands the floor of the group
    Then + "N2" learns of grant 0 for "C"
    And + "G1" hears that "C" talks
    When + "N2" disconnects
    Then + group "G1" is released:
      | disconnect_cause | 1 |

  @id:GC-SWMI-BV-093 @req:GC/6.5.2.3/b @req:GC/6.5.5/a
  Scenario: A call reaches the members in another SwMI, which hears of the floor and the end
    Given + "C" belongs to "N2"
    When + "A" calls group "G1" with "N2"
    Then "N2" has received ISI-CONNECT ACKNOWLEDGE:
      | transmission_grant | 3, omit |
    When + "A" stops talking in "G1"
    Then "N2" receives ISI-TX CEASED:
      | call | $N2.call |
    When + "B" talks in "G1"
    Then + "N2" learns of grant 3 for "B"
    When + "C" in "N2" demands the floor of the group
    Then + "N2" learns of grant 1, 2 for "C"
    When + "A" clears group "G1"
    Then + "N2" is disconnected:
      | cause | user requested |

  @id:GC-SWMI-BV-094 @req:GC/6.5.5/b @pics:GC.partial_release
  Scenario: The call goes on when a participating SwMI leaves it
    Given + "C" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    When + "N2" disconnects
    Then + "N2" has freed the call
    And + "A" keeps the floor in "G1"
    And + "A" is still talking in "G1"

  @req:GC/6.5.2.5/a
  Scenario Outline: A call of priority <priority> from the controlling SwMI keeps it
    Given + "C" belongs to "N2"
    And + group "G1" belongs to "N2"
    And "G1" is set up with:
      | members | A, C |
    When + "C" in "N2" calls group "G1":
      | call_priority | <priority> |
    Then "G1" has received D-SETUP:
      | call_identifier           | $G1.call   |
      | call_priority             | <priority> |
      | basic_service_information | 4          |
      | channel                   | traffic    |

    Examples:
      | id             | priority |
      | GC-SWMI-BV-095 | 7        |
      | GC-SWMI-BV-096 | 15       |

  @id:GC-SWMI-BV-097 @req:GC/6.5.4.2/a @req:GC/6.5.5/a
  Scenario: A participating SwMI relays the floor and the end of the call
    Given + "C" belongs to "N2"
    And + group "G1" belongs to "N2"
    And + "C" in "N2" calls group "G1"
    When + "A" demands the floor in "G1":
      | tx_demand_priority | 1 |
    Then "N2" receives ISI-TX DEMAND:
      | call               | $N2.call |
      | tx_demand_priority | 1        |
      | transmitting_party | $A.itsi  |
    When + "N2" decides on grant 2 for "A"
    Then "A" receives D-TX GRANTED:
      | call_identifier    | $G1.call |
      | transmission_grant | 2        |
    When + "N2" decides on grant 0 for "A"
    Then + "A" gets the floor in "G1"
    And + "G1" may hear that the floor of "G1" is free
    And + "A" may hear that the floor of "G1" is free
    When + "A" gives up the floor in "G1"
    Then + "N2" learns that "A" lets go of the floor
    When "N2" sends ISI-TX CEASED:
      | call | $N2.call |
    And + "N2" decides on grant 3 for "C"
    Then + "G1" hears that "C" talks
    And "G1" has received D-TX CEASED or D-INFO:
      | call_identifier | $G1.call |
    When + "N2" disconnects
    Then + group "G1" is released:
      | disconnect_cause | 1 |

  @id:GC-SWMI-BV-098 @req:GC/6.5.2.1/a @req:GC/6.5.5/a
  Scenario: A user calls a group of another SwMI and clears the call
    Given + group "G1" belongs to "N2"
    When + "A" calls group "G1" with "N2"
    Then + "A" has got the floor of its new call
    When + "A" clears group "G1"
    Then + "N2" is disconnected:
      | cause | user requested |

  @id:GC-SWMI-BV-099 @req:GC/6.5.2.1/a
  Scenario: The caller is released when the group's home refuses the call
    Given + group "G1" belongs to "N2"
    And + "A" dials group "G1":
      | called_party_extension | $G1.extension |
    And "N2" receives ISI-SETUP:
      | call                      | ? -> $N2.call |
      | called_party              | $G1.gtsi      |
      | basic_service_information | 4             |
    When + "N2" disconnects:
      | cause | congestion |
    Then + "A" is refused:
      | disconnect_cause | 5 |

  @id:GC-SWMI-BV-108 @req:GC/6.5.4.2/b @req:GC/A.1.8/a @pics:GC.interrupt
  Scenario: A pre-emptive demand from another SwMI stops the talker here
    Given + "C" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    When + "C" in "N2" demands the floor of the group:
      | tx_demand_priority | 2 |
    Then "A" receives D-TX INTERRUPT:
      | call_identifier        | $G1.call     |
      | transmitting_party_ssi | $C.ssi, omit |
    And + "N2" learns of grant 0 for "C"
    And + "G1" learns that "C" has taken over

  @id:GC-SWMI-BV-109 @req:GC/6.5.4.2/b @pics:GC.interrupt
  Scenario: A participating SwMI stops its talker when the floor goes to another user
    Given + "C" belongs to "N2"
    And + group "G1" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    When + "N2" decides on grant 3 for "C"
    Then "A" receives D-TX INTERRUPT:
      | call_identifier    | $G1.call |
      | transmission_grant | 1, 3     |
    And + "G1" learns that "C" has taken over

  @id:GC-SWMI-BV-110 @req:GC/6.5.5/b @req:GC/A.1.9.2/e @pics:GC.partial_release
  Scenario: The floor is freed when the talker's SwMI leaves the call
    Given + "C" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    And + "A" stops talking in "G1"
    And "N2" receives ISI-TX CEASED
    And + "C" in "N2" demands the floor of the group
    And + "N2" learns of grant 0 for "C"
    And + "G1" hears that "C" talks
    When + "N2" disconnects
    Then + "G1" hears that "A" has stopped
    And + "B" talks in "G1"

  @id:GC-SWMI-BV-111 @req:GC/6.5.2.3/a
  Scenario: The floor is freed by an ISI-TX CEASED that names no user
    Given + "C" belongs to "N2"
    And + "C" in "N2" calls group "G1"
    When "N2" sends ISI-TX CEASED:
      | call | $N2.call |
    Then + "G1" hears that "A" has stopped
    And "N2" receives ISI-TX CEASED:
      | call | $N2.call |

  @id:GC-SWMI-BV-112 @req:GC/6.5.4.2/a @req:GC/A.1.9.2/e @pics:BASIC.lost_user
  Scenario: A participating SwMI tells the group's home when its talker detaches
    Given + group "G1" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    And + "G1" may lose its talker or its call
    When + "A" is switched off
    Then "N2" receives ISI-TX CEASED or ISI-DISCONNECT within $pixit.BASIC.lost_user_time:
      | call | $N2.call |

  @id:GC-SWMI-BI-026 @req:GC/6.5.2.1/a
  Scenario: The caller is released when the group's home does not answer
    Given + group "G1" belongs to "N2"
    And "N2" may receive ISI-DISCONNECT
    When + "A" dials group "G1":
      | called_party_extension | $G1.extension |
    Then "N2" receives ISI-SETUP
    And "A" receives D-RELEASE or D-DISCONNECT within $pixit.BASIC.isi_response_time + $pixit.bridge.timer_tolerance:
      | disconnect_cause | 0, 3, 5, 13, 14 |

  @id:GC-SWMI-BV-113 @req:GC/6.5.5/b @pics:!GC.partial_release
  Scenario: The whole call is released when a participating SwMI leaves it
    Given + "C" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    When + "N2" disconnects
    Then + group "G1" is released

  @id:GC-SWMI-BI-027 @req:GC/A.1.2/g
  Scenario: A set-up from a further SwMI is joined to the running call or refused
    Given + "C" belongs to "N2"
    And "G1" is set up with:
      | members | A, B |
    And + "A" calls group "G1"
    And "N2" may receive LE INFORM4
    And "N2" may receive ISI-TX GRANTED:
      | transmission_grant | 1..3 |
    When + "C" in "N2" dials group "G1"
    Then "N2" receives ISI-CONNECT or ISI-DISCONNECT:
      | call | $N2.call |
    And + "A" keeps the floor in "G1"
    And + "G1" has had no second call

  @id:GC-SWMI-BV-116 @req:GC/6.5.2.1/a
  Scenario: The group's home learns that the caller did not ask to talk
    Given + group "G1" belongs to "N2"
    When + "A" dials group "G1":
      | called_party_extension        | $G1.extension |
      | request_to_transmit_send_data | 1             |
    Then + "N2" joins the call from "A" to group "G1":
      | request_to_transmit_send_data | 1 |

  @id:GC-SWMI-BV-117 @req:GC/6.5.2.3/b
  Scenario: A participating SwMI is not told of a talker that the caller has not become
    Given + "C" belongs to "N2"
    And + "G1" may hear that the floor of "G1" is free
    When + "A" calls group "G1" with "N2":
      | request_to_transmit_send_data | 1 |
    Then one of these has been received:
      | "N2"               | ISI-CONNECT ACKNOWLEDGE   |
      | transmission_grant | 1                         |
      | "N2"               | ISI-TX CEASED             |
      | "A"                | D-CONNECT or D-TX GRANTED |
      | transmission_grant | 0                         |

  @id:GC-SWMI-BV-118 @req:GC/6.5.4.2/a
  Scenario: A participating SwMI stops no user whose grant is confirmed, or who has let go
    Given + "C" belongs to "N2"
    And + group "G1" belongs to "N2"
    And + "A" calls group "G1" with "N2"
    And "A" may receive D-TX GRANTED:
      | transmission_grant | 0 |
    And "G1" may receive D-TX GRANTED:
      | transmission_grant     | 3            |
      | transmitting_party_ssi | $A.ssi, omit |
    When + "N2" decides on grant 0 for "A"
    Then + "A" keeps the floor in "G1"
    When + "A" hands over in "G1"
    Then + "N2" learns that "A" lets go of the floor
    When + "N2" decides on grant 3 for "C"
    Then + "G1" hears that "C" talks
    And "A" receives no D-TX INTERRUPT

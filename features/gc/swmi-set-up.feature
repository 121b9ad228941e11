@swmi
Feature: Group call - set-up (ETR 120, A.1.2, A.2.2 and A.3.2)

  Scenario Outline: The group is offered the call and the caller is connected, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" dials group "G1"
    Then + "G1" is called by "A":
      | hook_method_selection     | 0 |
      | simplex_duplex_selection  | 0 |
      | basic_service_information | 4 |
    And + "A" is connected to group "G1":
      | hook_method_selection     | 0       |
      | simplex_duplex_selection  | 0       |
      | basic_service_information | 4, omit |
    And + "A" has got the floor of its new call
    And "A" has received no D-CALL PROCEEDING:
      | call_identifier | not $G1.call |
    And "G1" has received no D-SETUP:
      | basic_service_information | not 4 |

    Examples:
      | id             | req                    | pics                     | mode               |
      | GC-SWMI-BV-001 | GC/A.1.2/a, GC/A.1.1/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-002 | GC/A.2.2/a, GC/A.2.1/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-003 | GC/A.3.2/a, GC/A.3.1/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: The caller talks first and the group knows it, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" calls group "G1"
    Then + "G1" knows that its caller talks
    And "G1" has received no D-SETUP:
      | transmission_grant | 0, 2 |

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-004 | GC/A.1.3/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-005 | GC/A.2.3/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-006 | GC/A.3.3/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: The caller is made the call owner, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" calls group "G1"
    Then "A" has received D-CONNECT or D-INFO:
      | call_identifier | $G1.call |
      | call_ownership  | 1        |

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-BV-007 | GC/A.1.9.1/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-008 | GC/A.2.9.1/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-009 | GC/A.3.9.1/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: D-SETUP sends the group to the traffic channel, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" calls group "G1"
    Then "G1" has received D-SETUP:
      | call_identifier | $G1.call |
      | channel         | traffic  |

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-BV-010 | GC/A.1.2.1/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-011 | GC/A.2.2.1/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-012 | GC/A.3.2.1/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: D-CONNECT sends the caller to the traffic channel, in <mode> trunking
    Given + the trunking is <mode>
    And the IUT is set up with:
      | channel_assignment | late |
    When + "A" dials group "G1"
    Then + "G1" is called by "A"
    And + "A" is connected to group "G1":
      | channel | traffic |
    And + "A" has got the floor of its new call
    And "A" has received no D-CALL PROCEEDING:
      | channel | traffic |

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-BV-013 | GC/A.1.2.1/b | GC.late_assignment       | message            |
      | GC-SWMI-BV-014 | GC/A.2.2.1/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-015 | GC/A.3.2.1/b | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-016 @req:GC/A.1.2.1/c @pics:GC.early_assignment
  Scenario: With early assignment D-CALL PROCEEDING sends the caller to the traffic channel
    Given + the trunking is message
    And the IUT is set up with:
      | channel_assignment | early |
    When + "A" dials group "G1"
    Then + "G1" is called by "A"
    And "A" receives D-CALL PROCEEDING:
      | call_identifier | $G1.call |
      | channel         | traffic  |
    And + "A" is connected to group "G1":
      | channel | traffic, omit |
    And + "A" has got the floor of its new call

  @req:GC/A.1.2/d
  Scenario Outline: A call for <service> is offered as that
    When + "A" dials group "G1":
      | basic_service_information | <code> |
    Then + the call from "A" to group "G1" is set up:
      | basic_service_information | <code> |

    Examples:
      | id             | pics         | service           | code |
      | GC-SWMI-BV-017 | GC.broadcast | broadcast speech  | 12   |
      | GC-SWMI-BV-018 | GC.data      | circuit mode data | 36   |

  @id:GC-SWMI-BV-019 @req:GC/A.1.3/c
  Scenario: The group is told truly whether a caller that did not ask to talk has the floor
    When + "A" dials group "G1":
      | request_to_transmit_send_data | 1 |
    Then + "G1" is called by "A":
      | transmission_grant | 1, 3 -> $told |
    # 3 to the group goes with 0 to the caller, and 1 with 1.
    And + "A" is connected to group "G1":
      | transmission_grant | (3 - $told) / 2 |
    And + "G1" may hear that the floor of "G1" is free
    And "A" should have received no D-CONNECT:
      | transmission_grant | 0 |

  @id:GC-SWMI-BV-020 @req:GC/A.1.2/e
  Scenario: A call from outside the group is set up in full or refused
    Given "G1" is set up with:
      | members | B, C |
    And $refused is 1
    When + "A" dials group "G1"
    Then one of these is received:
      | "A"                      | D-CONNECT                 |
      | simplex_duplex_selection | 0 -> $refused             |
      | "A"                      | D-RELEASE or D-DISCONNECT |
      | disconnect_cause         | 0, 6, 8, 11, 14, 16, 17   |
    And + "<each>" is called by "A" for the first 1 - $refused of G1

  @id:GC-SWMI-BV-021 @req:GC/A.1.2/f
  Scenario: Three calls run side by side
    Given + each group has members of its own
    And + "A" calls group "G1"
    When + "C" calls group "G2"
    And + "E" calls group "G3"
    Then $G2.call matches not $G1.call
    And $G3.call matches not $G1.call, $G2.call
    When + "C" stops talking in "G2"
    And + "D" talks in "G2"
    And + "A" clears group "G1"
    Then + "E" is still talking in "G3"
    And + "D" is still talking in "G2"

  @req:GC/A.1.2/i
  Scenario Outline: A call for <service> that the SwMI lacks is refused, or made an ordinary group call
    Given "G1" may receive D-SETUP:
      | basic_service_information | 4 |
    And "G1" may receive D-INFO or D-TX GRANTED
    And "A" may receive D-CONNECT or D-TX GRANTED
    When + "A" dials group "G1":
      | basic_service_information | <code> |
    Then one of these is received:
      | "A"                       | D-RELEASE or D-DISCONNECT |
      | disconnect_cause          | 0, 6, 7, 8, 14            |
      | "G1"                      | D-SETUP                   |
      | basic_service_information | 4                         |

    Examples:
      | id             | pics             | service             | code |
      | GC-SWMI-BI-021 | !GC.acknowledged | acknowledged speech | 8    |
      | GC-SWMI-BI-022 | !GC.broadcast    | broadcast speech    | 12   |
      | GC-SWMI-BI-023 | !GC.data         | circuit mode data   | 36   |

  @id:GC-SWMI-BV-100 @req:GC/14/b @pics:GC.broadcast
  Scenario: In a broadcast call a listener never gets the floor
    Given + "A" calls group "G1":
      | basic_service_information | 12 |
    And "B" may receive D-TX GRANTED:
      | transmission_grant | 1, 3 |
    And "B" may receive D-RELEASE
    And + "G1" may lose its talker or its call
    When + "B" demands the floor in "G1"
    And + "A" gives up the floor in "G1"
    Then "G1" receives D-TX CEASED or D-INFO or D-RELEASE:
      | call_identifier | $G1.call |
    And + "B" is not granted the floor
    And "G1" should have received no D-SETUP:
      | transmission_request_permission | 0 |

  @id:GC-SWMI-BV-101 @req:GC/A.1.3/c @req:GC/A.1.4/a
  Scenario: A member talks first in a call whose caller did not ask to
    Given + "A" dials group "G1":
      | request_to_transmit_send_data | 1 |
    And + "G1" is called by "A"
    And + "A" is connected to group "G1":
      | transmission_grant | 0, 1 -> $grant |
    And + "G1" may hear that the floor of "G1" is free
    # A caller that was given the floor all the same hands it back.
    And + "<each>" stops talking in "G1" for the first 1 - $grant of A
    When + "B" demands the floor in "G1"
    Then + "B" gets the floor in "G1"

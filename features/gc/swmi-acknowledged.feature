@swmi
Feature: Group call - acknowledged calls (ETR 120, A.1.1, A.2.1 and A.3.1)

  @pics:GC.acknowledged
  Scenario Outline: Without presence checking the call starts at once, in <mode> trunking
    Given + the trunking is <mode>
    And "G1" is set up with:
      | presence_check | no |
    When + "A" dials group "G1":
      | basic_service_information | 8 |
    Then + the call from "A" to group "G1" is set up:
      | basic_service_information | 8 |
      | hook_method_selection     | 0 |

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-022 | GC/A.1.1/b | GC.message_trunking      | message            |
      | GC-SWMI-BV-023 | GC/A.2.1/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-024 | GC/A.3.1/b | GC.quasi_trunking        | quasi-transmission |

  @pics:GC.presence_check
  Scenario Outline: The caller gets the floor once the member has answered, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" waits for the members of "G1"
    Then + "A" gets the floor once "B" has answered in "G1"
    And "G1" receives no D-RELEASE for $pixit.GC.presence_time + $pixit.bridge.timer_tolerance

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-025 | GC/A.1.1/c | GC.message_trunking      | message            |
      | GC-SWMI-BV-026 | GC/A.2.1/c | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-027 | GC/A.3.1/c | GC.quasi_trunking        | quasi-transmission |

  @pics:GC.presence_check
  Scenario Outline: A call that no member answers is cleared, in <mode> trunking
    Given + the trunking is <mode>
    When + "A" waits for the members of "G1"
    And $expiry is $A.dialled + $pixit.GC.presence_time
    Then "A" receives no D-RELEASE or D-DISCONNECT until $expiry - $pixit.bridge.timer_tolerance
    And "G1" has received no D-RELEASE
    And + the call of "G1" may be wound up
    And "G1" receives D-RELEASE by $expiry + $pixit.bridge.timer_tolerance:
      | call_identifier  | $G1.call         |
      | disconnect_cause | 0, 3, 13, 14, 15 |
    # A caller that was connected is released with its group.
    And one of these has been received:
      | "A"              | D-RELEASE or D-DISCONNECT |
      | disconnect_cause | 0, 3, 13, 14, 15          |
      | "A"              | D-CONNECT                 |

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-TI-001 | GC/A.1.1/d | GC.message_trunking      | message            |
      | GC-SWMI-TI-002 | GC/A.2.1/d | GC.transmission_trunking | transmission       |
      | GC-SWMI-TI-003 | GC/A.3.1/d | GC.quasi_trunking        | quasi-transmission |

  @pics:GC.presence_report
  Scenario Outline: The owner is told that a member is present, in <mode> trunking
    Given + the trunking is <mode>
    And "G1" is set up with:
      | members        | A, B |
      | presence_check | no   |
    And + "A" calls group "G1":
      | basic_service_information | 8 |
    And + "G1" is polled
    When + "B" answers the poll of "G1"
    Then one of these is received within $pixit.GC.presence_time:
      | "A"                      | D-INFO   |
      | call_identifier          | $G1.call |
      | poll_response_number     | 1, 2     |
      | "A"                      | D-INFO   |
      | call_identifier          | $G1.call |
      | poll_response_percentage | 25, 50   |
      | "A"                      | D-INFO   |
      | call_identifier          | $G1.call |
      | poll_response_addresses  | ?        |

    Examples:
      | id             | req                    | pics                     | mode               |
      | GC-SWMI-BV-028 | GC/A.1.2/c, GC/A.1.1/f | GC.message_trunking      | message            |
      | GC-SWMI-BV-029 | GC/A.2.2/c, GC/A.2.1/f | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-030 | GC/A.3.2/c, GC/A.3.1/f | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-102 @req:GC/A.1.9.1/d @pics:GC.presence_check
  Scenario: The owner clears the call while the members are being polled
    Given + "A" waits for the members of "G1"
    When + "A" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1 |

  @id:GC-SWMI-BI-024 @req:GC/A.1.1/c @pics:GC.presence_check
  Scenario: A U-INFO that is no poll response does not start the call
    Given + "A" waits for the members of "G1"
    When + "B" answers the poll of "G1":
      | poll_response | 0 |
    Then "A" receives no D-CONNECT or D-TX GRANTED for $pixit.GC.presence_time / 4:
      | transmission_grant | 0 |
    And + "A" clears group "G1"

  @id:GC-SWMI-BV-103 @req:GC/A.1.3/a @pics:GC.presence_check
  Scenario: After presence checking the group knows that the caller talks
    Given + "A" waits for the members of "G1"
    When + "A" gets the floor once "B" has answered in "G1"
    Then + "G1" knows that its caller talks
    And + "A" is still talking in "G1"

  @id:GC-SWMI-BV-104 @req:GC/A.1.1/a @pics:GC.presence_check
  Scenario: An unacknowledged call waits for nobody, even in a group with presence checking
    Given "G1" is set up with:
      | presence_check | yes |
    When + "A" dials group "G1"
    Then + the call from "A" to group "G1" is set up

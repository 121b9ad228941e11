@swmi
Feature: Group call - clearing by a user (ETR 120, A.1.9.1, A.2.9.1 and A.3.9.1)

  Scenario Outline: The owner's U-DISCONNECT releases the group with the true cause, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + "A" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1 |
    And "G1" has received no D-RELEASE:
      | disconnect_cause | not 1 |
    And "A" has received no D-RELEASE:
      | disconnect_cause | not 1 |

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-BV-075 | GC/A.1.9.1/b | GC.message_trunking      | message            |
      | GC-SWMI-BV-076 | GC/A.2.9.1/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-077 | GC/A.3.9.1/b | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-078 @req:GC/A.1.9.1/d
  Scenario: The owner clears the call while nobody talks
    Given + "A" has called group "G1" and stopped talking
    When + "A" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1 |

  @id:GC-SWMI-BV-079 @req:GC/A.1.9.1/d
  Scenario: The owner clears the call while another member talks
    Given + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1"
    When + "A" disconnects from "G1"
    Then + group "G1" is released:
      | disconnect_cause | 1 |

  Scenario Outline: A listener's U-DISCONNECT does not clear the call, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    And "B" may receive D-RELEASE:
      | call_identifier | $G1.call |
    When + "B" disconnects from "G1"
    Then + "A" keeps the floor in "G1"
    And + "A" is still talking in "G1"

    Examples:
      | id             | req          | pics                     | mode               |
      | GC-SWMI-BV-080 | GC/A.1.9.1/c | GC.message_trunking      | message            |
      | GC-SWMI-BV-081 | GC/A.2.9.1/c | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-082 | GC/A.3.9.1/c | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-083 @req:GC/A.1.9.1/c
  Scenario: Having the floor does not entitle a member to clear the call
    Given + "A" has called group "G1" and stopped talking
    And + "B" talks in "G1"
    And "B" may receive D-RELEASE or D-TX CEASED or D-TX INTERRUPT:
      | call_identifier | $G1.call |
    When + "B" disconnects from "G1"
    Then "G1" receives no D-RELEASE
    And + "A" clears group "G1"

  @id:GC-SWMI-BI-002 @req:GC/A.1.9.1/c
  Scenario: A listener's U-RELEASE does not clear the call
    Given + "A" calls group "G1"
    And "B" may receive D-RELEASE:
      | call_identifier | $G1.call |
    When "B" sends U-RELEASE:
      | call_identifier  | $G1.call |
      | disconnect_cause | 1        |
    Then + "A" keeps the floor in "G1"
    And + "A" is still talking in "G1"

  @id:GC-SWMI-BV-084 @req:GC/A.1.9.1/e
  Scenario: After clearing, another member calls the group and owns the new call
    Given + "A" calls group "G1"
    And + "A" clears group "G1"
    When + "B" calls group "G1"
    Then "B" has received D-CONNECT or D-INFO:
      | call_ownership | 1 |
    And + "B" clears group "G1"

  @id:GC-SWMI-BV-085 @req:GC/A.1.9.1/e
  Scenario: The channel of a cleared call serves the next call
    Given + three calls take all channels
    When + "C" clears group "G2"
    And $pixit.bridge.response_time passes
    Then + "G" calls group "G4"

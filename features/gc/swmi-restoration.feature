@swmi @pics:GC.restore
Feature: Group call - restoration (EN 300 392-2, clause 14)

  @id:GC-SWMI-BV-091 @req:GC/14/a
  Scenario: A listener restores the call, and the talker is not disturbed
    Given + "A" calls group "G1"
    When + "B" asks to restore the call of "G1"
    Then "B" receives D-CALL RESTORE:
      | call_identifier    | $G1.call |
      | transmission_grant | 1, 3     |
    And + "A" keeps the floor in "G1"

  @id:GC-SWMI-BV-114 @req:GC/14/a
  Scenario: A member that has restored the call can get the floor
    Given + "A" calls group "G1"
    And + "B" asks to restore the call of "G1"
    And "B" receives D-CALL RESTORE
    When + "A" stops talking in "G1"
    Then + "B" talks in "G1"

  @id:GC-SWMI-BV-115 @req:GC/14/a
  Scenario: A member that restores a silent call, and does not ask to talk, should not get the floor
    Given + "A" has called group "G1" and stopped talking
    And "G1" may receive D-TX GRANTED
    When + "B" asks to restore the call of "G1"
    Then "B" receives D-CALL RESTORE:
      | call_identifier | $G1.call |
    And "B" should have received no D-CALL RESTORE:
      | transmission_grant | granted |

  @id:GC-SWMI-BI-025 @req:GC/A.1.3/e
  Scenario: A call that has ended is not restored
    Given + "A" calls group "G1"
    And + "A" clears group "G1"
    And $pixit.bridge.response_time passes
    When + "B" asks to restore the call of "G1"
    Then "B" receives no D-CALL RESTORE
    And + "C" calls group "G1"

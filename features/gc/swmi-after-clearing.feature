@swmi
Feature: Group call - what a cleared call leaves behind (ETR 120, A.1.9.1)

  @id:GC-SWMI-TI-030 @req:GC/A.1.9.1/e @pics:GC.queue&GC.talk_limit
  Scenario: A demand that was queued in a cleared call takes no channel when the talk time is over
    Given + two groups share one channel
    And + "A" calls group "G1"
    And + "B" is queued in "G1"
    And "B" may receive D-TX GRANTED:
      | transmission_grant | not granted |
    When + "A" clears group "G1"
    And $pixit.GC.talk_time + $pixit.bridge.timer_tolerance passes
    Then + "C" calls group "G2"

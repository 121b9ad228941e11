@swmi
Feature: A vendor's own test, built on the procedures that come with the suite

  @id:HOLD-SWMI-TI-900 @req:HOLD/example/1 @req:HOLD/6.2/213a
  Scenario: A call is retrieved after a long hold
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    When 10 min pass
    And "A" sends HOLD RETRIEVE in U-INFO:
      | call_identifier | $A.call |
      | call_reference  | $A.call |
    Then "A" receives HOLD RETRIEVE ACK:
      | call_reference   | $A.call    |
      | retrieval_result | successful |
    And + user "B" gets INFORM 2

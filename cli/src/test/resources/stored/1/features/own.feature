@terminal
Feature: A vendor's own tests

  @id:BASIC-OWN-1 @req:OWN/1
  Scenario: The terminal dials
    When + the user dials "B"

  @id:BASIC-OWN-2 @req:OWN/1
  Scenario: A wrong expectation, so that the run has a failure
    When "user" sends TNCC-SETUP request:
      | called_party | $B.itsi |
    Then "SwMI" receives U-SETUP:
      | call_priority | 9 |

@swmi @pics:TC.isi
Feature: Transfer of Control - a call that spans SwMIs (ETR 120, J.4.4)

  Background:
    Given + "C" belongs to "N2"

  @id:TC-SWMI-BV-001 @req:TC/J.4.4/a
  Scenario: The controlling SwMI transfers to a user elsewhere, who then clears
    Given "A" is subscribed to TC
    And + "A" calls group "G1" with "N2"
    And + "A" may hear that the transfer is done
    When + "A" proposes "C" as the owner of "G1"
    Then "N2" receives TC INFORM in ISI-INFO:
      | call | $N2.call |
      | user | $C.itsi  |
    When "N2" sends TC INFORM ACK in ISI-INFO:
      | call   | $N2.call |
      | result | accepted |
      | user   | $C.itsi  |
    Then + "A" has heard that the transfer of "G1" is done
    And "N2" may receive ISI-TX CEASED
    And + "A" leaves "G1", which goes on
    When + "N2" disconnects
    Then + group "G1" is released

  @id:TC-SWMI-BV-025 @req:TC/J.4.4/a
  Scenario: The controlling SwMI transfers from a user elsewhere to one of its own, who then clears
    Given "C" is subscribed to TC
    And + "C" in "N2" calls group "G1"
    When + "C" in "N2" transfers "G1" to "B"
    Then + "B" clears group "G1"
    And + "N2" is disconnected

  @id:TC-SWMI-BV-002 @req:TC/J.4.4/a @pics:GC.partial_release
  Scenario: The call goes on when the previous owner's SwMI leaves it
    Given "C" is subscribed to TC
    And + "C" in "N2" calls group "G1"
    When + "C" in "N2" transfers "G1" to "B"
    And + "G1" may hear that the floor of "G1" is free
    And + "N2" disconnects
    Then "G1" receives no D-RELEASE
    And + "B" clears group "G1"

  @id:TC-SWMI-BI-009 @req:TC/J.4.4/a @req:TC/J.4.2.3.2/b
  Scenario: A user in a SwMI that has no part in the call cannot become the owner
    Given + "D" belongs to "N3"
    And "G1" is set up with:
      | members | A, C |
    And "A" is subscribed to TC
    And + "A" calls group "G1" with "N2"
    Then + "A" fails to transfer "G1" to "D", as not in the call

  @id:TC-SWMI-BV-024 @req:TC/J.4.4/b
  Scenario: A user of a participating SwMI hands the call over and leaves it
    Given + group "G1" belongs to "N2"
    And "A" is subscribed to TC
    And + "A" calls group "G1" with "N2"
    When + "A" proposes "C" as the owner of "G1"
    Then + "N2" answers the proposal of "C" by "A" with successful
    And "N2" may receive ISI-TX CEASED
    Then + "A" leaves "G1", which goes on
    And + "B" demands the floor in "G1"
    And "N2" receives ISI-TX DEMAND:
      | call | $N2.call |

  @id:TC-SWMI-BI-018 @req:TC/J.4.4/b
  Scenario: A participating SwMI passes a refusal on, and its user stays the owner
    Given + group "G1" belongs to "N2"
    And "A" is subscribed to TC
    And + "A" calls group "G1" with "N2"
    When + "A" proposes "C" as the owner of "G1"
    Then + "N2" answers the proposal of "C" by "A" with not in the call
    And "G1" may receive D-RELEASE
    And + the call of "G1" may be wound up
    And + "A" disconnects from "G1"
    Then + "N2" is disconnected:
      | cause | user requested |

  @id:TC-SWMI-BV-004 @req:TC/J.4.4/b
  Scenario: A user of a participating SwMI takes the call over and clears it
    Given + group "G1" belongs to "N2"
    And + "C" in "N2" calls group "G1"
    When "N2" sends TC INFORM in ISI-INFO:
      | call | $N2.call |
      | user | $A.itsi  |
    Then + "A" takes over the call of "G1"
    And "N2" receives TC INFORM ACK in ISI-INFO:
      | call   | $N2.call |
      | result | accepted |
      | user   | $A.itsi  |
    And + the call of "G1" may be wound up
    And "G1" may receive D-RELEASE
    When + "A" disconnects from "G1"
    Then + "N2" is disconnected:
      | cause | user requested |

@swmi @pics:LE.isi
Feature: Late entry between SwMIs (ETR 120, G.4.4)

  @id:LE-SWMI-BV-024 @req:LE/G.4.4/a
  Scenario: The group's home asks the other SwMI to apply late entry
    Given "G1" is subscribed to LE
    And + "C" belongs to "N2"
    When + "A" calls group "G1" with "N2"
    Then "N2" has received LE INFORM4 in ISI-SETUP:
      | applied | yes |
    And + "G1" is announced

  @id:LE-SWMI-BV-025 @req:LE/G.4.4/a
  Scenario: A call from another SwMI is announced in the group's home
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | members | A |
    And + "C" belongs to "N2"
    When + "C" in "N2" calls group "G1"
    Then + "G1" is announced

  @id:LE-SWMI-BV-026 @req:LE/G.4.4/b
  Scenario: A participating SwMI announces the call only where the home asks for it
    Given + "C" belongs to "N2"
    And + group "G1" belongs to "N2"
    And + group "G2" belongs to "N2"
    And "G1" is set up with:
      | members | A, C |
    And "G2" is set up with:
      | members | B, C |
    When + "C" in "N2" calls group "G1":
      | with    | LE INFORM4 |
      | applied | yes        |
    And + "C" in "N2" calls group "G2":
      | with    | LE INFORM4 |
      | applied | no         |
    Then + "G2" is not announced
    And + "G1" is announced

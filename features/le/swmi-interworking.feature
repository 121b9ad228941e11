@swmi @pics:LE.isi
Feature: Late Entry - between SwMIs (ETR 120, G.4.4)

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

  @id:LE-SWMI-BV-027 @req:LE/G.4.4/c @pics:LE.interrogation
  Scenario: The group's home answers a member in another SwMI
    Given "G1" is subscribed to LE
    And + "C" belongs to "N2"
    When "N2" sends LE INTERROGATE in ISI-FACILITY:
      | group    | $G1.gtsi |
      | routeing | 6        |
      | source   | $C.itsi  |
    Then "N2" receives LE INTERROGATE ACK:
      | group       | $G1.gtsi, omit |
      | result      | accepted       |
      | state       | activated      |
      | destination | $C.itsi        |

  @id:LE-SWMI-BV-031 @req:LE/4.2.4/a @pics:LE.acknowledgement
  Scenario: A participating SwMI passes a late member's acknowledgement to the group's home
    Given + "C" belongs to "N2"
    And + group "G1" belongs to "N2"
    And "G1" is set up with:
      | le_type | acknowledgement |
    And + "C" in "N2" calls group "G1":
      | basic_service_information | 8          |
      | with                      | LE INFORM4 |
      | applied                   | yes        |
    And + "G1" is announced:
      | notification_indicator | 1 |
    When "A" sends LE INFORM2 ACK in U-INFO:
      | call_identifier | $G1.call |
      | poll_response   | 1        |
    Then "N2" receives LE INFORM2 ACK

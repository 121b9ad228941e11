@swmi
Feature: Pre-emptive Priority Call - management by a visitor (EN 300 392-12-16, 5.2.6)

  Background:
    Given + "E" is a visitor from "N2"
    And + "A" belongs to "N2"

  @id:PPC-SWMI-BV-086 @req:PPC/5.2.6/a @req:PPC/5.2.6/b @req:PPC/5.3.5/a @pics:BASIC.migration
  Scenario: A definition reaches the home unchanged, and the answer comes back
    When + "E" defines priority 13 for "A":
      | routeing                 | 1            |
      | subscribers[1].extension | $A.extension |
      | delivery                 | delivered    |
    Then "N2" receives PPC DEFINE:
      | source                       | $E.itsi       |
      | range_type                   | 1             |
      | subscribers[1].ssi           | $A.ssi        |
      | subscribers[1].extension     | $A.extension  |
      | activation                   | activated     |
      | definitions[1].basic_service | all           |
      | definitions[1].priority      | 13            |
      | delivery                     | delivered     |
      | acknowledgement              | not requested |
    When "N2" sends PPC DEFINE ACK in ISI-FACILITY:
      | routeing                 | 5              |
      | destination              | $E.itsi        |
      | subscribers[1].ssi       | $A.ssi         |
      | subscribers[1].extension | $A.extension   |
      | result_for_definition    | values changed |
    Then + "E" hears that the definition for "A" is values changed:
      | subscribers[1].extension | $A.extension |

  @id:PPC-SWMI-BV-087 @req:PPC/5.2.6/a @req:PPC/5.3.5/a @pics:BASIC.migration
  Scenario: A withdrawal reaches the home unchanged
    When + "E" withdraws PPC from "A":
      | routeing                 | 1            |
      | subscribers[1].extension | $A.extension |
      | delivery                 | delivered    |
    Then "N2" receives PPC WITHDRAW:
      | source             | $E.itsi       |
      | subscribers[1].ssi | $A.ssi        |
      | delivery           | delivered     |
      | acknowledgement    | not requested |

@swmi
Feature: Basic call - calls to users who move (EN 300 392-1, D.2.9.2 and C.4.4)

  @req:BASIC/D.2.9.2/i
  Scenario Outline: A user cannot be called after '<away>', and can after '<back>'
    When + the operator reports <away> for "B"
    Then + "A" calls unreachable "B"
    When + the operator reports <back> for "B"
    Then + "A" is in a call with "B"

    Examples:
      | id                | away          | back            | pics           |
      | BASIC-SWMI-BV-100 | deregister    | register        | BASIC.detach   |
      | BASIC-SWMI-BV-101 | lose coverage | regain coverage | BASIC.mobility |
      | BASIC-SWMI-BV-102 | lose coverage | register        | BASIC.mobility |

  @req:BASIC/D.2.9.2/j @pics:BASIC.lost_user
  Scenario Outline: After '<move>' the other user's call ends, and an older call goes on
    # A timer of the call would end this one first.
    Given + "C" is in a call with "D"
    And + "A" is in a call with "B"
    And "<gone>" may receive D-RELEASE or D-DISCONNECT
    When + the operator reports <move> for "<gone>"
    Then "<left>" receives D-RELEASE or D-DISCONNECT within $pixit.BASIC.lost_user_time:
      | call_identifier | $<left>.call |
    And + "<left>" may be released again
    And "C" receives no D-RELEASE or D-DISCONNECT for $pixit.bridge.reaction_time

    Examples:
      | id                | move          | gone | left | pics           |
      | BASIC-SWMI-BV-103 | deregister    | A    | B    | BASIC.detach   |
      | BASIC-SWMI-BV-104 | lose coverage | B    | A    | BASIC.mobility |

  @id:BASIC-SWMI-BV-105 @req:BASIC/D.2.9.2/k @pics:BASIC.mobility
  Scenario: A call follows its user into another cell
    Given + "A" is in a call with "B"
    When + the operator reports roam for "B":
      | cell | 2 |
    Then "A" receives nothing
    When + "A" hangs up
    Then + "A" is released
    And + "B" is released:
      | disconnect_cause | user requested |
      | cell             | 2, omit        |

  @id:BASIC-SWMI-BV-106 @req:BASIC/C.4.4/k @pics:BASIC.migration
  Scenario: A call follows a user who has migrated
    Given + "B" has migrated to "N2"
    When + "A" dials "B"
    Then + "N2" is offered a call from "A" to "B"
    And + "N2" connects the call from "A"

  @id:BASIC-SWMI-BV-107 @req:BASIC/C.4.4/k @pics:BASIC.migration
  Scenario: Calls follow a user out of its home SwMI and back
    When + the operator reports migrate out for "B":
      | to | $N2.mni |
    Then + "A" calls busy "B" in "N2"
    When + the operator reports migrate in for "B"
    Then + "A" is in a call with "B"

  @id:BASIC-SWMI-BV-108 @req:BASIC/C.4.4/k @pics:BASIC.migration&BASIC.transit
  Scenario: A call from another SwMI follows a user into a third
    Given + "A" belongs to "N2"
    And + "B" has migrated to "N3"
    When + "A" in "N2" dials "B"
    Then + "N3" is offered a call from "A" to "B"

  @id:BASIC-SWMI-IN-002 @req:BASIC/C.4.4/m @pics:BASIC.migration&CR.cfu
  Scenario: The home SwMI forwards the calls of a user who has migrated
    Given + "B" has migrated to "N2"
    And "B" is set up with:
      | forward_unconditional | $C.itsi |
    When + "A" dials "B"
    Then + "C" is offered a call from "A"

  @id:BASIC-SWMI-BV-109 @req:BASIC/C.4.4/l @pics:BASIC.migration
  Scenario: A visitor makes a call under its own ITSI
    Given + "A" is a visitor from "N2"
    When + "A" dials the ITSI of "B"
    Then + "B" is offered a call from "A":
      | calling_party_extension | $A.extension |
    And + "B" answers "A"

  @id:BASIC-SWMI-BV-110 @req:BASIC/C.4.4/l @pics:BASIC.migration
  Scenario: A user who has just migrated in gets a call from its home SwMI
    Given + "A" belongs to "N2"
    And + "B" belongs to "N2"
    When + the operator reports migrate in for "B":
      | from | $N2.mni |
    Then + "A" in "N2" is in a call with "B"

  @id:BASIC-SWMI-BV-111 @req:BASIC/C.4.4/l @pics:BASIC.migration
  Scenario: A local call to a visitor is offered here, or goes by way of its home
    Given + "B" is a visitor from "N2"
    When + "A" dials the ITSI of "B"
    Then one of these is received:
      | "B"               | D-SETUP   |
      | calling_party_ssi | $A.ssi    |
      | "N2"              | ISI-SETUP |
      | called_party      | $B.itsi   |

  @id:BASIC-SWMI-BV-112 @req:BASIC/C.4.4/l @pics:BASIC.migration
  Scenario: A call to a visitor who has moved on goes to its home
    Given + "B" is a visitor from "N2"
    When + the operator reports migrate out for "B":
      | to | $N3.mni |
    And + "A" dials the ITSI of "B"
    Then + "N2" is offered a call from "A" to "B"

@swmi
Feature: Call Hold - roaming with calls on hold (EN 300 392-11-12, 5.1.8, 6.3 and action 216)

  Background:
    Given "A" is subscribed to HOLD

  @req:HOLD/5.1.8/a @req:HOLD/5.1.8/c @req:HOLD/6.3/212a @req:HOLD/6.3/212c @req:HOLD/5.2/b @pics:HOLD.roaming&HOLD.location_report
  Scenario Outline: A served user that <call> roams, is told that the call has followed, and retrieves it
    Given + the served user <call>
    And + "A" holds the call with <side> "<other>"
    When + the served user roams to cell 2
    Then + the served user hears that the call with "<other>" has followed it
    And + "A" retrieves the call with <side> "<other>"
    And "any peer" has received no ISI-CALL RESTORE PREPARE or ISI-CALL RESTORATION

    Examples:
      | id               | req      | call                       | side | other |
      | HOLD-SWMI-BV-080 | HOLD/7/3 | has called within the SwMI | user | B     |
      | HOLD-SWMI-BV-081 | HOLD/7/4 | was called within the SwMI | user | B     |

    @pics:BASIC.isi @req:HOLD/5.1.9/c @req:HOLD/6.2/213f
    Examples:
      | id               | req      | call                    | side | other |
      | HOLD-SWMI-BV-082 | HOLD/7/3 | has called through "N2" | SwMI | N2    |
      | HOLD-SWMI-BV-083 | HOLD/7/4 | was called through "N2" | SwMI | N2    |

    @pics:BASIC.gateway
    Examples:
      | id               | req       | call                    | side    | other |
      | HOLD-SWMI-BV-084 | HOLD/7/9  | has called through "GW" | gateway | GW    |
      | HOLD-SWMI-BV-085 | HOLD/7/10 | was called through "GW" | gateway | GW    |

  @id:HOLD-SWMI-BV-086 @req:HOLD/5.1.8/g @req:HOLD/6.3/212c @req:HOLD/7/3 @pics:HOLD.roaming&!HOLD.location_report
  Scenario: Without rd_LOCATION CHANGE the call is retrieved by its old reference
    Given + "A" has called "B" and holds the call
    When + the served user roams to cell 2
    And "A" receives nothing
    Then + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-087 @req:HOLD/4.2.3/a @req:HOLD/6.3/212c @pics:HOLD.roaming&HOLD.location_report
  Scenario: The call follows the served user from cell to cell
    Given + "A" has called "B" and holds the call
    And + the served user roams to cell 2
    And + the served user hears that the call with "B" has followed it
    And 3 s pass
    When + the served user roams to cell 3
    Then + the served user hears that the call with "B" has followed it
    And + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-088 @req:HOLD/4.2.3/a @req:HOLD/6.3/212c @pics:HOLD.roaming&HOLD.several&HOLD.interrogation
  Scenario: Two calls follow the served user, and each is retrieved by the reference then listed
    Given + "A" has called "B" and holds the call
    And + "A" has called "C" and holds the call
    And "A" may receive HOLD rd_LOCATION CHANGE:
      | location_change_procedure_support | yes |
      | calls_lost.count                  | 0   |
    When + the served user roams to cell 2
    And "A" receives nothing
    Then + "A" finds 2 on hold:
      | calls[a].affected_user_itsi | $B.itsi           |
      | calls[a].call_reference     | ? -> $B.reference |
      | calls[b].affected_user_itsi | $C.itsi           |
      | calls[b].call_reference     | ? -> $C.reference |
    And + "A" retrieves the call with user "B"
    And + "A" clears the call with "B"
    And + "A" retrieves the call with user "C"

  @id:HOLD-SWMI-BV-089 @req:HOLD/4.2.2/a @pics:BASIC.mobility
  Scenario: The hold is not disturbed when another subscriber roams
    Given "C" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + "C" may hear that it has nothing on hold
    When + the operator reports roam for "C":
      | cell | 2 |
    Then "B" receives nothing
    And + "A" retrieves the call with user "B"

  @id:HOLD-SWMI-BV-090 @req:HOLD/4.2.2/a @req:HOLD/5.1.3/b @pics:BASIC.mobility
  Scenario: The hold is not disturbed when the affected user roams
    Given + "A" has called "B" and holds the call
    When + the operator reports roam for "B":
      | cell | 2 |
    Then "A" receives nothing
    And + "A" retrieves the call with user "B"

  @req:HOLD/6.2/216a @pics:BASIC.mobility&!HOLD.roaming
  Scenario Outline: Without the procedure, roaming clears the call on hold and <who> gets INFORM 3
    Given + the served user <call>
    And + "A" holds the call with <side> "<other>"
    And + the served user may hear that its calls cannot follow it
    When + the served user roams to cell 2
    Then + <side> "<other>" is cleared with INFORM 3
    And + "A" cannot retrieve a call that does not exist

    Examples:
      | id               | req        | who              | call                       | side | other |
      | HOLD-SWMI-BV-091 | HOLD/5.2/c | a connected user | has called within the SwMI | user | B     |
      | HOLD-SWMI-BV-092 | HOLD/5.2/c | a caller         | was called within the SwMI | user | B     |

    Examples:
      | id               | req        | pics          | who          | call                    | side    | other |
      | HOLD-SWMI-BV-093 | HOLD/5.2/d | BASIC.isi     | another SwMI | has called through "N2" | SwMI    | N2    |
      | HOLD-SWMI-BV-094 | HOLD/8/d   | BASIC.gateway | a gateway    | has called through "GW" | gateway | GW    |

  @id:HOLD-SWMI-BV-095 @req:HOLD/6.2/216a @pics:BASIC.mobility&!HOLD.roaming&HOLD.several
  Scenario: Without the procedure, roaming clears every call on hold
    Given + "A" has called "B" and holds the call
    And + "A" has called "C" and holds the call
    And + the served user may hear that its calls cannot follow it
    When + the served user roams to cell 2
    Then + user "B" is cleared with INFORM 3
    And + user "C" is cleared with INFORM 3

  @id:HOLD-SWMI-BV-097 @req:HOLD/4.2.2/a @req:HOLD/6.2/216a @pics:BASIC.mobility&!HOLD.roaming
  Scenario: Without the procedure, roaming clears the call on hold and spares the active one
    Given + "A" has called "B" and holds the call
    And + "A" is in a call with "C"
    And + the served user may hear that its calls cannot follow it
    When + the served user roams to cell 2
    Then + user "B" is cleared with INFORM 3
    And + the call of "A" with "C" goes on

  @id:HOLD-SWMI-BV-096 @req:HOLD/4.2.2/a @pics:BASIC.mobility
  Scenario: A call that was retrieved goes on when the served user roams
    Given + "A" has called "B" and holds the call
    And + "A" retrieves the call with user "B"
    And + "A" may hear that it has nothing on hold
    When + the served user roams to cell 2
    Then "B" receives nothing
    And + "A" clears the call with "B"

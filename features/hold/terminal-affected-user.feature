@terminal @pics:HOLD.affected_user
Feature: Call Hold - the affected user's terminal (EN 300 392-11-12, actions 501 to 503)

  The affected user needs no subscription.

  @req:HOLD/6.5/501 @req:HOLD/6.5/502 @req:HOLD/5.3/b
  Scenario Outline: In a call <direction> the served user, the hold and the retrieval are shown and the call goes on
    Given + the user is in a call <direction> "B"
    When + the SwMI sends INFORM 1 in D-INFO, and the user is told
    And + the SwMI sends INFORM 2 in D-INFO, and the user is told
    Then + the user clears the call

    Examples:
      | id               | req      | direction |
      | HOLD-TERM-BV-080 | HOLD/7/1 | from      |
      | HOLD-TERM-BV-081 | HOLD/7/2 | to        |

  @id:HOLD-TERM-BV-082 @req:HOLD/4.2.5/a
  Scenario: A second hold and retrieval are shown like the first
    Given + the user is in a call from "B"
    And + the SwMI sends INFORM 1 in D-INFO, and the user is told
    And + the SwMI sends INFORM 2 in D-INFO, and the user is told
    Then + the SwMI sends INFORM 1 in D-INFO, and the user is told
    And + the SwMI sends INFORM 2 in D-INFO, and the user is told

  @id:HOLD-TERM-BV-083 @req:HOLD/6.5/501 @req:HOLD/6.5/502 @pics:HOLD.terminal_notification
  Scenario: The notification indicators 11 and 12 stand for INFORM 1 and 2
    Given + the user is in a call from "B"
    Then + the SwMI notifies of INFORM 1, and the user is told
    And + the SwMI notifies of INFORM 2, and the user is told

  @id:HOLD-TERM-BI-080 @req:HOLD/6.5/501
  Scenario: Another notification is not shown as a hold
    Given + the user is in a call from "B"
    When "SwMI" sends D-INFO:
      | call_identifier        | $A.call |
      | notification_indicator | 19      |
    Then "user" receives no HOLD INFORM 1 indication or HOLD INFORM 2 indication
    And + the SwMI sends INFORM 1 in D-INFO, and the user is told

  @req:HOLD/6.5/503 @req:HOLD/5.2/c @req:HOLD/5.3/b
  Scenario Outline: In a call <direction> the served user, INFORM 3 is shown and the call ends
    Given + the user is in a call <direction> "B"
    And + the SwMI sends INFORM 1 in D-INFO, and the user is told
    When "SwMI" sends HOLD INFORM 3 in D-RELEASE:
      | call_identifier  | $A.call |
      | disconnect_cause | 17      |
    Then these are received in any order:
      | "user" | HOLD INFORM 3 indication |
      | call   | $A.call                  |
      | "user" | TNCC-RELEASE indication  |
      | call   | $A.call                  |

    Examples:
      | id               | req      | direction |
      | HOLD-TERM-BV-084 | HOLD/7/5 | from      |
      | HOLD-TERM-BV-085 | HOLD/7/6 | to        |

  @id:HOLD-TERM-BV-086 @req:HOLD/5.1.3/b @req:HOLD/6.5/503
  Scenario: A call on hold that is released without INFORM 3 just ends
    Given + the user is in a call from "B"
    And + the SwMI sends INFORM 1 in D-INFO, and the user is told
    When + the SwMI releases the call
    Then "user" has received no HOLD INFORM 3 indication

  @id:HOLD-TERM-BV-087 @req:HOLD/4.3/a @req:HOLD/6.5/501 @req:HOLD/6.5/502 @pics:HOLD.served_user
  Scenario: A user that holds the call is told of the other's hold, and its own hold stays
    Given + the user has call 21 to "B" on hold
    When + the SwMI sends INFORM 1 in D-INFO, and the user is told
    And + the SwMI sends INFORM 2 in D-INFO, and the user is told
    Then + the user retrieves the call

@swmi @pics:CR.migration
Feature: Call Report - the called user migrates (ETS 300 392-12-2, 5.4.3.1.3, 5.6.9, 5.6.10.2)

  @id:CR-SWMI-IN-022 @req:CR/5.4.3.1.3/c @req:CR/5.6.10.2.2/c
  Scenario: The home SwMI sends a stored request to the SwMI where its user reappears
    Given "A" is subscribed to CR
    And + "B" is not registered
    And + "A" leaves report 3 for "B"
    When + "B" registers in "N2"
    Then + "N2" is handed request 3 of "A" for "B" within 0 s

  @id:CR-SWMI-IN-023 @req:CR/5.4.3.1.3/c @req:CR/5.6.10.2.2/b
  Scenario: The home SwMI sends on the request of a remote caller, and that of no other called user
    Given + "A" belongs to "N3"
    And + "C" is not registered
    And + "A" in "N3" fails to reach "B", who is switched off
    And + "N3" brings request 2 of "A" for "B"
    And + "N3" brings request 1 of "A" for "C"
    When + "B" registers in "N2"
    Then + "N2" is handed request 2 of "A" for "B" within 0 s

  @id:CR-SWMI-IN-024 @req:CR/5.4.3.1.3/d
  Scenario: Having sent a request on, the home SwMI stops T2 and forgets the request
    Given + "A" belongs to "N3"
    And + "A" in "N3" fails to reach "B", who is switched off
    And + "N3" brings request 1 of "A" for "B":
      | message_validity_timer | 2 |
    And + "B" registers in "N2"
    And + "N2" is handed request 1 of "A" for "B" within 0 s:
      | message_validity_timer | 1, 2 |
    When + "B" registers here
    Then "B" receives no CR CALL REPORTING indication
    And "N3" receives no CR CALL REPORT indication until $asked + 28 s + $pixit.bridge.response_time:
      | accepted_rejected | rejected |
    And + the SwMI is alive

  @id:CR-SWMI-IN-025 @req:CR/5.6.10.2.2/d @req:CR/5.7/g
  Scenario: A request that has lapsed is not sent to the SwMI where the user reappears
    Given + "A" belongs to "N3"
    And + "A" in "N3" fails to reach "B", who is switched off
    When + "N3" brings request 1 of "A" for "B":
      | message_validity_timer | 1 |
    Then + "N3" has report 1 of "A" lapse after 10 s
    When + "B" registers in "N2"
    Then "N2" receives no CR CALL REPORT request
    And + the SwMI is alive

  @id:CR-SWMI-IN-026 @req:CR/5.4.2.1.1/e
  Scenario: The request for a busy user who has migrated goes to the SwMI that it visits
    Given "A" is subscribed to CR
    And + "B" has migrated to "N2"
    And + "A" fails to reach "B" in "N2", who is busy
    When + "A" asks for report 1 to "B"
    Then + "N2" gets request 1 of "A" for "B"

  @id:CR-SWMI-IN-027 @req:CR/5.6.10.2.2/c
  Scenario: The home SwMI passes a remote request on to the SwMI that its user visits
    Given + "A" belongs to "N3"
    And + "B" has migrated to "N2"
    When + "N3" brings request 4 of "A" for "B"
    Then + "N2" is handed request 4 of "A" for "B" within 0 s

  @req:CR/5.4.3.1.3/b @req:CR/5.6.10.2.2/b
  Scenario Outline: The home SwMI stores a request that the visited SwMI hands back until its user <returns>
    Given + "A" belongs to "N3"
    And + "B" has migrated to "N2"
    When + "N2" brings request 1 of "A" for "B"
    Then "any peer" receives no CR CALL REPORT request for 5 s
    When + "B" <returns>
    Then + <delivery>

    Examples:
      | id             | returns           | delivery                                           |
      | CR-SWMI-IN-028 | registers here    | "B" gets the report of "A"                         |
      | CR-SWMI-IN-029 | registers in "N4" | "N4" is handed request 1 of "A" for "B" within 0 s |

  @id:CR-SWMI-IN-030 @req:CR/5.6.10.2.2/d @req:CR/5.4.3.2.3/a
  Scenario: When a request that was handed back lapses, the originating SwMI is told
    Given + "A" belongs to "N3"
    And + "B" has migrated to "N2"
    When + "N2" brings request 1 of "A" for "B":
      | message_validity_timer | 1 |
    Then + "N3" has report 1 of "A" lapse after 10 s

  @id:CR-SWMI-IN-031 @req:CR/5.6.9/b
  Scenario: After not reachable, the request goes to the home SwMI, wherever the call went
    Given "A" is subscribed to CR
    And "B" is set up with:
      | home     | $N3.mni |
      | location | $N2.mni |
    And "any peer" may receive ISI-SETUP
    And whenever "any peer" receives ISI-SETUP, it sends ISI-DISCONNECT:
      | call                   | $received.call |
      | cause                  | not reachable  |
      | with                   | CR ISI-SS-CR   |
      | called_party_ssi       | $B.ssi         |
      | called_party_extension | $B.extension   |
      | invocation_possible    | 1              |
    And + "A" dials the ITSI of "B"
    And + "A" is refused
    When + "A" asks for report 1 to "B"
    Then + "N3" gets request 1 of "A" for "B"

  @id:CR-SWMI-IN-032 @req:CR/5.6.9/b
  Scenario: After not reachable, an originating SwMI that is the home of the user keeps the request
    Given "A" is subscribed to CR
    And + "B" has migrated to "N2"
    And + "A" fails to reach "B" in "N2", who is not reachable
    When + "A" asks for report 1 to "B"
    Then "N2" receives no CR CALL REPORT request
    When + "B" registers here
    Then + "B" gets the report of "A"

  @id:CR-SWMI-IN-033 @req:CR/5.4.3.1.3/e
  Scenario: The SwMI where a visitor has registered presents the request that its home sends
    Given + "A" belongs to "N3"
    And + "B" belongs to "N2"
    And + "B" registers here
    When + "N2" brings request 1 of "A" for "B"
    Then + "B" gets the report of "A":
      | acknowledged | yes |

  @id:CR-SWMI-IN-034 @req:CR/5.6.10.2.2/a @pics:CR.knows_terminals
  Scenario: The visited SwMI rejects a request for a visitor whose terminal lacks the service
    Given + "A" belongs to "N2"
    And + "B" belongs to "N2"
    And + the terminal of "B" lacks Call Report
    And + "B" registers here
    When + "N2" brings request 1 of "A" for "B"
    Then + "N2" has report 1 of "A" rejected as any reason, not subscribed, withdrawn, completion failure, interworking

  @id:CR-SWMI-IN-035 @req:CR/5.4.3.1.3/a
  Scenario: The request for a visitor who has long been out of reach goes to its home SwMI
    Given + "A" belongs to "N3"
    And + "B" is a visitor from "N2"
    And + "B" goes out of coverage
    And $pixit.CR.short_term_time * 2 passes
    When + "N3" brings request 2 of "A" for "B"
    Then + "N2" is handed request 2 of "A" for "B" within $pixit.CR.short_term_time

  @id:CR-SWMI-IN-036 @req:CR/5.4.3.1.3/i
  Scenario: The request for a visitor who has just gone out of reach ends up at its home SwMI
    Given "A" is subscribed to CR
    And + "B" is a visitor from "N2"
    And + "A" fails to reach "B", who rings in vain:
      | called_party_extension | $B.extension |
    And + "B" goes out of coverage
    When + "A" asks for report 1 to "B"
    Then + "N2" is handed request 1 of "A" for "B" within $pixit.CR.short_term_time + $pixit.bridge.timer_tolerance
    When + "B" comes back into coverage
    Then "B" receives no CR CALL REPORTING indication
    And + the SwMI is alive

  @id:CR-SWMI-TI-069 @req:CR/5.4.3.1.3/h @pics:CR.short_term
  Scenario: A visitor who is back just within the short term gets the report from the visited SwMI
    Given + "A" belongs to "N3"
    And + "B" is a visitor from "N2"
    And + "B" goes out of coverage
    And + "N3" brings request 1 of "A" for "B"
    When time passes until $asked + $pixit.CR.short_term_time - $pixit.bridge.timer_tolerance
    And + "B" comes back into coverage
    Then + "B" gets the report of "A"
    And "N2" receives no CR CALL REPORT request for $pixit.CR.short_term_time

  @id:CR-SWMI-BI-061 @req:CR/5.4.3.2/a @pics:CR.short_term @pics:CR.queue_b_limit
  Scenario: A full queue B refuses a request for a visitor who has just gone out of reach
    Given + many callers belong to "N3"
    And + "A" belongs to "N3"
    And + "B" is a visitor from "N2"
    And "N2" may receive CR CALL REPORT request in ISI-FACILITY:
      | source | not $A.itsi |
    And + "B" goes out of coverage
    And + "N3" fills the queue of "B"
    When + "N3" brings request 2 of "A" for "B"
    Then + "N3" has report 2 of "A" rejected as too many invocations

  @id:CR-SWMI-IN-037 @req:CR/5.2.1.5/a @pics:BASIC.transit
  Scenario: The offer of the visited SwMI reaches the originating SwMI through the home SwMI
    Given + "A" belongs to "N3"
    And + "B" has migrated to "N2"
    And + "A" in "N3" dials "B"
    And + "N2" is offered a call from "A" to "B"
    When + "N2" says busy and offers a report to "B"
    Then + "N3" is disconnected:
      | cause | busy |
    And + "N3" has been told that "B" can get a report

  @id:CR-SWMI-IN-038 @req:CR/5.4.3.1.3/c @req:CR/5.4.3.1.3/d
  Scenario: A report that has not been acknowledged follows its user into another SwMI
    Given "A" is subscribed to CR
    And + "B" gets report 1 of "A" and does not acknowledge it
    When + "B" registers in "N2"
    Then + "N2" is handed request 1 of "A" for "B" within $pixit.CR.retry_time
    And "N2" receives no CR CALL REPORT request for $pixit.CR.retry_time * 2

  # The request has crossed the user's move. It goes back to the home, or its caller hears that it failed.
  @id:CR-SWMI-IN-070 @req:CR/5.4.3.1.3/a
  Scenario: The request for a visitor who has left is not lost
    Given + "A" belongs to "N2"
    And + "B" is a visitor from "N2"
    And + "B" registers in "N4"
    And $pixit.bridge.response_time passes
    When + "N2" brings request 1 of "A" for "B":
      | message_validity_timer | 1 |
    Then one of these is received within $pixit.CR.short_term_time + 14 s:
      | "any peer"        | CR CALL REPORT request         |
      | called_party_ssi  | $B.ssi                         |
      | cri               | 1                              |
      | source            | $A.itsi                        |
      | "N2"              | CR CALL REPORT indication      |
      | cri               | 1                              |
      | accepted_rejected | rejected                       |
      | destination       | $A.itsi                        |
      | "N2"              | ISI-RETURN ERROR or ISI-REJECT |
      | ss_type           | 2                              |

@swmi
Feature: Call Hold - migration, in the new SwMI (EN 300 392-11-12, 5.4.2.5 and 6.3)

  Background:
    Given "A" is subscribed to HOLD

  @req:HOLD/5.4.2.5/a @req:HOLD/6.3/211a @req:HOLD/6.3/212a @req:HOLD/6.3/212c @req:HOLD/6.2/213e @req:HOLD/6.2/213b @req:HOLD/5.1.8/a @req:HOLD/5.1.8/b @req:HOLD/5.1.9/b @req:HOLD/5.2/f @req:HOLD/5.2/b
  @pics:HOLD.migration_in&HOLD.location_report
  Scenario Outline: The call of <who> is taken over, and retrieved with CALL RESTORATION
    Given + "B" belongs to "<home>"
    And + the served user migrates in
    When + the old SwMI hands over call 77 with "B" as one of 1:
      | migrated_user_is_caller | <caller> |
    Then + the served user is given a reference for the call with "B" alone
    And + the served user retrieves the migrated call with "B"
    And + "A" can ask for the floor of the call with "N2"

    Examples:
      | id               | req      | who                                      | home | caller |
      | HOLD-SWMI-BV-120 | HOLD/7/5 | a caller to the old SwMI                 | N2   | yes    |
      | HOLD-SWMI-BV-121 | HOLD/7/6 | a user that was called from a third SwMI | N3   | no     |

    @pics:BASIC.gateway
    Examples:
      | id               | req       | who                                     | home | caller |
      | HOLD-SWMI-BV-122 | HOLD/7/11 | a caller to an external user            | GW   | yes    |
      | HOLD-SWMI-BV-123 | HOLD/7/12 | a user that an external user has called | GW   | no     |

  @id:HOLD-SWMI-BV-124 @req:HOLD/5.1.8/g @req:HOLD/6.3/211a @req:HOLD/6.3/212c @pics:HOLD.migration_in&!HOLD.location_report
  Scenario: Without rd_LOCATION CHANGE the call is retrieved by its old reference
    Given + "B" belongs to "N2"
    And + the served user migrates in
    When + the old SwMI hands over call 77 with "B" as one of 1
    And "A" receives nothing
    Then + the served user retrieves the migrated call with "B"

  @id:HOLD-SWMI-BV-125 @req:HOLD/6.3/212a @req:HOLD/6.3/211a @req:HOLD/5.1.8/b @req:HOLD/6.3/212c @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: Two calls are reported together, and each is retrieved by its own new reference
    Given + "B" belongs to "N2"
    And + "C" belongs to "N3"
    And + the served user migrates in
    When + the old SwMI hands over call 77 with "B" as one of 2
    And + the old SwMI hands over call 78 with "C" as one of 2
    Then + the served user is given references for the calls with "B" and "C"
    And + the served user retrieves the migrated call with "C"
    When + "N2" disconnects
    Then + "A" is released
    And + the served user retrieves the migrated call with "B"

  @id:HOLD-SWMI-BV-126 @req:HOLD/6.2/213f @req:HOLD/4.2.3/a @pics:HOLD.migration_in&HOLD.location_report
  Scenario: A second hold in the new SwMI is retrieved without CALL RESTORATION
    Given + "B" belongs to "N2"
    And + the served user has migrated in with "B" on hold
    And + the served user retrieves the migrated call with "B"
    When + "A" holds the call with SwMI "N2"
    And + "A" retrieves the call with SwMI "N2"
    Then "N2" receives no ISI-CALL RESTORATION

  @id:HOLD-SWMI-BV-137 @req:HOLD/5.1.8/b @req:HOLD/6.3/212c @pics:HOLD.migration_in&HOLD.location_report
  Scenario: A call whose old reference is in use here is taken over, and the other call goes on
    Given + "B" belongs to "N2"
    And + the served user migrates in
    And + "C" is in a call with "D"
    When + the old SwMI hands over call $C.call with "B" as one of 1
    Then + the served user is given a reference for the call with "B" alone
    And + the served user retrieves the migrated call with "B"
    And + the call of "C" with "D" goes on

  # The SwMI may keep the loop through the old SwMI and send INFORM 2 round it, or cut the loop out.
  @id:HOLD-SWMI-BV-127 @req:HOLD/6.2/213f @req:HOLD/6.2/213c @pics:HOLD.migration_in&HOLD.location_report
  Scenario: A served user that migrates into the affected user's SwMI retrieves without CALL RESTORATION
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    And + the other SwMI has put "B" on hold
    And "N2" may receive ISI-DISCONNECT
    And "operator" sends migrate in:
      | user | $A.itsi |
      | from | $N2.mni |
    When + the old SwMI hands over call 77 with "B" as one of 1
    And + the served user is given a reference for the call with "B" alone
    And $A.call is $B.reference
    And + "A" may have the call paused and resumed
    And + "A" asks to retrieve the call
    Then + "A" is granted the retrieval
    And one of these is received:
      | "N2"                   | HOLD INFORM 2 in ISI-INFO                                                |
      | call                   | $B.leg                                                                   |
      | "N2"                   | ISI-INFO                                                                 |
      | call                   | $B.leg                                                                   |
      | notification_indicator | 12                                                                       |
      | "B"                    | HOLD INFORM 2                                                            |
      | call_identifier        | $B.call                                                                  |
      | "B"                    | D-INFO or D-TX CONTINUE or D-TX CEASED or D-TX GRANTED or D-CALL RESTORE |
      | call_identifier        | $B.call                                                                  |
      | notification_indicator | 12                                                                       |
    And "N2" may receive HOLD INFORM 2 in ISI-INFO
    And "B" may receive HOLD INFORM 2
    And "N2" has received no ISI-CALL RESTORATION

  @id:HOLD-SWMI-BV-128 @req:HOLD/4.2.3/a @req:HOLD/5.1.5/b @pics:HOLD.migration_in&HOLD.location_report&HOLD.interrogation
  Scenario: A call that was taken over is listed under its new reference
    Given + "B" belongs to "N3"
    And + the served user has migrated in with "B" on hold
    Then + "A" finds 1 on hold:
      | calls[1].call_reference     | $B.reference |
      | calls[1].affected_user_itsi | $B.itsi      |

  @id:HOLD-SWMI-BV-129 @req:HOLD/4.2.3/a @req:HOLD/5.1.3/b @pics:HOLD.migration_in&HOLD.location_report
  Scenario: The served user clears a call that was taken over, and the old SwMI is told
    Given + "B" belongs to "N2"
    And + the served user has migrated in with "B" on hold
    And $A.call is $B.reference
    When + "A" hangs up
    Then + "A" is released
    And "N2" receives ISI-DISCONNECT:
      | call | $B.leg |

  @req:HOLD/4.2.3/a @req:HOLD/6.2/214a @pics:HOLD.migration_in&HOLD.location_report&HOLD.migration_out
  Scenario Outline: The call of <who> is taken over, and handed on when that user migrates again
    Given + "B" belongs to "N2"
    And + the served user migrates in
    And + the old SwMI hands over call 77 with "B" as one of 1:
      | migrated_user_is_caller | <caller> |
    And + the served user is given a reference for the call with "B" alone
    And "A" may receive D-RELEASE or D-DISCONNECT
    When + the operator reports migrate out for "A":
      | to | $N3.mni |
    Then "N3" receives HOLD re_LOCATION CHANGE in ISI-CALL RESTORE PREPARE:
      | number_of_calls_on_hold | 1            |
      | migrated_user           | $A.itsi      |
      | call_identifier         | $B.reference |
      | other_party             | $B.itsi      |
      | migrated_user_is_caller | <caller>     |

    Examples:
      | id               | who              | caller |
      | HOLD-SWMI-BV-130 | a caller         | yes    |
      | HOLD-SWMI-BV-134 | a connected user | no     |

  @id:HOLD-SWMI-BV-135 @req:HOLD/4.2.3/a @req:HOLD/6.2/213h @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: A call that the old SwMI clears after the report is released under its new reference
    Given + the served user migrates in from the SwMI of "B" and "C"
    And + the old SwMI hands over call 77 with "B" as one of 2
    And + the old SwMI hands over call 78 with "C" as one of 2
    And + the served user is given references for the calls with "B" and "C"
    And $N2.call is $B.leg
    And $A.call is $B.reference
    When + "N2" disconnects
    Then + "A" is released
    And + "A" cannot retrieve a call that does not exist
    And + the served user retrieves the migrated call with "C"

  @id:HOLD-SWMI-BV-131 @req:HOLD/6.2/213e @req:HOLD/4.2.3/a @pics:HOLD.migration_in&HOLD.location_report&HOLD.roaming
  Scenario: Roaming after the migration does not do away with CALL RESTORATION
    Given + "B" belongs to "N2"
    And + the served user has migrated in with "B" on hold
    When + the served user roams to cell 2
    Then + the served user hears that the call with "B" has followed it
    And + the served user retrieves the migrated call with "B"

  @id:HOLD-SWMI-BV-132 @req:HOLD/5.1.8/d @req:HOLD/6.2/213h @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: A call that is cleared during the procedure is reported lost
    Given + the served user migrates in from the SwMI of "B" and "C"
    And + the old SwMI hands over call 77 with "B" as one of 2
    And "A" may receive D-RELEASE or D-DISCONNECT
    And $N2.call is $B.leg
    When + "N2" disconnects
    And + the old SwMI hands over call 78 with "C" as one of 2
    Then + the served user is given a reference for the call with "C" alone:
      | calls_lost.count | 1  |
      | calls_lost[1]    | 77 |
    And + the served user retrieves the migrated call with "C"

  @id:HOLD-SWMI-BV-136 @req:HOLD/5.1.8/d @req:HOLD/5.1.8/b @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: Of two calls that have arrived, only the one that is cleared is reported lost
    Given + "B" belongs to "N2"
    And + "C" belongs to "N2"
    And + "D" belongs to "N2"
    And + the served user migrates in
    And + the old SwMI hands over call 77 with "B" as one of 3
    And + the old SwMI hands over call 78 with "C" as one of 3
    And "A" may receive D-RELEASE or D-DISCONNECT
    And $N2.call is $C.leg
    When + "N2" disconnects
    And + the old SwMI hands over call 79 with "D" as one of 3
    Then + the served user is given references for the calls with "B" and "D":
      | calls_lost.count | 1  |
      | calls_lost[1]    | 78 |
    And + the served user retrieves the migrated call with "B"

  @id:HOLD-SWMI-BV-133 @req:HOLD/6.3/211b @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: The requests for two migrating users are counted apart
    Given "D" is subscribed to HOLD
    And + "B" belongs to "N2"
    And + "C" belongs to "N2"
    And + "D" belongs to "N2"
    And + "E" belongs to "N2"
    And + the served user migrates in
    And + "D" registers here
    When + the old SwMI hands over call 77 with "B" as one of 2
    And + the old SwMI hands over call 79 with "E" as one of 1:
      | migrated_user | $D.itsi |
    Then "D" receives HOLD rd_LOCATION CHANGE:
      | location_change_procedure_support           | yes |
      | call_reference_update.count                 | 1   |
      | call_reference_update[1].old_call_reference | 79  |
    When + the old SwMI hands over call 78 with "C" as one of 2
    Then + the served user is given references for the calls with "B" and "C"

  @id:HOLD-SWMI-BI-120 @req:HOLD/5.1.8/d @req:HOLD/5.1.9/b @req:HOLD/5.2/f @req:HOLD/6.3/212d @pics:HOLD.arrival_limit&HOLD.location_report
  Scenario: A call beyond the limit is declined and reported lost
    Given + the served user migrates in from the SwMI of "B" and "C"
    And $count is $pixit.HOLD.max_calls + 1
    When + the old SwMI hands over call <each> with "B" as one of $count for the first $pixit.HOLD.max_calls of 101..112
    And + the old SwMI offers call 200 with "C" as one of $count
    Then "N2" receives HOLD re_LOCATION CHANGE response in ISI-CALL RESTORE PREPARE response:
      | location_change_support | no      |
      | call                    | $C.leg  |
      | pisn_flow               | release |
    And "A" receives HOLD rd_LOCATION CHANGE:
      | location_change_procedure_support           | yes                   |
      | call_reference_update.count                 | $pixit.HOLD.max_calls |
      | call_reference_update[a].old_call_reference | $B.reference          |
      | call_reference_update[a].new_call_reference | ? -> $B.reference     |
      | calls_lost.count                            | 1                     |
      | calls_lost[1]                               | 200                   |
    And + the served user retrieves the migrated call with "B"

  # FE21' cannot name a call of which it has never heard, so the lost calls are left open.
  @id:HOLD-SWMI-TI-120 @req:HOLD/6.3/212b @req:HOLD/6.3/211b @req:HOLD/6.3/212c @pics:HOLD.migration_in&HOLD.location_report
  Scenario: With a request missing, the call that came is reported when Tloc_change expires
    Given + "B" belongs to "N2"
    And + the served user migrates in
    When + the old SwMI hands over call 77 with "B" as one of 2
    Then + the served user is told of 1 of its calls when Tloc_change expires:
      | call_reference_update[1].old_call_reference | 77                |
      | call_reference_update[1].new_call_reference | ? -> $B.reference |
    And "A" has received no HOLD rd_LOCATION CHANGE:
      | calls_lost[a] | 77 |
    And + the served user retrieves the migrated call with "B"

  @id:HOLD-SWMI-TI-121 @req:HOLD/6.3/211b @req:HOLD/6.3/212a @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: The last request comes just in time, and the timer brings no second report
    Given + the served user migrates in from the SwMI of "B" and "C"
    And + the old SwMI hands over call 77 with "B" as one of 2
    When "A" receives nothing until $B.offered + $pixit.HOLD.Tloc_change - $pixit.bridge.timer_tolerance
    And + the old SwMI hands over call 78 with "C" as one of 2
    Then + the served user is given references for the calls with "B" and "C"
    And "A" receives nothing for $pixit.HOLD.Tloc_change

  @id:HOLD-SWMI-TI-122 @req:HOLD/6.3/211b @req:HOLD/6.3/212b @pics:HOLD.migration_in&HOLD.location_report&HOLD.several
  Scenario: Tloc_change runs from the first request, and a later one does not restart it
    Given + the served user migrates in from the SwMI of "B" and "C"
    And + the old SwMI hands over call 77 with "B" as one of 3
    When time passes until $B.offered + $pixit.HOLD.Tloc_change * 0.75 - $pixit.bridge.timer_tolerance
    And + the old SwMI hands over call 78 with "C" as one of 3
    Then + the served user is told of 2 of its calls when Tloc_change expires

  # Without FE21' there is no response, only the basic call's refusal or the generic one.
  @id:HOLD-SWMI-BI-121 @req:HOLD/5.4.2.5/b @req:HOLD/5.1.9/b @req:HOLD/5.2/f @req:HOLD/6.3/212d @pics:BASIC.migration&!HOLD.migration_in
  Scenario: A SwMI without the procedure declines the call, which cannot be retrieved there
    Given + "B" belongs to "N2"
    And + the served user migrates in
    And + the served user may hear that its calls cannot follow it
    And "N2" may receive SS ACTION NOT SUPPORTED:
      | ss_type | 12 |
    And "N2" may receive HOLD re_LOCATION CHANGE response:
      | location_change_support | no |
    When + the old SwMI offers call 77 with "B" as one of 1
    Then one of these is received:
      | "N2"      | ISI-CALL RESTORE PREPARE response |
      | call      | $B.leg                            |
      | pisn_flow | release                           |
      | "N2"      | ISI-DISCONNECT                    |
      | call      | $B.leg                            |
    And $A.call is 77
    And + "A" cannot retrieve a call that does not exist

  @id:HOLD-SWMI-BI-122 @req:HOLD/5.1.8/a @req:HOLD/6.3/211a @req:HOLD/5.4.2.5/b @req:HOLD/5.2/f @pics:HOLD.declines_aloud
  Scenario: FE21' that cannot take over tells both the old SwMI and the terminal
    Given + "B" belongs to "N2"
    And + the served user migrates in
    When + the old SwMI offers call 77 with "B" as one of 1
    Then "N2" receives HOLD re_LOCATION CHANGE response in ISI-CALL RESTORE PREPARE response:
      | location_change_support | no      |
      | call                    | $B.leg  |
      | pisn_flow               | release |
    And "A" receives HOLD rd_LOCATION CHANGE:
      | call_identifier                   | omit |
      | location_change_procedure_support | no   |
      | call_reference_update.count       | 0    |

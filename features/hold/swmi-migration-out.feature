@swmi
Feature: Call Hold - migration, in the old SwMI (EN 300 392-11-12, 5.4.2.5 and actions 214 to 216)

  @req:HOLD/6.2/214a @req:HOLD/6.2/215a @req:HOLD/5.4.2.5/a @req:HOLD/5.1.9/a @req:HOLD/5.2/e @req:HOLD/5.2/g @pics:HOLD.migration_out
  Scenario Outline: The call of a served user that <call> is handed over, and its retrieval is passed on
    Given "A" is subscribed to HOLD
    And + the served user <call>
    And + "A" holds the call with <side> "<other>"
    When + the served user migrates out
    Then + the new SwMI is offered the only call on hold, that with "B":
      | migrated_user_is_caller | <caller> |
    When + the new SwMI takes over the call with "B"
    And "<other>" receives nothing
    And + the new SwMI reports the retrieval of the call with "B"
    Then + <side> "<other>" gets <inform>

    Examples:
      | id               | req      | call                       | caller | side | other | inform   |
      | HOLD-SWMI-BV-100 | HOLD/7/5 | has called within the SwMI | yes    | user | B     | INFORM 2 |
      | HOLD-SWMI-BV-101 | HOLD/7/6 | was called within the SwMI | no     | user | B     | INFORM 2 |

    Examples:
      | id               | req      | call                    | caller | side | other | inform                                 |
      | HOLD-SWMI-BV-102 | HOLD/7/5 | has called through "N3" | yes    | SwMI | N3    | INFORM 2, FE25 in ISI-CALL RESTORATION |
      | HOLD-SWMI-BV-103 | HOLD/7/6 | was called through "N3" | no     | SwMI | N3    | INFORM 2, FE25 in ISI-CALL RESTORATION |

    @pics:BASIC.gateway
    Examples:
      | id               | req       | call                    | caller | side    | other | inform   |
      | HOLD-SWMI-BV-104 | HOLD/7/11 | has called through "GW" | yes    | gateway | GW    | INFORM 2 |
      | HOLD-SWMI-BV-105 | HOLD/7/12 | was called through "GW" | no     | gateway | GW    | INFORM 2 |

  @id:HOLD-SWMI-BV-106 @req:HOLD/6.2/214a @req:HOLD/5.1.9/a @req:HOLD/6.2/215a @pics:HOLD.migration_out&HOLD.several
  Scenario: Two calls on hold are handed over one by one, and each keeps its own party
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + "A" has called "C" and holds the call
    When + the served user migrates out
    Then + the new SwMI is offered the calls on hold with "B" and "C"
    When + the new SwMI takes over the call with "C"
    And + the new SwMI takes over the call with "B"
    And + the new SwMI reports the retrieval of the call with "B"
    Then + user "B" gets INFORM 2
    And + user "C" gets no INFORM 2
    When + "N2" disconnects
    Then + "B" is released
    When + the new SwMI reports the retrieval of the call with "C"
    Then + user "C" gets INFORM 2

  @id:HOLD-SWMI-BV-107 @req:HOLD/5.1.9/a @req:HOLD/4.2.2/a @pics:HOLD.migration_out
  Scenario: Neither a cleared call nor another user's is counted or handed over
    Given "A" is subscribed to HOLD
    And "D" is subscribed to HOLD
    And + "A" has called "C" and holds the call
    And + "C" clears the call with "A"
    And + "D" has called "E" and holds the call
    And + "A" has called "B" and holds the call
    When + the served user migrates out
    Then + the new SwMI is offered the only call on hold, that with "B"
    When + the new SwMI takes over the call with "B"
    Then + "D" retrieves the call with user "E"

  @id:HOLD-SWMI-BV-118 @req:HOLD/5.1.9/a @req:HOLD/4.2.2/a @req:HOLD/5.1.3/b @pics:HOLD.migration_out
  Scenario: An active call is not counted among those on hold, and gets no INFORM 3
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + "A" is in a call with "C"
    And + the call with "C" may be restored in "N2" or end
    And $A.call is $B.reference
    When + the served user migrates out
    Then + the new SwMI is offered the only call on hold, that with "B"
    And "C" receives no HOLD INFORM 3

  @id:HOLD-SWMI-BV-119 @req:HOLD/4.2.2/a @req:HOLD/5.1.3/b @pics:BASIC.migration
  Scenario: The migration of the affected user brings neither re_LOCATION CHANGE nor INFORM 3
    Given "A" is subscribed to HOLD
    And "B" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + the call with "A" may be restored in "N2" or end
    When + the operator reports migrate out for "B":
      | to | $N2.mni |
    Then "N2" receives no HOLD re_LOCATION CHANGE
    And "any user" receives no HOLD INFORM 3
    And + the SwMI is alive

  @id:HOLD-SWMI-BV-108 @req:HOLD/6.2/215b @req:HOLD/5.1.3/b @pics:HOLD.migration_out
  Scenario: The affected user clears a call that was handed over, and the new SwMI is told
    Given + the served user has left "B" on hold and migrated out
    And + the new SwMI takes over the call with "B"
    When + "B" hangs up
    Then + "B" is released
    And "N2" receives ISI-DISCONNECT:
      | call | $B.leg |

  @id:HOLD-SWMI-BV-109 @req:HOLD/6.2/215b @req:HOLD/5.1.3/b @pics:HOLD.migration_out
  Scenario: The new SwMI clears a call that was handed over, and the affected user is told
    Given + the served user has left "B" on hold and migrated out
    And + the new SwMI takes over the call with "B"
    And "B" receives nothing
    And $N2.call is $B.leg
    When + "N2" disconnects
    Then + "B" is released

  @id:HOLD-SWMI-BV-110 @req:HOLD/6.2/215a @pics:HOLD.migration_out
  Scenario: A later hold in the new SwMI reaches the affected user
    Given + the served user has left "B" on hold and migrated out
    And + the new SwMI takes over the call with "B"
    And + the new SwMI reports the retrieval of the call with "B"
    And + user "B" gets INFORM 2
    When + "N2" sends INFORM 1 to FE25 and FE5 in ISI-INFO
    Then + user "B" gets INFORM 1

  @req:HOLD/6.2/215a @pics:HOLD.migration_out
  Scenario Outline: Once the call of a served user that <call> is retrieved elsewhere, the other user can ask to talk
    Given "A" is subscribed to HOLD
    And + the served user <call>
    And + "A" holds the call with user "B"
    And + the served user migrates out
    And + the new SwMI is offered the only call on hold, that with "B"
    When + the new SwMI takes over the call with "B"
    And + the new SwMI reports the retrieval of the call with "B"
    Then + user "B" gets INFORM 2
    And + "B" can ask for the floor of the call with "N2"

    Examples:
      | id               | call                       |
      | HOLD-SWMI-BV-150 | has called within the SwMI |
      | HOLD-SWMI-BV-151 | was called within the SwMI |

  @req:HOLD/6.2/216b @req:HOLD/5.4.2.5/b @pics:HOLD.migration_out
  Scenario Outline: The new SwMI declines, so the call is cleared and <who> gets INFORM 3
    Given "A" is subscribed to HOLD
    And + the served user <call>
    And + "A" holds the call with <side> "<other>"
    And + the served user migrates out
    And + the new SwMI is offered the only call on hold, that with "B"
    When + the new SwMI declines the call with "B"
    Then + <side> "<other>" is cleared with INFORM 3

    Examples:
      | id               | req        | who              | call                       | side | other |
      | HOLD-SWMI-BV-111 | HOLD/5.2/c | a connected user | has called within the SwMI | user | B     |
      | HOLD-SWMI-BV-112 | HOLD/5.2/c | a caller         | was called within the SwMI | user | B     |
      | HOLD-SWMI-BV-113 | HOLD/5.2/d | another SwMI     | has called through "N3"    | SwMI | N3    |

    @pics:BASIC.gateway
    Examples:
      | id               | req      | who       | call                    | side    | other |
      | HOLD-SWMI-BV-114 | HOLD/8/d | a gateway | was called through "GW" | gateway | GW    |

  @id:HOLD-SWMI-BV-115 @req:HOLD/6.2/216b @req:HOLD/5.1.9/b @pics:HOLD.migration_out&HOLD.several
  Scenario: Of two calls the declined one is cleared, and the other is kept
    Given "A" is subscribed to HOLD
    And + "A" has called "B" and holds the call
    And + "A" has called "C" and holds the call
    And + the served user migrates out
    And + the new SwMI is offered the calls on hold with "B" and "C"
    When + the new SwMI takes over the call with "B"
    And + the new SwMI declines the call with "C"
    Then + user "C" is cleared with INFORM 3
    When + the new SwMI reports the retrieval of the call with "B"
    Then + user "B" gets INFORM 2

  @id:HOLD-SWMI-BI-100 @req:HOLD/5.1.3/a @req:HOLD/5.4.2.5/b @pics:HOLD.migration_out
  Scenario: The new SwMI has no FE21' and releases the call without a response
    Given + the served user has left "B" on hold and migrated out
    When "N2" sends ISI-CALL RESTORE PREPARE response:
      | call      | $B.leg  |
      | pisn_flow | release |
    Then + user "B" is cleared with INFORM 3

  @id:HOLD-SWMI-BI-101 @req:HOLD/5.1.3/a @pics:HOLD.migration_out
  Scenario: The new SwMI would restore the call but does not support the service
    Given + the served user has left "B" on hold and migrated out
    And "N2" may receive ISI-CONNECT ACKNOWLEDGE
    When "N2" sends SS NOT SUPPORTED in ISI-CALL RESTORE PREPARE response:
      | ss_type   | 12             |
      | call      | $B.leg         |
      | pisn_flow | setup response |
    Then + user "B" is cleared with INFORM 3
    And "N2" receives ISI-DISCONNECT:
      | call | $B.leg |

  @id:HOLD-SWMI-BI-104 @req:HOLD/6.2/216b @req:HOLD/5.1.9/b @pics:HOLD.migration_out
  Scenario: The new SwMI would restore the call but cannot take over the hold
    Given + the served user has left "B" on hold and migrated out
    And "N2" may receive ISI-CONNECT ACKNOWLEDGE
    When "N2" sends HOLD re_LOCATION CHANGE response in ISI-CALL RESTORE PREPARE response:
      | location_change_support | no             |
      | call                    | $B.leg         |
      | pisn_flow               | setup response |
    Then + user "B" is cleared with INFORM 3
    And "N2" receives ISI-DISCONNECT:
      | call | $B.leg |

  @id:HOLD-SWMI-BI-102 @req:HOLD/5.1.3/a @pics:HOLD.migration_out
  Scenario: The new SwMI knows no call restoration and disconnects
    Given + the served user has left "B" on hold and migrated out
    When "N2" sends ISI-DISCONNECT:
      | call  | $B.leg                |
      | cause | service not available |
    Then + user "B" is cleared with INFORM 3

  @id:HOLD-SWMI-BI-103 @req:HOLD/5.1.3/b @req:HOLD/6.2/214b @pics:HOLD.migration_out
  Scenario: The affected user clears the call before the new SwMI has answered
    Given + the served user has left "B" on hold and migrated out
    When + "B" hangs up
    Then + "B" is released
    And "N2" receives ISI-DISCONNECT within $pixit.HOLD.restore_timer:
      | call | $B.leg |

  @id:HOLD-SWMI-TI-100 @req:HOLD/6.2/216c @req:HOLD/6.2/214b @pics:HOLD.migration_out
  Scenario: Without an answer the call is cleared with INFORM 3 when the timer expires
    Given + the served user has left "B" on hold and migrated out
    And "N2" may receive ISI-DISCONNECT:
      | call | $B.leg |
    Then "B" receives nothing until $offered + $pixit.HOLD.restore_timer - $pixit.bridge.timer_tolerance
    And "B" receives HOLD INFORM 3 in D-RELEASE by $offered + $pixit.HOLD.restore_timer + $pixit.bridge.timer_tolerance:
      | call_identifier | $B.call |

  @id:HOLD-SWMI-TI-101 @req:HOLD/6.2/214b @req:HOLD/6.2/215a @pics:HOLD.migration_out
  Scenario: An answer just in time stops the timer
    Given + the served user has left "B" on hold and migrated out
    When time passes until $offered + $pixit.HOLD.restore_timer - $pixit.bridge.timer_tolerance - $pixit.bridge.reaction_time
    And + the new SwMI takes over the call with "B"
    Then "B" receives nothing for 2 * $pixit.bridge.timer_tolerance + $pixit.bridge.response_time
    When + the new SwMI reports the retrieval of the call with "B"
    Then + user "B" gets INFORM 2

  @req:HOLD/6.2/216a @req:HOLD/5.4.2.5/b @pics:BASIC.migration&!HOLD.migration_out
  Scenario Outline: Without the procedure, migration clears the call on hold and <who> gets INFORM 3
    Given "A" is subscribed to HOLD
    And + the served user <call>
    And + "A" holds the call with <side> "<other>"
    When + the served user migrates out
    Then + <side> "<other>" is cleared with INFORM 3

    Examples:
      | id               | req        | who          | call                       | side | other |
      | HOLD-SWMI-BV-116 | HOLD/5.2/c | the user     | has called within the SwMI | user | B     |
      | HOLD-SWMI-BV-117 | HOLD/5.2/d | another SwMI | was called through "N3"    | SwMI | N3    |

@swmi @pics:LE.broadcast
Feature: Late Entry - broadcast (ETR 120, G.4.2.2.2)

  Background:
    Given "G1" is subscribed to LE
    And "G1" is set up with:
      | le_type | broadcast |

  @id:LE-SWMI-TI-001 @req:LE/G.4.2.2.2.2/a @req:LE/G.4.2.2.2.1/a
  Scenario: A running call is announced at the declared interval
    When + "A" calls group "G1"
    Then + "G1" is announced
    And + "G1" is announced again
    And + "G1" is announced again

  @id:LE-SWMI-BV-001 @req:LE/G.4.2.2.2.2/b @req:LE/G.4.1.1/a
  Scenario: The indication describes the call, and a late member can take part
    Given + "A" calls group "G1"
    When + "G1" is announced:
      | basic_service_information | 4            |
      | hook_method_selection     | 0            |
      | simplex_duplex_selection  | 0            |
      | transmission_grant        | 3            |
      | notification_indicator    | 0, omit      |
      | calling_party_ssi         | $A.ssi, omit |
      | channel                   | traffic      |
    And + "A" stops talking in "G1"
    Then + "B" talks in "G1"

  @id:LE-SWMI-BV-002 @req:LE/G.3.1/a @pics:LE.notification
  Scenario: The broadcast is marked as late entry
    When + "A" calls group "G1"
    Then + "G1" is announced:
      | notification_indicator | 0 |

  @id:LE-SWMI-TI-002 @req:LE/G.4.2.2.2.1/a
  Scenario: Each of three calls is announced
    Given + each group has members of its own
    And "G2" is subscribed to LE
    And "G3" is subscribed to LE
    When + "A" calls group "G1"
    And + "C" calls group "G2"
    And + "E" calls group "G3"
    And $from is $now + $pixit.LE.interval / 2
    Then + "<each>" is announced after $from for the first 3 of G1, G2, G3
    And + "<each>" is announced again for the first 3 of G1, G2, G3

  @req:LE/G.4.2.2.2.2/c
  Scenario Outline: While nobody talks the indication says so, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    And + "G1" is announced
    # The speech ends so that the next indication falls within the hang time.
    And time passes until $G1.announced + $pixit.LE.interval - $pixit.GC.hang_time / 2
    When + "A" stops talking in "G1"
    And $silent is $now + $pixit.bridge.reaction_time
    And + the call of "G1" may be wound up
    And "G1" may receive D-RELEASE:
      | call_identifier | $G1.call |
    Then one of these is received within $pixit.LE.interval + $pixit.bridge.timer_tolerance:
      | "G1"            | D-SETUP                                                                                     |
      | call_identifier | $G1.call                                                                                    |
      | at              | $silent..$now                                                                               |
      | "G1"            | D-RELEASE                                                                                   |
      | call_identifier | $G1.call                                                                                    |
      | at              | $silent + $pixit.GC.hang_time - $pixit.bridge.timer_tolerance..$silent + $pixit.LE.interval |
    And "G1" has received no D-SETUP:
      | at                 | $silent..$now |
      | transmission_grant | 0, 2, 3       |
    And "G1" has received no D-SETUP:
      | at                              | $silent..$now |
      | transmission_request_permission | 1             |
    And "G1" has received no D-SETUP:
      | at      | $silent..$now   |
      | channel | <wrong channel> |

    Examples:
      | id             | pics                     | mode         | wrong channel |
      | LE-SWMI-BV-003 | GC.message_trunking      | message      | control, omit |
      | LE-SWMI-BV-004 | GC.transmission_trunking | transmission | traffic       |

  @id:LE-SWMI-BV-005 @req:LE/G.4.2.2.2.2/c
  Scenario: After a change of talker the indication says that someone talks
    Given + "A" has called group "G1" and stopped talking
    When + "B" talks in "G1"
    And $granted is $now + $pixit.bridge.reaction_time
    Then + "G1" is announced:
      | transmission_grant | 3                    |
      | calling_party_ssi  | $A.ssi, $B.ssi, omit |
      | channel            | traffic              |
    And "G1" has received no D-SETUP:
      | at                 | $granted..$now |
      | transmission_grant | 0..2           |

  @id:LE-SWMI-BV-006 @req:LE/G.4.2.2.2.2/d
  Scenario: A cleared call is announced no more, while another still is
    Given + each group has members of its own
    And "G2" is subscribed to LE
    And + "A" calls group "G1"
    And + "C" calls group "G2"
    When + "A" clears group "G1"
    Then + "G1" is not announced
    And + "G2" is announced

  @id:LE-SWMI-BV-007 @req:LE/G.4.2.2.2.2/d @pics:GC.hang_release
  Scenario: A call that ended at its hang time is announced no more
    Given + "A" has called group "G1" and stopped talking
    And + the call of "G1" may be wound up
    When "G1" receives D-RELEASE within $pixit.GC.hang_time + $pixit.bridge.timer_tolerance:
      | call_identifier | $G1.call |
    Then + "G1" is not announced
    And + "B" calls group "G1"
    And + "G1" is announced

  @req:LE/G.4.1.2/a
  Scenario Outline: A call for <service> is announced
    When + "A" calls group "G1":
      | basic_service_information | <code> |
    Then + "G1" is announced:
      | basic_service_information | <code>  |
      | notification_indicator    | <marks> |

    Examples:
      | id             | pics            | service                   | code | marks      |
      | LE-SWMI-BV-008 | GC.acknowledged | acknowledged group speech | 8    | 0, 1, omit |
      | LE-SWMI-BV-009 | GC.broadcast    | broadcast speech          | 12   | 0, omit    |
      | LE-SWMI-BV-010 | GC.data         | circuit mode data         | 36   | 0, omit    |

  @id:LE-SWMI-BV-011 @req:LE/G.4.2.1/a @pics:LE.per_group
  Scenario: A group without late entry gets no indications
    Given + each group has members of its own
    When + "A" calls group "G1"
    And + "C" calls group "G2"
    Then + "G2" is not announced
    And + "G1" is announced

  @id:LE-SWMI-IN-001 @req:LE/G.4.3.15/a @pics:PC.swmi
  Scenario: The indication has the priority with which the call was set up
    Given "A" is subscribed to PC
    When + "A" dials group "G1":
      | call_priority | 5 |
    And + the call from "A" to group "G1" is set up:
      | call_priority | 1..11 -> $priority |
    Then + "G1" is announced:
      | call_priority | $priority |

  @id:LE-SWMI-TI-003 @req:LE/G.4.2.2.2.2/a
  Scenario: A call is still announced when it has run for long
    Given + "A" calls group "G1"
    # 40 s, or as long as leaves room for an interval before the speech or the call may end.
    And $limit is min($pixit.GC.talk_time, $pixit.GC.call_time_out)
    And $long is min(40 s, $limit - $pixit.LE.interval - 2 * $pixit.bridge.timer_tolerance)
    When time passes until $A.dialled + $long
    Then + "G1" is announced after $A.dialled + $long
    And + "G1" may lose its talker or its call

  @id:LE-SWMI-BV-028 @req:LE/G.4.1.1/c
  Scenario: A member that was in another call finds the group's call announced, and talks in it
    Given "G1" is set up with:
      | members | A, B |
    And + "B" is in a call with "C"
    And + "A" calls group "G1"
    When + "G1" is announced
    And "B" sends U-DISCONNECT:
      | call_identifier  | $B.call |
      | disconnect_cause | 1       |
    And + "B" is released
    And + "C" is released
    Then + "G1" is still announced
    When + "A" stops talking in "G1"
    Then + "B" talks in "G1"

  @id:LE-SWMI-BV-032 @req:LE/G.4.2.2.2.2/c @pics:GC.hang_release
  Scenario: The indications follow the floor from the set-up to the end of the hang time
    Given + "A" calls group "G1"
    And + "G1" is announced
    When + "A" stops talking in "G1"
    And + "B" talks in "G1"
    Then + "G1" is announced:
      | transmission_grant | 3 |
    When + "B" stops talking in "G1"
    And $silent is $now + $pixit.bridge.reaction_time
    And + the call of "G1" may be wound up
    Then "G1" receives D-RELEASE within $pixit.GC.hang_time + $pixit.bridge.timer_tolerance:
      | call_identifier | $G1.call |
    And "G1" has received no D-SETUP:
      | at                 | $silent..$now |
      | transmission_grant | 0, 2, 3       |

  @id:LE-SWMI-BV-034 @req:LE/G.4.2.2.2.2/b @pics:GC.wait
  Scenario: The indication of a paused call sends nobody to the channel that another call has now
    Given + two groups share one channel
    And "G2" is subscribed to LE
    And + "A" calls group "G1"
    And + the call of "G1" is paused
    And + "G1" may lose its talker or its call
    When + "C" calls group "G2"
    Then + "G2" is announced
    And + "G2" is announced again
    And "G1" has received no D-SETUP:
      | at      | $C.dialled + $pixit.bridge.reaction_time..$now |
      | channel | traffic                                        |

  @id:LE-SWMI-BV-035 @req:LE/G.4.2.2.2.2/c @pics:GC.transmission_trunking
  Scenario: A user that waits for a channel is not announced as a talker
    Given + the trunking is transmission
    And + two groups share one channel
    And "G2" is subscribed to LE
    And + "A" has called group "G1" and stopped talking
    And + "C" calls group "G2"
    And + "G1" may lose its talker or its call
    When + "B" demands the floor in "G1"
    And + "B" gets no channel for "G1"
    Then + "G2" is announced
    And + "G2" is announced again
    And "G1" has received no D-SETUP:
      | at                 | $C.dialled + $pixit.bridge.reaction_time..$now |
      | transmission_grant | 0, 3                                           |

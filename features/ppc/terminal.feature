@terminal
Feature: Pre-emptive Priority Call - the calls of a terminal (EN 300 392-12-16, 5.2.2 and 5.2.8 to 5.2.11)

  @req:PPC/5.2.2.1/a @req:PPC/4.3.1/a @req:PPC/5.4.12.3/a
  Scenario Outline: U-SETUP carries priority <priority>
    Given "A" is subscribed to PPC
    When "user" sends TNCC-SETUP request:
      | called_party  | $B.itsi    |
      | call_priority | <priority> |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi | $B.ssi     |
      | call_priority    | <priority> |

    Examples:
      | id              | priority |
      | PPC-TERM-BV-001 | 12       |
      | PPC-TERM-BV-002 | 13       |
      | PPC-TERM-BV-003 | 14       |
      | PPC-TERM-BV-004 | 15       |

  @req:PPC/4.3.2/a @req:PPC/5.2.2.2/a
  Scenario Outline: The caller learns that the SwMI applies priority <priority>
    Given "A" is subscribed to PPC
    And + the user calls "B":
      | call_priority | 14 |
    When + the SwMI connects the call:
      | call_priority | <priority> |
    Then "user" should have received TNCC-SETUP confirm:
      | call_priority | <priority> |
    And "user" has received no TNCC-SETUP confirm:
      | call_priority | not <priority> |

    Examples:
      | id              | priority |
      | PPC-TERM-BV-005 | 14       |
      | PPC-TERM-BV-006 | 12       |

  @req:PPC/5.2.9.1/a @req:PPC/4.3.2/b
  Scenario Outline: The called user learns of priority <priority>
    When + the user is alerted to a call from "B":
      | call_priority | <priority> |
    Then "user" has received TNCC-SETUP indication:
      | call_priority | <priority> |

    Examples:
      | id              | priority |
      | PPC-TERM-BV-007 | 12       |
      | PPC-TERM-BV-008 | 15       |

  @req:PPC/5.2.9.2/a @req:PPC/5.2.9.1/a
  Scenario Outline: Accepting a call of priority <priority> ends the earlier individual call
    Given + the user is in call 21 from "C"
    And + the terminal may leave call 21
    When + the user is offered call 22 of priority <priority>
    And + the user answers
    Then + the terminal has left call 21
    And + the SwMI releases the call

    Examples:
      | id              | priority |
      | PPC-TERM-BV-009 | 15       |
      | PPC-TERM-BV-036 | 12       |

  @id:PPC-TERM-BV-037 @req:PPC/5.2.9.2/f @pics:GC.terminal @pics:!PPC.terminal_joins @pics:!LE.terminal_forced
  Scenario: A pre-emptive group call that the terminal does not join leaves the earlier call alone
    Given + the user is in call 21 from "C"
    And "user" may receive TNCC-SETUP indication or TNCC-RELEASE indication:
      | call | 22 |
    When + the SwMI announces call 22 of "G1":
      | call_priority | 15 |
    Then + the user's call goes on

  @id:PPC-TERM-BV-010 @req:PPC/5.2.9.2/b
  Scenario: Rejecting a pre-emptive call leaves the earlier call alone
    Given + the user is in call 21 from "C"
    And + the user is offered call 22 of priority 15
    When + the user clears the call
    And $A.call is 21
    Then + the user's call goes on

  @id:PPC-TERM-BV-011 @req:PPC/5.2.9.2/e @pics:GC.terminal
  Scenario: Accepting a pre-emptive individual call ends a group call in the terminal
    Given + the user listens to group "G1"
    And + the terminal may leave call 21
    When + the user is offered call 22 of priority 15
    And + the user answers
    Then + the terminal has left call 21
    And + the SwMI releases the call

  @id:PPC-TERM-BV-012 @req:PPC/5.2.9.2/c @pics:PPC.terminal_joins
  Scenario: The terminal disconnects its individual call for a pre-emptive group call
    Given + the user is in call 21 from "C"
    And "user" may receive TNCC-RELEASE indication:
      | call | 21 |
    When + the user joins call 22 of "G1":
      | call_priority | 15 |
    Then "user" has received TNCC-SETUP indication:
      | call          | 22 |
      | call_priority | 15 |
    And "SwMI" receives U-DISCONNECT:
      | call_identifier | 21 |
    When "SwMI" sends D-RELEASE:
      | call_identifier  | 21         |
      | disconnect_cause | pre-empted |
    Then + the user demands the floor

  @req:PPC/5.2.9.2/d @req:PPC/5.2.9.2/e @pics:PPC.terminal_joins
  Scenario Outline: The terminal leaves a group call of priority <old> for one of priority <new>
    Given + the user listens to group "G1":
      | call_priority | <old> |
    And + the terminal may leave call 21
    When + the user joins call 22 of "G2":
      | call_priority | <new> |
    Then + the terminal has left call 21
    And + the user demands the floor

    Examples:
      | id              | old | new |
      | PPC-TERM-BV-013 | 11  | 14  |
      | PPC-TERM-BV-014 | 12  | 15  |
      | PPC-TERM-BV-035 | 0   | 12  |

  @req:PPC/5.2.11/a @req:PPC/4.3.3/a
  Scenario Outline: The user learns that its call was pre-empted while <state>
    Given + <preamble>
    When "SwMI" sends D-RELEASE:
      | call_identifier  | $A.call    |
      | disconnect_cause | pre-empted |
    Then "user" receives TNCC-RELEASE indication:
      | call             | $A.call    |
      | disconnect_cause | pre-empted |
    And + the terminal has left call 21
    And + the terminal is alive

    Examples:
      | id              | pics        | state                        | preamble                               |
      | PPC-TERM-BV-015 |             | it was set up                | the user calls "B"                     |
      | PPC-TERM-BV-016 |             | it alerted                   | the user is alerted to a call from "B" |
      | PPC-TERM-BV-017 |             | it was connected             | the user is in a call to "B"           |
      | PPC-TERM-BV-018 | GC.terminal | the user listened to a group | the user listens to group "G1"         |

  @req:PPC/5.2.10/a @req:PPC/4.2.11/a @pics:PPC.terminal_warning
  Scenario Outline: A warning with the time <seconds> reaches the user, and the call goes on
    Given + the user is in a call to "B"
    When "SwMI" sends PPC IMPENDING-PRE-EMPTION in D-INFO:
      | call_identifier     | $A.call   |
      | time_to_pre_emption | <seconds> |
    Then "user" receives PPC IMPENDING-PRE-EMPTION indication:
      | call                | $A.call         |
      | time_to_pre_emption | <seconds>, omit |
    And + the user's call goes on

    Examples:
      | id              | seconds |
      | PPC-TERM-BV-019 | 0       |
      | PPC-TERM-BV-020 | 10      |
      | PPC-TERM-BV-021 | omit    |

  @id:PPC-TERM-BV-022 @req:PPC/5.2.8/a @pics:PPC.terminal_warning
  Scenario: A warning in the D-SETUP of the pre-emptive call reaches the called user
    Given + the user is in call 21 from "C"
    When + the user is offered call 22 of priority 15:
      | with                | PPC IMPENDING-PRE-EMPTION |
      | time_to_pre_emption | 4                         |
    Then "user" has received PPC IMPENDING-PRE-EMPTION indication:
      | call                | 21, 22  |
      | time_to_pre_emption | 4, omit |

  @id:PPC-TERM-BV-023 @req:PPC/4.2.12/a @pics:PPC.terminal_pre_empted
  Scenario: The user learns that a party was taken out of its group call
    Given + the user listens to group "G1"
    When "SwMI" sends PPC USER-PRE-EMPTED in D-INFO:
      | to                        | G1      |
      | call_identifier           | $A.call |
      | parties[1].subscriber.ssi | $C.ssi  |
    Then "user" receives PPC USER-PRE-EMPTED indication:
      | call | $A.call |
    And "user" has received no PPC USER-PRE-EMPTED indication:
      | subscribers[a] | not $C.itsi |
    And + the user demands the floor

  @id:PPC-TERM-BV-039 @req:PPC/4.2.12/a @pics:PPC.terminal_pre_empted
  Scenario: The owner is told at its own address that a party was taken, and does not refuse that
    Given + the user calls group "G1"
    When "SwMI" sends PPC USER-PRE-EMPTED in D-INFO:
      | call_identifier           | $A.call |
      | parties[1].subscriber.ssi | $C.ssi  |
    Then "user" receives PPC USER-PRE-EMPTED indication:
      | call | $A.call |
    And "SwMI" receives no SS ACTION NOT SUPPORTED
    And + the user gives up the floor

  @id:PPC-TERM-BV-038 @req:PPC/4.2.12/a @pics:PPC.terminal_pre_empted
  Scenario: The user learns that a party with only an external number was taken out of its group call
    Given + the user listens to group "G1"
    When "SwMI" sends PPC USER-PRE-EMPTED in D-INFO:
      | to                         | G1      |
      | call_identifier            | $A.call |
      | parties[1].external_digits | 1, 1, 2 |
    Then "user" receives PPC USER-PRE-EMPTED indication:
      | call              | $A.call |
      | subscribers.count | 0       |
    And + the user demands the floor

  @id:PPC-TERM-BI-001 @req:PPC/5.2.10/b @pics:!PPC.terminal_warning
  Scenario: A terminal that shows no warnings keeps its call when one comes
    Given + the user is in a call to "B"
    And "SwMI" may receive SS ACTION NOT SUPPORTED
    When "SwMI" sends PPC IMPENDING-PRE-EMPTION in D-INFO:
      | call_identifier     | $A.call |
      | time_to_pre_emption | 10      |
    Then + the user's call goes on

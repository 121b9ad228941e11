@terminal
Feature: Access Priority - the terminal compares its level with the broadcast (ETR 120, B.4.2.2.2)

  @req:AP/B.4.2.2.2/d @req:AP/B.4.2.1/a
  Scenario Outline: A terminal of level <own> makes its call when <broadcast> is broadcast
    Given + the terminal has access level <own>
    And + the SwMI broadcasts access level <broadcast>
    When + the user dials "B"

    Examples:
      | id             | req          | own | broadcast |
      | AP-TERM-BV-001 | AP/B.4.1.1/a | 0   | 0         |
      | AP-TERM-BV-002 |              | 3   | 3         |
      | AP-TERM-BV-003 |              | 4   | 3         |
      | AP-TERM-BV-004 |              | 7   | 7         |

  @req:AP/B.4.2.2.2/e
  Scenario Outline: A terminal of level <own> keeps off the uplink while <broadcast> is broadcast
    Given + the terminal has access level <own>
    And + the SwMI broadcasts access level <broadcast>
    When + the user dials "B" without access
    And + the SwMI broadcasts access level <broadcast>
    Then "SwMI" receives no U-SETUP
    When + the SwMI broadcasts access level <own>
    Then + <then>

    Examples:
      | id             | pics               | own | broadcast | then                                               |
      | AP-TERM-BV-005 | AP.terminal_waits  | 3   | 4         | the terminal makes the call to "B" that has waited |
      | AP-TERM-BV-006 | AP.terminal_waits  | 0   | 7         | the terminal makes the call to "B" that has waited |
      | AP-TERM-BV-007 | !AP.terminal_waits | 3   | 4         | the user, told of the failure, dials "B" again     |
      | AP-TERM-BV-008 | !AP.terminal_waits | 0   | 7         | the user, told of the failure, dials "B" again     |

  @id:AP-TERM-BV-009 @req:AP/B.4.2.2.2/e @req:AP/B.4.2.2.2/g
  Scenario: A lower level that is still too high does not admit the terminal
    Given + the terminal has access level 2
    And + the SwMI broadcasts access level 6
    And + the user dials "B" without access
    When + the SwMI broadcasts access level 3
    Then "SwMI" receives no U-SETUP
    When + the terminal is admitted and calls

  @id:AP-TERM-BV-010 @req:AP/B.4.2.4.1/a
  Scenario: A terminal without the service has the lowest level
    Given + the SwMI broadcasts access level 1
    When + the user dials "B" without access
    Then + the terminal is admitted and calls

  @id:AP-TERM-BV-011 @req:AP/B.4.1.2/a @pics:GC.terminal
  Scenario: A group call is barred like any other
    Given + the terminal has access level 2
    And + the SwMI broadcasts access level 3
    When + the user dials "B" without access:
      | called_party              | $G1.gtsi |
      | basic_service_information | 4        |
    Then + the terminal is admitted and calls

  @id:AP-TERM-BV-012 @req:AP/B.4.2.1/c @pics:AP.terminal_groups
  Scenario: A call to a group has the level of the group
    Given + the terminal has access level 2
    And "G1" is subscribed to AP
    And "G1" is set up with:
      | ap_level | 5 |
    And + the SwMI broadcasts access level 5
    When + the user dials group "G1"

  @id:AP-TERM-BV-013 @req:AP/B.4.1.1/c @pics:AP.terminal_interrogation
  Scenario: A supplementary service request is kept off the uplink too
    Given + the terminal has access level 2
    And + the SwMI broadcasts access level 3
    And "user" may receive AP INTERROGATE confirm:
      | result | not accepted |
    When "user" sends AP INTERROGATE request:
      | party | $A.itsi |
    Then "SwMI" receives no AP INTERROGATE
    When "SwMI" may receive AP INTERROGATE
    Then + the terminal is admitted and calls

  @id:AP-TERM-BV-014 @req:AP/B.4.2.2.2/f
  Scenario: A call that exists goes on when the level rises
    Given + the terminal has access level 1
    And + the user is in a call to "B"
    When + the SwMI broadcasts access level 7
    Then "SwMI" receives no U-DISCONNECT
    And + the user clears the call

  @id:AP-TERM-BV-015 @req:AP/B.4.4/a @req:AP/B.4.2.2.1.2/a @pics:AP.terminal_assignment
  Scenario: A downloaded higher level admits the terminal
    Given + the terminal has access level 2
    And + the SwMI downloads access level 5
    When + the SwMI broadcasts access level 5
    Then + the user dials "B"

  @id:AP-TERM-BV-016 @req:AP/B.4.4/a @req:AP/B.4.2.2.1.2/a @pics:AP.terminal_assignment
  Scenario: A downloaded lower level bars the terminal
    Given + the terminal has access level 5
    And + the SwMI downloads access level 2
    When + the SwMI broadcasts access level 3
    Then + the user dials "B" without access
    And + the terminal is admitted and calls

  @req:PPC/D.4.3.14/a @pics:PPC.terminal
  Scenario Outline: A call of pre-emptive priority <priority> has the highest level
    Given + the terminal has access level 0
    And "A" is subscribed to PPC
    And + the SwMI broadcasts access level 7
    When + the user dials "B":
      | call_priority | <priority> |

    Examples:
      | id             | priority |
      | AP-TERM-IN-001 | 12       |
      | AP-TERM-IN-002 | 15       |

  @id:AP-TERM-IN-003 @req:PC/C.4.1.1/d @pics:PC.terminal
  Scenario: An ordinary priority does not help on the uplink
    Given + the terminal has access level 0
    And "A" is subscribed to PC
    And + the SwMI broadcasts access level 1
    When + the user dials "B" without access:
      | call_priority | 11 |
    Then + the terminal is admitted and calls

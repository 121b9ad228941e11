@terminal @pics:GC.terminal
Feature: Open channel - in a terminal (ETR 120, 5 and 8.1.3)

  @id:OC-TERM-BV-001 @req:OC/5/z
  Scenario: The terminal joins an open channel without a caller, and leaves when it is cleared
    When + the SwMI opens the channel of "G1"
    Then + the SwMI releases group "G1"

  @req:OC/5/y @req:OC/5/f
  Scenario Outline: After a long silence on the <channel> channel the user talks without a new set-up
    Given + the SwMI opens the channel of "G1"
    And + the user may be told of the floor as granted to another user
    And + the SwMI gives the floor of "G1" to "B"
    And + the SwMI frees the floor of "G1":
      | channel | <allocation> |
    Then "user" receives no TNCC-RELEASE indication for $pixit.OC.silence_time
    And + the user demands the floor
    And + the SwMI grants the floor:
      | channel | traffic |

    Examples:
      | id             | channel | allocation |
      | OC-TERM-TI-001 | traffic | omit       |
      | OC-TERM-TI-002 | control | control    |

  @id:OC-TERM-TI-003 @req:OC/5/y @req:OC/5/h
  Scenario: The user who set the open channel up clears it after a long silence
    Given + the user calls group "G1"
    And + the user gives up the floor
    And + the SwMI frees the floor of "G1"
    Then "user" receives no TNCC-RELEASE indication for $pixit.OC.silence_time
    And + the user clears the call

  @id:OC-TERM-BV-002 @req:OC/5/l @pics:PPC.terminal&CRT.terminal_value
  Scenario: One set-up asks for a pre-emptive priority and for retention
    Given "A" is subscribed to PPC, CRT
    When "user" sends CRT-F request:
      | crv | 2 |
    And "user" sends TNCC-SETUP request:
      | called_party              | $G1.gtsi |
      | basic_service_information | 4        |
      | call_priority             | 14       |
    Then "SwMI" receives U-SETUP:
      | called_party_ssi          | $G1.ssi   |
      | basic_service_information | 4         |
      | call_priority             | 14        |
      | with                      | CRT CRT-F |
      | crv                       | 2         |

  @id:OC-TERM-IN-001 @req:OC/8.1.3/a @pics:TC.terminal
  Scenario: A user who is given the control of the open channel clears it
    Given + the SwMI opens the channel of "G1"
    When + the user is offered the call and has accepted it:
      | call_ownership | 1 |
    Then + the user clears the call

  @id:OC-TERM-IN-002 @req:OC/8.1.2/a @pics:DGNA.terminal_attach
  Scenario: An open channel on an identity that was just assigned is joined
    Given + the terminal does not have "G2"
    And + the SwMI assigns "G2"
    When + the SwMI opens the channel of "G2"
    Then + the user demands the floor

  @id:OC-TERM-IN-003 @req:OC/7.1.4/c @pics:AP.terminal_groups
  Scenario: While access is restricted, the user still gets the floor of the open channel
    Given + the terminal has access level 2
    And "G1" is subscribed to AP
    And "G1" is set up with:
      | ap_level | 5 |
    And + the SwMI broadcasts access level 5
    When + the user calls group "G1"
    And + the user gives up the floor
    And + the SwMI frees the floor of "G1":
      | channel | control |
    Then + the user demands the floor

@terminal
Feature: Dynamic Group Number Assignment - assignment and deassignment in a terminal (ETR 120, H.4.2.2.2)

  Background:
    Given + the terminal does not have "G2"
    And + the terminal does not have "G3"

  @id:DGNA-TERM-BV-001 @req:DGNA/H.4.2.2.2/o
  Scenario: ASSIGN is acknowledged for its one group
    When + the SwMI sends an assignment of "G2"
    Then "SwMI" receives DGNA ASSIGN ACK in U-FACILITY:
      | groups.count                   | 1                   |
      | groups[1].group_ssi            | $G2.ssi             |
      | groups[1].group_extension      | $G2.extension, omit |
      | groups[1].result_of_assignment | 1                   |

  @id:DGNA-TERM-BV-002 @req:DGNA/H.4.2.2.2/o
  Scenario: Each of several groups is acknowledged, past every optional element
    When + the SwMI sends an assignment of "G2":
      | groups[1].group_extension                | $G2.extension   |
      | groups[1].mnemonic_group_name            | Löschzug Süd 12 |
      | groups[2].group_ssi                      | $G3.ssi         |
      | groups[2].group_identity_attachment_mode | 4               |
    Then + the terminal accepts "G2"
    And + the terminal accepts "G3"

  @id:DGNA-TERM-BV-003 @req:DGNA/H.4.2.2.2/o
  Scenario: An ASSIGN that asks for no acknowledgement gets none
    When + the SwMI sends an assignment of "G2":
      | acknowledgement_requested | 0 |
    Then "SwMI" receives no DGNA ASSIGN ACK
    And + the SwMI assigns "G3"

  @id:DGNA-TERM-BV-004 @req:DGNA/H.4.2.2.2/o
  Scenario: ASSIGN in a call is acknowledged, and the call goes on
    Given + the user is in a call from "B"
    And + the user may hear of its groups
    When "SwMI" sends DGNA ASSIGN in D-INFO:
      | call_identifier                          | $A.call |
      | groups[1].group_ssi                      | $G2.ssi |
      | groups[1].group_identity_attachment_mode | 4       |
      | acknowledgement_requested                | 1       |
    Then + the terminal accepts "G2"
    And + the user clears the call

  @id:DGNA-TERM-BI-001 @req:DGNA/H.4.2.2.2/o @req:DGNA/H.4.2.2.2/s
  Scenario: A repeated ASSIGN is accepted again and takes no more room
    Given the IUT is set up with:
      | dgna_room | 1 |
    And + the SwMI assigns "G2"
    And $pixit.bridge.response_time passes
    When + the SwMI sends an assignment of "G2"
    Then "SwMI" receives DGNA ASSIGN ACK:
      | groups[1].group_ssi            | $G2.ssi |
      | groups[1].result_of_assignment | 1       |

  @id:DGNA-TERM-BI-002 @req:DGNA/H.4.2.2.2/s @pics:DGNA.terminal_refusal
  Scenario: A full terminal refuses a group, and takes it once another has gone
    Given the IUT is set up with:
      | dgna_room | 1 |
    And + the SwMI assigns "G2"
    When + the SwMI sends an assignment of "G3"
    Then "SwMI" receives DGNA ASSIGN ACK:
      | groups[1].group_ssi            | $G3.ssi |
      | groups[1].result_of_assignment | 0, 3    |
      | groups[1].result_of_attachment | 0       |
    And + the SwMI deassigns "G2"
    And + the SwMI assigns "G3"

  @req:DGNA/H.4.2.2.2/q @req:DGNA/H.4.1.1/a @pics:DGNA.terminal_attach&GC.terminal
  Scenario Outline: A group assigned with attachment mode <mode> is listened to
    Given + the terminal ignores a call of "G2"
    When + the SwMI sends an assignment of "G2":
      | groups[1].group_identity_attachment_mode | <mode> |
    Then + the terminal accepts "G2":
      | groups[a].result_of_attachment | 1 |
    And + the user listens to group "G2"

    Examples:
      | id               | mode |
      | DGNA-TERM-BV-005 | 0    |
      | DGNA-TERM-BV-006 | 1    |
      | DGNA-TERM-BV-007 | 2    |
      | DGNA-TERM-BV-008 | 3    |

  @req:DGNA/H.4.2.2.2/q @pics:GC.terminal
  Scenario Outline: A group assigned with attachment mode <mode> is not attached
    When + the SwMI sends an assignment of "G2":
      | groups[1].group_identity_attachment_mode | <mode> |
    Then + the terminal accepts "G2":
      | groups[a].result_of_attachment | 0 |
    And + the terminal ignores a call of "G2"
    And + the terminal is alive

    Examples:
      | id               | pics                | mode |
      | DGNA-TERM-BV-009 | DGNA.terminal_waits | 4    |
      | DGNA-TERM-BV-010 | DGNA.terminal       | 5    |

  @id:DGNA-TERM-BV-011 @req:DGNA/H.4.2.2.2/q @pics:DGNA.terminal_attach&GC.terminal
  Scenario: A second ASSIGN detaches a group that was attached
    Given + the SwMI assigns "G2"
    When + the SwMI sends an assignment of "G2":
      | groups[1].group_identity_attachment_mode | 5 |
    Then + the terminal accepts "G2":
      | groups[a].result_of_attachment | 0 |
    And + the terminal ignores a call of "G2"
    And + the terminal is alive

  @id:DGNA-TERM-BV-012 @req:DGNA/H.4.1.1/a @pics:DGNA.terminal_attach&GC.terminal
  Scenario: The user calls a group that was assigned
    Given + the SwMI assigns "G2"
    Then + the user calls group "G2"

  @id:DGNA-TERM-BV-013 @req:DGNA/H.4.2.2.2/p
  Scenario: DEASSIGN is acknowledged for its one group
    Given + the SwMI assigns "G2"
    When + the SwMI sends a deassignment of "G2"
    Then + the terminal gives up "G2":
      | groups.count | 1 |

  @id:DGNA-TERM-BV-014 @req:DGNA/H.4.2.2.2/p
  Scenario: Each of several deassigned groups is acknowledged
    Given + the SwMI assigns "G2"
    And + the SwMI assigns "G3"
    When + the SwMI sends a deassignment of "G2":
      | groups[1].group_extension | $G2.extension |
      | groups[2].group_ssi       | $G3.ssi       |
    Then + the terminal gives up "G2"
    And + the terminal gives up "G3"

  @id:DGNA-TERM-BV-015 @req:DGNA/H.4.2.2.2/p
  Scenario: A DEASSIGN that asks for no acknowledgement gets none
    Given + the SwMI assigns "G2"
    When + the SwMI sends a deassignment of "G2":
      | acknowledgement_requested | 0 |
    Then "SwMI" receives no DGNA DEASSIGN ACK
    And + the SwMI assigns "G3"

  @id:DGNA-TERM-BI-003 @req:DGNA/H.4.2.2.2/p
  Scenario: DEASSIGN of a group that the terminal does not have is acknowledged
    When + the SwMI sends a deassignment of "G2"
    Then "SwMI" receives DGNA DEASSIGN ACK:
      | acknowledgement_complete | 1 |

  @id:DGNA-TERM-BV-016 @req:DGNA/H.4.2.2.2/r @req:DGNA/H.4.1.1/b @pics:DGNA.terminal_attach&GC.terminal
  Scenario: A deassigned group is no longer listened to, while another still is
    Given + the SwMI assigns "G2"
    And + the SwMI assigns "G3"
    When + the SwMI deassigns "G2"
    Then + the terminal ignores a call of "G2"
    And + the user listens to group "G3"

  @id:DGNA-TERM-BV-017 @req:DGNA/H.4.2.2.2/r @req:DGNA/H.4.2.2.2/p @pics:DGNA.terminal_attach&GC.terminal
  Scenario: An empty list deassigns every assigned group
    Given + the SwMI assigns "G2"
    And + the SwMI assigns "G3"
    And "SwMI" may receive DGNA DEASSIGN ACK
    When "SwMI" sends DGNA DEASSIGN in D-FACILITY:
      | acknowledgement_requested | 1 |
    Then "SwMI" receives DGNA DEASSIGN ACK:
      | acknowledgement_complete | 1 |
    And + the terminal ignores a call of "G2"
    And + the terminal ignores a call of "G3"
    And + the terminal is alive

  @id:DGNA-TERM-BV-018 @req:DGNA/H.4.2.2.2/q @req:DGNA/H.4.2.2.2/r @pics:DGNA.terminal_group_addressed&DGNA.terminal_attach&GC.terminal
  Scenario: Orders to a group address are obeyed
    When + the SwMI sends an assignment of "G2":
      | to                        | G1 |
      | acknowledgement_requested | 0  |
    And $pixit.bridge.response_time passes
    Then + the user listens to group "G2"
    And + the SwMI releases group "G2"
    When + the SwMI sends a deassignment of "G2":
      | to                        | G2 |
      | acknowledgement_requested | 0  |
    And $pixit.bridge.response_time passes
    Then + the terminal ignores a call of "G2"
    And + the terminal is alive

  @id:DGNA-TERM-BI-004 @req:DGNA/H.4.2.2.2/u @pics:GC.terminal
  Scenario: ASSIGN to a group that the terminal is not in is ignored
    When + the SwMI sends an assignment of "G2":
      | to | G3 |
    Then "SwMI" receives no DGNA ASSIGN ACK
    And + the terminal ignores a call of "G2"
    And + the terminal is alive

  # The list announces two groups and ends after the first.
  @id:DGNA-TERM-BI-005 @req:DGNA/H.4.2.2.2/u
  Scenario: An ASSIGN that is cut short is not accepted
    Given "SwMI" may receive SS ACTION NOT SUPPORTED
    And "SwMI" may receive CMCE FUNCTION NOT SUPPORTED
    And "SwMI" may receive DGNA ASSIGN ACK
    When "SwMI" sends the bits 10000 0001 45/11 22/6 7/5 2/5 $G2.ssi/24 0 000 0 0
    Then "SwMI" receives no DGNA ASSIGN ACK:
      | groups[a].result_of_assignment | 1 |
    And + the SwMI assigns "G3"

  @id:DGNA-TERM-BV-019 @req:DGNA/H.4.2.2.2/t @pics:DGNA.terminal_indication
  Scenario: The user is told that a group has come and gone
    When + the SwMI assigns "G2"
    Then "user" has received DGNA ASSIGN indication:
      | group | $G2.gtsi |
    When + the SwMI deassigns "G2"
    Then "user" has received DGNA DEASSIGN indication:
      | group | $G2.gtsi |

  @id:DGNA-TERM-BV-020 @req:DGNA/H.4.2.2.2/m @pics:DGNA.terminal_names
  Scenario: Each group is shown under its own name
    When + the SwMI sends an assignment of "G2":
      | groups[1].mnemonic_group_name | Löschzug Süd 12 |
      | groups[2].group_ssi           | $G3.ssi         |
      | groups[2].class_of_usage      | 4               |
      | groups[2].mnemonic_group_name | FIRE 1          |
    Then these are received in any order:
      | "user" | DGNA ASSIGN indication |
      | group  | $G2.gtsi               |
      | name   | Löschzug Süd 12        |
      | "user" | DGNA ASSIGN indication |
      | group  | $G3.gtsi               |
      | name   | FIRE 1                 |
    And + the terminal accepts "G2"
    And + the terminal accepts "G3"

  @id:DGNA-TERM-BV-021 @req:DGNA/H.4.2.2.2/t @req:DGNA/H.4.2.2.2/d @pics:DGNA.terminal_indication&DGNA.terminal_definition
  Scenario: The user is told that a group was modified
    Given + the SwMI assigns "G2"
    When "SwMI" sends DGNA MODIFIED:
      | group | $G2.gtsi |
    Then "user" receives DGNA MODIFIED indication:
      | group | $G2.gtsi |

  @id:DGNA-TERM-BV-022 @req:DGNA/H.4.4/d @pics:BASIC.terminal_migration
  Scenario: Away from home, the terminal answers for a group of its home with the full identity
    Given "A" is set up with:
      | location | $pixit.party.N2 |
    When + the SwMI sends an assignment of "G2":
      | groups[1].group_extension | $G2.extension |
    Then + the terminal accepts "G2":
      | groups[a].group_extension | $G2.extension |
    And "SwMI" should have received DGNA ASSIGN ACK:
      | routeing | 1, 3 |

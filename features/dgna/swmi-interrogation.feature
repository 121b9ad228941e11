@swmi @pics:DGNA.interrogation
Feature: Dynamic Group Number Assignment - interrogation (ETR 120, H.4.2.2.1.4 and H.4.2.3.1.4)

  @req:DGNA/H.4.2.2.1.4/a @pics:DGNA.interrogation_state
  Scenario Outline: A number is shown as <state>
    Given + <operation>
    When + "A" asks to INTERROGATE "G2"
    Then + "A" is answered about its groups:
      | group     | $G2.gtsi, omit |
      | completed | <completed>    |

    Examples:
      | id               | state         | operation                            | completed |
      | DGNA-SWMI-BV-063 | completed     | "A" has defined "G2"                 | yes       |
      | DGNA-SWMI-BV-064 | not completed | "A" is defining "G2" while C is away | no        |

  @id:DGNA-SWMI-BV-027 @req:DGNA/H.4.2.2.1.4/b @pics:DGNA.interrogation_members
  Scenario: A completed number is shown with every member told
    Given + "A" has defined "G2"
    When + "A" asks to INTERROGATE "G2"
    Then + "A" is answered about its groups:
      | group                | $G2.gtsi, omit |
      | completed            | yes, omit      |
      | members.count        | 3              |
      | members[a].member    | $A.itsi        |
      | members[a].forwarded | yes            |
      | members[b].member    | $B.itsi        |
      | members[b].forwarded | yes            |
      | members[c].member    | $C.itsi        |
      | members[c].forwarded | yes            |

  @req:DGNA/H.4.2.2.1.4/b @pics:DGNA.interrogation_members
  Scenario Outline: A member that is away is shown as not told, <case>
    Given + "A" is defining "G2" while C is away
    And "A" may receive DGNA COMPLETION:
      | result | time-out |
    And <wait> passes
    When + "A" asks to INTERROGATE "G2"
    Then + "A" is answered about its groups:
      | completed            | <completed> |
      | members[b].member    | $B.itsi     |
      | members[b].forwarded | yes         |
      | members[c].member    | $C.itsi     |
      | members[c].forwarded | no          |

    Examples:
      | id               | case                     | wait                                                        | completed |
      | DGNA-SWMI-BV-028 | while the operation runs | $pixit.bridge.response_time                                 | no, omit  |
      | DGNA-SWMI-BV-029 | after the time-out       | $pixit.DGNA.completion_time + $pixit.bridge.timer_tolerance | *         |

  @id:DGNA-SWMI-BV-030 @req:DGNA/H.4.2.2.1.4/b @pics:DGNA.interrogation_members
  Scenario: The list of members follows a modification
    Given + "A" has defined "G2"
    And + "A" starts to MODIFY "G2":
      | removed[1] | $B.itsi |
    And + "B" is deassigned "G2"
    And + "A" learns that "G2" is fully completed
    When + "A" asks to INTERROGATE "G2"
    Then + "A" is answered about its groups:
      | members.count     | 2       |
      | members[a].member | $A.itsi |
      | members[c].member | $C.itsi |

  @id:DGNA-SWMI-BV-031 @req:DGNA/H.4.2.2.1.4/c @pics:DGNA.interrogation_numbers
  Scenario: The user's own numbers are listed, and not those of another
    Given + "G3" is spare for "B"
    And + "A" has defined "G2"
    And + "any user" acknowledges orders about "G3"
    And + "B" defines "G3" as A, B and C
    When "A" sends DGNA INTERROGATE
    Then + "A" is answered about its groups:
      | groups.count | 1        |
      | groups[1]    | $G2.gtsi |

  @id:DGNA-SWMI-BV-032 @req:DGNA/H.4.2.2.1.4/c @pics:DGNA.interrogation_numbers
  Scenario: A deleted number is no longer listed
    Given + "A" has defined "G2"
    And + "A" deletes "G2" with A, B and C
    When "A" sends DGNA INTERROGATE
    Then + "A" is answered about its groups:
      | groups.count | 0 |

  @id:DGNA-SWMI-BV-033 @req:DGNA/H.4.2.2.1.4/d @pics:DGNA.authorized_user&(DGNA.interrogation_state|DGNA.interrogation_members)
  Scenario: The authorized user interrogates a number of the served user
    Given + "D" is authorized for the groups of "A"
    And + "A" has defined "G2"
    When + "D" asks to INTERROGATE "G2":
      | served_user | $A.itsi |
    Then one of these is received:
      | "D"           | DGNA INTERROGATE ACK |
      | result        | accepted             |
      | completed     | yes                  |
      | members.count | 0, 3                 |
      | "D"           | DGNA INTERROGATE ACK |
      | result        | accepted             |
      | completed     | omit                 |
      | members.count | 3                    |

  @id:DGNA-SWMI-BV-034 @req:DGNA/H.4.2.2.1.4/e @pics:DGNA.authorized_user&DGNA.interrogation_numbers
  Scenario: The authorized user lists what it created for the served user, without its own numbers
    Given + "D" is authorized for the groups of "A"
    And + "G3" is spare for "D"
    And + "A" may define "G2"
    And "A" may receive DGNA COMPLETION
    And + "D" defines "G2" as A, B and C:
      | served_user | $A.itsi |
    And + "any user" acknowledges orders about "G3"
    And + "D" defines "G3" as A, B and C
    When "D" sends DGNA INTERROGATE:
      | served_user | $A.itsi |
    Then + "D" is answered about its groups:
      | groups.count | 1        |
      | groups[1]    | $G2.gtsi |

  @id:DGNA-SWMI-BI-028 @req:DGNA/H.4.2.3.1.4/a
  Scenario: A group that DGNA did not assign cannot be interrogated
    Given + "A" may define "G2"
    When + "A" asks to INTERROGATE "G1"
    Then + the INTERROGATE of "A" is refused as not a DGNA number, not authorized for the number and shows nothing

  @id:DGNA-SWMI-BI-029 @req:DGNA/H.4.2.3.1.4/b
  Scenario: A member cannot interrogate the number of another served user
    Given "B" is subscribed to DGNA
    And + "A" has defined "G2"
    When + "B" asks to INTERROGATE "G2"
    Then + the INTERROGATE of "B" is refused as not the served user, not authorized for the number and shows nothing

  @id:DGNA-SWMI-BI-030 @req:DGNA/H.4.2.3.1.4/c @pics:DGNA.authorized_user
  Scenario: The authorized user of another served user cannot interrogate the number
    Given "E" is subscribed to DGNA
    And + "D" is authorized for the groups of "E"
    And + "A" has defined "G2"
    When + "D" asks to INTERROGATE "G2":
      | served_user | $E.itsi |
    Then + the INTERROGATE of "D" is refused as not authorized for the number, not the served user and shows nothing

  @id:DGNA-SWMI-BI-031 @req:DGNA/H.4.2.3.1.4/c
  Scenario: A user without authorization cannot list the numbers of a served user
    Given + "A" has defined "G2"
    When "B" sends DGNA INTERROGATE:
      | served_user | $A.itsi |
    Then + the INTERROGATE of "B" is refused as not authorized for the served user, not authorized for the number, not the served user, not provided by the network and shows nothing

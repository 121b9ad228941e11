@swmi
Feature: Call Retention - group calls, FE21 and FE22 (ETS 300 392-11-24, 4.2.3.2 and 4.3.4)

  @req:CRT/4.3.4/a @req:CRT/4.2.3.2.1/a @pics:GC.isi @pics:PPC.swmi
  Scenario Outline: FE22 saves the <value> of ISI-CRT-F
    Given + protection can be probed
    And + "G1" has a member here, and its caller "A" is in "N2"
    When + "A" in "N2" calls group "G1":
      | with | CRT ISI-CRT-F |
      | crv  | <value>       |
    Then + the call of "N2" and "G1" has protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-059 | 0     |
      | CRT-SWMI-BV-060 | 1     |
      | CRT-SWMI-BV-061 | 3     |

  @req:CRT/4.3.4/c @req:CRT/4.2.3.2.3/a @req:CRT/4.1.2.2.3/a @pics:GC.isi
  Scenario Outline: A pre-set <preset> goes back to a caller who asked for nothing
    Given + "G1" has a member here, and its caller "A" is in "N2"
    And + "G1" may ask for protection 0 to 3, by default <preset>
    And "N2" may receive CRT ISI-CRT-B:
      | crv | <preset> |
    When + "A" in "N2" calls group "G1"
    Then "N2" has received CRT ISI-CRT-B:
      | call | $N2.call |
      | crv  | <preset> |

    Examples:
      | id              | preset |
      | CRT-SWMI-BV-062 | 1      |
      | CRT-SWMI-BV-063 | 3      |

  @id:CRT-SWMI-BV-064 @req:CRT/4.3.4/c @req:CRT/4.2.3.2.2/a @pics:GC.isi
  Scenario: A pre-set value above the caller's goes back
    Given + "G1" has a member here, and its caller "A" is in "N2"
    And + "G1" may ask for protection 0 to 3, by default 2
    And "N2" may receive CRT ISI-CRT-B:
      | crv | 2 |
    When + "A" in "N2" calls group "G1":
      | with | CRT ISI-CRT-F |
      | crv  | 1             |
    Then "N2" has received CRT ISI-CRT-B:
      | call | $N2.call |
      | crv  | 2        |

  @req:CRT/4.3.4/d @pics:GC.isi
  Scenario Outline: Nothing goes back for a pre-set value <case>
    Given + "G1" has a member here, and its caller "A" is in "N2"
    And + "G1" may ask for protection 0 to 3, by default <preset>:
      | crt_direction | <direction> |
    When + "A" in "N2" calls group "G1":
      | with | CRT ISI-CRT-F |
      | crv  | 2             |
    Then "N2" receives no CRT ISI-CRT-B

    Examples:
      | id              | pics              | case                           | preset | direction |
      | CRT-SWMI-BI-009 |                   | equal to the caller's          | 2      | both      |
      | CRT-SWMI-BI-010 |                   | below the caller's             | 1      | both      |
      | CRT-SWMI-BI-011 | CRT.per_direction | without the backward procedure | 3      | forward   |

  @req:CRT/4.3.4/b @req:CRT/4.2.3.2.2/a @pics:GC.isi @pics:PPC.swmi
  Scenario Outline: With <forward> forward and <preset> pre-set, FE22 saves 2
    Given + protection can be probed
    And + "G1" has a member here, and its caller "A" is in "N2"
    And + "G1" may ask for protection 0 to 3, by default <preset>
    And + "N2" may be told of any protection
    When + "A" in "N2" calls group "G1":
      | with | CRT ISI-CRT-F |
      | crv  | <forward>     |
    Then + the call of "N2" and "G1" has protection 2

    Examples:
      | id              | forward | preset |
      | CRT-SWMI-BV-065 | 1       | 2      |
      | CRT-SWMI-BV-066 | 2       | 1      |

  @id:CRT-SWMI-BV-067 @req:CRT/4.3.4/a @req:CRT/4.2.3.2.4/a @pics:GC.isi @pics:PPC.swmi
  Scenario: FE22 saves an ISI-CRT-F that comes during the call
    Given + protection can be probed
    And + "G1" has a member here, and its caller "A" is in "N2"
    And + "A" in "N2" calls group "G1"
    When + "N2" passes on ISI-CRT-F with protection 2
    Then + the call of "N2" and "G1" has protection 2

  @id:CRT-SWMI-BV-068 @req:CRT/4.1.2.2.2/a @req:CRT/4.2.3.2.1/a @pics:GC.isi
  Scenario: FE21 sends the request to the home of the group in ISI-SETUP
    Given + "A" may call "G1" of "N2" with protection
    When + "A" dials group "G1":
      | called_party_extension | $G1.extension |
      | with                   | CRT CRT-F     |
      | crv                    | 2             |
    Then + "N2" joins the call from "A" to group "G1":
      | with | CRT ISI-CRT-F |
      | crv  | 2             |

  @id:CRT-SWMI-BV-069 @req:CRT/4.1.2.2.2/a @req:CRT/4.2.3.2.4/a @pics:GC.isi
  Scenario: FE21 sends a request during the group call to the home of the group
    Given + "A" may call "G1" of "N2" with protection
    And + "A" calls group "G1" with "N2"
    When + "A" asks in its call with CRT-F for protection 3
    Then + "N2" is told with ISI-CRT-F of protection 3

  @id:CRT-SWMI-BV-070 @req:CRT/4.1.2.2.2/b @req:CRT/4.2.3.2.3/a @pics:GC.isi @pics:PPC.swmi
  Scenario: FE21 saves what the home of the group sends back
    Given + protection can be probed
    And + "A" may call "G1" of "N2" with protection
    And + "N2" may be told of any protection
    And "G1" may receive D-SETUP or D-INFO or D-TX GRANTED
    And + "A" dials group "G1":
      | called_party_extension | $G1.extension |
      | with                   | CRT CRT-F     |
      | crv                    | 1             |
    And "N2" receives ISI-SETUP:
      | call | ? -> $N2.call |
    And "N2" may receive ISI-CONNECT ACKNOWLEDGE or ISI-TX CEASED
    When "N2" sends CRT ISI-CRT-B in ISI-CONNECT:
      | call | $N2.call |
      | crv  | 2        |
    Then "A" receives D-CONNECT:
      | call_identifier | ? -> $G1.call |
    And + the call of "G1" and "N2" has protection 2

  @id:CRT-SWMI-BV-071 @req:CRT/4.1.2.2.4/a @pics:GC.isi @pics:BASIC.transit
  Scenario: A transit SwMI passes both flows of a group call on
    Given + "A" belongs to "N2"
    And + group "G1" belongs to "N3"
    And "G1" is set up with:
      | members | none |
    When + "A" in "N2" dials group "G1":
      | with | CRT ISI-CRT-F |
      | crv  | 1             |
    Then "N3" receives CRT ISI-CRT-F in ISI-SETUP:
      | call         | ? -> $N3.call |
      | called_party | $G1.gtsi      |
      | crv          | 1             |
    When "N3" may receive ISI-CONNECT ACKNOWLEDGE
    And "N3" sends CRT ISI-CRT-B in ISI-CONNECT:
      | call | $N3.call |
      | crv  | 2        |
    Then + "N2" is told with ISI-CRT-B in ISI-CONNECT of protection 2
    When "N2" sends ISI-CONNECT ACKNOWLEDGE:
      | call | $N2.call |
    And + "N2" passes on ISI-CRT-F with protection 3
    Then + "N3" is told with ISI-CRT-F of protection 3

  @pics:GC.swmi @pics:PPC.swmi
  Scenario Outline: In one SwMI, a request for <asked> and a pre-set <preset> give <level>
    Given + protection can be probed
    And "A" is subscribed to CRT
    And + "G1" may ask for protection 0 to 3, by default <preset>:
      | members | A, B |
    When + "A" calls group "G1":
      | with | CRT CRT-F |
      | crv  | <asked>   |
    Then + the group call of "G1" has protection <level>

    Examples:
      | id              | req             | asked | preset | level |
      | CRT-SWMI-BV-072 | CRT/4.2.3.2.1/a | 2     | 0      | 2     |
      | CRT-SWMI-BV-073 | CRT/4.2.3.2.3/a | 0     | 1      | 1     |
      | CRT-SWMI-BV-074 | CRT/4.2.3.2.2/a | 1     | 2      | 2     |

  @pics:GC.swmi @pics:PPC.swmi
  Scenario Outline: During a group call, a request of <who> gives <level>
    Given + protection can be probed
    And "A" is subscribed to CRT
    And "B" is subscribed to CRT
    And "G1" is set up with:
      | members | A, B |
    And + "A" calls group "G1"
    And $B.call is $G1.call
    And "B" may receive SS ACTION NOT SUPPORTED
    When + "<user>" asks in its call with <flow> for protection 2
    Then + the group call of "G1" has protection <level>

    Examples:
      | id              | req             | who                 | user | flow  | level |
      | CRT-SWMI-BV-075 | CRT/4.2.3.2.4/a | the caller          | A    | CRT-F | 2     |
      | CRT-SWMI-BV-076 | CRT/4.2.3.2.4/b | a member, backward, | B    | CRT-B | 0     |

  @id:CRT-SWMI-BV-077 @req:CRT/E.4.1.2/a @pics:GC.data @pics:PPC.swmi
  Scenario: A circuit mode data call is protected like speech
    Given + protection can be probed
    And "A" is subscribed to CRT
    And "G1" is set up with:
      | members | A, B |
    When + "A" calls group "G1":
      | basic_service_information | 36        |
      | with                      | CRT CRT-F |
      | crv                       | 1         |
    Then + the group call of "G1" has protection 1

  @pics:PPC.swmi
  Scenario Outline: <who> who asks for 3 gets <level>
    Given + protection can be probed
    And + "A" may ask for protection 0 to 1, by default 0
    And + "G1" may ask for protection 0 to 2, by default 0:
      | members | <members> |
    When + "A" calls group "G1":
      | with | CRT CRT-F |
      | crv  | 3         |
    Then + the group call of "G1" has protection <level>

    Examples:
      | id              | req             | pics                      | who                              | members | level |
      | CRT-SWMI-BV-078 | CRT/E.4.2.2.2/c | CRT.group_ranges          | A member                         | A, B    | 2     |
      | CRT-SWMI-BV-079 | CRT/E.4.2.2.2/d | GC.swmi                   | An outsider                      | B, C    | 1     |
      | CRT-SWMI-BV-098 | CRT/4.3.2/d     | GC.swmi&!CRT.group_ranges | A member with a range of its own | A, B    | 1     |

@swmi @pics:DGNA.call_unrelated
Feature: Dynamic Group Number Assignment - call related definition (ETR 120, H.4.1.1 and H.4.2.2.1.2)

  @id:DGNA-SWMI-BV-001 @req:DGNA/H.4.2.2.1.2/g @req:DGNA/H.4.1.2/a @pics:DGNA.call_related
  Scenario: The two users of an individual call become a group, and the call goes on
    Given + "A" may define "G2"
    And + "C" is in a call with "D"
    And + "A" is in a call with "B"
    When + "A" makes call $A.call into "G2"
    Then + "<each>" is assigned "G2" for the first 2 of A, B
    And + "A" learns that "G2" is fully completed
    And + "C" has had no order since 0
    And + "A" clears the call with "B"

  @req:DGNA/H.4.1.2/a @req:DGNA/H.4.2.2.1.2/g @pics:DGNA.call_related&GC.swmi
  Scenario Outline: Those in <call> become a group, and the call goes on
    Given "G1" is set up with:
      | members | A, B, C |
    And + "A" may define "G2"
    And + "A" calls group "G1":
      | basic_service_information | <service> |
    When + "A" makes call $G1.call into "G2"
    Then + "<each>" is assigned "G2" alone or with "G1" for the first 3 of A, B, C
    And + "A" learns that "G2" is fully completed
    And + "D" has had no order since 0
    And + "A" clears group "G1"

    Examples:
      | id               | pics            | call                       | service |
      | DGNA-SWMI-BV-002 | GC.swmi         | a group call               | 4       |
      | DGNA-SWMI-BV-003 | GC.acknowledged | an acknowledged group call | 8       |
      | DGNA-SWMI-BV-004 | GC.broadcast    | a broadcast call           | 12      |
      | DGNA-SWMI-BV-005 | GC.data         | a circuit mode data call   | 36      |

  @id:DGNA-SWMI-BI-001 @req:DGNA/H.4.2.3.2/b @pics:DGNA.call_related&GC.swmi
  Scenario: A member that does not own the group call is refused
    Given + "B" may define "G2"
    And + "A" calls group "G1"
    When + "B" asks in call $G1.call to make it "G2"
    Then + the DEFINE of "B" is refused as not the call owner

  @id:DGNA-SWMI-BI-002 @req:DGNA/H.4.2.3.2/b @pics:DGNA.call_related
  Scenario: A user outside the referenced call is refused
    Given + "C" may define "G2"
    And + "A" is in a call with "B"
    When + "C" asks to DEFINE "G2":
      | referenced_call | $A.call |
    Then + the DEFINE of "C" is refused as not the call owner

  @id:DGNA-SWMI-BI-003 @req:DGNA/H.4.2.3.2/a @pics:!DGNA.call_related
  Scenario: A network without call related definition says so
    Given + "A" may define "G2"
    And + "A" is in a call with "B"
    When + "A" asks in call $A.call to make it "G2"
    Then + the network does not provide the DEFINE of "A"
    And "any user" receives no DGNA ASSIGN

  @id:DGNA-SWMI-TI-001 @req:DGNA/H.4.1.1/c @pics:DGNA.after_release
  Scenario: A call becomes a group just before the time after its release is up
    Given + the call of A and B has ended
    When time passes until $ended + $pixit.DGNA.after_release_time - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    And + "A" starts to DEFINE "G2":
      | referenced_call | $A.call |
    Then + "<each>" is assigned "G2" for the first 2 of A, B
    And + "A" learns that "G2" is fully completed

  @pics:DGNA.call_related
  Scenario Outline: A call that has ended is refused <case>
    Given + the call of A and B has ended
    When <wait> + $pixit.bridge.timer_tolerance passes
    And + "A" asks to DEFINE "G2":
      | referenced_call | $A.call |
    Then + the DEFINE of "A" is refused as not the call owner, not provided by the network

    Examples:
      | id               | req              | pics                | case                             | wait                           |
      | DGNA-SWMI-TI-002 | DGNA/H.4.1.1/c   | DGNA.after_release  | once that time is up             | $pixit.DGNA.after_release_time |
      | DGNA-SWMI-BI-004 | DGNA/H.4.2.3.2/a | !DGNA.after_release | in a network without that option | $pixit.bridge.response_time    |

  @id:DGNA-SWMI-IN-001 @req:DGNA/H.4.3.10/b @pics:DGNA.call_related&DGNA.list_search
  Scenario: The attendant that took a list search call joins the group, and the others do not
    Given "G1" is set up with:
      | members          | B, C |
      | dgna_list_search | yes  |
    And + "A" may define "G2"
    And + "A" dials "G1"
    And + "B" is offered a call from "A"
    And + "B" rings
    And "A" may receive D-ALERT
    And + "B" answers "A"
    When + "A" makes call $A.call into "G2"
    Then + "<each>" is assigned "G2" for the first 2 of A, B
    And + "A" learns that "G2" is fully completed
    And + "<each>" has had no order since 0 for the first 2 of C, G1

@swmi @pics:GC.swmi
Feature: Transfer of Control - failed invocation (ETR 120, J.4.2.3.2)

  @id:TC-SWMI-BI-001 @req:TC/J.4.2.3.2/a @req:TC/J.4.2.1/a @pics:!TC.general
  Scenario: An owner without the service is refused
    Given + "A" calls group "G1"
    Then + "A" fails to transfer "G1" to "B", as not authorized
    And + "A" clears group "G1"

  @id:TC-SWMI-BI-002 @req:TC/J.4.2.3.2/a
  Scenario: A member that does not own the call is refused
    Given "B" is subscribed to TC
    And + "A" owns a call of "G1" that it can transfer
    Then + "B" fails to transfer "G1" to "C", as not authorized
    And + "A" clears group "G1"

  @id:TC-SWMI-BI-003 @req:TC/J.4.2.3.2/a
  Scenario: The previous owner cannot transfer a second time
    Given + "A" owns a call of "G1" that it can transfer
    And + "A" transfers "G1" to "B"
    And $pixit.bridge.response_time passes
    Then + "A" fails to transfer "G1" to "C", as not authorized
    And + "B" clears group "G1"

  @req:TC/J.4.2.3.2/b
  Scenario Outline: A proposed owner that <case> is not in the call
    Given "G1" is set up with:
      | members | <members> |
    And "C" is set up with:
      | registered | <registered> |
    And + "A" owns a call of "G1" that it can transfer
    Then + "A" fails to transfer "G1" to "C", as not in the call
    And + "A" clears group "G1"

    Examples:
      | id             | case            | members | registered |
      | TC-SWMI-BI-004 | is no member    | A, B    | yes        |
      | TC-SWMI-BI-005 | is switched off | A, B, C | no         |

  @id:TC-SWMI-BI-006 @req:TC/J.4.2.3.2/c @pics:TC.registration&GC.acknowledged
  Scenario: A user who has the service for another basic service is refused
    Given + "A" has TC for basic service 8 only
    And + "A" calls group "G1"
    Then + "A" fails to transfer "G1" to "B", as basic service not authorized, not authorized
    And + "A" clears group "G1"

  @id:TC-SWMI-BI-007 @req:TC/J.1/a @pics:GC.broadcast
  Scenario: A broadcast call cannot be transferred
    Given + "A" owns a call of "G1" that it can transfer:
      | basic_service_information | 12 |
    Then + "A" fails to transfer "G1" to "B", as basic service not authorized, not authorized
    And + "A" clears group "G1"

  @id:TC-SWMI-BI-008 @req:TC/J.4.1.2/b
  Scenario: An individual call cannot be transferred, and goes on
    Given "A" is subscribed to TC
    And + "A" is in a call with "B"
    Then + "A" fails to transfer "A" to "B", as basic service not authorized, not authorized, not in the call
    And + "A" clears the call with "B"

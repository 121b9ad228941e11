@swmi
Feature: Call Authorized by Dispatcher - provision and withdrawal (ETR 120, F.4.2.1, F.4.2.1.6)

  @id:CAD-SWMI-BV-056 @req:CAD/F.4.2.1/d @req:CAD/F.4.2.2.1.1/a @req:CAD/F.4.2.2.1.3/a @pics:CAD.active_on_provision&CAD.by_caller
  Scenario: Calls are intercepted once the service is provided
    Given + "A" calls "B" without "D" being asked
    When + the provider is asked to let "D" restrict "A"
    And $pixit.bridge.response_time passes
    Then + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BV-057 @req:CAD/F.4.2.1/d @req:CAD/F.4.2.2.1.1/b @pics:!CAD.active_on_provision&CAD.by_caller
  Scenario: Calls are intercepted once the service is provided and activated
    When + the provider is asked to let "D" restrict "A"
    And $pixit.bridge.response_time passes
    Then + "A" calls "B" without "D" being asked
    When + "D" has ACTIVATE carried out for "A"
    Then + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BV-058 @req:CAD/F.4.2.1/e @req:CAD/F.4.2.2.1.1/a @pics:CAD.by_caller
  Scenario: Withdrawal frees the users of that served user, and no others
    Given + "D" must authorize the calls of "A"
    And + "E" must authorize the calls of "C"
    And "D" may receive CAD DEACTIVATED
    When "operator" sends withdraw CAD:
      | served_user | $D.itsi |
    And $pixit.bridge.response_time passes
    Then + "A" calls "B" without "D" being asked
    And + "E" intercepts a call from "C" to "B"

  @id:CAD-SWMI-BV-059 @req:CAD/F.4.2.1.6/c @req:CAD/F.4.2.1.6/d @pics:CAD.provision_notice&CAD.by_caller
  Scenario: The served user is told what has been provided
    Given "D" is set up with:
      | cad_jurisdiction | $C.itsi, $A.itsi |
    When + the provider is asked to let "D" restrict "A":
      | basic_services | 0 |
    Then "D" receives CAD PROVISION:
      | result               | accepted             |
      | condition            | $pixit.CAD.condition |
      | address              | $A.itsi              |
      | basic_services.count | 1                    |
      | basic_services[1]    | 0                    |

  @req:CAD/F.4.2.1.6/c @pics:CAD.provision_notice&CAD.by_caller
  Scenario Outline: The served user is told that <what> cannot be restricted
    Given "D" is set up with:
      | cad_jurisdiction | <jurisdiction> |
    When + the provider is asked to let "D" restrict "A":
      | address | <address> |
    Then "D" receives CAD PROVISION:
      | result    | rejected             |
      | condition | $pixit.CAD.condition |
      | address   | <address>            |

    Examples:
      | id              | req             | what                               | jurisdiction | address                              |
      | CAD-SWMI-BI-013 | CAD/F.4.2.1.6/a | a user outside its jurisdiction    | $C.itsi      | $A.itsi                              |
      | CAD-SWMI-BI-014 | CAD/F.4.2.1.6/b | a number outside the allowed range | omit         | $IUT.mni-$pixit.CAD.out_of_range_ssi |

  @id:CAD-SWMI-BI-015 @req:CAD/F.4.2.1.6/a @pics:CAD.by_caller
  Scenario: A user outside the jurisdiction does not become restricted
    Given "D" is set up with:
      | cad_jurisdiction | $C.itsi |
    And "D" may receive CAD ACTIVATE ACK
    And "D" may receive SS ACTION NOT SUPPORTED
    When + the provider is asked to let "D" restrict "A"
    Then "A" receives no CAD RESTRICTED
    When "D" sends CAD ACTIVATE:
      | address | $A.itsi |
    And $pixit.bridge.response_time passes
    Then + "A" calls "B" without "D" being asked

  @id:CAD-SWMI-BV-060 @req:CAD/F.4.2.1.6/e @pics:CAD.restricted_notice&CAD.by_caller
  Scenario: The restricted user is told which services need authority
    When + the provider is asked to let "D" restrict "A":
      | basic_services | 0 |
    Then "A" receives CAD RESTRICTED:
      | basic_services.count | 1 |
      | basic_services[1]    | 0 |

  @id:CAD-SWMI-BV-063 @req:CAD/F.4.2.1.3/c @req:CAD/F.4.2.1/d @pics:CAD.active_on_provision&CAD.destination
  Scenario: A destination is provided with the address of its dispatcher
    When + the provider is asked to let "E" restrict "B":
      | condition  | destination |
      | dispatcher | $D.itsi     |
    And $pixit.bridge.response_time passes
    Then + "D" intercepts a call from "A" to "B"

  @id:CAD-SWMI-BV-064 @req:CAD/F.4.2.1.5/a @req:CAD/F.4.2.1/d @pics:CAD.active_on_provision&CAD.area
  Scenario: An area is provided for a user
    Given + areas 1 to 3 are laid out
    And + "B" is in area 2 alone
    When + the provider is asked to let "D" restrict "A":
      | condition | area |
      | areas     | 2    |
    And $pixit.bridge.response_time passes
    Then + "D" intercepts a call from "A" to "B" in area 2

  @id:CAD-SWMI-BV-065 @req:CAD/F.4.2.1.4/d @req:CAD/F.4.2.1/d @pics:CAD.active_on_provision&CAD.source&BASIC.gateway
  Scenario: A gateway is provided as a restricted source
    Given + "A" belongs to "GW"
    And "D" may receive CAD PROVISION:
      | result    | accepted |
      | condition | source   |
      | gateway   | $GW.mni  |
    When "operator" sends provide CAD:
      | served_user | $D.itsi |
      | condition   | source  |
      | gateway     | $GW.mni |
    And $pixit.bridge.response_time passes
    And + "A" in "GW" dials "B"
    Then + "D" is asked about the call from "A" in "GW" to "B"

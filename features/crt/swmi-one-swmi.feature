@swmi
Feature: Call Retention - FE21 and FE25 in one SwMI (ETS 300 392-11-24, 4.2.3.1)

  Background:
    Given + protection can be probed

  @req:CRT/4.3.2/b @req:CRT/4.4/a @req:CRT/3.1/a @pics:PPC.swmi
  Scenario Outline: A caller who asks for <value> gets that protection
    Given "A" is subscribed to CRT
    When + "A" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | <value>   |
    Then + the call of "A" and "B" has protection <value>

    Examples:
      | id              | value |
      | CRT-SWMI-BV-033 | 0     |
      | CRT-SWMI-BV-034 | 1     |
      | CRT-SWMI-BV-035 | 2     |
      | CRT-SWMI-BV-036 | 3     |

  @pics:PPC.swmi
  Scenario Outline: <forward> from the caller and <backward> from the called user give <level>
    Given + "A" may ask for protection 0 to 2, by default 1
    And "B" is subscribed to CRT
    And + "A" alerts "B":
      | with | CRT CRT-F |
      | crv  | <forward> |
    When + "B" answers "A":
      | with | CRT CRT-B  |
      | crv  | <backward> |
    Then + the call of "A" and "B" has protection <level>

    Examples:
      | id              | req         | forward | backward | level |
      | CRT-SWMI-BV-037 | CRT/4.3.5/b | 0       | 2        | 2     |
      | CRT-SWMI-BV-038 | CRT/4.3.5/e | 2       | 1        | 2     |
      | CRT-SWMI-BV-039 | CRT/4.3.2/d | 3       | 0        | 2     |
      | CRT-SWMI-BV-040 | CRT/4.3.2/f | omit    | 0        | 1     |

  @id:CRT-SWMI-BI-008 @req:CRT/4.3.2/c @req:CRT/4.3.5/d @pics:PPC.swmi @pics:!CRT.general
  Scenario: The requests of users without the service protect nothing
    Given + "A" alerts "B":
      | with | CRT CRT-F |
      | crv  | 3         |
    When + "B" answers "A":
      | with | CRT CRT-B |
      | crv  | 3         |
    Then + the call of "A" and "B" has protection 0

  @req:CRT/4.3.2/e @req:CRT/4.2.3.1.4/a @pics:PPC.swmi
  Scenario Outline: After 1 at the set-up, <flow> for <value> during the call gives <level>
    Given "A" is subscribed to CRT
    And "B" is subscribed to CRT
    And + "A" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 1         |
    When + "<user>" asks in its call with <flow> for protection <value>
    Then + the call of "A" and "B" has protection <level>

    Examples:
      | id              | user | flow  | value | level |
      | CRT-SWMI-BV-041 | A    | CRT-F | 2     | 2     |
      | CRT-SWMI-BV-042 | A    | CRT-F | 0     | 1     |
      | CRT-SWMI-BV-043 | B    | CRT-B | 2     | 2     |

  @id:CRT-SWMI-BV-044 @req:CRT/4.3.2/b @pics:PPC.swmi
  Scenario: The protection ends with its call
    Given "A" is subscribed to CRT
    And + "A" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 3         |
    And + "A" clears the call with "B"
    When + "A" is in a call with "B"
    Then + the call of "A" and "B" has protection 0

  @id:CRT-SWMI-BV-045 @req:CRT/E.4.1.1/a @pics:PPC.swmi
  Scenario: The call with the lowest value goes, though it is the youngest
    Given + the SwMI can carry 3 at once
    And "A" is subscribed to CRT
    And "C" is subscribed to CRT
    And + "A" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 2         |
    And + "C" is in a call with "D":
      | with | CRT CRT-F |
      | crv  | 1         |
    And + "E" is in a call with "F"
    When + "M" takes the channel of "E" and "F" to call "N" at priority 15
    And + "O" takes the channel of "C" and "D" to call "P" at priority 15
    Then + "A" clears the call with "B"

  @id:CRT-SWMI-BV-046 @req:CRT/E.4.2.2.2/a @req:CRT/E.4.2.2.1.1/a @pics:CRT.automatic @pics:PPC.swmi
  Scenario: A call without a request has the default of its caller
    Given + "A" may ask for protection 0 to 3, by default 2
    When + "A" is in a call with "B"
    Then + the call of "A" and "B" has protection 2

  @id:CRT-SWMI-BV-047 @req:CRT/E.4.2.2.2/b @pics:PPC.swmi
  Scenario: A request goes before a higher default
    Given + "A" may ask for protection 0 to 3, by default 2
    When + "A" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 1         |
    Then + the call of "A" and "B" has protection 1

  @req:CRT/E.4.2.1/b @pics:CRT.per_basic_service @pics:PPC.swmi
  Scenario Outline: Provision for <service> alone gives a speech call <level>
    Given + "A" may ask for protection 0 to 3, by default 0:
      | crt_basic_service | <service> |
    When + "A" is in a call with "B":
      | with | CRT CRT-F |
      | crv  | 2         |
    Then + the call of "A" and "B" has protection <level>

    Examples:
      | id              | service | level |
      | CRT-SWMI-BV-048 | speech  | 2     |
      | CRT-SWMI-BV-049 | data    | 0     |

@swmi
Feature: Call Completion on No Reply - the request and the retention timer (ETS 300 392-10-23, 1, 3.1)

  Background:
    Given "A" is subscribed to CCNR

  @id:CCNR-SWMI-BV-007 @req:CCNR/1/a @req:CCNR/3.1/call @req:CCNR/3.1/request
  Scenario: An unanswered call is completed without a new attempt
    Given + "A" finds that "B" does not reply
    When + "A" asks for completion to "B"
    And + "B" shows activity
    Then + "A" is recalled for "B"
    When + "A" takes up the recall, and "B" is offered the call
    Then + "B" answers the completed call of "A"
    And + "A" clears the call with "B"

  @id:CCNR-SWMI-BV-008 @req:CCNR/1/b @pics:CCNR.before_time_out
  Scenario: A caller who gave up while user B was alerted can ask for completion
    Given + "A" alerts "B"
    And + "A" clears the call with "B"
    When + "A" asks for completion to "B"
    And + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-BV-009 @req:CCNR/1/c @pics:CCNR.data
  Scenario: A circuit mode data call is completed as a data call
    Given + "A" finds that "B" does not reply:
      | basic_service_information | $pixit.CCNR.data_service |
    When + "A" asks for completion to "B":
      | basic_service_information | $pixit.CCNR.data_service |
    And + "B" is in a call with "P":
      | basic_service_information | $pixit.CCNR.data_service |
    And + "B" ends its call with "P"
    Then + "A" is recalled for "B":
      | basic_service_information | $pixit.CCNR.data_service |
    And + "A" takes up the recall, and "B" is offered the call:
      | basic_service_information | $pixit.CCNR.data_service |
    And + "B" answers the completed call of "A"

  @id:CCNR-SWMI-BV-010 @req:CCNR/3.1/request
  Scenario: Without a request there is no recall
    Given "C" is subscribed to CCNR
    And + "C" gets no reply from "B"
    And + "A" awaits completion to "E"
    When + "B" shows activity
    Then + "C" is not recalled
    When + "E" shows activity
    Then + "A" is recalled for "E"

  @id:CCNR-SWMI-BI-003 @req:CCNR/1/d
  Scenario: A request that follows no call is not served
    Then + "A" asks in vain for completion to "B"

  @id:CCNR-SWMI-BI-004 @req:CCNR/1/d
  Scenario: A request that follows an answered call is not served
    Given + "A" is in a call with "B"
    And + "A" clears the call with "B"
    Then + "A" asks in vain for completion to "B"

  @id:CCNR-SWMI-BI-005 @req:CCNR/1/d
  Scenario: A request that follows a call to a busy user is not served
    Given + "A" calls busy "B"
    When + "A" sends a completion request for "B" that may only be rejected
    And + "B" becomes free
    And + "B" shows activity
    Then + "A" is not recalled

  @id:CCNR-SWMI-BI-006 @req:CCNR/3.1/user-b
  Scenario: A request for another user than the one called is not served
    Given + "A" finds that "C" does not reply
    Then + "A" asks in vain for completion to "B"

  @id:CCNR-SWMI-BI-007 @req:CCNR/3.1/user-a
  Scenario: A request by another user than the caller is not served
    Given "C" is subscribed to CCNR
    And + "C" finds that "B" does not reply
    Then + "A" asks in vain for completion to "B"
    And "C" has received no CCNR RECALL

  @id:CCNR-SWMI-BI-008 @req:CCNR/1/e @pics:CCNR.subscription
  Scenario: A request by a user without the service is not served
    Given + "C" finds that "B" does not reply
    Then + "C" asks in vain for completion to "B"

  @id:CCNR-SWMI-TI-008 @req:CCNR/3.1/retention-runs
  Scenario: A request just before the retention timer expires is served
    Given + "A" finds that "B" does not reply
    When time passes until $failed + $pixit.CR.T321 - $pixit.bridge.timer_tolerance - $pixit.bridge.response_time
    And + "A" asks for completion to "B"
    And + "B" shows activity
    Then + "A" is recalled for "B"

  @id:CCNR-SWMI-TI-009 @req:CCNR/3.1/retention-ends
  Scenario: A request just after the retention timer has expired is not served
    Given + "A" finds that "B" does not reply
    When time passes until $failed + $pixit.CR.T321 + $pixit.bridge.timer_tolerance
    Then + "A" asks in vain for completion to "B"

  @id:CCNR-SWMI-BI-009 @req:CCNR/3.1/queue-full @pics:CCNR.long_duration
  Scenario: A user with a full queue can add no request
    Given + "A" awaits completion to "<each>" for the first $pixit.CCNR.queue_length of C, D, E, F, G, H, I, J, K, L
    And + "A" finds that "B" does not reply
    Then + "A" asks in vain for completion to "B"

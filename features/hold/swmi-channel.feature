@swmi @pics:HOLD.frees_channel
Feature: Call Hold - the traffic channel of a call on hold (EN 300 392-11-12, 5.1.11 and action 213)

  Background:
    Given "A" is subscribed to HOLD
    And + the SwMI can carry 1 at once
    And + "A" has called "B" and holds the call
    And + "C" is in a call with "D"

  @id:HOLD-SWMI-BV-030 @req:HOLD/6.2/213b
  Scenario: Both users get a channel again after another call has used theirs
    Given + "C" clears the call with "D"
    When the time is noted as $retrieved
    And + "A" retrieves the call with user "B"
    And + "A" can talk to "B" again
    Then + "A" has been sent to the traffic channel since $retrieved
    And + "B" has been sent to the traffic channel since $retrieved

  @id:HOLD-SWMI-BI-028 @req:HOLD/5.1.11/b @req:HOLD/5.4.2.4/a @req:HOLD/6.2/213b
  Scenario: A call that cannot be re-established is not reported as retrieved
    Given "A" may receive D-RELEASE or D-DISCONNECT
    And "B" may receive D-RELEASE or D-DISCONNECT
    When + "A" asks to retrieve the call
    Then + "A" is refused the retrieval:
      | retrieval_failure_cause | no resources, unspecified |
    And + user "B" gets no INFORM 2
    And + "C" clears the call with "D"

@swmi
Feature: Call Hold - the affected user's SwMI (EN 300 392-11-12, actions 251 and 252)

  The served user "A" is behind the peer. The affected user "B" has no subscription.

  @req:HOLD/6.4/251a @req:HOLD/6.4/252a @req:HOLD/4.2.4/a @req:HOLD/5.1.1/a @req:HOLD/5.1.2/a
  Scenario Outline: The user is told of the hold and the retrieval by <who>
    Given + "A" belongs to "<peer>"
    And + <call>
    And + "<peer>" may see the floor of the call on hold given up
    When + "<peer>" sends INFORM 1 to FE25 and FE5 in ISI-INFO
    Then + user "B" gets INFORM 1
    And + user "B" gets no INFORM 2
    When + "<peer>" sends INFORM 2 to FE25 and FE5 in ISI-INFO
    Then + user "B" gets INFORM 2
    When + "<peer>" disconnects
    Then + "B" is released

    @pics:BASIC.isi
    Examples:
      | id               | req      | who                              | peer | call                              |
      | HOLD-SWMI-BV-060 | HOLD/7/1 | the caller in another SwMI       | N2   | "A" in "N2" is in a call with "B" |
      | HOLD-SWMI-BV-061 | HOLD/7/2 | a connected user in another SwMI | N2   | "B" is in a call with "A" in "N2" |

    @pics:BASIC.gateway @req:HOLD/8/g
    Examples:
      | id               | req       | who                        | peer | call                              |
      | HOLD-SWMI-BV-062 | HOLD/7/13 | an external caller         | GW   | "A" in "GW" is in a call with "B" |
      | HOLD-SWMI-BV-063 | HOLD/7/14 | an external connected user | GW   | "B" is in a call with "A" in "GW" |

  @req:HOLD/5.2/g @req:HOLD/6.4/252a @pics:BASIC.isi
  Scenario Outline: INFORM 2 with CALL RESTORATION from <who> that has migrated reaches the user
    Given + "A" belongs to "N2"
    And + <call>
    And + the other SwMI has put "B" on hold
    When + "N2" sends INFORM 2 to FE25 and FE5 in ISI-CALL RESTORATION
    Then + user "B" gets INFORM 2

    Examples:
      | id               | req      | who              | call                              |
      | HOLD-SWMI-BV-064 | HOLD/7/5 | a caller         | "A" in "N2" is in a call with "B" |
      | HOLD-SWMI-BV-065 | HOLD/7/6 | a connected user | "B" is in a call with "A" in "N2" |

  @req:HOLD/5.2/c @req:HOLD/5.2/d
  Scenario Outline: INFORM 3 from <who> reaches the user in D-RELEASE
    Given + "A" belongs to "<peer>"
    And + "A" in "<peer>" is in a call with "B"
    And + "<peer>" may see the floor of the call on hold given up
    And + "<peer>" sends INFORM 1 to FE25 and FE5 in ISI-INFO
    And + user "B" gets INFORM 1
    When + "<peer>" disconnects:
      | cause    | supplementary service |
      | with     | HOLD INFORM 3         |
      | routeing | 1                     |
    Then + user "B" is cleared with INFORM 3

    Examples:
      | id               | req            | pics          | who          | peer |
      | HOLD-SWMI-BV-066 | HOLD/5.4.2.5/b | BASIC.isi     | another SwMI | N2   |
      | HOLD-SWMI-BV-067 | HOLD/8/g       | BASIC.gateway | a gateway    | GW   |

  @id:HOLD-SWMI-BV-068 @req:HOLD/6.4/251a @req:HOLD/5.1.3/b @pics:BASIC.isi
  Scenario: The affected user can clear a call that another SwMI holds
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    And + the other SwMI has put "B" on hold
    When + "B" hangs up
    Then + "B" is released
    And + "N2" is disconnected

  @id:HOLD-SWMI-BV-069 @req:HOLD/6.4/251b @req:HOLD/6.4/252b @pics:HOLD.saves_channel
  Scenario: The affected user leaves the traffic channel for the hold, and is sent back after it
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    When + the other SwMI has put "B" on hold
    Then + "B" has been sent to the control channel since $held
    When the time is noted as $retrieved
    And + "N2" sends INFORM 2 to FE25 and FE5 in ISI-INFO
    Then + user "B" gets INFORM 2
    When "N2" sends ISI-TX GRANTED:
      | call               | $N2.call |
      | transmission_grant | 3        |
    Then + "B" has been sent to the traffic channel since $retrieved

  @id:HOLD-SWMI-BV-070 @req:HOLD/4.3/a @req:HOLD/6.4/251a @pics:BASIC.isi
  Scenario: A user that another SwMI has put on hold cannot retrieve the call, but can hold it too
    Given "B" is subscribed to HOLD
    And + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    And + the other SwMI has put "B" on hold
    When + "B" asks to retrieve the call
    Then + "B" is refused the retrieval
    And + "B" holds the call with SwMI "N2"

  @id:HOLD-SWMI-BV-071 @req:HOLD/4.3/b @pics:BASIC.transit
  Scenario: A SwMI between those of the two users passes each INFORM on
    Given + "A" of "N2" is in a transit call with "B" of "N3"
    When + "N2" sends INFORM 1 to FE25 and FE5 in ISI-INFO
    Then + SwMI "N3" gets INFORM 1
    When + "N2" sends INFORM 2 to FE25 and FE5 in ISI-INFO
    Then + SwMI "N3" gets INFORM 2
    When + "N2" sends INFORM 1 to FE25 and FE5 in ISI-INFO
    Then + SwMI "N3" gets INFORM 1
    When + "N2" sends INFORM 2 to FE25 and FE5 in ISI-CALL RESTORATION
    Then + SwMI "N3" gets INFORM 2, FE25 in ISI-CALL RESTORATION
    When + "N2" sends INFORM 1 to FE25 and FE5 in ISI-INFO
    Then + SwMI "N3" gets INFORM 1
    When + "N2" disconnects:
      | cause    | supplementary service |
      | with     | HOLD INFORM 3         |
      | routeing | 1                     |
    Then + SwMI "N3" is cleared with INFORM 3

  @req:HOLD/5.1.1/a @req:HOLD/5.1.2/a @pics:BASIC.isi&SS.notification_relay
  Scenario Outline: The notifications of another SwMI reach the user, that of the retrieval in <carrier>
    Given + "A" belongs to "N2"
    And + "A" in "N2" is in a call with "B"
    And + "N2" may see the floor of the call on hold given up
    When "N2" sends ISI-INFO:
      | call                   | $N2.call |
      | notification_indicator | 11       |
    Then + user "B" gets INFORM 1
    When "N2" sends <carrier>:
      | call                   | $N2.call |
      | notification_indicator | 12       |
    Then + user "B" gets INFORM 2

    Examples:
      | id               | req           | carrier              |
      | HOLD-SWMI-BV-072 | HOLD/6.4/252a | ISI-INFO             |
      | HOLD-SWMI-BV-073 | HOLD/5.2/g    | ISI-CALL RESTORATION |

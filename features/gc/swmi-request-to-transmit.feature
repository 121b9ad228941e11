@swmi
Feature: Group call - request to transmit and its answer (ETR 120, A.1.3, A.1.4 and their twins in A.2 and A.3)

  Scenario Outline: On a free floor only the user who asked is granted, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" has called group "G1" and stopped talking
    When + "B" demands the floor in "G1"
    Then + "B" gets the floor in "G1"
    And "G1" has received no D-TX GRANTED:
      | transmission_grant | 0..2 |
    And + "B" keeps the floor in "G1"
    And + "B" is still talking in "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-031 | GC/A.1.4/a | GC.message_trunking      | message            |
      | GC-SWMI-BV-032 | GC/A.2.4/a | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-033 | GC/A.3.4/a | GC.quasi_trunking        | quasi-transmission |

  Scenario Outline: Members take turns, and the caller talks again, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" has called group "G1" and stopped talking
    When + "B" talks in "G1"
    And + "B" stops talking in "G1"
    And + "B" talks in "G1"
    And + "B" stops talking in "G1"
    And + "C" talks in "G1"
    And + "C" stops talking in "G1"
    Then + "A" talks in "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-034 | GC/A.1.3/b | GC.message_trunking      | message            |
      | GC-SWMI-BV-035 | GC/A.2.3/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-036 | GC/A.3.3/b | GC.quasi_trunking        | quasi-transmission |

  @pics:GC.queue
  Scenario Outline: A demand during speech is queued until the talker stops, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + "B" is queued in "G1"
    Then + "A" keeps the floor in "G1"
    And "G1" has received no D-SETUP or D-TX GRANTED:
      | transmission_request_permission | 1 |
    When + "A" hands over in "G1"
    Then + "B" gets the floor in "G1"
    And + "B" is still talking in "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-037 | GC/A.1.4/b | GC.message_trunking      | message            |
      | GC-SWMI-BV-038 | GC/A.2.4/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-039 | GC/A.3.4/b | GC.quasi_trunking        | quasi-transmission |

  @pics:!GC.queue
  Scenario Outline: A demand during speech is refused aloud, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    When + "B" demands the floor in "G1"
    Then "B" receives D-TX GRANTED:
      | call_identifier    | $G1.call |
      | transmission_grant | 1, 3     |
    And + "A" keeps the floor in "G1"
    When + "A" stops talking in "G1"
    Then + "C" talks in "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-040 | GC/A.1.4/c | GC.message_trunking      | message            |
      | GC-SWMI-BV-041 | GC/A.2.4/c | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-042 | GC/A.3.4/c | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-043 @req:GC/A.1.4/e @pics:GC.queue
  Scenario: Queued users talk in the order in which they asked
    Given + "A" calls group "G1"
    When + "<each>" is queued in "G1" for the first $pixit.GC.queue_length of D, B, C, M, L, K, J, I, H, G, F, E
    And + "A" hands over in "G1"
    Then + "<each>" takes its turn in "G1" for the first $pixit.GC.queue_length of D, B, C, M, L, K, J, I, H, G, F, E
    And "G1" receives D-TX CEASED or D-INFO:
      | call_identifier | $G1.call |

  @id:GC-SWMI-BV-044 @req:GC/A.1.4/f @pics:GC.queue
  Scenario: A demand beyond the length of the queue is answered and displaces nobody
    Given + "A" calls group "G1"
    And + "<each>" is queued in "G1" for the first $pixit.GC.queue_length of B, C, D, E, F, G, H, I, J, K, L, M
    When + "N" demands the floor in "G1"
    Then + "N" is queued or refused in "G1"
    When + "A" hands over in "G1"
    Then + "<each>" takes its turn in "G1" for the first $pixit.GC.queue_length of B, C, D, E, F, G, H, I, J, K, L, M
    And "N" may receive D-TX GRANTED
    And "G1" may receive D-TX GRANTED
    And "G1" receives D-TX CEASED or D-TX GRANTED or D-INFO:
      | call_identifier | $G1.call |

  @pics:GC.queue
  Scenario Outline: A queued user withdraws its demand, in <mode> trunking
    Given + the trunking is <mode>
    And + "A" calls group "G1"
    And + "B" is queued in "G1"
    And "B" may receive D-TX CEASED:
      | call_identifier | $G1.call |
    And "B" may receive D-TX GRANTED:
      | call_identifier    | $G1.call |
      | transmission_grant | 1, 3     |
    When + "B" gives up the floor in "G1"
    Then + "A" keeps the floor in "G1"
    When + "A" hands over in "G1"
    Then "B" receives no D-TX GRANTED for $pixit.bridge.reaction_time:
      | transmission_grant | 0 |
    And + "G1" hears that "A" has stopped
    And + "C" talks in "G1"

    Examples:
      | id             | req        | pics                     | mode               |
      | GC-SWMI-BV-045 | GC/A.1.5/b | GC.message_trunking      | message            |
      | GC-SWMI-BV-046 | GC/A.2.5/b | GC.transmission_trunking | transmission       |
      | GC-SWMI-BV-047 | GC/A.3.5/b | GC.quasi_trunking        | quasi-transmission |

  @id:GC-SWMI-BV-119 @req:GC/A.1.4/b @req:GC/A.1.9.1/c @pics:GC.queue
  Scenario: A queued user keeps its place when another member leaves the call
    Given + "A" calls group "G1"
    And + "B" is queued in "G1"
    And "C" may receive D-RELEASE:
      | call_identifier | $G1.call |
    When + "C" disconnects from "G1"
    And $pixit.bridge.response_time passes
    And + "A" hands over in "G1"
    Then + "B" gets the floor in "G1"

format: 1
document: ETS 300 392-11-24
basis: normative
requirements:
  - id: CRT/3.1/a
    clause: '3.1'
    level: shall
    statement: "A call with a value above 0 is protected, and one with 0 or none is not."
  - id: CRT/4.1.2.1.1/a
    clause: '4.1.2.1.1'
    level: shall
    statement: "FE1 takes the caller's request and passes it to FE21."
  - id: CRT/4.1.2.1.2/a
    clause: '4.1.2.1.2'
    level: shall
    statement: "FE21 sends a valid request forward at the time of the set-up."
  - id: CRT/4.1.2.1.3/a
    clause: '4.1.2.1.3'
    level: shall
    statement: "FE23 sends a request forward with the set-up that it passes on."
  - id: CRT/4.1.2.1.4/a
    clause: '4.1.2.1.4'
    level: shall
    statement: "FE25 sends a valid, higher request backward at the time of the answer."
  - id: CRT/4.1.2.1.5/a
    clause: '4.1.2.1.5'
    level: shall
    statement: "FE5 takes the called user's request and passes it to FE25."
  - id: CRT/4.1.2.2.1/a
    clause: '4.1.2.2.1'
    level: shall
    statement: "FE1 passes on the caller's request in a group call too."
  - id: CRT/4.1.2.2.2/a
    clause: '4.1.2.2.2'
    level: shall
    statement: "In a group call, FE21 sends a valid request towards FE22."
  - id: CRT/4.1.2.2.2/b
    clause: '4.1.2.2.2'
    level: shall
    statement: "In a group call, FE21 saves the level that comes back."
  - id: CRT/4.1.2.2.3/a
    clause: '4.1.2.2.3'
    level: shall
    statement: "FE22 checks the pre-assigned value of the group, and sends it backward during the set-up if it is higher."
  - id: CRT/4.1.2.2.4/a
    clause: '4.1.2.2.4'
    level: shall
    statement: "In a group call, FE23 passes requests on in both directions."
  - id: CRT/4.1.4/a
    clause: '4.1.4'
    level: shall
    statement: "The terminal offers the primitives CRT-F request and CRT-B request."
  - id: CRT/4.2.1.1/a
    clause: '4.2.1.1'
    level: shall
    statement: "CRT-B has a value from 0 to 3, or none."
  - id: CRT/4.2.1.2/a
    clause: '4.2.1.2'
    level: shall
    statement: "CRT-F has a value from 0 to 3, or none."
  - id: CRT/4.2.1.3/a
    clause: '4.2.1.3'
    level: shall
    statement: "ISI-CRT-B always has a value from 0 to 3."
  - id: CRT/4.2.1.4/a
    clause: '4.2.1.4'
    level: shall
    statement: "ISI-CRT-F always has a value from 0 to 3."
  - id: CRT/4.2.2/a
    clause: '4.2.2'
    level: shall
    statement: "At the set-up, ISI-CRT-F travels with ISI-SETUP."
  - id: CRT/4.2.2/b
    clause: '4.2.2'
    level: shall
    statement: "At the set-up, ISI-CRT-B travels with ISI-CONNECT."
  - id: CRT/4.2.2/c
    clause: '4.2.2'
    level: shall
    statement: "During the call, ISI-CRT-F travels without a basic call flow."
  - id: CRT/4.2.2/d
    clause: '4.2.2'
    level: shall
    statement: "During the call, ISI-CRT-B travels without a basic call flow."
  - id: CRT/4.2.2/e
    clause: '4.2.2'
    level: shall
    statement: "At the set-up, CRT-F travels with U-SETUP."
  - id: CRT/4.2.2/f
    clause: '4.2.2'
    level: shall
    statement: "At the set-up, CRT-B travels with the answer to D-SETUP."
  - id: CRT/4.2.2/g
    clause: '4.2.2'
    level: shall
    statement: "During the call, CRT-F and CRT-B travel without a basic call flow, and are unconfirmed."
  - id: CRT/4.2.3.1.1/a
    clause: '4.2.3.1.1'
    level: shall
    statement: "An individual call is protected in the forward direction at its set-up."
  - id: CRT/4.2.3.1.2/a
    clause: '4.2.3.1.2'
    level: shall
    statement: "An individual call is protected in both directions at its set-up."
  - id: CRT/4.2.3.1.3/a
    clause: '4.2.3.1.3'
    level: shall
    statement: "An individual call is protected in the backward direction at its set-up."
  - id: CRT/4.2.3.1.4/a
    clause: '4.2.3.1.4'
    level: shall
    statement: "An established individual call is protected in both directions."
  - id: CRT/4.2.3.2.1/a
    clause: '4.2.3.2.1'
    level: shall
    statement: "A group call is protected in the forward direction at its set-up."
  - id: CRT/4.2.3.2.2/a
    clause: '4.2.3.2.2'
    level: shall
    statement: "A group call is protected in both directions at its set-up."
  - id: CRT/4.2.3.2.3/a
    clause: '4.2.3.2.3'
    level: shall
    statement: "A group call is protected in the backward direction at its set-up."
  - id: CRT/4.2.3.2.4/a
    clause: '4.2.3.2.4'
    level: shall
    statement: "An established group call is protected in the forward direction."
  - id: CRT/4.2.3.2.4/b
    clause: '4.2.3.2.4'
    level: shall
    statement: "An established group call has no backward invocation."
  - id: CRT/4.3.1/a
    clause: '4.3.1'
    level: shall
    statement: "Action 101: FE1 sends CRT-F for the user's request, perhaps with its value."
  - id: CRT/4.3.2/a
    clause: '4.3.2'
    level: shall
    statement: "Action 211: for a user with the forward procedure, FE21 sends ISI-CRT-F with the value asked for."
  - id: CRT/4.3.2/b
    clause: '4.3.2'
    level: shall
    statement: "Action 211: FE21 saves the level for that call."
  - id: CRT/4.3.2/c
    clause: '4.3.2'
    level: shall
    statement: "Action 211: FE21 ignores CRT-F from a user without the forward procedure."
  - id: CRT/4.3.2/d
    clause: '4.3.2'
    level: shall
    statement: "Action 211: a value outside the user's range becomes the closest one within it."
  - id: CRT/4.3.2/e
    clause: '4.3.2'
    level: shall
    statement: "Action 211: of two values asked for one call, the higher protects it."
  - id: CRT/4.3.2/f
    clause: '4.3.2'
    level: shall
    statement: "Action 211: for a request without a value, FE21 supplies one."
  - id: CRT/4.3.2/g
    clause: '4.3.2'
    level: shall
    statement: "Action 212: FE21 saves the value of ISI-CRT-B as the level of the call."
  - id: CRT/4.3.3/a
    clause: '4.3.3'
    level: shall
    statement: "Action 231: FE23 saves the value of ISI-CRT-F as the level of the call."
  - id: CRT/4.3.3/b
    clause: '4.3.3'
    level: shall
    statement: "Action 231: FE23 sends ISI-CRT-F on with the value received."
  - id: CRT/4.3.3/c
    clause: '4.3.3'
    level: shall
    statement: "Action 232: FE23 saves the value of ISI-CRT-B as the level of the call."
  - id: CRT/4.3.3/d
    clause: '4.3.3'
    level: shall
    statement: "Action 232: FE23 sends ISI-CRT-B on with the value received."
  - id: CRT/4.3.4/a
    clause: '4.3.4'
    level: shall
    statement: "Action 221: FE22 saves the value of ISI-CRT-F as the level of the call."
  - id: CRT/4.3.4/b
    clause: '4.3.4'
    level: shall
    statement: "Action 222: FE22 saves the pre-set value of a group with the backward procedure, if it is higher."
  - id: CRT/4.3.4/c
    clause: '4.3.4'
    level: shall
    statement: "Action 222: FE22 then sends it in ISI-CRT-B."
  - id: CRT/4.3.4/d
    clause: '4.3.4'
    level: shall
    statement: "Action 222: FE22 sends nothing if the group lacks the procedure or its value is not higher."
  - id: CRT/4.3.5/a
    clause: '4.3.5'
    level: shall
    statement: "Action 251: FE25 saves the value of ISI-CRT-F as the level of the call."
  - id: CRT/4.3.5/b
    clause: '4.3.5'
    level: shall
    statement: "Action 252: FE25 saves the value of a user with the backward procedure, if it is higher."
  - id: CRT/4.3.5/c
    clause: '4.3.5'
    level: shall
    statement: "Action 252: FE25 then sends it in ISI-CRT-B."
  - id: CRT/4.3.5/d
    clause: '4.3.5'
    level: shall
    statement: "Action 252: FE25 ignores CRT-B from a user without the backward procedure."
  - id: CRT/4.3.5/e
    clause: '4.3.5'
    level: shall
    statement: "Action 252: FE25 ignores CRT-B whose value is not higher than the saved one."
  - id: CRT/4.3.5/f
    clause: '4.3.5'
    level: shall
    statement: "Action 252: for a request without a value, FE25 supplies one."
  - id: CRT/4.3.6/a
    clause: '4.3.6'
    level: shall
    statement: "Action 501: FE5 sends CRT-B for the user's request, perhaps with its value."
  - id: CRT/4.4/a
    clause: '4.4'
    level: shall
    statement: "FE21 is in the SwMI of the caller and FE25 in that of the called user, which may be one SwMI."
  - id: CRT/4.5/a
    clause: '4.5'
    level: shall
    statement: "For a call from another network, the incoming gateway SwMI is FE21."
  - id: CRT/4.5/b
    clause: '4.5'
    level: shall
    statement: "For a call to another network, the outgoing gateway SwMI is FE25."
  - id: CRT/4.5/c
    clause: '4.5'
    level: shall
    statement: "The service applies only to the parts of a call within TETRA."

format: 1
document: ETR 120
basis: informative
requirements:
  - {id: GC/A.1.1/t1, clause: "A.1.1", level: shall, statement: "A called terminal joins a group call directly, without any answer on the air."}
  - {id: GC/A.1.1/t2, clause: "A.1.1", level: may, statement: "A terminal in an acknowledged group call answers a poll."}
  - {id: GC/A.1.2/t1, clause: "A.1.2", level: shall, statement: "A terminal starts a group call with U-SETUP for direct set-up, and is connected by D-CONNECT."}
  - {id: GC/A.1.2/t2, clause: "A.1.2", level: shall, basis: derived, statement: "The D-SETUP of a call that the terminal is in, or has asked for, is no new call."}
  - {id: GC/A.1.2/t3, clause: "A.1.2", level: shall, statement: "A terminal joins only calls of its own groups."}
  - {id: GC/A.1.2.1/t1, clause: "A.1.2.1", level: shall, statement: "A calling terminal takes the traffic channel early or late."}
  - {id: GC/A.1.3/t1, clause: "A.1.3", level: shall, statement: "A terminal asks for the floor with U-TX DEMAND, and has it only when granted."}
  - {id: GC/A.1.3/t2, clause: "A.1.3", level: shall, basis: derived, statement: "A terminal acts only on PDUs of its own call."}
  - {id: GC/A.1.4/t1, clause: "A.1.4", level: shall, statement: "A terminal tells its user that a demand is queued or refused, and of a later grant."}
  - {id: GC/A.1.4/t2, clause: "A.1.4", level: shall, statement: "A group addressed D-TX GRANTED tells a listener that another user talks, and does not take the floor from the talker."}
  - {id: GC/A.1.5/t1, clause: "A.1.5", level: shall, statement: "After D-TX WAIT a terminal does not demand the floor."}
  - {id: GC/A.1.5/t2, clause: "A.1.5", level: shall, statement: "A terminal withdraws a queued demand with U-TX CEASED."}
  - {id: GC/A.1.6/t1, clause: "A.1.6", level: shall, statement: "When a paused call goes on, the talker has the floor again and the others can demand it."}
  - {id: GC/A.1.7/t1, clause: "A.1.7", level: shall, statement: "A terminal ends its speech with U-TX CEASED."}
  - {id: GC/A.1.8/t1, clause: "A.1.8", level: may, statement: "U-TX DEMAND carries the priority that the user chose."}
  - {id: GC/A.1.8/t2, clause: "A.1.8", level: shall, statement: "D-TX INTERRUPT takes the floor from the talker, who stays in the call."}
  - {id: GC/A.1.9.1/t1, clause: "A.1.9.1", level: shall, statement: "The owner's terminal clears the call with U-DISCONNECT."}
  - {id: GC/A.1.9.1/t2, clause: "A.1.9.1", level: shall, basis: derived, statement: "A member that leaves a call is free for the next one."}
  - {id: GC/A.1.9.1/t3, clause: "A.1.9.1", level: shall, basis: derived, statement: "A talker that leaves a call tells the SwMI, so that the floor is freed."}
  - {id: GC/A.1.9.2/t1, clause: "A.1.9.2", level: shall, statement: "D-RELEASE ends the call or the attempt, and the user learns the cause."}
  - {id: GC/A.2.7/t1, clause: "A.2.7", level: shall, statement: "A terminal that is returned to the control channel stays in the call, and can talk and listen again."}

format: 1
document: ETS 300 392-14
basis: derived
requirements:
  - {id: BASIC/A.6.7/a, clause: "A.6.7", level: shall, statement: "T303: the terminal gives up a call if nothing answers its U-SETUP."}
  - {id: BASIC/A.6.7/b, clause: "A.6.7", level: shall, statement: "T302: the calling terminal gives up a call that is not connected in the time that the SwMI gave last, or else in its own."}
  - {id: BASIC/A.6.7/c, clause: "A.6.7", level: shall, statement: "T301: the called terminal gives up a call if its U-CONNECT is not acknowledged."}
  - {id: BASIC/A.6.7/d, clause: "A.6.7", level: shall, statement: "T308: the terminal ends a call by itself if its U-DISCONNECT is not answered."}
  - {id: BASIC/A.6.7/e, clause: "A.6.7", level: shall, statement: "T310: the terminal clears a connected call at the time-out that the SwMI gave last, and only then."}

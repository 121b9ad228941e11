format: 1
tables:
  - title: Pre-emption in a SwMI
    document: EN 300 392-12-16
    prerequisite: PPC.swmi
    items:
      - {name: PPC.warning, description: 'Warns of an impending pre-emption if the subscription of the caller says so', clause: '5.2.4.1', status: o}
      - {name: PPC.oldest_first, description: 'Of calls that are protected alike, pre-empts the oldest', clause: 'D.4.2.2.2', document: ETR 120, status: o}
      - {name: PPC.over_ppc, description: 'A higher pre-emptive priority pre-empts a call of a lower one', clause: 'D.4.2.2.2', document: ETR 120, status: o}
      - {name: PPC.low_takes_user, description: 'Priorities 12 and 13 pre-empt the called user too', clause: '5.5.12', status: o}
      - {name: PPC.offer_first, description: 'Offers the call to a busy user, and clears the earlier call once the user accepts; if not, clears it first', clause: '5.2.4.2', status: o}
      - {name: PPC.keeps_group, description: 'A group call goes on when a member that does not own it is pre-empted', clause: '5.2.4.2', prerequisite: GC.swmi, status: o}
      - {name: PPC.tells_group, description: 'Tells that group with USER-PRE-EMPTED', clause: '5.2.4.2', prerequisite: PPC.keeps_group, status: o}
      - {name: PPC.from_peer, description: 'Pre-empts for a call from another SwMI', clause: '5.3.3.1', prerequisite: BASIC.isi, status: o}
      - {name: PPC.subscription, description: 'Keeps a highest pre-emptive priority for each user', clause: '5.3.3.1', status: o}
      - {name: PPC.downgrade, description: 'Lowers a priority that is not authorized; if not, refuses the call', clause: '5.3.3.1', prerequisite: PPC.subscription, status: o}
      - {name: PPC.groups, description: 'Provides the service to groups', clause: '5.3.3.1', prerequisite: PPC.subscription & GC.swmi, status: o}
      - {name: PPC.per_basic_service, description: 'Provides the service for speech or data alone', clause: '5.3.2.2', prerequisite: PPC.subscription, status: o}
  - title: Management of Pre-emptive Priority Call in a SwMI
    document: EN 300 392-12-16
    prerequisite: PPC.swmi
    items:
      - {name: PPC.definition, description: 'Definition and withdrawal by an authorized user', clause: '5.3.2.1', prerequisite: PPC.subscription, status: o}
      - {name: PPC.distribution, description: 'Delivers them with ASSIGN and REMOVE', clause: '5.3.2.2', prerequisite: PPC.definition, status: o}
      - {name: PPC.non_member, description: 'Keeps a separate priority for callers outside a group', clause: '5.3.3.1', prerequisite: PPC.definition & PPC.groups, status: o}
      - {name: PPC.interrogation, description: 'Interrogation', clause: '5.3.2.3', prerequisite: PPC.subscription, status: o}
      - {name: PPC.lists, description: 'Takes lists and ranges of subscribers', clause: '5.5.6', status: o}
  - title: Pre-emptive Priority Call in a terminal
    document: EN 300 392-12-16
    prerequisite: PPC.terminal
    items:
      - {name: PPC.terminal_warning, description: 'Shows an impending pre-emption', clause: '4.2.11', status: o}
      - {name: PPC.terminal_pre_empted, description: 'Shows that a party was taken out of a group call', clause: '4.2.12', prerequisite: GC.terminal, status: o}
      - {name: PPC.terminal_assignment, description: 'Takes ASSIGN', clause: '4.2.3', status: o}
      - {name: PPC.terminal_interrogation, description: 'Lets the user interrogate', clause: '4.2.5', status: o}
      - {name: PPC.terminal_definition, description: 'Lets an authorized user define priorities', clause: '4.2.1', status: o}
      - {name: PPC.terminal_removal, description: 'Takes REMOVE', clause: '4.2.7', status: o}
      - {name: PPC.terminal_withdrawal, description: 'Lets an authorized user withdraw the service', clause: '4.2.9', status: o}
      - {name: PPC.terminal_joins, description: 'Leaves a call of lower priority to join a pre-emptive group call; if not, stays', clause: '5.2.9.2', prerequisite: GC.terminal, status: o}
margins:
  - timers: [GC.talk_time, GC.call_time_out]
    more_than: 5 s + bridge.listen_time + 2 * bridge.timer_tolerance + 4 * bridge.reaction_time
    prerequisite: GC.swmi & PPC.warning
    because: a test keeps a user talking through a warning of 5 s

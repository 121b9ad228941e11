"""One simplex individual call, from its set-up to its release."""

from enum import Enum, auto

import uplink
from downlink import Pdu
from identity import Tsi
from radio import Json, Radio

# Seconds. pics.yaml declares the same values.
T301, T302, T303, T308 = 25, 45, 20, 5
# Seconds by the code of the element; 0 is the preset, or no limit.
SET_UP_TIMES = (0, 1, 2, 5, 10, 20, 30, 60)
CALL_TIMES = (0, 30, 45, 60, 120, 180, 240, 300, 360, 480, 600, 720, 900,
              1200, 1800, 0)

UNSPECIFIED, USER_REQUESTED, BUSY, UNAVAILABLE = 0, 1, 2, 8
NO_IDLE_ENTITY, TIMER_EXPIRY = 12, 13
DUMMY_CALL = 0
SIMPLEX = 0
GRANTS = ("granted", "not granted", "queued", "granted to another user")
FLOOR_EVENTS = {
    "D-TX CEASED": "ceased", "D-TX INTERRUPT": "interrupted",
    "D-TX WAIT": "wait", "D-TX CONTINUE": "continue",
}
FIRST_ANSWERS = ("D-CALL PROCEEDING", "D-ALERT", "D-CONNECT", "D-INFO",
                 "D-DISCONNECT", "D-RELEASE")


class State(Enum):
    IDLE = auto()
    CALLING = auto()
    ALERTING = auto()
    ANSWERED = auto()
    ACTIVE = auto()
    CLEARING = auto()


class Call:
    """The terminal's only call. At most one of its timers runs at a time."""

    def __init__(self, radio: Radio) -> None:
        self._radio = radio
        self.state = State.IDLE
        self.identifier: int | None = None
        self.deadline: int | None = None
        self._call_time = 0
        self._cause = UNSPECIFIED
        self._paused = False

    def dial(self, request: Json) -> None:
        if self.state is not State.IDLE or not self._radio.in_service:
            cause = NO_IDLE_ENTITY if self._radio.in_service else UNAVAILABLE
            self._radio.indicate(
                "TNCC-RELEASE indication", disconnect_cause=cause)
            return
        self._radio.transmit(uplink.setup(
            Tsi.parse(request["called_party"]), self._radio.network,
            area=request.get("area_selection", 0),
            hook=request.get("hook_method_selection", 0),
            duplex=SIMPLEX,
            basic_service=request.get("basic_service_information", 0),
            talk_later=request.get("request_to_transmit_send_data", 0),
            priority=request.get("call_priority", 0)))
        self._enter(State.CALLING, T303)

    def answer(self) -> None:
        if self.state is State.ALERTING:
            self._send_connect(hook=1)

    def talk_key(self, request: Json) -> None:
        if self.state is not State.ACTIVE or self._paused:
            return
        if request["request"] == "demand":
            priority = request.get("tx_demand_priority", 0)
            self._radio.transmit(uplink.tx_demand(self._on_air, priority))
        else:
            self._radio.transmit(uplink.tx_ceased(self._on_air))

    def clear(self, cause: int) -> None:
        if self.state not in (State.IDLE, State.CLEARING):
            self._cause = cause
            self._radio.transmit(uplink.disconnect(self._on_air, cause))
            self._enter(State.CLEARING, T308)

    def end(self, cause: int) -> None:
        if self.state is not State.IDLE:
            self._tell("TNCC-RELEASE indication", disconnect_cause=cause)
            self.identifier = None
            self._paused = False
            self._enter(State.IDLE)

    def expire(self) -> None:
        if self.state is State.CLEARING:
            self.end(self._cause)
        else:
            self.clear(TIMER_EXPIRY)

    def receive(self, pdu: Pdu) -> bool:
        """Says whether the PDU belongs to this call."""
        if pdu.name == "D-SETUP":
            return self._offered(pdu)
        unnamed = self.state is not State.IDLE and self.identifier is None
        if unnamed and pdu.name in FIRST_ANSWERS:
            self.identifier = pdu["call"]
            if self.state is State.CALLING:
                self._enter(State.CALLING, T302)
        if pdu["call"] != self.identifier:
            return False
        self._notify(pdu)
        if pdu.name == "D-DISCONNECT":
            self._radio.transmit(uplink.release(self._on_air, pdu["cause"]))
            self.end(pdu["cause"])
        elif pdu.name == "D-RELEASE":
            self.end(pdu["cause"])
        elif pdu.name == "D-INFO":
            self._informed(pdu)
        elif self.state is State.CALLING:
            self._progress(pdu)
        elif self.state is State.ACTIVE:
            self._floor(pdu)
        elif (self.state is State.ANSWERED
              and pdu.name == "D-CONNECT ACKNOWLEDGE"):
            self._connected("TNCC-COMPLETE confirm", pdu)
        return True

    def _offered(self, pdu: Pdu) -> bool:
        if self.state is not State.IDLE:
            if pdu["call"] != self.identifier:
                self._radio.transmit(uplink.disconnect(pdu["call"], BUSY))
            return False
        self.identifier = pdu["call"]
        self._tell(
            "TNCC-SETUP indication",
            calling_party=str(pdu.party) if pdu.party else None,
            basic_service_information=pdu["basic_service"],
            hook_method_selection=pdu["hook"],
            simplex_duplex_selection=pdu["duplex"],
            call_priority=pdu["priority"],
            transmission_grant=pdu["grant"],
            notification_indicator=pdu.get("notification"))
        if pdu["hook"]:
            self._radio.transmit(uplink.alert(self._on_air, SIMPLEX))
            self._enter(State.ALERTING)
        else:
            self._send_connect(hook=0)
        return True

    def _send_connect(self, hook: int) -> None:
        self._radio.transmit(uplink.connect(self._on_air, hook, SIMPLEX))
        self._enter(State.ANSWERED, T301)

    def _progress(self, pdu: Pdu) -> None:
        if pdu.name == "D-CONNECT":
            self._connected("TNCC-SETUP confirm", pdu)
        elif pdu.name in ("D-CALL PROCEEDING", "D-ALERT"):
            self._tell("TNCC-ALERT indication" if pdu.name == "D-ALERT"
                       else "TNCC-PROCEED indication")
            self._enter(self.state, SET_UP_TIMES[pdu["set_up_time"]] or T302)

    def _connected(self, primitive: str, pdu: Pdu) -> None:
        self._tell(primitive, transmission_grant=pdu["grant"])
        self._call_time = CALL_TIMES[pdu["call_time"]]
        self._enter(State.ACTIVE, self._call_time)

    def _informed(self, pdu: Pdu) -> None:
        self.identifier = pdu.elements.get("new_call", self.identifier)
        set_up_time, call_time = pdu.get("set_up_time"), pdu.get("call_time")
        if self.state is State.ACTIVE:
            if call_time is not None:
                self._call_time = CALL_TIMES[call_time]
            if call_time is not None or pdu["reset_call_time"]:
                self._enter(self.state, self._call_time)
        elif set_up_time is not None:
            presets = {State.CALLING: T302, State.ANSWERED: T301}
            if self.state in presets:
                self._enter(self.state,
                            SET_UP_TIMES[set_up_time] or presets[self.state])

    def _floor(self, pdu: Pdu) -> None:
        status = (GRANTS[pdu["grant"]] if pdu.name == "D-TX GRANTED"
                  else FLOOR_EVENTS.get(pdu.name))
        if status:
            self._paused = status == "wait"
            self._tell(
                "TNCC-TX indication", transmission_status=status,
                transmitting_party=str(pdu.party) if pdu.party else None)

    def _notify(self, pdu: Pdu) -> None:
        notification, status = pdu.get("notification"), pdu.get("status")
        if notification is not None or status is not None:
            self._tell("TNCC-NOTIFY indication",
                       notification_indicator=notification, call_status=status)

    @property
    def _on_air(self) -> int:
        return DUMMY_CALL if self.identifier is None else self.identifier

    def _tell(self, primitive: str, **fields: object) -> None:
        self._radio.indicate(primitive, call=self.identifier, **fields)

    def _enter(self, state: State, seconds: int = 0) -> None:
        self.state = state
        self.deadline = self._radio.now + 1000 * seconds if seconds else None

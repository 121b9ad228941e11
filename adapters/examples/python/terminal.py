"""Hands each message to the call, to Call Report or to mobility."""

import sys

import call_report
import downlink
import uplink
from bits import Malformed, Reader, field
from call import UNSPECIFIED, USER_REQUESTED, Call
from identity import Mni, Tsi
from radio import Json, Radio

# The SS PDU types that all services share (EN 300 392-9, table 6).
NOT_SUPPORTED, ACTION_NOT_SUPPORTED, ISI_PROBLEM = 0, 1, 2
FUNCTION_NOT_SUPPORTED = 31


class Terminal:
    def __init__(self, setup: Json) -> None:
        own = setup["subscribers"][0]
        self.radio = Radio(Tsi(own["ssi"], Mni.parse(own["mni"])),
                           Mni.parse(setup["mni"]), own["registered"])
        self._call = Call(self.radio)
        self._call_report = call_report.CallReport(self.radio)

    def receive(self, message: Json) -> None:
        if message["port"] == "air":
            self._air(message)
        elif message["port"] == "user":
            self._primitive(message["name"], message.get("fields", {}))
        else:
            self._mobility(message["name"], message.get("fields", {}))

    def advance(self, until: int) -> None:
        """Runs the clock, but stops as soon as there is something to send."""
        while not self.radio.outbox:
            deadline = self._call.deadline
            if deadline is None or deadline > until:
                self.radio.now = until
                return
            self.radio.now = deadline
            self._call.expire()

    def _air(self, message: Json) -> None:
        # This terminal takes part in no group.
        own = (message["address"] == self.radio.itsi.ssi
               and not message.get("group"))
        if not (own and self.radio.in_service and "bits" in message):
            return
        if "ack" in message:
            self.radio.acknowledge(message["ack"])
        try:
            self._pdu(downlink.decode(message["bits"], self.radio.network))
        except downlink.Unsupported as unknown:
            if unknown.pdu_type != FUNCTION_NOT_SUPPORTED:
                self.radio.transmit(
                    uplink.function_not_supported(unknown.pdu_type))
        except Malformed as fault:
            print(f"dropped a PDU: {fault}", file=sys.stderr)

    def _pdu(self, pdu: downlink.Pdu) -> None:
        related = pdu.name != "D-FACILITY"
        if related and not self._call.receive(pdu):
            return
        refusals = [r for r in map(self._ss_pdu, pdu.ss_pdus) if r]
        if refusals and related and self._call.identifier is not None:
            self.radio.transmit(uplink.info(self._call.identifier, refusals))
        elif refusals:
            self.radio.transmit(uplink.facility(refusals))

    def _ss_pdu(self, bits: str) -> str | None:
        """Acts on an SS PDU, or gives its refusal (EN 300 392-9, 8.2)."""
        body = Reader(bits)
        try:
            ss_type, pdu_type = body.number(6), body.number(5)
            if pdu_type in (NOT_SUPPORTED, ACTION_NOT_SUPPORTED, ISI_PROBLEM):
                return None
            if ss_type != call_report.SS_TYPE:
                return field(ss_type, 6) + field(NOT_SUPPORTED, 5)
            if not self._call_report.receive(pdu_type, body):
                return (field(ss_type, 6) + field(ACTION_NOT_SUPPORTED, 5)
                        + field(pdu_type, 5))
        except Malformed as fault:
            print(f"dropped an SS PDU: {fault}", file=sys.stderr)
        return None

    def _primitive(self, name: str, fields: Json) -> None:
        if name == "TNCC-SETUP request":
            self._call.dial(fields)
        elif name == "CALL REPORT request":
            self._call_report.request(fields)
        elif fields.get("call") != self._call.identifier:
            print(f"dropped {name}: no such call", file=sys.stderr)
        elif name == "TNCC-COMPLETE request":
            self._call.answer()
        elif name == "TNCC-TX request":
            self._call.talk_key(fields)
        elif name == "TNCC-RELEASE request":
            self._call.clear(fields.get("disconnect_cause", USER_REQUESTED))

    def _mobility(self, command: str, fields: Json) -> None:
        if command in ("register", "deregister"):
            self.radio.registered = command == "register"
        elif command in ("lose coverage", "regain coverage"):
            self.radio.in_coverage = command == "regain coverage"
        elif command == "migrate":
            self.radio.network = Mni.parse(fields["to"])
        # Without call restoration, no call survives a change of cell either.
        if command not in ("register", "regain coverage"):
            self._call.end(UNSPECIFIED)

"""Call Report for the calling and the called user (ETS 300 392-12-2)."""

import uplink
from bits import Reader, field
from identity import Tsi
from radio import Json, Radio

SS_TYPE = 2
CALL_INFO_RETENTION, REQUEST, INDICATION, REPORTING = 5, 6, 7, 8  # Table 15
NORMAL_CRIS = range(1, 6)  # Table 16
TIME_STAMP = (("month", 4), ("day", 5), ("hour", 5), ("minute", 6))  # Table 21


class CallReport:
    def __init__(self, radio: Radio) -> None:
        self._radio = radio
        self._outstanding: set[int] = set()

    def request(self, fields: Json) -> None:
        """Clause 5.4.1.1 and table 6."""
        cri = fields["cri"]
        if cri not in NORMAL_CRIS:
            return
        validity = fields.get("message_validity_timer")
        # The O-bit, then the P-bit, the timer and the closing M-bit.
        optional = "0" if validity is None else f"11{field(validity, 5)}0"
        self._outstanding.add(cri)
        self._radio.transmit(uplink.facility([
            field(SS_TYPE, 6) + field(REQUEST, 5)
            + field(fields["basic_service_information"], 8)
            + Tsi.parse(fields["called_party"]).bits()
            + field(cri, 3) + optional]))

    def receive(self, pdu_type: int, body: Reader) -> bool:
        """Says whether a terminal takes PDUs of this type."""
        if pdu_type == CALL_INFO_RETENTION:
            self._retained(body)
        elif pdu_type == INDICATION:
            self._result(body)
        elif pdu_type == REPORTING:
            self._reported(body)
        else:
            return False
        return True

    def _retained(self, body: Reader) -> None:
        """Table 5."""
        self._radio.indicate(
            "CALL-INFO-RETENTION indication",
            basic_service_information=body.number(8),
            called_party=str(Tsi.read(body)))

    def _result(self, body: Reader) -> None:
        """Table 7. An accepted request may still be rejected later."""
        cri, rejected = body.number(3), body.flag()
        cause = body.number(5) if rejected else None
        if cri not in self._outstanding:
            return
        if rejected:
            self._outstanding.remove(cri)
        self._radio.indicate(
            "CALL REPORT indication", cri=cri, reject_cause=cause,
            result="rejected" if rejected else "accepted")

    def _reported(self, body: Reader) -> None:
        """Clause 5.4.4.1 and table 8."""
        caller, stamped = Tsi.read(body), body.number(1)
        stamp = None
        if stamped:
            body.bits(4)  # Reserved
            stamp = {name: body.number(width) for name, width in TIME_STAMP}
        self._radio.indicate(
            "CALL REPORTING indication", calling_party=str(caller),
            time_stamp_used=stamped, time_stamp=stamp)

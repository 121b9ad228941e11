"""Decodes the downlink CMCE PDUs of an individual call."""

from dataclasses import dataclass, field
from typing import NamedTuple

from bits import Reader
from identity import Mni, Tsi

FACILITY = 3  # The identifier of that type 3 element.

WIDTHS = {
    "call": 14, "new_call": 14, "set_up_time": 3, "call_time": 4,
    "reset_call_time": 1, "reserved": 1, "hook": 1, "duplex": 1, "queued": 1,
    "basic_service": 8, "notification": 6, "status": 3, "grant": 2,
    "permission": 1, "ownership": 1, "priority": 4, "temporary_address": 24,
    "cause": 5, "poll": 1, "modify": 9, "poll_percentage": 6,
    "poll_number": 6, "continue": 1, "encryption": 1, "party_type": 2,
}


class Layout(NamedTuple):
    name: str
    type1: str
    type2: str = "notification"


LAYOUTS = {
    0: Layout("D-ALERT", "call set_up_time reserved duplex queued",
              "basic_service notification"),
    1: Layout("D-CALL PROCEEDING", "call set_up_time hook duplex",
              "basic_service status notification"),
    2: Layout("D-CONNECT",
              "call call_time hook duplex grant permission ownership",
              "priority basic_service temporary_address notification"),
    3: Layout("D-CONNECT ACKNOWLEDGE", "call call_time grant permission"),
    4: Layout("D-DISCONNECT", "call cause"),
    5: Layout("D-INFO", "call reset_call_time poll",
              "new_call call_time set_up_time ownership modify status "
              "temporary_address notification poll_percentage poll_number"),
    6: Layout("D-RELEASE", "call cause"),
    7: Layout("D-SETUP",
              "call call_time hook duplex basic_service grant permission "
              "priority",
              "notification temporary_address party_type"),
    9: Layout("D-TX CEASED", "call permission"),
    10: Layout("D-TX CONTINUE", "call continue permission"),
    11: Layout("D-TX GRANTED", "call grant permission encryption reserved",
               "notification party_type"),
    12: Layout("D-TX WAIT", "call permission"),
    13: Layout("D-TX INTERRUPT", "call grant permission encryption reserved",
               "notification party_type"),
}
D_FACILITY = 16


class Unsupported(Exception):
    """A PDU of a type that this terminal lacks."""

    def __init__(self, pdu_type: int) -> None:
        super().__init__(f"PDU type {pdu_type}")
        self.pdu_type = pdu_type


@dataclass
class Pdu:
    name: str
    elements: dict[str, int] = field(default_factory=dict)
    party: Tsi | None = None
    ss_pdus: list[str] = field(default_factory=list)

    def __getitem__(self, name: str) -> int:
        return self.elements[name]

    def get(self, name: str) -> int | None:
        return self.elements.get(name)


def decode(bits: str, network: Mni) -> Pdu:
    """A party that has no extension belongs to the serving `network`."""
    reader = Reader(bits)
    pdu_type = reader.number(5)
    if pdu_type == D_FACILITY:
        count = reader.number(4)
        return Pdu("D-FACILITY", ss_pdus=[
            reader.bits(reader.number(11)) for _ in range(count)])
    if pdu_type not in LAYOUTS:
        raise Unsupported(pdu_type)
    layout = LAYOUTS[pdu_type]
    pdu = Pdu(layout.name)
    for name in layout.type1.split():
        pdu.elements[name] = reader.number(WIDTHS[name])
    if reader.flag():  # O-bit
        _optional_part(reader, layout, pdu, network)
    return pdu


def _optional_part(
        reader: Reader, layout: Layout, pdu: Pdu, network: Mni) -> None:
    for name in layout.type2.split():
        if reader.flag():  # P-bit
            pdu.elements[name] = reader.number(WIDTHS[name])
    if pdu.get("party_type") == 1:
        pdu.party = Tsi(reader.number(24), network)
    elif pdu.get("party_type") == 2:
        pdu.party = Tsi.read(reader)
    while reader.flag():  # M-bit
        identifier = reader.number(4)
        content = reader.bits(reader.number(11))
        if identifier == FACILITY:
            pdu.ss_pdus.append(content)

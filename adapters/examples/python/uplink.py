"""Encodes uplink CMCE PDUs. A final "0" is the O-bit or the last M-bit."""

from bits import field
from downlink import FACILITY
from identity import Mni, Tsi

THIS_SWMI = "00"  # Routeing, EN 300 392-9 clause 7.


def setup(called: Tsi, network: Mni, *, area: int, hook: int, duplex: int,
          basic_service: int, talk_later: int, priority: int) -> str:
    default_clir = "00"
    if called.mni == network:
        party = field(1, 2) + field(called.ssi, 24)
    else:
        party = field(2, 2) + called.bits()
    return (field(7, 5) + field(area, 4) + field(hook, 1) + field(duplex, 1)
            + field(basic_service, 8) + field(talk_later, 1)
            + field(priority, 4) + default_clir + party + "0")


def alert(call: int, duplex: int) -> str:
    reserved = "1"
    return _head(0, call) + reserved + field(duplex, 1) + "0"


def connect(call: int, hook: int, duplex: int) -> str:
    return _head(2, call) + field(hook, 1) + field(duplex, 1) + "0"


def disconnect(call: int, cause: int) -> str:
    return _head(4, call) + field(cause, 5) + "0"


def release(call: int, cause: int) -> str:
    return _head(6, call) + field(cause, 5) + "0"


def tx_ceased(call: int) -> str:
    return _head(9, call) + "0"


def tx_demand(call: int, priority: int) -> str:
    clear, reserved = "0", "0"
    return _head(10, call) + field(priority, 2) + clear + reserved + "0"


def info(call: int, ss_pdus: list[str]) -> str:
    no_poll_response, o_bit, no_modify = "0", "1", "0"
    facilities = "".join(
        "1" + field(FACILITY, 4) + _with_length(THIS_SWMI + pdu)
        for pdu in ss_pdus)
    return (_head(5, call) + no_poll_response + o_bit + no_modify
            + facilities + "0")


def facility(ss_pdus: list[str]) -> str:
    return (field(16, 5) + THIS_SWMI + field(len(ss_pdus), 4)
            + "".join(map(_with_length, ss_pdus)) + "0")


def function_not_supported(pdu_type: int) -> str:
    no_call, whole_pdu = "0", field(0, 8)
    return field(31, 5) + field(pdu_type, 5) + no_call + whole_pdu + "0"


def _head(pdu_type: int, call: int) -> str:
    return field(pdu_type, 5) + field(call, 14)


def _with_length(content: str) -> str:
    return field(len(content), 11) + content

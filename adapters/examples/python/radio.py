"""What lies around the CMCE: the link to the SwMI, the user and the clock."""

from typing import Any

from identity import Mni, Tsi

Json = dict[str, Any]


class Radio:
    def __init__(self, itsi: Tsi, network: Mni, registered: bool) -> None:
        self.itsi = itsi
        self.network = network
        self.registered = registered
        self.in_coverage = True
        self.now = 0
        self.outbox: list[Json] = []

    @property
    def in_service(self) -> bool:
        return self.registered and self.in_coverage

    def transmit(self, bits: str) -> None:
        self._air(bits=bits)

    def acknowledge(self, ack: int) -> None:
        """Layer 2's answer to a PDU that asked for one."""
        self._air(name="delivered", ack=ack)

    def indicate(self, primitive: str, **fields: object) -> None:
        """Tells the user. A field that is None is left out."""
        given = {k: v for k, v in fields.items() if v is not None}
        self._send(port="user", name=primitive, fields=given)

    def _air(self, **members: object) -> None:
        if self.itsi.mni != self.network:
            members["mni"] = str(self.itsi.mni)
        if self.in_service:
            self._send(port="air", address=self.itsi.ssi, **members)

    def _send(self, **members: object) -> None:
        self.outbox.append({"type": "message", **members, "at": self.now})

"""Reads and writes PDUs as strings of 0 and 1, most significant bit first."""


class Malformed(Exception):
    """A PDU ends before its layout does."""


def field(value: int, width: int) -> str:
    if not 0 <= value < 1 << width:
        raise ValueError(f"{value} does not fit in {width} bits")
    return format(value, f"0{width}b")


class Reader:
    def __init__(self, bits: str) -> None:
        self._rest = bits

    def bits(self, width: int) -> str:
        if width > len(self._rest):
            raise Malformed(f"{width} bits are due, {len(self._rest)} left")
        taken, self._rest = self._rest[:width], self._rest[width:]
        return taken

    def number(self, width: int) -> int:
        return int(self.bits(width), 2)

    def flag(self) -> bool:
        return self.bits(1) == "1"

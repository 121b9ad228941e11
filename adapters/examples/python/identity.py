"""TETRA identities, as the bridge writes them and as PDUs code them."""

from dataclasses import dataclass

from bits import Reader, field


@dataclass(frozen=True)
class Mni:
    country: int
    network: int

    @staticmethod
    def parse(text: str) -> "Mni":
        country, network = text.split("-")
        return Mni(int(country), int(network))

    @staticmethod
    def read(reader: Reader) -> "Mni":
        return Mni(reader.number(10), reader.number(14))

    def bits(self) -> str:
        return field(self.country, 10) + field(self.network, 14)

    def __str__(self) -> str:
        return f"{self.country}-{self.network}"


@dataclass(frozen=True)
class Tsi:
    ssi: int
    mni: Mni

    @staticmethod
    def parse(text: str) -> "Tsi":
        mni, ssi = text.rsplit("-", 1)
        return Tsi(int(ssi), Mni.parse(mni))

    @staticmethod
    def read(reader: Reader) -> "Tsi":
        return Tsi(reader.number(24), Mni.read(reader))

    def bits(self) -> str:
        return field(self.ssi, 24) + self.mni.bits()

    def __str__(self) -> str:
        return f"{self.mni}-{self.ssi}"

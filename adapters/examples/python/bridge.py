"""Speaks the bridge protocol on stdin and stdout, with a virtual clock."""

import json
import sys

from radio import Json
from terminal import Terminal

HELLO = {"type": "hello", "protocol": 1, "name": "Python example terminal",
         "version": "1.0", "clock": "virtual"}


class Bridge:
    def __init__(self) -> None:
        self._terminal: Terminal | None = None

    def answers(self, frame: Json) -> list[Json]:
        if frame["type"] == "hello":
            return [HELLO]
        if frame["type"] == "reset":
            return [{**self._reset(frame), "token": frame["token"]}]
        if self._terminal is None:
            raise ValueError(f"{frame['type']} came before a reset")
        if frame["type"] == "message":
            self._terminal.receive(frame)
            return []
        self._terminal.advance(frame["until"])
        radio = self._terminal.radio
        sent, radio.outbox = radio.outbox, []
        return [*sent, {"type": "idle", "at": radio.now}]

    def _reset(self, frame: Json) -> Json:
        if frame["role"] != "terminal":
            return {"type": "refused", "reason": "this is a terminal"}
        self._terminal = Terminal(frame["setup"])
        return {"type": "ready"}


def main() -> None:
    bridge = Bridge()
    for line in sys.stdin:
        if line.strip():
            for answer in bridge.answers(json.loads(line)):
                print(json.dumps(answer))
            # A pipe is buffered, and the suite waits for the answer.
            sys.stdout.flush()


if __name__ == "__main__":
    main()

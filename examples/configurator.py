#!/usr/bin/env python3
"""Configures a product through `autoprove serve`, and says why where a wish cannot be met.

    examples/configurator.py examples/car.rules tow_bar electric '~navigation'

The environment's AUTOPROVE names the program, if it is not on the PATH.
"""

import json
import os
import subprocess
import sys
from typing import Any

Record = dict[str, Any]


class ServeError(Exception):
    """A request was bad or met a limit, or the program has ended."""


def ask(server: "subprocess.Popen[bytes]", kind: str, **members: object) -> Record:
    assert server.stdin and server.stdout
    try:
        server.stdin.write(json.dumps({"kind": kind, **members}).encode() + b"\n")
        server.stdin.flush()
    except BrokenPipeError:
        pass  # The missing answer tells of it.
    record: Record = json.loads(server.stdout.readline() or '{"kind": "summary"}')
    if record["kind"] in ("error", "summary"):
        raise ServeError(record.get("message", "autoprove has ended"))
    return record


def configure(server: "subprocess.Popen[bytes]", wishes: list[str]) -> None:
    for wish in wishes:
        answer = ask(server, "choose", choices=[wish])
        if answer["kind"] == "refused":
            print(f"{wish}: refused, since no order has {' and '.join(answer['choices'])}")
            for rule in answer["because"]:
                print(f"  line {rule['line']}: {rule['text']}")
        else:
            follows = answer["now_forced"] + [f"~{name}" for name in answer["now_forbidden"]]
            print(f"{wish}: now {', '.join(follows) or 'nothing new'}")
    order = ask(server, "complete")
    print(f"One order, of type {order['type']}: {', '.join(order['options'])}")
    print(f"Orders left: {ask(server, 'count')['count']}")


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    command = [os.environ.get("AUTOPROVE", "autoprove"), "serve", sys.argv[1]]
    try:
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
            try:
                configure(server, sys.argv[2:])
            finally:
                server.communicate()
    except (ServeError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

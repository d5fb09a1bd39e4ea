"""No public name vanishes: each one in public_names.txt must still be there. New ones may come.

A line of that file is a sort of name, a name, and what belongs to it, such as a command's options.
With --record, the new names are added to the file, and none is removed.
"""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

RECORD = Path("tests/project/public_names.txt")
CAR = "examples/car.rules"

# Some JSON fields stand in no table: those of summaries, rules, proofs, changes and `serve`.
REQUESTS = [
    {"kind": "state", "id": 1},
    {"kind": "mark"},
    {"kind": "pick-type", "type": "hatch_petrol"},
    {"kind": "add-rule", "rule": "trial", "text": "tow_bar => ~manual"},
    {"kind": "choose", "choices": ["tow_bar"]},
    {"kind": "choose", "choices": ["manual"]},
    {"kind": "why", "option": "camera"},
    {"kind": "unchoose", "options": ["tow_bar"]},
    {"kind": "complete"},
    {"kind": "count"},
    {"kind": "undo"},
    {"kind": "add-rule", "text": "&"},
]
RUNS = [
    (["serve", CAR], "".join(json.dumps(request) + "\n" for request in REQUESTS)),
    (["check", "--json", "--explain=proof", "--fix", "--shard=1/1", CAR, "examples/car.cnf"], ""),
    (["mus", "--json", "-"], "p gcnf 1 2 2\n{1} 1 0\n{2} -1 0\n"),
    (["diff", "--json", "--explain", CAR, "-"],
     Path(CAR).read_text(encoding="utf-8").replace("=> winter_package", "=> camera")),
    (["qbf", "--json", "-"], "exists x: x & y\n"),
    (["verify", "--json", "examples/car.cnf", "-"], "1000 0 1 0\n"),
]

Name = tuple[str, ...]


def output_of(*command: str, given: str = "") -> str:
    return subprocess.run(
        command, input=given, stdout=subprocess.PIPE, encoding="utf-8", check=False
    ).stdout


def names_in(text: str) -> Iterator[Name]:
    for sort, name, *members in map(str.split, text.splitlines()):
        yield sort, name
        yield from ((sort, name, member) for member in members)


def fields_of(value: object, prefix: str = "") -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from fields_of(item, prefix)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield prefix + key
            yield from fields_of(item, f"{prefix}{key}.")


def present_names(build: str) -> Iterator[Name]:
    yield from names_in(output_of(f"{build}/describe", "names"))
    for line in output_of("nm", "-D", "--defined-only", f"{build}/libautoprove.so").splitlines():
        yield "function", line.split()[-1]
    headers = [str(path) for path in Path("include/autoprove").glob("*.h")]
    yield from (("header", Path(header).name) for header in headers)
    code = output_of(*os.environ.get("CC", "cc").split(), "-E", "-P", "-dD", "-Iinclude", *headers)
    yield from (("constant", name) for name in re.findall(r"\bAP_\w+", code))
    yield from (("type", name) for name in re.findall(r"\bap_\w+\b(?!\()", code))
    for words, given in RUNS:
        for line in output_of(f"{build}/autoprove", *words, given=given).splitlines():
            record = json.loads(line)
            yield "json", record["kind"]
            yield from (("json", record["kind"], field) for field in fields_of(record))


def write_record(names: set[Name]) -> None:
    lines: dict[Name, list[str]] = {}
    for name in sorted(names):
        lines.setdefault(name[:2], []).extend(name[2:])
    text = "".join(" ".join([*start, *members]) + "\n" for start, members in lines.items())
    RECORD.write_text(text, encoding="utf-8")


def main() -> None:
    recorded = set(names_in(RECORD.read_text(encoding="utf-8")))
    present = set(present_names(sys.argv[1]))
    if "--record" in sys.argv:
        write_record(recorded | present)
    if recorded - present:
        missing = "\n".join(" ".join(name) for name in sorted(recorded - present))
        sys.exit(f"These public names have vanished:\n{missing}")


if __name__ == "__main__":
    main()

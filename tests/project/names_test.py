"""No public name vanishes: each one in public_names.txt must still be there. New ones may come.

A line of that file is a sort of name, a name, and what belongs to it, such as a command's options.
With --record, the new names are added to the file, and none is removed.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

RECORD = Path("tests/project/public_names.txt")
CAR = Path("examples/car.rules")

# Some JSON fields stand in no table: those of summaries, rules, proofs, changes and `serve`. The
# runs below bring them out, and must bring out every key that these files write.
WRITERS = ["report/json*.c", "report/qbf_answer.c", "cli/server*.c"]
WRITTEN_KEY = r'\\"(\w+)\\":|\b(?:json|record)_(?!member)\w+\([^,()]+,\s*"(\w+)"'

REQUESTS = [
    {"kind": "mark", "id": 1},
    {"kind": "pick-type", "type": "hatch_petrol"},
    {"kind": "add-rule", "rule": "trial", "text": "tow_bar => ~manual"},
    {"kind": "state", "id": 2},
    {"kind": "choose", "choices": ["tow_bar"]},
    {"kind": "choose", "choices": ["manual"], "id": 3},
    {"kind": "choose", "choices": ["~camera"]},
    {"kind": "why", "option": "camera", "id": 4},
    {"kind": "why", "option": "manual"},
    {"kind": "unchoose", "options": ["tow_bar"]},
    {"kind": "complete", "id": 5},
    {"kind": "count", "id": 6},
    {"kind": "count", "timeout": 1e-12, "id": 7},
    {"kind": "undo"},
    {"kind": "add-rule", "text": "&"},
]
FILES = {
    "lamp.uvl": "features\n  Lamp\n    optional\n      Led\nconstraints\n  !Led\n",
    "bike.uvl": "imports\n  lamp as l\nfeatures\n  Bike\n    mandatory\n      l.Lamp\n",
    "groups.gcnf": "p gcnf 1 2 2\n{1} 1 0\n{2} -1 0\n",
    "tautology.rules": "a | ~a\n",
    "free.qbf": "exists x: x & y\n",
    "wrong.lrat": "1000 0 1 0\n",
    "edited.rules": CAR.read_text(encoding="utf-8").replace("=> winter_package", "=> camera"),
}
RUNS = [
    "serve car.rules",
    "check --json --explain=proof --fix --shard=1/1 car.rules car.cnf",
    "check --json --explain bike.uvl",
    "check --json --timeout=1e-12 car.rules",
    "redundant --json --explain=proof tautology.rules",
    "bom --json --explain parts.csv car.rules car.rules",
    "mus --json groups.gcnf",
    "diff --json --explain car.rules edited.rules",
    "qbf --json free.qbf",
    "verify --json car.cnf wrong.lrat",
]

Name = tuple[str, ...]


def output_of(*command: str, given: str = "", folder: str = ".") -> str:
    return subprocess.run(
        command, input=given, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8", check=False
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


def json_names(program: Path) -> Iterator[Name]:
    requests = "".join(json.dumps(request) + "\n" for request in REQUESTS)
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree("examples", folder, dirs_exist_ok=True)
        for name, text in FILES.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        for run in RUNS:
            output = output_of(str(program), *run.split(), given=requests, folder=folder)
            for record in map(json.loads, output.splitlines()):
                yield "json", record["kind"]
                yield from (("json", record["kind"], field) for field in fields_of(record))


def keys_not_held(recorded: set[Name]) -> set[str]:
    code = "".join(
        path.read_text(encoding="utf-8") for pattern in WRITERS for path in Path().glob(pattern)
    )
    written = {"".join(groups) for groups in re.findall(WRITTEN_KEY, code)}
    assert {"stopped", "pivots", "now_free"} <= written
    return written - {name[-1].split(".")[-1] for name in recorded if name[0] == "json"}


def present_names(build: str) -> Iterator[Name]:
    yield from names_in(output_of(f"{build}/describe", "names"))
    for line in output_of("nm", "-D", "--defined-only", f"{build}/libautoprove.so").splitlines():
        yield "function", line.split()[-1]
    headers = [str(path) for path in Path("include/autoprove").glob("*.h")]
    yield from (("header", Path(header).name) for header in headers)
    code = output_of(*os.environ.get("CC", "cc").split(), "-E", "-P", "-dD", "-Iinclude", *headers)
    yield from (("constant", name) for name in re.findall(r"\bAP_\w+", code))
    yield from (("type", name) for name in re.findall(r"\bap_\w+\b(?!\()", code))
    yield from json_names(Path(build, "autoprove").resolve())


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
        recorded |= present
        write_record(recorded)
    if recorded - present:
        missing = "\n".join(" ".join(name) for name in sorted(recorded - present))
        sys.exit(f"These public names have vanished:\n{missing}")
    if keys := keys_not_held(recorded):
        sys.exit(f"Add a run that shows these JSON keys, and --record: {', '.join(sorted(keys))}")


if __name__ == "__main__":
    main()

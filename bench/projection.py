"""Compares the methods of `project` on a folder, as section 7.3.3 of Zengler's dissertation does.

Each file's first type loses a seeded share of its options. The results are read back and counted,
and the run stops if two counts differ.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

METHODS = ["mep", "mepi", "cd", "susi", "dnnf", "dds", "auto"]
ENDINGS = {".cnf", ".dimacs", ".rules", ".uvl"}
STOPPED = 3


@dataclass(frozen=True)
class Bench:
    program: str
    timeout: float
    scratch: Path

    def run(self, *words: str) -> subprocess.CompletedProcess[str]:
        limits = ["--timeout", str(self.timeout), "--max-memory", "2G"]
        return subprocess.run([self.program, *words, *limits], capture_output=True, text=True)

    def first_type(self, path: Path) -> str:
        lines = self.run("solve", str(path), "--json").stdout.splitlines()
        return str(json.loads(lines[0])["type"])

    def options(self, path: Path, type_name: str) -> list[str]:
        """A DIMACS file without names has numbers for options."""
        text = self.run("convert", str(path), "--type", type_name).stdout
        header = re.search(r"^p cnf (\d+)", text, re.MULTILINE)
        numbers = range(1, int(header[1]) + 1 if header else 1)
        return re.findall(r"^c \d+ (.+)$", text, re.MULTILINE) or [str(n) for n in numbers]

    def count(self, path: Path) -> str | None:
        first = json.loads(self.run("count", str(path), "--json").stdout.splitlines()[0])
        return str(first["count"]) if first["kind"] == "count" else None

    def compare(self, path: Path, share: int, methods: list[str]) -> list[str]:
        """Returns a cell for each method: seconds and kilobytes, or why there is no result."""
        type_name = self.first_type(path)
        options = self.options(path, type_name)
        dropped = random.Random(share).sample(options, max(1, len(options) * share // 100))
        names = self.scratch / "dropped.txt"
        names.write_text("\n".join(dropped) + "\n")
        result = self.scratch / "result.rules"
        words = ["project", str(path), "--type", type_name, "--drop", f"@{names}"]
        cells = []
        counts = {}
        for method in methods:
            start = time.perf_counter()
            outcome = self.run(*words, "--method", method, "-o", str(result))
            seconds = time.perf_counter() - start
            if outcome.returncode == STOPPED:
                cells.append("memory" if "memory" in outcome.stderr else "time-out")
            elif "which is the limit" in outcome.stderr:
                cells.append("too large")
            elif outcome.returncode in (0, 1):
                cells.append(f"{seconds:.2f}s {result.stat().st_size // 1000}k")
                counts[method] = self.count(result)
            else:
                sys.exit(outcome.stderr)
        if len(set(counts.values()) - {None}) > 1:
            sys.exit(f"{path}: the counts differ: {counts}")
        return cells


def print_row(name: str, cells: list[str]) -> None:
    print(f"{name:36}" + "".join(f"{cell:>14}" for cell in cells), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--build", type=Path, default=Path("build"))
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each run")
    parser.add_argument("--shares", type=int, nargs="+", default=[10, 50, 90], help="%% to drop")
    parser.add_argument("--methods", nargs="+", choices=METHODS, default=METHODS)
    arguments = parser.parse_args()
    print_row("file, share dropped", arguments.methods)
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(str(arguments.build / "autoprove"), arguments.timeout, Path(scratch))
        for path in sorted(p for p in arguments.folder.iterdir() if p.suffix in ENDINGS):
            for share in arguments.shares:
                rows.append(bench.compare(path, share, arguments.methods))
                print_row(f"{path.stem} {share}%", rows[-1])
    finished = [sum(cell[0].isdigit() for cell in column) for column in zip(*rows)]
    print_row(f"finished, of {len(rows)}", [str(number) for number in finished])


if __name__ == "__main__":
    main()

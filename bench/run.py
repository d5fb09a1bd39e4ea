"""Times AutoProve beside its peers, and prints our time as a share of theirs."""

import argparse
import shutil
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import formulas
from choices import compare_choice
from timing import Command, Disagreement, Skipped, compare

SOLVER_CODES = {10: "satisfiable", 20: "unsatisfiable"}
CHECK_CODES = {0: "satisfiable", 1: "unsatisfiable"}
ANSWERED = {0: "answered"}
QUERIES = "200"


@dataclass(frozen=True)
class Row:
    name: str
    title: str
    suite: str  # which generated formulas it takes, if no folder is named
    ours: Command
    peer: Command
    times: Callable[[Command, Command, str, float], tuple[float, float]] = compare


def rows(build: Path, parts: Path) -> list[Row]:
    autoprove = str(build / "autoprove")
    queries = str(build / "bench-queries")
    minisat = Command([shutil.which("minisat") or "minisat", "-verb=0"], SOLVER_CODES)
    return [
        Row("check", "all inadmissible and necessary options, against one MiniSat solve",
            "products", Command([autoprove, "check", "--jobs", "1"], CHECK_CODES), minisat),
        Row("line", "check on all types of a product line, against check on one of them",
            "lines", Command([autoprove, "check", "--jobs", "1", "--fail-on", "none"], ANSWERED),
            Command([autoprove, "check", "--jobs", "1", "--fail-on", "none", "--type", "t0"],
                    ANSWERED)),
        Row("bom", "a whole parts list, against check on the same rules",
            "lists", Command([autoprove, "bom", "--jobs", "1", "--fail-on", "none", str(parts)],
                             ANSWERED),
            Command([autoprove, "check", "--jobs", "1", "--fail-on", "none"], ANSWERED)),
        Row("diff", "diff of a product line against an edited copy, against check on the line",
            "lines", Command([autoprove, "diff", "--jobs", "1", "--fail-on", "none",
                              str(build / "formulas" / formulas.EDITED_LINE)], ANSWERED),
            Command([autoprove, "check", "--jobs", "1", "--fail-on", "none"], ANSWERED)),
        Row("count", "the exact number of orders, against check on the same rules",
            "countable", Command([autoprove, "count", "--jobs", "1"], ANSWERED),
            Command([autoprove, "check", "--jobs", "1", "--fail-on", "none"], ANSWERED)),
        Row("serve", "the median choice with all its consequences, through the pipes of serve, "
            "against a whole run of check",
            "products", Command([autoprove, "serve"]),
            Command([autoprove, "check", "--jobs", "1"], CHECK_CODES), compare_choice),
        Row("solve", "one formula, against MiniSat",
            "hard", Command([autoprove, "solve"], SOLVER_CODES), minisat),
        Row("backbone", "solve --strategy backbone, against our default strategy",
            "hard", Command([autoprove, "solve", "--strategy", "backbone"], SOLVER_CODES),
            Command([autoprove, "solve"], SOLVER_CODES)),
        Row("queries", f"{QUERIES} queries by mark and undo, against {QUERIES} fresh solvers",
            "products", Command([queries, "marks", QUERIES]), Command([queries, "fresh", QUERIES])),
    ]


def measure(row: Row, files: list[Path], timeout: float) -> None:
    print(f"\n{row.name}: {row.title}")
    if not shutil.which(row.peer.words[0]):
        print(f"  skipped: {row.peer.words[0]} is not installed (see `make deps`)")
        return
    width = max(len("geometric mean"), *(len(file.name) for file in files))
    print(f"  {'':{width}} {'ours, ms':>11} {'peer, ms':>11} {'ratio':>8}")
    ratios = []
    for file in files:
        try:
            ours, peer = row.times(row.ours, row.peer, str(file), timeout)
        except Skipped as reason:
            print(f"  {file.name:{width}} skipped: {reason}")
            continue
        ratios.append(ours / peer)
        print(f"  {file.name:{width}} {ours * 1e3:11.2f} {peer * 1e3:11.2f} {ours / peer:8.3f}",
              flush=True)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"  {'geometric mean':{width}} {f'{len(ratios)} of {len(files)} files':>23}"
              f" {mean:8.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path,
                        help="take the .cnf and .dimacs files here instead of generated ones, "
                        "and parts.csv with the .rules files")
    parser.add_argument("--build", type=Path, default=Path("build"), help="where the programs are")
    parser.add_argument("--rows", nargs="+", choices=[row.name for row in rows(Path(), Path())])
    parser.add_argument("--timeout", type=float, default=60, help="seconds for one run")
    arguments = parser.parse_args()

    folder = arguments.folder or arguments.build / "formulas"
    table = [row for row in rows(arguments.build, folder / "parts.csv")
             if row.name in (arguments.rows or [row.name])]
    if arguments.folder:
        files = sorted(f for f in arguments.folder.glob("*") if f.suffix in (".cnf", ".dimacs"))
        lists = sorted(folder.glob("*.rules")) if (folder / "parts.csv").exists() else []
        suites = {"products": files, "countable": files, "hard": files,
                  "lists": lists}  # DIMACS has no types
        table = [row for row in table if suites.get(row.suite)]
        if not table:
            parser.error(f"{folder} holds no .cnf or .dimacs file, or parts.csv with a .rules "
                         "file, for these rows")
    else:
        suites = formulas.generate(folder)

    print("Whole processes in turns, best of several. A ratio below 1 means that we are faster.")
    try:
        for row in table:
            measure(row, suites[row.suite], arguments.timeout)
    except Disagreement as disagreement:
        sys.exit(str(disagreement))


if __name__ == "__main__":
    main()

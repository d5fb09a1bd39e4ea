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
    further_peers: tuple[Command, ...] = ()  # Each is a column, where it is installed.
    times: Callable[[list[Command], str, float], list[float]] = compare


def solver(name: str, *options: str) -> Command:
    return Command([shutil.which(name) or name, *options], SOLVER_CODES)


def rows(build: Path, parts: Path) -> list[Row]:
    autoprove = str(build / "autoprove")
    queries = str(build / "bench-queries")
    loop = str(build / "bench-loop")
    minisat = solver("minisat", "-no-pre", "-verb=0")
    others = (solver("cadical", "-q"), solver("picosat"))
    check = Command([autoprove, "check", "--jobs", "1", "--json", "--all-variables"], CHECK_CODES)
    solve = Command([autoprove, "solve"], SOLVER_CODES)

    def answering(name: str, *words: str) -> Command:
        """On one thread, and with exit code 0 whatever it finds."""
        return Command([autoprove, name, "--jobs", "1", "--fail-on", "none", *words], ANSWERED)

    return [
        Row("check", "all inadmissible and necessary options, against one MiniSat solve",
            "products", check, minisat, others),
        Row("loop", "the same, against a loop over MiniSat",
            "products", check, Command([loop, "check"], CHECK_CODES)),
        Row("explain", "check --explain, against check",
            "products", Command(check.words + ["--explain"], CHECK_CODES), check),
        *(Row(name, f"{name}, against a loop over MiniSat",
              "small", Command([autoprove, name, "--jobs", "1", "--json"], CHECK_CODES),
              Command([loop, name], CHECK_CODES)) for name in ("redundant", "influence")),
        Row("mus", "a minimal core, against PicoMUS",
            "refuted", Command([autoprove, "mus"], SOLVER_CODES), solver("picomus")),
        Row("threads", "check on all types of a product line, two threads against one",
            "lines", Command([autoprove, "check", "--json", "--jobs", "2"], CHECK_CODES), check),
        Row("line", "check on all types of a product line, against check on one of them",
            "lines", answering("check"), answering("check", "--type", "t0")),
        Row("bom", "a whole parts list, against check on the same rules",
            "lists", answering("bom", str(parts)), answering("check")),
        Row("diff", "diff of a product line against an edited copy, against check on the line",
            "edited", answering("diff", str(build / "formulas" / formulas.EDITED_LINE)),
            answering("check")),
        Row("count", "the exact number of orders, against check on the same rules",
            "countable", answering("count"), answering("check")),
        Row("serve", "the median choice with all its consequences, through the pipes of serve, "
            "against a whole run of check",
            "products", Command([autoprove, "serve"]),
            Command([autoprove, "check", "--jobs", "1"], CHECK_CODES), times=compare_choice),
        Row("solve", "one formula, against MiniSat",
            "hard", solve, minisat, others),
        Row("proof", "solve --proof, against solve",
            "hard", Command(solve.words + ["--proof", str(build / "bench.lrat")], SOLVER_CODES),
            solve),
        Row("backbone", "solve --strategy backbone, against our default strategy",
            "hard", Command([autoprove, "solve", "--strategy", "backbone"], SOLVER_CODES),
            solve),
        Row("queries", f"{QUERIES} queries by mark and undo, against {QUERIES} fresh solvers",
            "products", Command([queries, "marks", QUERIES]), Command([queries, "fresh", QUERIES])),
    ]


def columns(ratios: list[float]) -> str:
    return "".join(f" {ratio:14.3f}" for ratio in ratios)


def measure(row: Row, files: list[Path], timeout: float) -> None:
    print(f"\n{row.name}: {row.title}")
    if not shutil.which(row.peer.words[0]):
        print(f"  skipped: {row.peer.words[0]} is not installed (see `make deps`)")
        return
    peers = [row.peer] + [peer for peer in row.further_peers if shutil.which(peer.words[0])]
    width = max(len("geometric mean"), *(len(file.name) for file in files))
    names = "".join(f" {Path(peer.words[0]).name:>14}" for peer in peers)
    print(f"  {'':{width}} {'ours, ms':>14}{names}")
    table = []
    for file in files:
        try:
            ours, *theirs = row.times([row.ours] + peers, str(file), timeout)
        except Skipped as reason:
            print(f"  {file.name:{width}} skipped: {reason}")
            continue
        table.append([ours / seconds for seconds in theirs])
        print(f"  {file.name:{width}} {ours * 1e3:14.2f}{columns(table[-1])}", flush=True)
    if table:
        means = [statistics.geometric_mean(column) for column in zip(*table)]
        print(f"  {'geometric mean':{width}} {f'{len(table)} of {len(files)} files':>14}"
              f"{columns(means)}")


def suites_in(folder: Path) -> dict[str, list[Path]]:
    """There is no suite "edited", since only the generated line has an edited copy."""
    clauses = sorted(file for file in folder.glob("*") if file.suffix in (".cnf", ".dimacs"))
    lines = sorted(folder.glob("*.rules"))
    suites = dict.fromkeys(("products", "countable", "hard", "refuted", "small"), clauses)
    return suites | {"lines": lines, "lists": lines if (folder / "parts.csv").exists() else []}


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
        suites = suites_in(folder)
        table = [row for row in table if suites.get(row.suite)]
        if not table:
            parser.error(f"{folder} holds no file for these rows")
    else:
        suites = formulas.generate(folder)

    print("Whole processes in turns, best of several. Below each peer: our time as a share of its.")
    try:
        for row in table:
            measure(row, suites[row.suite], arguments.timeout)
    except Disagreement as disagreement:
        sys.exit(str(disagreement))


if __name__ == "__main__":
    main()

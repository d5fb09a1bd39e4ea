"""Seeded formulas for the benchmarks: some shaped like products, and some that are hard."""

import itertools
from pathlib import Path
from random import Random

Clauses = list[list[int]]


def product(options: int, seed: int, reach: int = 150) -> Clauses:
    """Families of options that exclude each other, and rules between nearby options.

    One order is chosen first and every rule allows it, so the product can be built.
    """
    random = Random(seed)
    clauses: Clauses = []
    chosen: set[int] = set()
    first = 1
    while first <= options:
        family = list(range(first, min(first + random.randint(1, 12), options + 1)))
        first += len(family)
        clauses += [[-a, -b] for a, b in itertools.combinations(family, 2)]
        if random.random() < 0.4:
            chosen.add(random.choice(family))
            clauses.append(family)

    for _ in range(options * 3 // 2):
        option = random.randint(1, options)
        nearby = range(max(1, option - reach), min(options, option + reach) + 1)
        others = random.sample(nearby, random.choice((1, 1, 2, 3, 5, 8)))
        rule = [-option] + [-other if random.random() < 0.5 else other for other in others]
        if any((abs(literal) in chosen) == (literal > 0) for literal in rule):
            clauses.append(rule)
    return clauses


def overconstrained(options: int) -> Clauses:
    """A product in which so many options are required that nothing can be built."""
    required = Random(options).sample(range(1, options + 1), options // 10)
    return product(options, options) + [[option] for option in required]


def product_line(options: int, types: int, seed: int) -> str:
    """A rule file whose types differ in country and date, each of which bars some options."""
    random = Random(seed)
    pairs = random.sample(list(itertools.product(range(30), range(30))), types)
    lines = [f"type t{i}: country=c{c}, date=d{d}" for i, (c, d) in enumerate(pairs)]
    for value in sorted({f"c{c}" for c, _ in pairs} | {f"d{d}" for _, d in pairs}):
        lines += [f"{value} => ~o{o}" for o in random.sample(range(1, options + 1), 8)]
    for clause in product(options, seed):
        lines.append(" | ".join(f"~o{-literal}" if literal < 0 else f"o{literal}"
                                for literal in clause))
    return "\n".join(lines) + "\n"


def parts_list(options: int, nodes: int, seed: int) -> str:
    """Nodes whose parts are the leaves of a decision tree, of which a few have lost a test."""
    random = Random(seed)
    lines = ["node,part,constraint"]
    for node in range(nodes):
        guard, *tests = (f"o{option}" for option in random.sample(range(1, options + 1), 20))
        leaves = [[guard]]
        for test in tests[:random.randint(1, len(tests))]:
            leaf = leaves.pop(random.randrange(len(leaves)))
            leaves += [leaf + [test], leaf + [f"~{test}"]]
        if random.random() < 0.02:
            random.choice(leaves).pop()
        lines.append(f"n{node},,{guard}")
        lines += [f"n{node},p{node}-{i},{' & '.join(leaf)}" for i, leaf in enumerate(leaves)]
    return "\n".join(lines) + "\n"


def random_3sat(variables: int, seed: int) -> Clauses:
    """At the ratio of clauses to variables where such formulas are hardest."""
    random = Random(seed)
    return [
        [random.choice((v, -v)) for v in random.sample(range(1, variables + 1), 3)]
        for _ in range(round(variables * 4.26))
    ]


def colouring(nodes: int, edges: list[tuple[int, int]], colours: int) -> Clauses:
    """Each node has a colour, and the two ends of an edge have none in common."""
    palette = range(1, colours + 1)
    clauses = [[node * colours + colour for colour in palette] for node in range(nodes)]
    return clauses + [[-(a * colours + c), -(b * colours + c)] for a, b in edges for c in palette]


def pigeonhole(holes: int) -> Clauses:
    return colouring(holes + 1, list(itertools.combinations(range(holes + 1), 2)), holes)


def random_colouring(nodes: int, seed: int) -> Clauses:
    """Four colours, at the density where they stop being enough."""
    pairs = list(itertools.combinations(range(nodes), 2))
    return colouring(nodes, Random(seed).sample(pairs, round(nodes * 4.3)), 4)


def write(path: Path, clauses: Clauses) -> Path:
    variables = max(abs(literal) for clause in clauses for literal in clause)
    lines = [" ".join(map(str, clause + [0])) + "\n" for clause in clauses]
    path.write_text(f"p cnf {variables} {len(clauses)}\n" + "".join(lines))
    return path


EDITED_LINE = "line-500-edited.rules"


def without_some_rules(text: str) -> str:
    """Drops the implications that stand on every hundredth line."""
    lines = text.splitlines(keepends=True)
    return "".join(line for number, line in enumerate(lines) if number % 100 or "=>" not in line)


def generate(folder: Path) -> dict[str, list[Path]]:
    """Writes all formulas into the folder, and returns their paths by suite."""
    suites = {
        "products": {f"product-{n}": product(n, n) for n in (500, 2000, 8000, 32000)},
        "countable": {f"countable-{n}": product(n, n, reach=12) for n in (500, 2000, 8000)},
        "small": {f"small-{n}": product(n, n) for n in (125, 250, 500)},
        "refuted": {f"refuted-{n}": overconstrained(n) for n in (500, 2000, 8000)},
        "hard": {
            "3sat-200": random_3sat(200, 1),
            "3sat-225": random_3sat(225, 2),
            "colouring-120": random_colouring(120, 3),
            "pigeonhole-8": pigeonhole(8),
        },
    }
    folder.mkdir(parents=True, exist_ok=True)
    line = folder / "line-500.rules"
    line.write_text(product_line(1000, 500, 1))
    (folder / EDITED_LINE).write_text(without_some_rules(line.read_text()))
    series = folder / "line-100.rules"
    series.write_text(product_line(1000, 100, 2))
    (folder / "parts.csv").write_text(parts_list(1000, 3000, 3))
    return {"lines": [line], "edited": [line], "lists": [series]} | {
        suite: [write(folder / f"{name}.cnf", clauses) for name, clauses in formulas.items()]
        for suite, formulas in suites.items()
    }

"""The page of `autoprove report`, used by keyboard in a real browser."""

import csv
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from browser import Browser

PROGRAM = str(Path(os.environ.get("BUILD", "build")) / "autoprove")
CAR = "examples/car.rules"
PARTS = "examples/parts.csv"
VIEWS = ["overview", "map", "findings", "parts", "influence", "neighbours"]
HOSTILE = "</script><!--<script>console.log(1)</script><img src=x>'&amp;@DATA@"


class PageTest(unittest.TestCase):
    browser: Browser
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.browser = Browser(cls.folder / "profile")
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self) -> None:
        complaints, self.browser.complaints = self.browser.complaints, []
        self.assertEqual(complaints, [])

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text, encoding="utf-8")
        return str(self.folder / name)

    def write_hard_rules(self) -> str:
        """They take more than one conflict to refute."""
        signs = [(a, b, c) for a in ("", "~") for b in ("", "~") for c in ("", "~")]
        lines = ["option: x, y, z", *(f"rule: {a}x | {b}y | {c}z" for a, b, c in signs)]
        return self.write("hard.rules", "\n".join(lines))

    def show(self, *words: str, view: str = "overview", code: int = 0) -> Browser:
        page = self.folder / f"{self.id()}.html"
        run = subprocess.run([PROGRAM, "report", *words, "-o", page], capture_output=True)
        self.assertEqual(run.returncode, code, run.stderr)
        self.browser.load(page)
        self.browser.activate(f"#tab-{view}")
        return self.browser

    def visit_every_view(self) -> None:
        for view in VIEWS:
            self.browser.activate(f"#tab-{view}")
            self.assertEqual(self.browser.texts("[aria-current]"), [view.capitalize()])
            self.assertTrue(self.browser.texts("h2"))

    def test_a_finding_is_found_and_opens_onto_its_rules(self) -> None:
        page = self.show(CAR, "--parts", PARTS, view="findings")
        page.choose("#kind", "inadmissible")
        page.type("#search", "SPORT_p")
        self.assertEqual(page.texts(".subject"), ["sport_package"])
        for key in ("Tab", "Tab", "Tab", "Enter"):
            page.press(key)
        rules = ["line 22, winter", "line 27, sport", "line 28, sport_seats"]
        self.assertEqual(page.texts(".reason dt"), rules)
        self.visit_every_view()

    def test_a_gap_opens_onto_its_cause(self) -> None:
        page = self.show(CAR, "--parts", PARTS, view="parts")
        page.choose("#kind", "gap")
        self.assertEqual(page.texts(".subject strong"), ["Driver's seat"])
        page.activate("summary")
        page.activate(".content summary")
        cause = set(page.texts(".reason code")[0].split(" & "))
        ways_to_leather = [{"seats_leather"}, {"~seats_cloth", "~seats_sport"}]
        self.assertIn(cause, [way | {"~heated seats"} for way in ways_to_leather])

    def test_the_map_leads_to_findings(self) -> None:
        page = self.show(CAR, view="map")
        page.type("#search", "tow_bar")
        page.focus(".map")
        self.assertEqual(page.texts(".readout"), ["tow_bar in hatch_petrol: free"])
        page.press("ArrowRight")
        self.assertEqual(page.texts(".readout"), ["tow_bar in hatch_electric: never chosen"])
        page.press("Enter")
        self.assertEqual(page.texts(".reason dt"), ["line 19, towing", "line 20, no_radiator"])

    def test_counts_influence_and_neighbours_are_those_of_the_rules(self) -> None:
        page = self.show(self.write("chain.rules", "option: a, b, c\nrule: a => b\nrule: b => c\n"))
        self.assertEqual(page.texts(".types td:nth-child(2)"), ["4"])
        page.activate("#tab-influence")
        self.assertEqual(page.texts(".chart td"), ["a", "2", "b", "1", "c", "0"])
        page.activate(".chart a")
        self.assertEqual(page.texts("svg a text"), ["b"])
        page.activate("svg a")
        self.assertEqual(page.texts("svg a text"), ["a", "c"])

    def test_merging_over_many_types_loses_nothing(self) -> None:
        lines = [f"type t{i}: model=m{i}" for i in range(50)]
        lines += [f"option: o{i}\nrule: o{i} => m{i % 50} | m{i * 7 % 50}" for i in range(90)]
        rules = self.write("many.rules", "\n".join(lines))
        page = self.show(rules, view="findings")
        page.choose("#kind", "inadmissible")
        self.assertEqual(page.texts(".status"), ["90 findings, page 1 of 3"])
        page.activate(".pager button:last-child")
        self.assertEqual(page.texts(".subject"), [f"o{i}" for i in range(40, 80)])
        for type_index in (0, 5, 6, 49):
            page.choose("#type", str(type_index))
            page.choose("#kind", "inadmissible")
            page.type("#search", "o4")
            wanted = [i for i in (4, *range(40, 50)) if type_index not in (i % 50, i * 7 % 50)]
            self.assertEqual(page.texts(".subject"), [f"o{i}" for i in wanted])

    def test_hostile_names_stay_text(self) -> None:
        rules = self.write("<b>.rules", f'option: "{HOSTILE}", b\nrule: "{HOSTILE}" => b & ~b\n')
        parts = self.folder / "hostile.csv"
        with parts.open("w", newline="", encoding="utf-8") as file:
            header = ["node", "part", "description", "constraint"]
            csv.writer(file).writerows([header, [HOSTILE, '"\\', "a\x1b\u202e\nb", "b"]])
        page = self.show(rules, "--parts", str(parts), view="findings")
        self.assertEqual(page.texts(".subject"), [HOSTILE, HOSTILE])
        page.activate("summary")
        self.assertEqual(page.texts("dt"), ['line 2, "\\, a\\x1b\\u202e b'])
        self.visit_every_view()
        self.assertEqual(page.texts("img, b"), [])

    def test_the_network_is_forbidden(self) -> None:
        page = self.show(CAR)
        target = json.dumps("data:text/plain,x")
        self.assertEqual(page.evaluate(f"fetch({target}).then(() => 'got', () => 'no')"), "no")
        page.settle()
        self.assertIn("Content Security Policy", str(page.complaints))
        page.complaints.clear()

    def test_what_the_budget_left_out_is_said(self) -> None:
        page = self.show(CAR, "--budget", "0")
        self.assertEqual(len(page.texts(".omission")), 3)
        self.assertEqual(page.texts(".types td:nth-child(2)"), ["not counted"] * 3)
        self.visit_every_view()

    def test_a_run_that_was_cut_short_calls_nothing_free(self) -> None:
        rules = self.write_hard_rules()
        page = self.show(rules, "--max-conflicts", "1", view="map", code=3)
        self.assertIn("Incomplete: the limit on conflicts", page.texts(".notice")[-1])
        self.assertTrue(page.texts(".readout")[0].endswith("not known"))
        self.visit_every_view()

    def test_a_part_is_unused_only_if_no_file_uses_it(self) -> None:
        first = self.write("first.rules", "option: a, b\nrule: ~a & ~b\n")
        second = self.write("second.rules", "option: a, b\nrule: ~a\n")
        parts = self.write("joint.csv", "node,part,constraint\nN,A,a\nN,B,b\n")
        page = self.show(first, second, "--parts", parts, view="findings")
        for file in ("0", "1"):
            page.choose("#file", file)
            page.choose("#kind", "superfluous")
            self.assertEqual(page.texts(".subject"), ["N: A"])

    def test_unused_parts_are_not_known_while_a_file_is_missing(self) -> None:
        first = self.write("first.rules", "option: x\nrule: ~x\n")
        parts = self.write("joint.csv", "node,part,constraint\nN,A,x\n")
        hard = self.write_hard_rules()
        page = self.show(first, hard, "--parts", parts, "--max-conflicts", "2", code=3)
        self.assertEqual(page.texts("a[href*=inadmissible] strong"), ["1"])
        self.assertEqual(page.texts("a[href*=superfluous] strong"), ["?"])


if __name__ == "__main__":
    unittest.main()

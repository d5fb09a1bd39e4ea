"""Runs the commands that the manual shows, each page in a fresh folder with the examples.

In a `console` block, each line after `$ ` is run, and must print the lines below it, of which `...`
stands for any number. In an `sh` block, the lines that call the program are run. A command must
exit with 0, unless its comment says "exits N". Links between the pages must lead somewhere.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

PAGES = ["README.md", "doc/tutorial.md", "doc/commands.md"]


def commands_of(page: str) -> Iterator[tuple[str, str]]:
    """Each command, with the text that it must print."""
    for language, block in re.findall(r"^```(\w*)\n(.*?)^```$", page, re.M | re.S):
        if language == "console":
            yield from re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M)
        elif language == "sh":
            for command in re.findall(r"^(?:build/)?autoprove .*", block, re.M):
                yield command, "...\n"


def matches(shown: str, printed: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*" if line.strip() == "..." else re.escape(line)
        for line in shown.splitlines(keepends=True)
    )
    return re.fullmatch(pattern, printed) is not None


def check_page(page: str, build: Path, folder: Path) -> None:
    shutil.copytree("examples", folder / "examples")
    (folder / "build").symlink_to(build)
    environment = {**os.environ, "PATH": f"{build}:{os.environ['PATH']}"}
    commands = list(commands_of(Path(page).read_text(encoding="utf-8")))
    if not commands:
        sys.exit(f"{page} shows no command")
    for command, shown in commands:
        if command.startswith("cd "):
            folder /= command.removeprefix("cd ")
            continue
        run = subprocess.run(
            ["sh", "-c", command], cwd=folder, env=environment, encoding="utf-8", check=False,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        )
        code = re.search(r"#.*exits (\d+)", command)
        if run.returncode != (int(code[1]) if code else 0) or not matches(shown, run.stdout):
            sys.exit(f"{page}: {command}\nexits {run.returncode}:\n{run.stdout}Shown:\n{shown}")


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def check_links(page: Path) -> None:
    links = re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text(encoding="utf-8"))
    for path, anchor in links:
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            sys.exit(f"{page}: the link to {path}#{anchor} leads nowhere")


def main() -> None:
    assert matches("a\n...\n", "a\nb\n") and not matches("...\na\n", "a\nb\n")
    for path in [Path("README.md"), *Path("doc").glob("*.md")]:
        check_links(path)
    for page in PAGES:
        with tempfile.TemporaryDirectory() as folder:
            check_page(page, Path(sys.argv[1]).resolve(), Path(folder))


if __name__ == "__main__":
    main()

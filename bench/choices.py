"""Times single choices of `autoprove serve` through its pipes, as a configurator meets them."""

import json
import random
import statistics
import subprocess
import time
from pathlib import Path
from typing import IO, Any

from timing import Command, Disagreement, Skipped, run

CHOICES = 200
CHOICES_PER_ORDER = 20


def ask(requests: IO[bytes], answers: IO[bytes], **request: object) -> tuple[float, Any]:
    """Returns the seconds from sending the request to having its whole answer, and that answer."""
    line = json.dumps(request).encode() + b"\n"
    start = time.perf_counter()
    requests.write(line)
    answer = answers.readline()
    seconds = time.perf_counter() - start
    record = json.loads(answer or '{"kind": "summary"}')
    if record["kind"] in ("error", "summary"):
        raise Skipped(record.get("message", "serve has ended"))
    return seconds, record


def time_choices(requests: IO[bytes], answers: IO[bytes]) -> list[float]:
    """Chooses free options at random, and starts a new order now and then."""
    chance = random.Random(1)
    times: list[float] = []
    while len(times) < CHOICES:
        free = ask(requests, answers, kind="state")[1]["free"]
        if not free:
            raise Skipped("no option is free")
        ask(requests, answers, kind="mark")
        for _ in range(CHOICES_PER_ORDER):
            if not free:
                break
            option = chance.choice(free)
            seconds, answer = ask(requests, answers, kind="choose", choices=[option])
            if answer["kind"] != "accepted":
                raise Disagreement(f"serve calls {option} free, and then refuses it")
            times.append(seconds)
            settled = set(answer["now_forced"] + answer["now_forbidden"])
            free = [name for name in free if name not in settled]
        ask(requests, answers, kind="undo")
    return times


def measure_file(autoprove: str, file: Path, timeout: float) -> tuple[float, float, float]:
    """Returns the seconds of the median choice, of the slowest, and of a whole run of `check`."""
    check = Command([autoprove, "check", "--jobs", "1", "--fail-on", "none"], {0: "answered"})
    fresh = min(run(check, str(file), timeout)[0] for _ in range(3))
    with subprocess.Popen([autoprove, "serve", "--timeout", str(timeout), str(file)], bufsize=0,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        with open(server.stdout.fileno(), "rb", closefd=False) as answers:
            try:
                times = time_choices(server.stdin, answers)
            except BrokenPipeError as error:
                raise Skipped("serve has ended") from error
            finally:
                server.communicate()
    return statistics.median(times), max(times), fresh


def measure(autoprove: str, files: list[Path], timeout: float) -> None:
    print("\nserve: one choice with all its consequences, against a whole run of check")
    width = max(len("median of files"), *(len(file.name) for file in files))
    print(f"  {'':{width}} {'median, ms':>11} {'slowest, ms':>11} {'check, ms':>11} {'ratio':>8}")
    medians = []
    for file in files:
        try:
            median, slowest, fresh = measure_file(autoprove, file, timeout)
        except Skipped as reason:
            print(f"  {file.name:{width}} skipped: {reason}")
            continue
        medians.append(median)
        print(f"  {file.name:{width}} {median * 1e3:11.3f} {slowest * 1e3:11.3f}"
              f" {fresh * 1e3:11.2f} {median / fresh:8.3f}", flush=True)
    if medians:
        print(f"  {'median of files':{width}} {statistics.median(medians) * 1e3:11.3f}")

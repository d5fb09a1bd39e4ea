"""Times single choices of `autoprove serve` through its pipes, as a configurator meets them."""

import json
import random
import statistics
import subprocess
import time
from typing import IO, Any

from timing import Command, Disagreement, Skipped, run

PEER_RUNS = 3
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


def compare_choice(commands: list[Command], path: str, timeout: float) -> list[float]:
    """Returns the seconds of our median choice, and the peer's best time as a whole process."""
    ours, peer = commands
    peer_time = min(run(peer, path, timeout)[0] for _ in range(PEER_RUNS))
    with subprocess.Popen(ours.words + ["--timeout", str(timeout), path], bufsize=0,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        with open(server.stdout.fileno(), "rb", closefd=False) as answers:
            try:
                times = time_choices(server.stdin, answers)
            except BrokenPipeError as error:
                raise Skipped("serve has ended") from error
            finally:
                server.communicate()
    return [statistics.median(times), peer_time]

"""Times commands as whole processes, in turns, and checks that they give the same answer."""

import math
import os
import signal
import tempfile
import time
from dataclasses import dataclass
from typing import Mapping

FEWEST_TURNS = 3
MOST_TURNS = 25
ENOUGH_SECONDS = 1.0
PLENTY_SECONDS = 3.0  # A turn this long is not repeated.


class Skipped(Exception):
    """A command failed or ran out of time, so there is nothing to compare."""


class Disagreement(Exception):
    """The commands gave different answers."""


@dataclass(frozen=True)
class Command:
    """The file's path is appended to `words`.

    `answers` says what each expected exit code means. Without it, the output is the answer.
    """

    words: list[str]
    answers: Mapping[int, str] | None = None


def run(command: Command, path: str, timeout: float) -> tuple[float, str]:
    """Returns the seconds and the answer."""
    with tempfile.TemporaryFile() as output:
        actions = [(os.POSIX_SPAWN_DUP2, output.fileno(), stream) for stream in (1, 2)]
        words = command.words + [path]
        environment = dict(os.environ)
        start = time.perf_counter()
        pid = os.posix_spawn(words[0], words, environment, file_actions=actions)
        signal.signal(signal.SIGALRM, lambda *_: os.kill(pid, signal.SIGKILL))
        signal.setitimer(signal.ITIMER_REAL, timeout)
        os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)  # The id stays ours while the timer runs.
        seconds = time.perf_counter() - start
        signal.setitimer(signal.ITIMER_REAL, 0)
        code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        output.seek(0)
        answers = command.answers or {0: output.read().decode(errors="replace").strip()}

    name = os.path.basename(command.words[0])
    if seconds >= timeout:
        raise Skipped(f"{name} took more than {timeout:g} s")
    if code not in answers:
        raise Skipped(f"{name} ended with code {code}")
    return seconds, answers[code]


def compare(commands: list[Command], path: str, timeout: float) -> list[float]:
    """Returns each one's best time. Quick commands get more turns, since noise weighs more."""
    best = [math.inf] * len(commands)
    spent = 0.0
    for turn in range(MOST_TURNS):
        if spent >= (ENOUGH_SECONDS if turn >= FEWEST_TURNS else PLENTY_SECONDS):
            break
        times, answers = zip(*(run(command, path, timeout) for command in commands))
        if len(set(answers)) > 1:
            raise Disagreement(f"{path}: we say {answers[0]}, and the peers say {answers[1:]}")
        best = list(map(min, best, times))
        spent += sum(times)
    return best

"""Runs commands, and measures their time and memory."""
from __future__ import annotations

import json
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterable

Command = list[str | Path]


class Unavailable(Exception):
    """A program failed or an input is missing, so a row has no figure."""


@dataclass(frozen=True)
class Figure:
    seconds: float
    megabytes: float
    runs: int = 1


@dataclass(frozen=True)
class Run:
    figure: Figure
    output: str

    def records(self) -> list[dict[str, Any]]:
        """The JSON objects that it printed, one to a line."""
        return [json.loads(line) for line in self.output.splitlines() if line.startswith('{"')]


def run(command: Command, keep_output: bool = True, statuses: tuple[int, ...] = (0,)) -> Run:
    """The time is that of the whole process, and the memory that of the largest process among it and its children."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        except OSError as error:
            raise Unavailable(f"{command[0]} cannot be started: {error.strerror}") from error
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            errors.seek(0)
            last_words = errors.read().decode(errors="replace").strip().rpartition("\n")[2]
            raise Unavailable(f"{Path(command[0]).name} ended with status {process.returncode}: {last_words}")
        output.seek(0)
        return Run(Figure(seconds, usage.ru_maxrss * 1024 / 1e6), output.read().decode() if keep_output else "")


def median(figures: list[Figure]) -> Figure:
    return Figure(statistics.median(figure.seconds for figure in figures),
                  max(figure.megabytes for figure in figures), len(figures))


def total(figures: Iterable[Figure]) -> Figure:
    figures = list(figures)
    return Figure(sum(figure.seconds for figure in figures), max(figure.megabytes for figure in figures),
                  min(figure.runs for figure in figures))


@dataclass(frozen=True)
class Patience:
    """How often a measurement is made: as often as fits into `seconds`, but once at least."""

    most_runs: int
    seconds: float

    def repeat(self, measure: Callable[[], Any]) -> list[Any]:
        start = time.perf_counter()
        results = [measure()]
        while len(results) < self.most_runs and (time.perf_counter() - start) * (1 + 1 / len(results)) < self.seconds:
            results.append(measure())
        return results

    def shared(self, ways: int) -> Patience:
        return Patience(self.most_runs, self.seconds / ways)

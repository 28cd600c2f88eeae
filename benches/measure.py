"""Times a command, and a running `tensetsu watch`. Memory is read as Linux reports it."""

import http.client
import json
import os
import statistics
import subprocess
import tempfile
import time
import urllib.parse
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    mebibytes: float
    stderr: str


class Edits(NamedTuple):
    median_seconds: float
    # Resident memory after each edit.
    mebibytes: list[float]


def once(command: list[str], folder: Path) -> Cost:
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        stderr = errors.read().decode(errors="replace")
    # tensetsu tells of an NG, or of a difference, with status 1.
    if process.returncode not in ((0, 1) if Path(command[0]).name == "tensetsu" else (0,)):
        raise SystemExit(f"{' '.join(command)} failed:\n{stderr}")
    return Cost(seconds, usage.ru_maxrss / 1024, stderr)


def median(command: list[str], folder: Path, runs: int) -> Cost:
    return sorted(once(command, folder) for _ in range(runs))[runs // 2]


def watch(command: list[str], folder: Path, edit: Callable[[int], int], edits: int) -> Edits:
    """`edit` saves the file and returns the check that it changed. The clock stops when that check's page is in."""
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        assert process.stdout is not None
        try:
            address = urllib.parse.urlsplit(process.stdout.readline().strip())

            def get(path: str) -> bytes:
                connection = http.client.HTTPConnection(address.netloc)
                connection.request("GET", address.path + path)
                return connection.getresponse().read()

            # A line follows each build, once its PDF is written.
            process.stdout.readline()
            state = json.loads(get("state"))
            seconds, memory = [], []
            for number in range(edits):
                check = edit(number)
                start = time.perf_counter()
                state = json.loads(get(f"state?seen={state['version']}"))
                get("sheets/" + state["book"]["sheets"][state["book"]["checks"][check]["place"]["sheet"]]["name"])
                seconds.append(time.perf_counter() - start)
                process.stdout.readline()
                resident_pages = int(Path(f"/proc/{process.pid}/statm").read_text().split()[1])
                memory.append(resident_pages * os.sysconf("SC_PAGE_SIZE") / 2**20)
        finally:
            process.kill()
    return Edits(statistics.median(seconds), memory)

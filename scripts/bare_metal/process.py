"""Commands that run in the background, and never outlive the script."""

import atexit
import os
import re
import shlex
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

SECONDS_PER_JOB = 1200


class Failure(Exception):
    """Ends the script with a message."""


class Job:
    """A command that starts at once. Its output is kept for whoever waits for it."""

    def __init__(self, command: list[str], folder: Path, environment: dict[str, str]) -> None:
        self.name = shlex.join(command)
        self.log = tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace")
        self.process = subprocess.Popen(
            command,
            cwd=folder,
            env=os.environ | environment,
            stdin=subprocess.DEVNULL,
            stdout=self.log,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
        atexit.register(self._kill)

    def must_pass(self, seconds: int = SECONDS_PER_JOB) -> str:
        output = self._wait(seconds)
        if self.process.returncode != 0:
            raise Failure(f"{output}\n{self.name} failed")
        return output

    def must_fail(self, reason: str) -> None:
        """The output must match `reason`, so that no other failure counts."""
        output = self._wait(SECONDS_PER_JOB)
        if self.process.returncode == 0 or not re.search(reason, output):
            raise Failure(f"{output}\n{self.name} should have failed with: {reason}")

    def _wait(self, seconds: int) -> str:
        self.process.wait(seconds)
        self.log.seek(0)
        return self.log.read()

    def _kill(self) -> None:
        # The whole group, since the emulator is a grandchild.
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)


def ask(*command: str) -> str:
    """What a command prints, or nothing if it is missing or fails."""
    if not shutil.which(command[0]):
        return ""
    answer = subprocess.run(command, capture_output=True, text=True, check=False)
    return answer.stdout.strip() if answer.returncode == 0 else ""

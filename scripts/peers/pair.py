"""What each tool is given, and what it gives back."""

from pathlib import Path
from typing import Literal, NamedTuple

# Whether the codes are equivalent and the seconds taken, or why there is no answer.
Outcome = tuple[bool, float] | Literal["timeout", "error", "n/a"]


class Code(NamedTuple):
    path: Path
    order: int
    rows: list[list[int]]


class Pair(NamedTuple):
    kind: str
    a: Code
    b: Code

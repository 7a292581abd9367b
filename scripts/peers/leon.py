"""Leon's programs as GUAVA runs them: list the words of least weight, then match the two designs."""

import re
import subprocess
import tempfile
import time
from pathlib import Path

from sage.all import is_prime

from .pair import Code, Outcome, Pair

ENTRIES_PER_LINE = 16


def program(name: str) -> Path:
    return next(Path("/usr/libexec").glob(f"*/gap/pkg/guava/bin/{name}"))


def library_file(code: Code) -> str:
    entries = [str(entry) for row in code.rows for entry in row]
    starts = range(0, len(entries), ENTRIES_PER_LINE)
    body = ",\n".join(",".join(entries[start : start + ENTRIES_PER_LINE]) for start in starts)
    shape = f"{code.order},{len(code.rows)},{len(code.rows[0])}"
    return f"LIBRARY code;\ncode=seq({shape},seq(\n{body}\n));\nFINISH;\n"


def least_weight(distribution: str) -> int | None:
    counts = re.finditer(r"^ *([1-9]\d*) +[1-9]\d* *$", distribution, re.MULTILINE)
    return min((int(count[1]) for count in counts), default=None)


def match_designs(folder: Path, limit: float) -> Outcome:
    def run(path: Path, *arguments: str) -> str:
        quiet = {"stdin": subprocess.DEVNULL, "capture_output": True, "errors": "replace"}
        return subprocess.run([path, *arguments], cwd=folder, timeout=limit, **quiet).stdout

    lister, matcher = program("wtdist"), program("desauto")
    weight = least_weight(run(lister, "a::code"))
    if weight is None:
        return "error"
    start = time.perf_counter()
    run(lister, "-q", "a::code", str(weight), "a_words::code")
    run(lister, "-q", "b::code", str(weight), "b_words::code")
    report = run(matcher, "-iso", "-code", "a::code", "b::code", "a_words::code", "b_words::code", "map")
    seconds = time.perf_counter() - start
    return ("not isomorphic" not in report, seconds) if "isomorphic" in report else "error"


def desauto(pair: Pair, limit: float) -> Outcome:
    order = pair.a.order
    if order > 255 or not is_prime(order) or (order > 2 and pair.kind == "permutation"):
        return "n/a"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a").write_text(library_file(pair.a))
        Path(folder, "b").write_text(library_file(pair.b))
        try:
            return match_designs(Path(folder), limit)
        except subprocess.TimeoutExpired:
            return "timeout"

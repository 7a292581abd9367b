"""SageMath's two ways to compare codes, each run in a child process that can be ended."""

import os
import resource
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path

from sage.all import GF, LinearCode, fork, matrix
from sage.coding.codecan.autgroup_can_label import LinearCodeAutGroupCanLabel

from .pair import Code, Outcome, Pair

Comparison = Callable[[LinearCode, LinearCode], bool]
MOST_BYTES = 12 << 30


def linear_code(code: Code) -> LinearCode:
    field = GF(code.order, "z")
    element = field if field.is_prime_field() else field.fetch_int
    return LinearCode(matrix(field, [list(map(element, row)) for row in code.rows]))


def same_labels(kind: str) -> Comparison:
    algorithm = "permutational" if kind == "permutation" else kind

    def form(code: LinearCode) -> LinearCode:
        return LinearCodeAutGroupCanLabel(code, algorithm_type=algorithm).get_canonical_form()

    return lambda a, b: form(a) == form(b)


def timed(compare: Comparison, pair: Pair, limit: float) -> Outcome:
    def job() -> Outcome:
        # These searches can fill the memory before the time is up, and they crash noisily.
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
        try:
            codes = linear_code(pair.a), linear_code(pair.b)
            start = time.perf_counter()
            return bool(compare(*codes)), time.perf_counter() - start
        except BaseException:
            return "error"

    with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere):
        result = fork(job, timeout=limit)()
    if isinstance(result, tuple):
        return result
    return "timeout" if "timed out" in str(result) else "error"


def codecan(pair: Pair, limit: float) -> Outcome:
    return timed(same_labels(pair.kind), pair, limit)


def refinement(pair: Pair, limit: float) -> Outcome:
    applies = pair.kind == "permutation" or pair.a.order == 2
    return timed(LinearCode.is_permutation_equivalent, pair, limit) if applies else "n/a"


def warm_up() -> None:
    """Sage imports on first use, which the children should not pay for."""
    code = linear_code(Code(Path(), 2, [[1, 0, 1, 1], [0, 1, 1, 0]]))
    same_labels("linear")(code, code)
    code.is_permutation_equivalent(code)

"""SageMath as equicode's oracle, for every kind and field.

    equicode solve A B --oracle 'sage -python examples/oracles/sage_oracle.py'

It compares the canonical forms of LinearCodeAutGroupCanLabel. With --is-permutation-equivalent it
asks the method of that name, which SageMath 9.5 gets wrong for some codes that are not binary.
"""

import argparse
import json
import sys
from typing import Any, Callable

from sage.all import GF, ZZ, LinearCode, matrix
from sage.coding.codecan.autgroup_can_label import LinearCodeAutGroupCanLabel

ALGORITHM_TYPES = {"permutation": "permutational", "linear": "linear", "semilinear": "semilinear"}


def codes_of(query: dict[str, Any]) -> list[LinearCode]:
    # Both programs build GF(q) from the Conway polynomial unless told otherwise.
    field = GF(query["field"]["order"], "a")

    def element(number: int) -> Any:
        digits = ZZ(number).digits(field.characteristic())
        return sum(digit * field.gen() ** place for place, digit in enumerate(digits))

    return [LinearCode(matrix(field, [list(map(element, row)) for row in query[side]])) for side in "ab"]


def same_canonical_form(a: LinearCode, b: LinearCode, kind: str) -> bool:
    first, second = (LinearCodeAutGroupCanLabel(code, algorithm_type=ALGORITHM_TYPES[kind]) for code in (a, b))
    return bool(first.get_canonical_form() == second.get_canonical_form())


def is_permutation_equivalent(a: LinearCode, b: LinearCode, kind: str) -> bool:
    if kind != "permutation" and a.base_field().order() > 2:
        sys.exit("is_permutation_equivalent needs --kind permutation")
    return bool(a.is_permutation_equivalent(b))


def serve(decide: Callable[[LinearCode, LinearCode, str], bool]) -> None:
    for line in sys.stdin:
        query = json.loads(line)
        a, b = codes_of(query)
        # Equal codes need no search, and the labelling fails on the full space.
        print("yes" if a == b or decide(a, b, query["kind"]) else "no", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--is-permutation-equivalent", action="store_true")
    serve(is_permutation_equivalent if parser.parse_args().is_permutation_equivalent else same_canonical_form)

#!/usr/bin/env python3
"""Prints compiler/runtime/number/fast_terms.asm."""
import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

UNIT_BITS = 33


class Series(NamedTuple):
    name: str
    meaning: str
    function: Callable[[float], float]  # of u; it is 0 at 0
    limit: float  # the largest u
    places: int  # t is u * 2 ** places
    degree: int


def odd(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda u: function(math.sqrt(u)) / math.sqrt(u) - 1


EIGHTH_TURN = math.pi / 4
HALF_OCTAVE = math.log(2) / 2
SERIES = [
    Series("sin", "SIN x / x - 1, for u = x*x", odd(math.sin), EIGHTH_TURN**2, 0, 4),
    Series("cos", "COS x - 1, for u = x*x", lambda u: math.cos(math.sqrt(u)) - 1, EIGHTH_TURN**2, 0, 4),
    Series("asn", "ASN x / x - 1, for u = x*x", odd(math.asin), 0.25, 2, 7),
    Series("atn", "ATN x / x - 1, for u = x*x", odd(math.atan), 0.25, 2, 7),
    Series("ln", "artanh x / x - 1, for u = x*x", odd(math.atanh), 0.03, 5, 4),
    Series("growth", "(EXP u - 1) / u - 1", lambda u: math.expm1(u) / u - 1, HALF_OCTAVE, 1, 5),
    Series("decay", "(1 - EXP -u) / u - 1", lambda u: -math.expm1(-u) / u - 1, HALF_OCTAVE, 1, 5),
]


def fit(series: Series) -> list[Fraction]:
    """The coefficients of t, t*t and so on. Interpolating at Chebyshev's nodes, stretched so that
    the first is at 0, comes close to the least possible error."""
    count = series.degree + 1
    angles = [math.cos(math.pi * (2 * i + 1) / (2 * count)) for i in range(count)]
    nodes = [series.limit * (angles[0] - angle) / (angles[0] + 1) for angle in angles[1:]]
    points = [Fraction(u) * 2**series.places for u in nodes]
    total = [Fraction(0)] * series.degree
    for u, point in zip(nodes, points):
        basis = [Fraction(series.function(u)) / point]
        for other in points:
            if other != point:
                basis = [(low - other * high) / (point - other) for low, high in zip([Fraction(0), *basis], [*basis, Fraction(0)])]
        total = [sum(pair, Fraction(0)) for pair in zip(total, basis)]
    return total


def show(series: Series) -> None:
    terms = fit(series)
    falling = terms[0] < 0
    assert all((term < 0) == (falling and i % 2 == 0) for i, term in enumerate(terms))
    print(f"\n; {series.meaning} up to {series.limit:.3f}")
    print(f"unit num_fast_{series.name}_terms")
    print(f"        db NUM_BIAS-{series.places},{series.degree},{'NUM_FALLING' if falling else 'NUM_RISING'}")
    for term in reversed(terms):
        high, low = divmod(round(abs(term) * 2**UNIT_BITS), 0x10000)
        print(f"        dw 0{low:04x}h,0{high:04x}h")


def main() -> None:
    print("; The terms for num_fast_series, from tests/compiler/runtime/number/fit_series.py.")
    for series in SERIES:
        show(series)


if __name__ == "__main__":
    main()

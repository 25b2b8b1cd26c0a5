"""Array types and the few array helpers that several stages share."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

ROUNDING = 1e-9  # A coordinate under this share of a point's largest is rounding, and is written as 0.
SMALLEST_SCALE = 1e-3  # In mm. It stands in for the largest coordinate of a point at the origin.
FEW_NUMBERS = 500  # `vecdot` is the quicker to start, and `einsum` the quicker to go on.


@cache
def gauss(count: int) -> tuple[Array, Array]:
    """Gauss-Legendre points and weights on [0, 1]."""
    points, weights = np.polynomial.legendre.leggauss(count)
    return (points + 1) / 2, weights / 2


def chunks(count: int, size: int) -> Iterator[slice]:
    """Slices that cover `count` items, `size` at a time."""
    size = max(size, 1)
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def distinct(numbers: Array) -> Array:
    """Each number once, in rising order. `np.unique` hashes them first, which takes five times as long."""
    numbers = np.sort(numbers)
    first = np.ones(len(numbers), bool)
    first[1:] = numbers[1:] != numbers[:-1]
    return numbers[first]


def running_sum(terms: Array) -> Array:
    """The sum before each term, and then that of all."""
    sums = np.zeros(len(terms) + 1)
    terms.cumsum(out=sums[1:])
    return sums


def inner(a: Array, b: Array) -> Array:
    """Dot products along the last axis."""
    if a.size < FEW_NUMBERS:
        return np.vecdot(a, b)
    return np.einsum("...i,...i->...", a, b)


def norm(vectors: Array) -> Array:
    """Lengths along the last axis."""
    return np.sqrt(inner(vectors, vectors))


def unit(vectors: Array) -> Array:
    return vectors / norm(vectors)[..., None]


def left(vectors: Array) -> Array:
    """Plane vectors turned a quarter turn anticlockwise."""
    return vectors[..., ::-1] * (-1.0, 1.0)


def cross(a: Array, b: Array) -> Array:
    """The out-of-plane component of the cross product of plane vectors."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def place(point: Any) -> str:
    """A point as it is written in messages."""
    scale = max(abs(float(x)) for x in (SMALLEST_SCALE, *point))
    coordinates = [x if abs(x) > ROUNDING * scale else 0 for x in point]
    return "(" + ", ".join(f"{x:.6g}" for x in coordinates) + ")"

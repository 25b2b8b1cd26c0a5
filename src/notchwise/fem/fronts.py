"""What all orders of elimination share: pieces of the mesh, each with the unknowns of its front."""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from notchwise.core.arrays import Array

Run = tuple[slice, slice, bool]
"""A stretch of a piece's border, the stretch that it is in the piece above, and whether that is on the border there."""


class Piece(NamedTuple):
    """Some cells. Unknowns are counted in the order of their elimination.

    The piece eliminates those from `start` up to `stop`, and shares `border`. Together they are its front. In a nested
    dissection the border falls into a few `runs`.
    """

    start: int
    stop: int
    border: Array
    runs: list[Run]


class Fronts(ABC):
    """Of `count` functions, those in `sequence` are eliminated in that order. Each cell is added to the front of its
    leaf, which has `leaf_sizes` unknowns.
    """

    pieces: list[Piece]
    leaf_sizes: Array

    def __init__(self, sequence: Array, count: int, components: int, leaves: Array) -> None:
        self.components = components
        self.leaves = leaves
        self.unknowns = self._unknowns_of(sequence)
        self._ranks = np.full(count, len(sequence))
        self._ranks[sequence] = np.arange(len(sequence))

    def _unknowns_of(self, functions: Array) -> Array:
        unknowns = (self.components * functions).repeat(self.components)
        for component in range(1, self.components):
            unknowns[component :: self.components] += component
        return unknowns

    @abstractmethod
    def places_in_leaves(self, leaves: Array, functions: Array) -> Array:
        """Where each function [cell, i] lies in its leaf's front: just past the end if it is not in use."""

    @property
    @abstractmethod
    def peak_bytes(self) -> int: ...


def leaf_spans(functions: Array, in_use: Array, leaves: Array) -> tuple[Array, Array, Array]:
    """The functions that are in use, and the first and the last leaf that holds each."""
    holders = leaves.repeat(functions.shape[1])
    first_leaf = np.full(len(in_use), leaves.max())
    last_leaf = np.zeros(len(in_use), leaves.dtype)
    np.minimum.at(first_leaf, functions.ravel(), holders)
    np.maximum.at(last_leaf, functions.ravel(), holders)
    used = in_use.nonzero()[0]
    return used, first_leaf[used], last_leaf[used]

"""One front that sweeps through a plane mesh, a few cells at a step: Irons, Int. J. Numer. Methods Eng. 2 (1970).

A mesh that is graded towards a few features is a strip some cells wide, whatever the shape of the part. Its front stays
narrow, and a sweep is quicker than a nested dissection, whose pieces have borders on all sides.
"""

import heapq

import numpy as np

from notchwise.core.arrays import Array, running_sum
from notchwise.fem.fronts import Fronts, Piece, leaf_spans


class Sweep(Fronts):
    """The leaves are the steps, and piece k is leaf k with what the step before hands on.

    `landings` tells where each piece's border lies in the next front.
    """

    def __init__(self, functions: Array, in_use: Array, components: int, leaves: Array) -> None:
        used, first_steps, last_steps = leaf_spans(functions, in_use, leaves)
        turns = _in_order(last_steps)
        super().__init__(used[turns], len(in_use), components, leaves)
        last_steps = last_steps[turns]
        stays = last_steps - first_steps[turns] + 1

        # A function visits the front of each step from its first to its last. That of rank r at step s is
        # visit number `_offsets`[r] + s.
        self._offsets = stays.cumsum() - 1 - last_steps
        ranks = np.arange(len(used)).repeat(stays)
        steps = np.arange(len(ranks)) - self._offsets[ranks]
        by_step = _in_order(steps)
        self._counts = np.bincount(steps)
        firsts = running_sum(self._counts).astype(int)
        self._places = np.empty_like(steps)
        self._places[by_step] = np.arange(len(steps)) - firsts[:-1].repeat(self._counts)

        self.leaf_sizes = components * self._counts
        unknowns = self._unknowns_of(ranks[by_step])
        landings = self._unknowns_of(self._places.take(by_step + 1, mode="clip"))
        starts = (components * last_steps.searchsorted(np.arange(len(firsts)))).tolist()
        bounds = (components * firsts).tolist()
        self.pieces = []
        self.landings = []
        for start, stop, first, last in zip(starts, starts[1:], bounds, bounds[1:], strict=False):
            border = slice(first + stop - start, last)
            self.pieces.append(Piece(start, stop, unknowns[border], []))
            self.landings.append(landings[border])

    def places_in_leaves(self, leaves: Array, functions: Array) -> Array:
        ranks = self._ranks[functions]
        places = self._places.take(self._offsets.take(ranks, mode="clip") + leaves[:, None], mode="clip")
        return np.where(ranks < len(self._offsets), places, self._counts[leaves, None])

    @property
    def peak_bytes(self) -> int:
        """The whole factor. One front is small beside it."""
        return 8 * sum((stop - start) * (stop - start + len(border)) for start, stop, border, _ in self.pieces)


def _in_order(steps: Array) -> Array:
    """A stable argsort. That of 16 bits is a radix sort, and no swept mesh has more steps than they hold."""
    return steps.astype(np.uint16).argsort(kind="stable")


def sweeping_order(neighbours: Array, count: int) -> Array | None:
    """Each cell's turn, from one end of the mesh to the other. None if the cells do not all hang together by sides.

    The next cell is the one on the front that widens it least, and of those the farthest from the end (Sloan, Int. J.
    Numer. Methods Eng. 23, 1986). The end is that which is far from the last cell: rings come last in a mesh, and the
    loads, which are mostly far from them, cost less the later they are met.
    """
    beside: list[list[int]] = [[] for _ in range(count)]
    for a, b in neighbours.tolist():
        beside[a].append(b)
        beside[b].append(a)
    from_end = _outwards(beside, _outwards(beside, count - 1)[-1])
    if len(from_end) < count:
        return None
    # A cell's priority is one number: the sides that it would add to the front, and then its place in `by_distance`.
    by_distance = from_end[::-1]
    priorities = [0] * count
    for place, cell in enumerate(by_distance):
        priorities[cell] = len(beside[cell]) * count + place
    turns = [-1] * count
    turn = 0
    waiting = [priorities[by_distance[0]]]
    while waiting:
        cell = by_distance[heapq.heappop(waiting) % count]
        if turns[cell] < 0:
            turns[cell] = turn
            turn += 1
            for other in beside[cell]:
                if turns[other] < 0:
                    priorities[other] -= 2 * count
                    heapq.heappush(waiting, priorities[other])
    return np.array(turns)


def _outwards(beside: list[list[int]], start: int) -> list[int]:
    """The cells that can be reached from one, the nearest first."""
    reached = [start]
    is_new = [True] * len(beside)
    is_new[start] = False
    for cell in reached:
        for other in beside[cell]:
            if is_new[other]:
                is_new[other] = False
                reached.append(other)
    return reached


def front_width(neighbours: Array, turns: Array) -> float:
    """The sides on the front, as a root mean square over the sweep. The operations go as its square."""
    first, second = turns[neighbours.T]
    opened = np.bincount(np.minimum(first, second), minlength=len(turns))
    closed = np.bincount(np.maximum(first, second), minlength=len(turns))
    widths = (opened - closed).cumsum()
    return float(widths @ widths / len(turns)) ** 0.5

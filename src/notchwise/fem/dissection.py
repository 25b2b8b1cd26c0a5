"""Nested dissection: halving the cells again and again, to find an order of elimination with little fill.

George, SIAM J. Numer. Anal. 10 (1973). The halves come from METIS: Karypis and Kumar, SIAM J. Sci. Comput. 20 (1998).
"""

import numpy as np

from notchwise.core.arrays import Array, distinct
from notchwise.fem.fronts import Fronts, Piece, Run, leaf_spans

IMBALANCE = 100  # In thousandths. A little slack lets a cut pass beside a cluster of small cells, and not through it.
TRIES = {2: 1, 3: 4}  # Of each cut, by dimension. In a solid the best of four saves a fifth of the factorisation.


ROOT = 1  # The number of the whole. The halves of piece n are 2 n and 2 n + 1.


class Dissection(Fronts):
    """The order of elimination. It tells the cost before any work is done.

    `functions` lists each cell's, of which those not `in_use` are left out. `leaves` numbers each cell's leaf so that
    halves differ in their highest bit. Leaf k is piece number `leaf_count` + k, and a piece of height h has 2^h leaves.
    """

    def __init__(self, functions: Array, in_use: Array, components: int, leaves: Array) -> None:
        depth = int(leaves.max()).bit_length()
        self.leaf_count = 2**depth
        sequence, heights = _elimination_order(functions, in_use, leaves, depth)
        super().__init__(sequence, len(in_use), components, leaves)

        # Each pair of a piece and a function in its front is one key, so that one sort lays out all the fronts.
        self._stride = len(sequence) + 1
        in_leaves = distinct(self._keys(self.leaf_count + leaves[:, None], self._ranks[functions])[in_use[functions]])
        numbers, ranks = np.divmod(in_leaves, self._stride)
        pair, height = np.nonzero(heights[ranks, None] >= np.arange(depth + 1))
        self._fronts = distinct(self._keys(numbers[pair] >> height, ranks[pair]))
        numbers, ranks = np.divmod(self._fronts, self._stride)
        on_border = numbers >= 2 * (self.leaf_count >> heights[ranks])

        # Block 2 n is what piece n eliminates, and block 2 n + 1 its border.
        blocks = 2 * numbers + on_border
        self._firsts = blocks.searchsorted(np.arange(4 * self.leaf_count + 1))
        self.inner_sizes, self.border_sizes = components * np.diff(self._firsts).reshape(-1, 2).T
        self.leaf_sizes = (self.inner_sizes + self.border_sizes)[self.leaf_count :]
        unknowns = self._unknowns_of(ranks)
        runs = self._runs(blocks, np.flatnonzero(on_border), ranks)
        bounds = (components * self._firsts).tolist()
        self.pieces = []
        for first, middle, last, its_runs in zip(bounds[::2], bounds[1::2], bounds[2::2], runs, strict=False):
            start = int(unknowns[first]) if middle > first else 0
            self.pieces.append(Piece(start, start + middle - first, unknowns[middle:last], its_runs))

    def _keys(self, numbers: Array, ranks: Array) -> Array:
        return numbers * self._stride + ranks

    def _runs(self, blocks: Array, handed_up: Array, ranks: Array) -> list[list[Run]]:
        """Those of each piece. `handed_up` are the entries of the fronts that are on a border."""
        sources = blocks[handed_up]
        above = self._fronts.searchsorted(self._keys(sources // 4, ranks[handed_up]))
        targets = blocks[above]
        goes_on = np.zeros(len(above) + 1, bool)
        goes_on[1:-1] = (above[1:] == above[:-1] + 1) & (sources[1:] == sources[:-1]) & (targets[1:] == targets[:-1])
        breaks = np.flatnonzero(~goes_on)
        heads = breaks[:-1]
        source_starts = self.components * (handed_up[heads] - self._firsts[sources[heads]])
        target_starts = self.components * (above[heads] - self._firsts[targets[heads]])
        table = [sources[heads], targets[heads], source_starts, target_starts, self.components * np.diff(breaks)]
        runs: list[list[Run]] = [[] for _ in range(2 * self.leaf_count)]
        for source, target, start, place, length in np.array(table).T.tolist():
            runs[source // 2].append((slice(start, start + length), slice(place, place + length), target % 2 == 1))
        return runs

    def places_in_leaves(self, leaves: Array, functions: Array) -> Array:
        numbers = self.leaf_count + leaves[:, None]
        return self._fronts.searchsorted(self._keys(numbers, self._ranks[functions])) - self._firsts[2 * numbers]

    def leaves_of(self, number: int) -> range:
        height = self.leaf_count.bit_length() - number.bit_length()
        return range((number << height) - self.leaf_count, ((number + 1) << height) - self.leaf_count)

    @property
    def peak_bytes(self) -> int:
        """The whole factor, and the largest front with its two halves' S."""
        squares = self.border_sizes**2
        transient = squares[: self.leaf_count] + squares.reshape(-1, 2).sum(axis=1)
        return 8 * int(self.inner_sizes @ (self.inner_sizes + self.border_sizes) + transient.max())

    @property
    def operations(self) -> float:
        """The floating-point operations of the factorisation."""
        borders = self.border_sizes.astype(float)
        return float(np.sum((self.inner_sizes + borders) ** 3 - borders**3)) / 3


def _elimination_order(functions: Array, in_use: Array, leaves: Array, depth: int) -> tuple[Array, Array]:
    """The functions in turn, and the height at which each goes: that of the smallest piece with all its cells."""
    used, first_leaf, last_leaf = leaf_spans(functions, in_use, leaves)
    heights = np.frexp(first_leaf ^ last_leaf)[1].astype(int)
    piece_ends = last_leaf | ((1 << heights) - 1)
    turns = np.lexsort((_interleaved(first_leaf, last_leaf, depth), piece_ends * (depth + 1) + heights))
    return used[turns], heights[turns]


def _interleaved(first: Array, last: Array, bits: int) -> Array:
    """Morton's order of pairs of leaves. It keeps together the functions that any piece on either side shares."""
    shifts = np.arange(bits)[:, None]
    return np.asarray(((2 * (first >> shifts & 1) + (last >> shifts & 1)) << 2 * shifts).sum(axis=0))


def bisect_cells(centres: Array, neighbours: Array, weights: Array, leaf_weight: float) -> Array:
    """Each cell's leaf. `neighbours` are the pairs of cells that share a side, and `weights` count their unknowns."""
    halvings = int(np.log2(max(min(weights.sum() / leaf_weight, len(weights) / 2), 1)))
    if not halvings:
        return np.zeros(len(weights), np.int64)
    links = np.vstack([neighbours, neighbours[:, ::-1]])
    links = links[np.argsort(links[:, 0], kind="stable")]
    try:
        import pymetis
    except ImportError:  # It has no wheel for Windows.
        return _bisect_by_planes(centres, neighbours, halvings)

    index = pymetis.zero_copy_dtype()
    starts = np.searchsorted(links[:, 0], np.arange(len(weights) + 1))
    side_weights = np.ceil(weights[links].min(axis=1) ** (2 / 3))
    _, leaves = pymetis.part_graph(
        2**halvings,
        pymetis.CSRAdjacency(starts.astype(index), links[:, 1].astype(index)),
        vweights=weights.astype(index),
        eweights=side_weights.astype(index),
        recursive=True,
        options=pymetis.Options(ufactor=IMBALANCE, ncuts=TRIES[centres.shape[1]], seed=1),
    )
    return np.array(leaves, np.int64)


def _bisect_by_planes(centres: Array, neighbours: Array, halvings: int) -> Array:
    """Halve each piece by the plane, of several tried, that cuts the fewest sides."""
    dimension = centres.shape[1]
    normals = np.array(list(np.ndindex(*[3] * dimension)))[: 3**dimension // 2] - 1
    leaves = np.zeros(len(centres), np.int64)
    for _ in range(halvings):
        counts = np.bincount(leaves)
        middles = (counts.cumsum() - counts / 2)[leaves]
        upper = np.array([np.argsort(np.lexsort((centres @ normal, leaves))) >= middles for normal in normals])
        first, second = neighbours[leaves[neighbours[:, 0]] == leaves[neighbours[:, 1]]].T
        cuts = [np.bincount(leaves[first], side[first] != side[second], len(counts)) for side in upper]
        leaves = 2 * leaves + upper[np.argmin(cuts, axis=0)[leaves], np.arange(len(leaves))]
    return leaves

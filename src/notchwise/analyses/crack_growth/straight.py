"""A crack that grows along a straight line, with K from a derived shape function: K = Y(a / W) stress sqrt(pi a)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from notchwise.adapt.single_tip import converge_intensities
from notchwise.analyses.crack_growth.endings import HELD_TIP, MIXED_MODE, check_finite, ending_notices, yielding_notices
from notchwise.analyses.shapes.defect import DEEPEST, Defect
from notchwise.analyses.shapes.straight import Derived, as_crack, derive
from notchwise.case.model import model_of
from notchwise.case.schema import Case
from notchwise.core.arrays import Array, gauss, norm, place, running_sum
from notchwise.core.errors import InputError, Notice
from notchwise.core.estimate import Estimate
from notchwise.core.outcome import Outcome
from notchwise.core.units import ROOT_M
from notchwise.fatigue.mixed_mode import at_worse_end, by_mode, equivalent_intensity, mixed_mode_range
from notchwise.fatigue.paris import ParisLaw, first_zero
from notchwise.model.corners import find_corners
from notchwise.parallel.workers import WorkerPool

FARTHEST = 0.9  # Fracture is looked for up to this share of the way to where the crack breaks through.
CURVE_POINTS = 61
SEARCH_POINTS = 4001  # Between two of these K is as good as linear.
ROUGH_TOLERANCE = 1e-2  # Enough to compare two tips.
UNEQUAL_TIPS = 1.05  # Two tips that are taken to grow equally may differ by this factor in delta K.
GAUSS_POINTS = 5  # In each step of the curve, for the integral of the cycles.
WORST_K_ERROR = 0.5  # A larger relative error counts as this, which keeps the bar on the cycles finite.


class _TipCycle(NamedTuple):
    """A tip's range of K, and its highest equivalent K, over the cycle."""

    position: Array
    delta_k: float
    highest: float


@dataclass(frozen=True, eq=False)
class StraightCrack:
    """The shape function of a case's crack under all its loads, and that under the `steady` ones if it has any."""

    case: Case
    defect: Defect
    derived: Derived
    steady: Derived | None

    @classmethod
    def solve(
        cls, case: Case, defect: Defect, sizes: tuple[float, float], tolerance: float | None, pool: WorkerPool
    ) -> "StraightCrack":
        """Over this range of sizes."""
        start, end = (size / defect.width for size in sizes)
        with pool:
            derived = derive(defect, start, end, tolerance, pool)
            steady = None
            if case.has_steady_loads:
                steady = derive(replace(defect, steady_only=True), start, end, tolerance, pool)
        return cls(case, defect, derived, steady)

    @property
    def leading_mode(self) -> str:
        return next(iter(self.derived.function.fits))

    def intensities(self, sizes: Array, derived: Derived | None = None) -> Array:
        """K in the three modes, along a last axis, at the greatest load and in MPa mm^0.5."""
        function = (derived or self.derived).function
        y = np.zeros((*sizes.shape, 3))
        for mode, name in enumerate(("Y_I", "Y_II", "Y_III")):
            if name in function.fits:
                y[..., mode] = function(sizes / self.defect.width, name)
        return y * self.defect.nominal * np.sqrt(math.pi * sizes)[..., None]

    @property
    def load_ratio(self) -> float:
        return self.case.fatigue.load_ratio if self.case.fatigue else 0.0

    def steady_intensities(self, sizes: Array) -> Array:
        if self.steady is None:
            return np.zeros((*sizes.shape, 3))
        return self.intensities(sizes, self.steady)

    def delta_k(self, sizes: Array) -> Array:
        return mixed_mode_range(self.intensities(sizes), self.load_ratio, self.steady_intensities(sizes))

    def severest(self, sizes: Array) -> Array:
        return at_worse_end(self.intensities(sizes), self.load_ratio, self.steady_intensities(sizes))

    def delta_k_error(self, sizes: Array) -> float:
        """The largest relative error. The range can be a small difference between K and its steady part."""
        if not self.steady:
            return self.derived.error
        error = self.derived.error * norm(self.intensities(sizes))
        error += self.steady.error * norm(self.intensities(sizes, self.steady))
        return float((error / self.delta_k(sizes)).max())

    def equivalent(self, sizes: Array) -> Array:
        return equivalent_intensity(self.severest(sizes))

    def cycles(self, law: ParisLaw, sizes: Array) -> Array:
        """N = integral of da / (da/dN), from the first size to each."""
        points, weights = gauss(GAUSS_POINTS)
        steps = np.diff(sizes)
        with np.errstate(over="ignore", divide="ignore"):
            per_length = 1 / law.rate(self.delta_k(sizes[:-1, None] + steps[:, None] * points))
        return running_sum(steps * (per_length @ weights))

    def cautions(self, sizes: Array) -> Iterator[Notice]:
        """Raises if the crack does not open."""
        intensities = self.severest(sizes)
        if self.leading_mode == "Y_I" and (intensities[:, 0] <= 0).any():
            raise InputError(
                "the crack is pressed shut over part of its growth, so it does not grow. Check the load's sign."
            )
        yield from self.derived.notices
        if self.steady:
            yield from (notice for notice in self.steady.notices if notice.code == "not-converged")
        if self.defect.points is not None:
            yield from self._other_tip(sizes)
        if (np.abs(intensities[:, 1]) > MIXED_MODE * norm(intensities)).any():
            message = "K_II is over a tenth of K, so a real crack would turn away from the given line."
            if self.defect.points is not None:
                message += ' To let it, set path = "free" in [growth].'
            yield Notice("mixed-mode", message)
        strength = self.case.constants.yield_strength
        if strength:
            if self.leading_mode == "Y_III":
                strength /= math.sqrt(3)  # in shear
            yield from yielding_notices(sizes, self.defect.most - sizes, norm(intensities), strength)

    def _other_tip(self, sizes: Array) -> Iterator[Notice]:
        toughness = self.case.constants.toughness
        limit = UNEQUAL_TIPS if self.case.growth and self.case.growth.both_tips else HELD_TIP
        for size in sizes[[0, -1]].tolist():
            growing, *others = self._tips_at(size)
            for other in others:
                if toughness and size == self.defect.size and other.highest >= max(growing.highest, toughness):
                    raise InputError(
                        f"the tip at {place(other.position)} is already past the toughness, so the part has no life. "
                        "Run assess."
                    )
            fastest = max(others, key=lambda tip: tip.delta_k, default=None)
            if fastest and fastest.delta_k > limit * growing.delta_k:
                yield Notice(
                    "other-tip",
                    f"The tip at {place(fastest.position)} is held still, but at a = {size:.4g} mm its range of K is "
                    f"{fastest.delta_k / max(growing.delta_k, 1e-9):.3g} times the growing tip's. It would grow too, "
                    "so the real life is shorter.",
                )
                return

    def _tips_at(self, size: float) -> list[_TipCycle]:
        """All the tips of the part, the growing one first, from one rough solve."""
        model, _ = model_of(self.defect.case_at(size))
        positions = np.array([corner.position for corner in find_corners(model) if corner.kind == "crack"])
        given_tips, steady_tips, _ = converge_intensities(model, positions, ROUGH_TOLERANCE)
        given = by_mode(given_tips)
        steady = by_mode(steady_tips) if steady_tips else np.zeros_like(given)
        ranges = mixed_mode_range(given, self.load_ratio, steady)
        highest = equivalent_intensity(at_worse_end(given, self.load_ratio, steady))
        tips = map(_TipCycle, positions, ranges.tolist(), highest.tolist())
        return sorted(tips, key=lambda tip: math.dist(tip.position, self.defect.tip_at(size) or ()))


def straight_life(case: Case, law: ParisLaw, to: float | None, tolerance: float | None, pool: WorkerPool) -> Outcome:
    defect, notices = as_crack(case)
    if case.has_steady_loads and all(load_case.steady for load_case in model_of(case)[0].load_cases):
        raise InputError("every load is steady, so nothing cycles. Remove steady = true from those that do.")
    last = to
    if last is None:
        last = max(FARTHEST * defect.most, (defect.size + defect.most) / 2)
    if not defect.size < last < DEEPEST * defect.most:
        raise InputError(
            f"--to: give a size above the crack's {defect.size:g} mm and below {DEEPEST * defect.most:g} mm."
        )
    crack = StraightCrack.solve(case, defect, (defect.size, last), tolerance, pool)
    final, ends_at = _first_end(crack, law, last)
    if ends_at == "size" and to is None:
        message = f"K is still below the toughness at {last:.4g} mm, where the count stops. Collapse may come first."
        notices.append(Notice("no-fracture", message))
    sizes = defect.size * (final / defect.size) ** np.linspace(0, 1, CURVE_POINTS)
    notices += [*ending_notices(ends_at, defect.size, final, to), *crack.cautions(sizes)]

    cycles = crack.cycles(law, sizes)
    check_finite(cycles[-1])
    k_error = min(crack.delta_k_error(sizes), WORST_K_ERROR)
    size_error = max(final - _first_end(crack, law, last, k_error)[0], 0.0)
    error = cycles[-1] * ((1 - k_error) ** -law.exponent - 1)
    error += crack.cycles(law, np.array([final - size_error, final]))[-1]
    body = {
        "case": case.to_dict(),
        "cycles": Estimate(float(cycles[-1]), float(error)),
        "ends_at": ends_at,
        "initial_size_mm": defect.size,
        "final_size_mm": Estimate(float(sizes[-1]), size_error),
        "curve": {"size_mm": sizes, "cycles": cycles, "delta_K_MPa_sqrt_m": crack.delta_k(sizes) / ROOT_M},
        "function": crack.derived.function.to_dict(),
    }
    return Outcome("life", body, (*case.notices, *notices), inputs=case.paths)


def _first_end(crack: StraightCrack, law: ParisLaw, last: float, k_error: float = 0.0) -> tuple[float, str]:
    """The size at which the growth ends, and why. K errs by the share `k_error` towards an early end."""
    sizes = np.linspace(crack.defect.size, last, SEARCH_POINTS)
    margins = {}
    toughness = crack.case.constants.toughness
    if toughness:
        margins["fracture"] = toughness * (1 - k_error) - crack.equivalent(sizes)
    if law.threshold:
        margins["threshold"] = crack.delta_k(sizes) * (1 - k_error) - law.threshold
    return min([(last, "size"), *((first_zero(sizes, margin), end) for end, margin in margins.items())])

"""How the stress or K at one hot spot answers to other factors on the load cases."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from notchwise.adapt.findings import Findings
from notchwise.adapt.stage import SolvedStage
from notchwise.core.arrays import Array, norm
from notchwise.core.estimate import Estimate
from notchwise.criteria.critical_distance import METHODS
from notchwise.fields.curve import Curve
from notchwise.fields.paths import Path
from notchwise.fracture.tip import ZERO, Tip
from notchwise.hotspots.spots import Spot
from notchwise.model.loads import LoadCase
from notchwise.model.material import Constants

BY_TOUGHNESS = "fracture_mechanics"
BY_PRINCIPAL_STRESS = ("held", "interior", "support")  # The curves of these kinds of spot follow the largest one.
PLAIN_REACH = 0.1  # Of the ligament: how far the broad peak of a plain surface may move and still be the same.

Factors = Sequence[float]
"""One for each load case."""


@dataclass(frozen=True, eq=False)
class Searches:
    """The searches for hot spots in sums of one stage's load cases. Each is made once, when it is first asked for."""

    solved: SolvedStage
    made: dict[tuple[float, ...], Findings] = field(default_factory=dict)

    @property
    def load_cases(self) -> tuple[LoadCase, ...]:
        return self.solved.fine[0].model.load_cases

    @property
    def material(self) -> Constants:
        return self.solved.fine[0].model.material

    def factors(self, load_factor: float, primary_only: bool = False) -> list[float]:
        """Steady loads stay as they are given, and the others are scaled."""
        factors = [1.0 if load_case.steady else load_factor for load_case in self.load_cases]
        if primary_only:
            return [factor * (not case.secondary) for factor, case in zip(factors, self.load_cases, strict=True)]
        return factors

    def under(self, factors: Factors) -> Findings:
        key = tuple(map(float, factors))
        if key not in self.made:
            self.made[key] = self.solved.search(key)
        return self.made[key]


@dataclass(frozen=True, eq=False)
class Response:
    """A `spot` that was found at one `load_factor`. Its place and its path stay as they were found."""

    searches: Searches
    spot: Spot
    load_factor: float

    def utilisation(self, method: str, factors: Factors) -> Estimate:
        """The method's effective stress over the inherent strength, or K over the toughness."""
        material = self.searches.material
        if method == BY_TOUGHNESS:
            assert material.toughness
            return self.intensity(factors) / material.toughness
        assert material.inherent_strength
        summed = self._effective_stress(method, factors)
        shortfall = self._shortfalls[method]
        share = self._shortfall_share(method, summed, max(factors))
        stress = Estimate(summed.value + min(share, 1.0) * shortfall.value, summed.error)
        stress = stress.widened(share * (shortfall.error or 0))
        return stress / material.inherent_strength

    def _shortfall_share(self, method: str, stress: Estimate, load_factor: float) -> float:
        """A shortfall grows with the loads. It shrinks with them too, as far as the stress does."""
        growth = max(load_factor, 1.0) / max(self.load_factor, 1.0)
        as_searched = abs(self._as_searched[method].value)
        return max(growth, min(abs(stress.value) / as_searched, 1.0) if as_searched else 1.0)

    @cached_property
    def _as_searched(self) -> dict[str, Estimate]:
        """The effective stresses of the plain sum of the load cases, at the factor of the search."""
        return {name: self._effective_stress(name, self.searches.factors(self.load_factor)) for name in self.methods}

    @cached_property
    def methods(self) -> list[str]:
        """Those of the point and line methods that the path is long enough for."""
        material = self.searches.material
        curve = self.spot.curve
        if not (curve and material.critical_distance and material.inherent_strength):
            return []
        return [name for name, method in METHODS.items() if curve.reaches(method.span * material.critical_distance)]

    @cached_property
    def _shortfalls(self) -> dict[str, Estimate]:
        """What the search read beyond the plain sum of the load cases, such as the doubt about the place."""
        shortfalls = {}
        for name, summed in self._as_searched.items():
            assert self.spot.curve is not None
            read = self._read(name, self.spot.curve)
            shortfalls[name] = Estimate(read.value - summed.value, max((read.error or 0) - (summed.error or 0), 0.0))
        return shortfalls

    def _read(self, name: str, curve: Curve) -> Estimate:
        method = METHODS[name]
        return method.read(curve, method.span * (self.searches.material.critical_distance or 0))

    def _effective_stress(self, name: str, factors: Factors) -> Estimate:
        """The cells on a solid's crack front are too coarse to sample, so there it goes by K / sqrt(pi L)."""
        if self.spot.front:
            return self.intensity(factors) / math.sqrt(math.pi * (self.searches.material.critical_distance or 0))
        return self._read(name, self.curve(factors))

    @cached_property
    def _tensors(self) -> Array:
        """The stress along the path: [fine or coarse, load case, sample, 3, 3]."""
        assert self.spot.curve is not None and self.spot.direction is not None
        points = Path(self.spot.position, self.spot.direction).points(self.spot.curve.distances)
        solved = self.searches.solved
        tensors = [[solution.stress(points) for solution in order] for order in (solved.fine, solved.coarse)]
        return np.nan_to_num(tensors)

    @cached_property
    def _doubted_tensors(self) -> Array:
        """The fine ones on the doubted path. NaN where that is outside."""
        assert self.spot.curve is not None and self.spot.doubted_path is not None
        points = self.spot.doubted_path.points(self.spot.curve.distances)
        return np.array([solution.stress(points) for solution in self.searches.solved.fine])

    def curve(self, factors: Factors) -> Curve:
        searched = self.spot.curve
        assert searched is not None and self.spot.direction is not None
        solved = self.searches.solved
        pair = solved.stage.pair(solved.coarse[0], solved.fine[0])
        if self.spot.kind in BY_PRINCIPAL_STRESS:
            pair = pair.following_principal()
        fine, coarse = (pair.measure(np.tensordot(factors, order, 1), self.spot.direction) for order in self._tensors)
        if np.any(searched.ripple):
            # At a solid's sharp edge the search took the mean of several paths, which has far less error than one.
            growth = self._magnitude(factors) / self._magnitude(self.searches.factors(self.load_factor))
            return replace(searched.scaled(growth), values=fine)
        curve = pair.joined(searched.distances, fine, coarse, searched.offset or 0.0, searched.power)
        assert curve is not None
        if doubted := self.spot.doubted_path:
            beside = pair.measure(np.tensordot(factors, self._doubted_tensors, 1), doubted.direction)
            curve = curve.widened(np.nan_to_num(np.abs(beside - fine)))
        return replace(curve, power_doubt=searched.power_doubt)

    def _magnitude(self, factors: Factors) -> float:
        """How large the stresses along the path are under these factors, if none cancels another."""
        return float(np.abs(factors) @ np.abs(self._tensors[0]).sum(axis=(1, 2, 3)))

    def spot_under(self, factors: Factors) -> Spot:
        """The same place under other loads. It keeps the relative error of its peak, at least."""
        curve = self.curve(factors)
        peak = self.spot.peak_stress
        if peak is None:
            return replace(self.spot, curve=curve)
        spot = replace(self.spot, curve=curve, peak_stress=curve.at(0))
        return spot.widened((peak.error or 0) / abs(peak.value or 1))

    @cached_property
    def _tips(self) -> list[tuple[Tip, ...]]:
        """For each station of the crack that counts, its tip under each load case alone."""
        by_case = []
        for factors in np.eye(len(self.searches.load_cases)).tolist():
            spot = same_site(self.spot, self.searches.under(factors))
            assert spot is not None and spot.tip is not None
            by_case.append([station.tip for station in spot.front if not station.near_surface] or [spot.tip])
        return list(zip(*by_case, strict=True))

    def intensity(self, factors: Factors) -> Estimate:
        """The equivalent K of a crack, at the station where it is largest."""
        intensities = (_summed(tips, factors).equivalent for tips in self._tips)
        return max(intensities, key=lambda k: k.value)


def _summed(tips: Sequence[Tip], factors: Factors) -> Tip:
    intensity = {}
    for mode in {mode for tip in tips for mode in tip.intensity}:
        parts = [tip.intensity.get(mode, ZERO) * factor for tip, factor in zip(tips, factors, strict=True)]
        intensity[mode] = Estimate(sum(k.value for k in parts), sum(k.error or 0 for k in parts))
    return Tip(intensity, dict.fromkeys(intensity, 0.5), tips[0].room)


def same_site(spot: Spot, findings: Findings) -> Spot | None:
    """The spot that another search has on the same crack or at the same notch, if it has one."""
    alike = [other for other in (*findings.spots, *findings.supports) if other.kind == spot.kind]
    if spot.front:
        return min(alike, key=lambda other: float(norm(_first_station(other) - _first_station(spot))))
    nearest = min(alike, key=lambda other: float(norm(other.position - spot.position)), default=None)
    if nearest is None or norm(nearest.position - spot.position) > _reach(spot):
        return None
    return nearest


def _first_station(spot: Spot) -> Array:
    return spot.front[0].position if spot.front else spot.position


def _reach(spot: Spot) -> float:
    """How far a peak may move and still be the same: the root radius of a notch, or a share of the ligament."""
    if spot.radius:
        return spot.radius
    if spot.tip or spot.curve is None:
        return 0.0
    return PLAIN_REACH * spot.curve.length

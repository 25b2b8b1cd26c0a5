"""The load factor where some loads are steady.

The stress is then S + f V, for the steady field S, the scaled field V and the load factor f. On one path an effective
stress is the largest of stresses that are linear in f, so it is convex in f, and it reaches the strength just once if
it starts below it. But the peak that the path starts from moves as f grows, and another can take over. So the factor
is found on a fixed path, the part is searched again under that factor, and the two steps are repeated until they agree.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from notchwise.adapt.error import largest_error
from notchwise.adapt.findings import Findings
from notchwise.core.estimate import Estimate
from notchwise.criteria.hot_spot import HotSpot
from notchwise.criteria.response import BY_TOUGHNESS, Response, Searches, same_site
from notchwise.hotspots.spots import Spot

LARGEST_FACTOR = 1e15  # A place that holds up to this is taken never to fail.
MOST_MOVES = 8  # Of one hot spot. Each takes a digit or more off the doubt about its place.
MOST_SEARCHES = 30  # Past this count the lesser hot spots are no longer followed, and their error bars say so.
MOST_TAKEOVERS = 6  # Rounds in which another place may prove to fail first. One or two are usual.
FACTOR_STEP = 10  # A load factor is raised by this until it brackets the failure.
SETTLED = 0.1  # A place is settled once its doubt is this share of the tolerance,
SETTLED_IN_ERROR = 0.3  # or this share of the error that the mesh leaves anyway.
UNCLEAR = 0.5  # With this error in the utilisation, the scaled loads are not clearly tensile.


class Failure(NamedTuple):
    """A load factor, and the spot that it was found at."""

    load_factor: Estimate
    response: Response


Failures = dict[str, Failure]
"""Those of one site, by method."""


class SteadyFindings(NamedTuple):
    """The `hot_spots` are ranked by load factor, and those `at_supports` are not. Both, and the `findings`, hold the
    stresses under the loads as given. `to_converge` adds what the mesh must resolve at failure.
    """

    findings: Findings
    hot_spots: list[HotSpot]
    at_supports: list[HotSpot]
    to_converge: Findings


def under_steady_loads(searches: Searches, tolerance: float) -> SteadyFindings:
    material = searches.material
    given = searches.under(searches.factors(1))
    follower = _Follower(searches, tolerance, [1.0])
    sites = {spot: follower.failures(Response(searches, spot, 1.0)) for spot in given.spots}
    at_failure: list[Spot] = []
    if material.critical_distance and material.inherent_strength:
        at_failure = follower.add_later_sites(sites)
    hot_spots = [_hot_spot(spot, failures, searches) for spot, failures in sites.items()]
    hot_spots.sort(key=lambda hot: (hot.load_factor.value if hot.load_factor else math.inf, hot.spot.kind == "focus"))
    lowest = min(_lowest_factors(sites.values()).values(), default=1.0)
    at_supports = [_hot_spot(rim, follower.at_rim(rim, lowest), searches) for rim in given.supports]

    findings = replace(given, spots=[hot.spot for hot in hot_spots])
    # The loop measures small numbers against large ones, and those at failure may dwarf those under the given loads.
    # So the error of the latter goes to it on its own, as that of a number whose value is 1.
    measures = {"under the given loads": Estimate(1.0, largest_error(findings, material.critical_distance))}
    if hot_spots:
        measures |= hot_spots[0].factors
    measures["overstress at failure"] = Estimate(1.0, follower.overstress(_lowest_factors(sites.values())))
    return SteadyFindings(
        findings, hot_spots, at_supports, replace(findings, spots=findings.spots + at_failure, measures=measures)
    )


def _hot_spot(spot: Spot, failures: Failures, searches: Searches) -> HotSpot:
    scaled = HotSpot.of(spot, searches.material)
    factors = {method: failure.load_factor for method, failure in failures.items()}
    return replace(
        scaled,
        predictions={name: replace(one, load_factor=factors.get(name)) for name, one in scaled.predictions.items()},
        by_toughness=factors.get(BY_TOUGHNESS),
        responses={method: failure.response for method, failure in failures.items()},
    )


def _on_fixed_path(response: Response) -> Failures:
    methods = list(response.methods)
    if response.spot.crack_tip and response.searches.material.toughness:
        methods.append(BY_TOUGHNESS)
    factors = {method: load_factor_on_path(response, method) for method in methods}
    return {method: Failure(factor, response) for method, factor in factors.items() if factor}


def load_factor_on_path(response: Response, method: str) -> Estimate | None:
    """Zero if the steady loads alone are too much, and None if no factor is."""
    from scipy.optimize import brentq

    def utilisation(load_factor: float) -> Estimate:
        return response.utilisation(method, response.searches.factors(load_factor))

    def reaching(level: float) -> float:
        if utilisation(0.0).value >= level:
            return 0.0
        low = 0.0
        high = 1.0
        while utilisation(high).value < level:
            if high > LARGEST_FACTOR:
                return math.inf
            low = high
            high *= FACTOR_STEP
        return float(brentq(lambda factor: utilisation(factor).value - level, low, high, xtol=1e-300, rtol=1e-10))

    factor = reaching(1.0)
    if factor == math.inf:
        return None
    error = utilisation(factor).error or 0.0
    if factor and error > UNCLEAR:
        return None
    return Estimate(factor, max(factor - reaching(1 - error), min(reaching(1 + error), LARGEST_FACTOR) - factor))


@dataclass(frozen=True, eq=False)
class _Follower:
    """Follows hot spots as the load factor grows. `searched` lists the load factors that have been searched at."""

    searches: Searches
    tolerance: float
    searched: list[float]

    def _search(self, load_factor: float, within: float) -> tuple[float, Findings]:
        """The search at this factor, or an earlier one that is `within` reach of it."""
        nearest = min(self.searched, key=lambda earlier: abs(earlier - load_factor))
        if abs(nearest - load_factor) > within:
            nearest = load_factor
            self.searched.append(load_factor)
        return nearest, self.searches.under(self.searches.factors(nearest))

    def failures(self, response: Response) -> Failures:
        """K does not depend on the path, so only the two methods are followed."""
        failures = _on_fixed_path(response)
        for method in response.methods:
            if method in failures:
                failures[method] = self._followed(failures[method], method)
        return failures

    def at_rim(self, rim: Spot, load_factor: float) -> Failures:
        """A support's rim counts only if it fails before the part, so it is taken from the search at that factor."""
        searched_at, findings = self._search(load_factor, within=math.inf)
        at_failure = same_site(rim, findings)
        if at_failure is None:
            return _on_fixed_path(Response(self.searches, rim, 1.0))
        return _on_fixed_path(Response(self.searches, at_failure, searched_at))

    def _followed(self, failure: Failure, method: str) -> Failure:
        """The doubt that is left is how far the factor moves with the factor of the search, times their gap."""
        drift = 1.0
        for move in range(MOST_MOVES + 1):
            factor, response = failure
            gap = abs(factor.value - response.load_factor)
            enough = max(SETTLED * self.tolerance * factor.value, SETTLED_IN_ERROR * (factor.error or 0))
            if drift * gap <= enough or move == MOST_MOVES or (move and len(self.searched) > MOST_SEARCHES):
                break
            searched_at, findings = self._search(factor.value, within=gap / 2)
            spot = same_site(response.spot, findings)
            if spot is None:  # it is no peak under that load, so the factor is that of the place as it stands
                return failure
            moved = Response(self.searches, spot, searched_at)
            moved_factor = load_factor_on_path(moved, method) if method in moved.methods else None
            if moved_factor is None:
                return failure
            drift = abs(moved_factor.value - factor.value) / abs(searched_at - response.load_factor)
            failure = Failure(moved_factor, moved)
        return Failure(factor.widened(drift * gap), response)

    def add_later_sites(self, sites: dict[Spot, Failures]) -> list[Spot]:
        """Adds the places that fail first, but are no hot spots under the given loads. Returns the spots at failure.

        A part that holds under the steady loads alone and at one factor holds in between, by convexity.
        """
        strength = self.searches.material.inherent_strength or 0
        distance = self.searches.material.critical_distance
        steady_alone = self._search(0.0, within=0)[1].spots
        broken = [
            spot
            for spot in steady_alone
            if any(stress.value >= strength for stress in spot.effective_stresses(distance))
        ]
        self._add_sites(sites, broken, 0.0)
        if not _lowest_factors(sites.values()) and not all(case.steady for case in self.searches.load_cases):
            self._add_first_site(sites)
        at_failure: list[Spot] = []
        for _ in range(MOST_TAKEOVERS):
            at_failure = []
            lowest = _lowest_factors(sites.values())
            for factor in lowest.values():
                searched_at, findings = self._search(factor, within=self.tolerance * factor)
                self._add_sites(sites, findings.spots, searched_at)
                at_failure = at_failure or findings.spots
            if _lowest_factors(sites.values()) == lowest:
                break
        return at_failure

    def overstress(self, lowest: dict[str, float]) -> float:
        """How far any place is surely past the strength at these load factors. If one is, they are too high."""
        excess = 0.0
        for method, factor in lowest.items():
            searched_at, findings = self._search(factor, within=math.inf)
            for spot in findings.spots:
                response = Response(self.searches, spot, searched_at)
                if factor and method in response.methods:
                    utilisation = response.utilisation(method, self.searches.factors(factor))
                    excess = max(excess, utilisation.value - (utilisation.error or 0) - 1)
        return excess

    def _add_first_site(self, sites: dict[Spot, Failures]) -> None:
        """No hot spot under the given loads ever fails. The scaled loads alone show what factor to search at."""
        scaled_alone = self.searches.under([not load_case.steady for load_case in self.searches.load_cases])
        factors = [HotSpot.of(spot, self.searches.material).load_factor for spot in scaled_alone.spots]
        factor = min((factor.value for factor in factors if factor), default=LARGEST_FACTOR)
        for _ in range(MOST_TAKEOVERS):
            if factor >= LARGEST_FACTOR or _lowest_factors(sites.values()):
                return
            self._add_sites(sites, self._search(factor, within=0)[1].spots, factor)
            factor *= FACTOR_STEP

    def _add_sites(self, sites: dict[Spot, Failures], spots: list[Spot], searched_at: float) -> None:
        """Each of these spots that fails before every known site becomes a site, or takes over the one that it is."""
        lowest = _lowest_factors(sites.values())
        for spot in spots:
            response = Response(self.searches, spot, searched_at)
            if not any(self._fails_before(response, name, lowest.get(name, math.inf)) for name in response.methods):
                continue
            failures = self.failures(response)
            first = min(failures.values(), key=lambda failure: failure.load_factor.value, default=None)
            at_failure = first.response if first else response
            site = same_site(at_failure.spot, Findings(list(sites))) or at_failure.spot_under(self.searches.factors(1))
            known = sites.setdefault(site, {})
            for method, failure in failures.items():
                if method not in known or failure.load_factor.value < known[method].load_factor.value:
                    known[method] = failure

    def _fails_before(self, response: Response, method: str, lowest: float) -> bool:
        if lowest == math.inf:
            return load_factor_on_path(response, method) is not None
        ends = (0.0, lowest * (1 - SETTLED * self.tolerance))
        return lowest > 0 and any(response.utilisation(method, self.searches.factors(end)).value >= 1 for end in ends)


def _lowest_factors(sites: Iterable[Failures]) -> dict[str, float]:
    """By each of the two methods, the lower first."""
    factors = sorted((failure.load_factor.value, method) for site in sites for method, failure in site.items())
    lowest: dict[str, float] = {}
    for factor, method in factors:
        if method != BY_TOUGHNESS:
            lowest.setdefault(method, factor)
    return lowest

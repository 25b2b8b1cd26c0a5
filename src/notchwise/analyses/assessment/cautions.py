"""Warnings where the theory is strained or the numbers fall short."""

from collections.abc import Iterator
from dataclasses import replace

from notchwise.analyses.assessment.closure import crack_closed
from notchwise.analyses.assessment.net_section import net_section_yield
from notchwise.analyses.assessment.result import Assessment
from notchwise.core.arrays import place
from notchwise.core.errors import Notice
from notchwise.criteria.critical_distance import METHODS
from notchwise.criteria.hot_spot import HotSpot
from notchwise.fields.curve import LINE_SPAN
from notchwise.hotspots.ranking import severity

LIGAMENT_SHARE = 0.1  # 2L counts as small up to this share of the ligament.
MOST_OF_A_KIND = 3  # Each kind of warning is given for this many hot spots at most, the most critical first.
MOST_PLACES = 4  # Of singular supports, listed in one message.
CONTENDER = 0.7  # A hot spot below this share of the governing stress hardly bears on the answer.
WELL_BEFORE = 0.9  # The two methods and the toughness agree at a long crack to well within this.


def with_cautions(result: Assessment) -> Assessment:
    return replace(result, warnings=tuple(cautions(result)))


def cautions(result: Assessment) -> Iterator[Notice]:
    yield from result.case.notices
    yield from _convergence(result)
    yield from _nothing_to_assess(result)
    yield from _steady_loads(result)
    yield from _phases(result)
    yield from _residual_stress(result)
    yield from _supports(result)
    named = [
        (hot, f"hot spot {number} at {place(hot.spot.position)}") for number, hot in enumerate(result.hot_spots, 1)
    ]
    for check in (_hairline, crack_closed, _short_path, _long_distance, _toughness_first):
        notices = (check(result, hot, where) for hot, where in named)
        yield from [notice for notice in notices if notice][:MOST_OF_A_KIND]
    yield from net_section_yield(result)
    yield from result.constants.notices
    yield from result.findings.notices


def _convergence(result: Assessment) -> Iterator[Notice]:
    convergence = result.convergence
    if convergence is None or convergence.met:
        return
    reason = f" Refinement stopped because {convergence.stopped}" if convergence.stopped else ""
    yield Notice(
        "not-converged",
        f"The tolerance of {convergence.tolerance:g} was not met: the largest relative error is "
        f"{convergence.reported.error:.2g}. Go by the error bars.{reason}",
    )


def _nothing_to_assess(result: Assessment) -> Iterator[Notice]:
    constants = result.constants
    hot_spots = result.hot_spots
    if not hot_spots:
        yield Notice("no-hot-spot", "No free surface has a peak of tension, and there is no crack or sharp corner.")
    if _all_steady(result):
        return
    if constants.inherent_strength and not result.load_factor and (not hot_spots or hot_spots[0].predictions):
        reason = "The scaled loads add no tension" if result.case.has_steady_loads else "Nothing is in tension"
        yield Notice("no-tension", f"{reason}, so these methods predict no failure. Check the load's sign.")
    elif constants.inherent_strength and result.specimen and not _root_in_tension(result):
        yield Notice("no-tension", "The notch is not in tension, so another place governs. Check the load's sign.")
    if result.load_factor and not constants.critical_distance and any(not hot.spot.crack_tip for hot in hot_spots):
        yield Notice(
            "cracks-only", "Without a critical distance only the cracks were assessed, and a notch may govern."
        )


def _all_steady(result: Assessment) -> bool:
    return result.model is not None and all(load_case.steady for load_case in result.model.load_cases)


def _steady_loads(result: Assessment) -> Iterator[Notice]:
    for hot in result.hot_spots:
        factors = [factor.value for factor in (hot.load_factor, hot.by_toughness) if factor]
        if 0 in factors:
            yield Notice(
                "steady-loads-break",
                f"The steady loads alone break the part, at {place(hot.spot.position)}, so the load factor there is 0.",
            )
            return
    if _all_steady(result):
        yield Notice(
            "all-loads-steady",
            "Every load is steady, so there is no load factor. Remove steady from the loads that are to be scaled.",
        )


def _residual_stress(result: Assessment) -> Iterator[Notice]:
    has_methods = any(hot.spot.crack_tip and hot.predictions for hot in result.hot_spots)
    if has_methods and any(crack.steady and crack.pressure for crack in result.case.crack):
        yield Notice(
            "residual-field-missing",
            "If the steady pressure on a crack stands for a residual stress, K is exact, but the two methods "
            "lack that stress itself ahead of the tip. Go by K, unless it is small beside the inherent strength.",
        )


def _phases(result: Assessment) -> Iterator[Notice]:
    if result.case.has_phases:
        yield Notice(
            "phases-summed",
            "The loads differ in phase, but were summed as given, as if all peaked together. Another instant of the "
            "cycle may be worse. `notchwise fatigue` follows the whole cycle.",
        )


def _root_in_tension(result: Assessment) -> bool:
    root = result.root
    return bool(root and (root.load_factor or not root.predictions))


def _supports(result: Assessment) -> Iterator[Notice]:
    supports = result.findings.supports
    if supports:
        distinct = list(dict.fromkeys(place(spot.position) for spot in supports))  # a crack's mouth has two corners
        places = ", ".join(distinct[:MOST_PLACES])
        if len(distinct) > MOST_PLACES:
            places += " ..."
        yield Notice(
            "support-singularity",
            f"The stress can be infinite at {places}, only because a support or a point load is idealised there. These "
            "places are not ranked. That is usual at the edge of a fixed face; the joint itself is not assessed. If a "
            "support is a plane of symmetry, write symmetry = true.",
        )
    if result.hot_spots and result.hot_spots[0].spot.kind in ("surface", "held"):
        first = result.hot_spots[0].spot
        if result.case.boundary or first.beside_support:
            yield Notice(
                "no-notch-governs",
                f"The most critical place, {place(first.position)}, is no notch. If it is on or beside a support or a "
                "load, the real joint decides the stress there, and that may be higher than in this model.",
            )


def _hairline(result: Assessment, hot: HotSpot, where: str) -> Notice | None:
    if not (hot.spot.tip and hot.spot.tip.wedge):
        return None
    return Notice(
        "hairline-crack",
        f"The wedge of {where} opens by under 5 degrees. It was solved as drawn, and its K is that of the crack with "
        "the same field.",
    )


def _short_path(result: Assessment, hot: HotSpot, where: str) -> Notice | None:
    missing = [method.title for name, method in METHODS.items() if name not in hot.predictions]
    if not (result.constants.critical_distance and missing and hot.spot.direction is not None):
        return None
    length = hot.spot.curve.length if hot.spot.curve else 0
    return Notice(
        "path-leaves-part",
        f"The path of {where} ends after {length:.4g} mm, too soon for the {' and the '.join(missing)} with "
        f"L = {result.constants.critical_distance:.4g} mm. That result is left out.",
    )


def _long_distance(result: Assessment, hot: HotSpot, where: str) -> Notice | None:
    distance = result.constants.critical_distance
    if not (distance and (curve := hot.spot.curve)) or result.case.geometry.type == "curve":
        return None
    share = LINE_SPAN * distance / curve.length
    contends = severity(hot.spot, distance)[1] >= CONTENDER * severity(result.hot_spots[0].spot, distance)[1]
    if share <= LIGAMENT_SHARE * (1 + 1e-9) or not contends:
        return None
    return Notice(
        "distance-not-small",
        f"At {where}, 2L is {100 * share:.0f} % of the {curve.length:.4g} mm ligament. The theory takes it to be "
        f"small (under {100 * LIGAMENT_SHARE:.0f} %), so the prediction is less sure than its error bar.",
    )


def _toughness_first(result: Assessment, hot: HotSpot, where: str) -> Notice | None:
    factor = result.load_factor
    if not (factor and hot.by_toughness) or hot.by_toughness.value >= WELL_BEFORE * factor.value:
        return None
    return Notice(
        "toughness-governs",
        f"At {where}, K reaches the toughness at {hot.by_toughness.value:.3g} times the applied load, well before the "
        "two methods predict failure. Take the lower.",
    )

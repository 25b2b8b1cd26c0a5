"""The one search for hot spots: singular places, peaks on the surface, and then whatever could still beat those."""

from dataclasses import replace

import numpy as np

from notchwise.core.arrays import Array, norm
from notchwise.fields.curve import LINE_SPAN, POINT_SPAN
from notchwise.fields.paths import Path
from notchwise.hotspots.peaks import climb_inside, prominent_peaks
from notchwise.hotspots.spots import PLAIN_KINDS, Spot
from notchwise.hotspots.surface import PlainPoints, Samples, Surface

PLAIN_WORTH = 0.6  # In passing over lesser peaks, a plain peak counts as a notch of this share of its stress.
RISE_BELOW = 0.9  # The stress can rise a little below a plain surface, so it is tried from this share of the best.
CLEAR_OF_NOTCH = 0.98 * LINE_SPAN  # In critical distances. A place within about 2L of a notch is part of that notch.
MOST_PLAIN_POINTS = 2000  # Each costs a search for its cell. The surface stress picks the ones to try.
ALIKE = 1e-5  # Two ways from a peak whose stresses differ by less than this share are told apart by noise alone.
NUDGES = (0.003, 0.02)  # In cell sizes. A climb can end just past the axis or a mirror, where no path can start.


def find_hot_spots(surface: Surface, distance: float | None, margin: float = 0.0) -> list[Spot]:
    """Every crack, corner, notch and support, and each kind of plain place if it could be the most critical.

    A plain place is judged by its stress less its error. So that this cannot hide one that wins by less than the
    error, it need only come within the share `margin` of the rest.
    """
    samples = surface.samples()
    spots = surface.singular_spots() + _surface_peaks(samples)
    sound = [spot for spot in spots if spot.kind != "support"]
    least = max((1 - margin) * stress_to_beat(sound, distance), samples.noise)
    if least == np.inf:
        return spots
    plain = surface.plain_points(RISE_BELOW * least)
    rivals = (
        _on_free_surface(surface, plain, sound, least, distance),
        _on_held_surface(plain, least),
        _in_interior(surface, least, distance),
    )
    return spots + [spot for spot in rivals if spot]


def stress_to_beat(spots: list[Spot], distance: float | None) -> float:
    """The stress below which a plain place cannot be the most critical."""
    if not distance:
        return max((spot.peak_stress.value if spot.peak_stress else np.inf for spot in spots), default=0.0)
    depth = POINT_SPAN * distance
    return max((float(spot.curve(depth)) for spot in spots if spot.curve and spot.curve.length > depth), default=0.0)


def _surface_peaks(samples: Samples) -> list[Spot]:
    if not len(samples.stress):
        return []
    peaks, slopes = prominent_peaks(samples.stress, samples.links, samples.prominence)
    spots: list[Spot] = []
    highest = 0.0
    for peak in peaks[samples.sound[peaks]].tolist():
        if samples.stress[peak] <= max(samples.noise, samples.least_share * highest):
            break
        has_plain = any(spot.kind == "surface" for spot in spots)
        if has_plain and not samples.hollow[peak]:
            continue
        spot = samples.spot_at(peak, slopes == peak)
        if spot is None or _repeats(spot, spots):
            continue
        spots.append(spot)
        if spot.peak_stress and spot.kind != "support":
            worth = PLAIN_WORTH if spot.kind == "surface" else 1.0
            highest = max(highest, worth * spot.peak_stress.value)
        if samples.most and sum(spot.kind != "support" for spot in spots) >= samples.most:
            break
    return spots


def _repeats(spot: Spot, others: list[Spot]) -> bool:
    """Two peaks of the samples can lead to one place."""
    if spot.neighbourhood is None:
        return False
    return any(
        norm(spot.position - other.position) <= min(spot.neighbourhood.size, spot.neighbourhood.scale)
        for other in others
    )


def _on_free_surface(
    surface: Surface, plain: PlainPoints, notches: list[Spot], least: float, distance: float | None
) -> Spot | None:
    """An evenly stressed shank has no peak, and nor has a slope that rises into a support. Yet either breaks before
    a notch whose effective stress is lower.
    """
    eligible = ~plain.held & (plain.stress - plain.error > RISE_BELOW * least)
    if not distance:  # any other place is below its own peak
        eligible &= plain.beside_support
    for notch in notches:
        if distance and notch.kind not in PLAIN_KINDS:
            eligible &= plain.beside_support | (norm(plain.points - notch.position) >= CLEAR_OF_NOTCH * distance)
    tried = np.nonzero(eligible)[0]
    tried = tried[np.argsort(-plain.stress[tried], kind="stable")]
    tried = tried[:: len(tried) // MOST_PLAIN_POINTS + 1]
    depth = POINT_SPAN * (distance or 0.0)
    carried = _stress_below(surface, plain, tried, depth) - plain.error[tried]
    for index in tried[np.argsort(-carried, kind="stable")[: (carried > least).sum()]].tolist():
        if plain.beside_support[index]:
            return replace(plain.spot_at(index), kind="surface", beside_support=True)
        if surface.reach(Path(plain.points[index], plain.inward[index])) > depth:
            return plain.spot_at(index)
    return None


def _stress_below(surface: Surface, plain: PlainPoints, tried: Array, depth: float) -> Array:
    """Where the wall is thinner than `depth`, a point beside a support goes by its surface stress."""
    if not depth or not len(tried):
        return plain.stress[tried]
    inward = plain.inward[tried]
    below = surface.measure(surface.field.stress(plain.points[tried] + depth * inward), inward)
    return np.where(np.isnan(below), plain.stress[tried] * plain.beside_support[tried], below)


def _on_held_surface(plain: PlainPoints, least: float) -> Spot | None:
    """A held face can be pulled off its support, so it goes by the largest principal stress."""
    stress = np.where(plain.held, plain.stress - plain.error, -np.inf)
    if stress.max(initial=-np.inf) <= least:
        return None
    return replace(plain.spot_at(int(stress.argmax())), kind="held", beside_support=True)


def _in_interior(surface: Surface, least: float, distance: float | None) -> Spot | None:
    """A peak away from all surfaces, as in a disc pressed across its diameter.

    The path runs across the tension, whichever way is the worse, or if they are alike the longer.
    """
    peak = surface.interior_peak(least)
    if peak is None:
        return None
    point, size = peak
    point = climb_inside(surface.field, surface.measure, point, size)
    if not surface.is_buried(point, size / 10):  # it has climbed to a place that has its own hot spot
        return None
    dimension = surface.dimension
    least_pulled = np.linalg.eigh(surface.field.stress(point[None])[0, :dimension, :dimension])[1][:, 0]
    axes = np.vstack([np.eye(dimension), -np.eye(dimension)])
    starts = point + size * np.vstack([np.zeros(dimension), *(nudge * axes for nudge in NUDGES)])
    ways = [_path_inside(surface, starts, way, LINE_SPAN * (distance or size)) for way in (least_pulled, -least_pulled)]

    spots = sorted((spot for spot in ways if spot), key=lambda spot: -spot.curve.length if spot.curve else 0.0)
    if not spots:
        return None
    stresses = [max((stress.value for stress in spot.effective_stresses(distance)), default=0.0) for spot in spots]
    excess = max(stresses) / stresses[0] - 1 if stresses[0] > 0 else float(max(stresses) > 0)
    return replace(spots[-1] if excess > ALIKE else spots[0].widened(excess), kind="interior")


def _path_inside(surface: Surface, starts: Array, direction: Array, wanted: float) -> Spot | None:
    """From the first of these starts whose path runs as far as is `wanted`, or else from the first with any."""
    best: Spot | None = None
    for start in starts:
        spot = surface.spot_inside(start, direction, is_peak=True)
        if spot and spot.curve and spot.curve.reaches(wanted):
            return spot
        if best is None or (spot and spot.curve and not best.curve):
            best = spot
    return best

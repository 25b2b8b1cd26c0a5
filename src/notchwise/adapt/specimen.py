"""What is read off a library specimen beside its root: its whole field, its openings and its compliance."""

from collections.abc import Callable

import numpy as np

from notchwise.core.arrays import norm, place
from notchwise.core.errors import Notice
from notchwise.core.estimate import Estimate
from notchwise.fem.solution import Solution
from notchwise.fem.triangles import PlaneSolution
from notchwise.fields.pair import SolutionPair
from notchwise.fields.part_field import Mirror, PartField
from notchwise.fields.tessellation import Tessellation
from notchwise.hotspots.spots import Spot
from notchwise.specimens.specimen import Specimen

AT_GAUGE = 3  # A gauge sits at a corner, where the orders close in slowly, so their gap counts this many times.
AT_ROLLERS = 2  # The same for the compliance of a whole specimen, much of which is the dent under its rollers.
PRESSED = 1e-2  # A root whose tension is below this share of its compression is pressed.
NEARLY = 0.95  # The mesh is coarse away from the root, so a surface within this share of it could be worse.
ROUND_ROLLER = 1 / 50  # Of the specimen's size. This near a jump in pressure, the coarse mesh shows a false tension.


def symmetric_field(
    pair: SolutionPair[Solution], specimen: Specimen | None, dimension: int, tessellate: Callable[[], Tessellation]
) -> PartField:
    """The field of the whole specimen, or of a part as it was modelled."""
    mirrors = []
    if specimen:
        low, high = specimen.part.bounds
        middle = (low + high) / 2
        mirrors = [Mirror(axis, at, 1 if middle[axis] > at else -1) for axis, at in specimen.mirrors]
        if dimension == 3:
            mirrors.append(Mirror(2, 0.0, 1))
    sign = -1 if pair.fine.model.twisted else 1
    return PartField(pair.fine, pair, dimension, pair.measure.planar, tessellate, tuple(mirrors), sign)


def specimen_measures(
    specimen: Specimen, pair: SolutionPair[Solution], mid_plane: SolutionPair[PlaneSolution]
) -> dict[str, Estimate]:
    """The compliance is work / load^2. An opening is twice a point's displacement from the notch plane."""
    pieces = 2 ** (len(specimen.mirrors) + (specimen.model.state == "3d"))
    if not specimen.mirrors:
        pair = pair.converging_slowly(AT_ROLLERS)
    measures = {specimen.compliance_key: pair.of(lambda solution: pieces * solution.work / specimen.applied_load**2)}
    for key, (edge, t) in specimen.gauges().items():
        gauge = mid_plane.fine.triangles.on_edge(edge, np.array([t]))
        openings = (2 * solution.displacement_in(*gauge)[0, 1] for solution in (mid_plane.fine, mid_plane.coarse))
        measures[key] = mid_plane.converging_slowly(AT_GAUGE).estimate(*openings)
    return measures


def more_stressed_elsewhere(pair: SolutionPair[PlaneSolution], root: Spot, distance: float | None) -> list[Notice]:
    """A warning if a surface away from the notch, such as a pin hole, is the more stressed."""
    mesh = pair.fine.mesh
    at_root = root.peak_stress.value if root.peak_stress else np.inf
    at_root = max((stress.value for stress in root.effective_stresses(distance)), default=at_root)
    if at_root == np.inf:  # a tip, with no critical distance to compare it by
        return []
    magnitude = abs(float(root.curve.values[0])) if root.curve else 0.0
    pressed = at_root <= PRESSED * magnitude and not root.tip  # then the notch's own flanks can be in tension
    if at_root <= 0 and not pressed:
        return []
    elsewhere = np.array([not edge.mirror and (pressed or "notch" not in edge.names) for edge in mesh.part.edges])
    sides = np.nonzero(elsewhere[mesh.side_edges])[0]
    sample = pair.fine.on_sides(sides, np.full(len(sides), 0.5))
    stress = pair.measure.largest_principal(sample.stress)
    for corner in mesh.corners:
        if corner.kind == "load-step":
            stress[norm(sample.points[:, :2] - corner.position) < ROUND_ROLLER * mesh.part.extent] = -np.inf
    if stress.max() <= (PRESSED * magnitude if pressed else at_root / NEARLY):
        return []
    message = (
        f"The surface at {place(sample.points[stress.argmax()])} carries about {stress.max():.3g} MPa, more than the "
        f"{at_root:.3g} MPa at the notch, so the specimen may break there first."
    )
    return [Notice("other-site", message)]

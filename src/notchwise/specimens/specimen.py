"""What a library specimen is: its type, what a case gives it, and the model that it becomes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from notchwise.core.arrays import Array, place
from notchwise.core.errors import InputError
from notchwise.formulas.formula import Formula
from notchwise.geometry.drawing import oriented, ring_of
from notchwise.geometry.part import Edge, Part
from notchwise.geometry.solid import Solid
from notchwise.geometry.vectors import X, Y, Z
from notchwise.model.loads import DistributedLoad, Load, LoadCase
from notchwise.model.material import Constants
from notchwise.model.model import Model
from notchwise.model.supports import MID_PLANE, Support

Sizes = Mapping[str, float]

LEAST_LIGAMENT = 1e-4  # These three are shares of the room for the notch. Past them a unit is probably wrong.
LEAST_DEPTH = 1e-5
LEAST_RADIUS = 1e-7
MOST_SLENDER = 1000  # The ratio of two sizes.
LONG = 2  # From this length in widths on, the formulas for an endless strip hold.
USUAL_LENGTH = 6  # In widths.


@dataclass(frozen=True)
class SpecimenInput:
    """What a case says of its specimen, in mm, N, MPa and degrees. `load_kind` is its key of [load].

    For a solid specimen, `half_length` is the c of its elliptical crack, and `solid_of` builds a gmsh script's solid.
    """

    state: str
    sizes: Sizes
    depth: float
    radius: float
    angle: float
    load_kind: str
    load: float
    material: Constants
    half_length: float
    solid_of: Callable[[str], Solid]

    @property
    def plastic_constraint(self) -> float:
        """The tensile stress at yield over the yield strength, by von Mises."""
        if self.state == "plane-strain":
            return 2 / math.sqrt(3)
        return 1.0

    def force(self, area: float) -> float:
        """The load as a force on a gross section of this area."""
        if self.load_kind == "stress":
            return self.load * area
        return self.load

    def check_sizes(self, keys: Sequence[str]) -> None:
        meshed = [self.sizes[key] for key in keys if key != "thickness" or self.state == "3d"]
        if max(meshed) > MOST_SLENDER * min(meshed):
            raise InputError(
                f"geometry: one size is over {MOST_SLENDER} times another, which is past the limit. Check the units."
            )

    def check_depth(self, room: float, meaning: str) -> None:
        if self.depth >= room * (1 - LEAST_LIGAMENT):
            raise InputError(
                f"notch.depth: {self.depth:g} mm leaves no ligament. Keep it below {meaning}, {room:g} mm."
            )
        if self.depth < LEAST_DEPTH * room:
            raise InputError(
                f"notch.depth: {self.depth:g} mm is under the limit of 1e-5 of {meaning}. Check the units."
            )
        if 0 < self.radius < LEAST_RADIUS * room:
            raise InputError(
                f"notch.radius: {self.radius:g} mm is under the limit of 1e-7 of {meaning}. Give 0 if sharp."
            )

    def model(
        self, loops: Sequence[Sequence[Edge]], supports: Sequence[Support], loads: Mapping[str, DistributedLoad]
    ) -> Model:
        """The outline and its holes, under loads by region. Of an extruded specimen the half z >= 0 is solved."""
        outline_and_holes = tuple(oriented(loop, is_hole=rank > 0) for rank, loop in enumerate(loops))
        part = Part(outline_and_holes, state=self.state, thickness=self.sizes.get("thickness", 1.0))
        _check_holes(part)
        if self.state == "3d":
            held = (X, Y) if self.load_kind == "torque" else (Z,)  # torsion is antisymmetric about the mid-plane
            supports = [*supports, *(Support(MID_PLANE, direction) for direction in held)]
        load_case = LoadCase(tuple(Load(region, load) for region, load in loads.items()))
        return Model(part, self.material, tuple(supports), (load_case,))


def _check_holes(part: Part) -> None:
    """By each hole's four outermost points."""
    for hole in map(ring_of, part.loops[1:]):
        outline = Part(part.loops[:1])
        for point in hole[[*hole.argmin(axis=0), *hole.argmax(axis=0)]]:
            if not outline.contains(point):
                raise InputError(f"geometry: a hole would leave the specimen at {place(point)}. Check the sizes.")


@dataclass(frozen=True)
class Nominal:
    """A nominal stress under the applied load, and the formula behind it."""

    stress: float
    definition: str


@dataclass(frozen=True, eq=False)
class Specimen:
    """`model` is the symmetric piece that is solved, and `mirrors` are the planes (axis, coordinate) that complete it.

    `width` is the W of a/W, and `applied_load` the force in N, or the torque or moment in N mm. `limit_load` is the
    same at plastic collapse, for a yield strength of 1 MPa. `shape_formulas` are the handbook's Y(a/W) that hold for
    these proportions, the one of widest range first. `load_line` is the x at which a load-line opening is read.

    A specimen without `mirrors` is modelled whole. It is `mixed_mode` unless its loads happen to be symmetric about the
    notch. A `limit_load` of 0 says that none is known.
    """

    model: Model
    root: Array
    width: float
    depth: float
    applied_load: float
    gross: Nominal
    net: Nominal
    limit_load: float
    shape_formulas: Sequence[Formula] = ()
    mirrors: tuple[tuple[int, float], ...] = ((1, 0.0),)
    load_line: float | None = None
    mixed_mode: bool = False

    @property
    def part(self) -> Part:
        return self.model.part

    @property
    def twisted(self) -> bool:
        return self.model.twisted

    @property
    def ligament(self) -> float:
        return self.width - self.depth

    @property
    def net_von_mises(self) -> float:
        """The net section's nominal stress as a von Mises stress: sqrt(3) times a shear."""
        if self.twisted:
            return math.sqrt(3) * abs(self.net.stress)
        return abs(self.net.stress)

    @property
    def compliance_key(self) -> str:
        return "compliance_rad_per_N_mm" if self.twisted else "compliance_mm_per_N"

    def handbook_shape_factor(self) -> tuple[float, str] | None:
        """Y by the usual formula and that formula's name, if the specimen is within its stated range."""
        x = self.depth / self.width
        for formula in self.shape_formulas[:1]:
            if not formula.outside(x):
                return float(formula.unchecked(x)), formula.name
        return None

    def gauges(self) -> dict[str, tuple[int, float]]:
        """The edge and parameter value at which each opening is read, by its key in the result."""
        if self.twisted or not self.mirrors:
            return {}
        faces = {index: edge.trace for index, edge in enumerate(self.part.edges) if "notch" in edge.names}
        ends = [(index, end) for index in faces for end in (0, 1)]
        behind_root = {(index, end): abs(faces[index].ends[end, 0] - self.root[0]) for index, end in ends}
        mouth, end = max(ends, key=behind_root.__getitem__)
        gauges = {"cmod_mm": (mouth, float(end))}
        for index, trace in faces.items():
            if self.load_line is not None and trace.ends[0, 0] <= self.load_line < trace.ends[1, 0]:
                t = float(np.interp(self.load_line, trace.polyline[:, 0], trace.stations))
                for _ in range(4):  # Newton's method: importing scipy.optimize would add a third to the command's time
                    t -= float((trace.point(t)[0] - self.load_line) / trace.derivative(t, 1)[0])
                gauges["load_line_opening_mm"] = index, t
        return gauges


@dataclass(frozen=True)
class Template:
    """The specimen's own lines of the case that `notchwise new` prints. Only an ellipse has a `half_length`."""

    sizes: str
    depth: float
    depth_meaning: str
    load: str
    half_length: float | None = None


@dataclass(frozen=True)
class SpecimenType:
    """`sizes` are the keys of [geometry] that a case must give. `defaults` are those that it may give, each with its
    value from the sizes before it. `loads` are the keys of [load] that apply, and `only_state` fixes the state.

    `angles` and `offsets` are further keys, in degrees and mm, that are 0 unless given. A specimen that is `plane_only`
    cannot be extruded.
    """

    build: Callable[[SpecimenInput], Specimen]
    sizes: tuple[str, ...]
    loads: tuple[str, ...]
    template: Template
    defaults: Mapping[str, Callable[[Sizes], float]] = field(default_factory=dict)
    only_state: str | None = None
    angles: tuple[str, ...] = ()
    offsets: tuple[str, ...] = ()
    plane_only: bool = False

    @property
    def size_keys(self) -> tuple[str, ...]:
        return (*self.sizes, *self.defaults)

    @property
    def optional_keys(self) -> tuple[str, ...]:
        return (*self.defaults, *self.angles, *self.offsets)

    @property
    def is_solid(self) -> bool:
        """Whether it is a solid with an elliptical crack, and not an outline with a notch."""
        return self.template.half_length is not None

    def with_defaults(self, given: Sizes) -> dict[str, float]:
        sizes = dict(given)
        for key, default in self.defaults.items():
            sizes.setdefault(key, default(sizes))
        for key in (*self.angles, *self.offsets):
            sizes.setdefault(key, 0.0)
        return sizes

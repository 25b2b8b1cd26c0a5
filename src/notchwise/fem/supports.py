"""Supports as constraints on the unknowns, and the rigid motions that they leave free."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from notchwise.core.arrays import Array, norm, place, unit
from notchwise.core.errors import InputError
from notchwise.geometry.vectors import spatial
from notchwise.model.supports import Support

BALANCE = 1e-5  # The share of the load that may go unbalanced along a free motion.
HELD = 1e-9  # A direction is held if the sum of the squared cosines of its supports is above this.
RIGID = 1e-9  # Displacements that miss a rigid motion by less than this share are one, but for round-off.
FREE = 1e-13  # A rigid motion is free if its square at the supports is below this share of the largest.


@dataclass(frozen=True, eq=False)
class Restraint:
    """A support on some functions, and its displacement in each load case.

    `directions` gives the one in which each function is held. `slides` [function, axis] gives the value of that held
    unknown when the whole body slides by 1 along each axis.
    """

    support: Support
    functions: Array
    directions: Array
    slides: Array
    displacements: Array

    @property
    def is_displaced(self) -> bool:
        return bool(np.count_nonzero(self.displacements))


class Constraints(NamedTuple):
    """Unknowns = `frame` @ turned unknowns, of which the `fixed` ones take their `values`. No frame means no turn.

    `values` has a column for each load case. The reactions cost some work, and only a case's own supports report any.
    """

    fixed: Array
    values: Array
    frame: sparse.csr_array | None
    needs_reactions: bool = True

    def turn(self, vectors: Array) -> Array:
        if self.frame is None:
            return vectors
        return self.frame.T @ vectors


def constrain(restraints: list[Restraint], axes: list[int], positions: Array, load_cases: int) -> Constraints:
    """Constraints on the displacement components `axes`. Where supports meet, all of them apply.

    Each function's conditions d . u = v are gathered as the normal equations (sum of d d^T) u = sum of v d. The
    eigenvectors of that matrix are the function's frame, and its eigenvalues above zero mark the held directions.
    """
    count = len(positions)
    width = len(axes)
    is_held = np.zeros(count, bool)
    for restraint in restraints:
        is_held[restraint.functions] = True
    held = is_held.nonzero()[0]
    normal_matrices = np.zeros((len(held), width, width))
    right_sides = np.zeros((len(held), width, load_cases))
    squared_values = np.zeros((len(held), load_cases))
    for restraint in restraints:
        rows = held.searchsorted(restraint.functions)
        directions = restraint.directions.take(axes, axis=1)
        normal_matrices[rows] += directions[:, :, None] * directions[:, None]
        if restraint.is_displaced and directions.any():
            values = np.outer((restraint.slides * restraint.directions).sum(axis=1), restraint.displacements)
            right_sides[rows] += directions[:, :, None] * values[:, None]
            squared_values[rows] += values**2
    eigenvalues = normal_matrices.diagonal(axis1=1, axis2=2).copy()
    slanted = np.nonzero(np.abs(normal_matrices).sum(axis=(1, 2)) > eigenvalues.sum(axis=1) * (1 + 1e-12))[0]
    frame = None
    if len(slanted):
        frames = np.tile(np.eye(width), (count, 1, 1))
        eigenvalues[slanted], frames[held[slanted]] = np.linalg.eigh(normal_matrices[slanted])
        right_sides = frames[held].transpose(0, 2, 1) @ right_sides
        frame = sparse.bsr_array((frames, np.arange(count), np.arange(count + 1))).tocsr()
    fixed = np.zeros((count, width), bool)
    fixed[held] = eigenvalues > HELD
    values = np.zeros((count, width, load_cases))
    if squared_values.any():
        values[held] = right_sides / np.where(fixed[held], eigenvalues, np.inf)[..., None]
        met = (values[held] * right_sides).sum(axis=1)
        clashes = held[(squared_values - met > 1e-9 * squared_values.max()).any(axis=1)]
        if len(clashes):
            raise _contradiction(restraints, clashes[0], positions[clashes[0]])
    needs_reactions = any(restraint.support.source for restraint in restraints)
    return Constraints(fixed.ravel(), values.reshape(-1, load_cases), frame, needs_reactions)


def _contradiction(restraints: list[Restraint], function: int, position: Array) -> InputError:
    """For a function whose conditions cannot all be met."""
    sources = sorted({restraint.support.source for restraint in restraints if function in restraint.functions})
    tables = " and ".join(f"#{source}" for source in sources if source)
    mend = "Remove one of them, or leave a free edge between the supports."
    if len(sources) == 1:
        mend = "The table's fix or symmetry holds what its displacement moves: remove one of them."
    return InputError(f"boundary {tables}: two different displacements are prescribed at {place(position)}. {mend}")


@dataclass(frozen=True, eq=False)
class RigidMotions:
    """Their coefficients [unknown, motion], and each as a slide and a turn about `centre`.

    `balance` is the share of the load that may go unbalanced along one that is left free.
    """

    coefficients: Array
    slides: Array
    turns: Array
    centre: Array
    balance: float = BALANCE

    def describe(self, weights: Array) -> str:
        dimension = len(self.centre)
        slide = weights @ self.slides
        turn = weights @ self.turns
        if norm(turn) <= 1e-6 * norm(weights) * norm(self.turns).max():
            return f"slide along {_axis_name(slide[:dimension])}"
        pivot = (spatial(self.centre) + np.cross(turn, slide) / (turn @ turn))[:dimension]
        if dimension == 3:
            return f"turn about {_axis_name(turn)} through {place(pivot)}"
        if turn[1]:  # the twist of an axisymmetric part
            return f"turn about {_axis_name(turn)}"
        return f"turn about the point {place(pivot)}"


def _axis_name(direction: Array) -> str:
    direction = unit(direction)
    largest = int(np.abs(direction).argmax())
    if abs(direction[largest]) > 1 - 1e-6:
        return "xyz"[largest]
    return place(np.round(direction, 3))


def rigid_motions(positions: Array, constant: Array, balance: float = BALANCE) -> RigidMotions:
    """u = slide + turn x (position - centre), for a plane or solid body. Each motion moves it by about 1."""
    dimension = positions.shape[1]
    vertices = positions.compress(constant, axis=0)
    centre = (vertices.min(axis=0) + vertices.max(axis=0)) / 2
    radius = norm(vertices - centre).max()
    slides, turns, spins = _unit_motions(dimension)
    shifts = slides[:, :dimension].T.ravel() - centre @ spins / radius
    moved = positions.dot(spins / radius)
    moved[constant > 0] += shifts
    return RigidMotions(moved.reshape(-1, len(slides)), slides, turns / radius, centre, balance)


@cache
def _unit_motions(dimension: int) -> tuple[Array, Array, Array]:
    """The slide and turn of each motion, and the turns' displacements at unit arms: [arm, (component, motion)]."""
    spin_axes = np.eye(3) if dimension == 3 else np.eye(3)[2:]
    slides = np.vstack([np.eye(3)[:dimension], 0 * spin_axes])
    turns = np.vstack([np.zeros((dimension, 3)), spin_axes])
    spins = np.cross(turns, np.eye(3)[:dimension, None])[..., :dimension]
    return slides, turns, spins.swapaxes(1, 2).reshape(dimension, -1)


def pin_free_motions(constraints: Constraints, motions: RigidMotions, loads: Array, sizes: Array) -> Constraints:
    """Hold the motions that the supports leave free, provided that no load case drives them.

    The pins carry no force. They go to the unknowns that the motions move most, at vertices of large cell `sizes`.
    """
    modes = constraints.turn(motions.coefficients)
    at_supports = modes.compress(constraints.fixed, axis=0)
    restraint, mixes, _ = lapack.dsyev(at_supports.T.dot(at_supports))
    free = mixes[:, restraint < FREE * max(restraint[-1], 1)]
    if not free.shape[1]:
        return constraints
    try:
        for load in loads.T:
            _check_balance(motions, free, at_supports, load)
    except InputError as error:
        if loads.shape[1] == 1:
            raise
        raise InputError(f"{error} The steady loads, and those of each phase, must balance by themselves.") from None
    weighted = (modes @ free).T * sizes * ~constraints.fixed
    pins = lapack.dgeqp3(weighted)[1][: free.shape[1]] - 1  # the pivots of a QR factorisation, counted from 1
    fixed = constraints.fixed.copy()
    fixed[pins] = True
    return constraints._replace(fixed=fixed)


def strains(constraints: Constraints, motions: RigidMotions) -> Array:
    """For each load case, whether its prescribed displacements are more than a rigid motion."""
    values = constraints.values[constraints.fixed]
    if not values.any():
        return np.zeros(values.shape[1], bool)
    modes = constraints.turn(motions.coefficients)[constraints.fixed]
    misfit = values - modes @ np.linalg.lstsq(modes, values, rcond=None)[0]
    return np.abs(misfit).max(axis=0) > RIGID * np.abs(values).max(axis=0)


def _check_balance(motions: RigidMotions, free: Array, at_supports: Array, load: Array) -> None:
    resultant = load @ motions.coefficients @ free
    loaded = load.nonzero()[0]
    total = np.abs(load[loaded]) @ np.abs(motions.coefficients[loaded]).max(axis=1)
    if norm(resultant) <= motions.balance * total:
        return
    driven = free @ resultant
    slide = driven * ~motions.turns.any(axis=1)
    if norm(at_supports @ slide) < 1e-6 * norm(slide) and norm(slide) > motions.balance * total:
        driven = slide  # the simpler one to name
    raise InputError(
        f"boundary: the part is free to {motions.describe(driven)}, and its loads do not balance "
        f"({100 * norm(resultant) / total:.3g} % is left over). Add a support that stops this rigid motion."
    )


def reactions(restraints: list[Restraint], residual: Array, state: str) -> dict[int, Array]:
    """The force that each [[boundary]] support exerts. `residual` is K u - f, three components for each function.

    Where supports meet, the first takes the force. Round an axis only the axial forces add up.
    """
    forces: dict[int, Array] = {}
    if not any(restraint.support.source for restraint in restraints):
        return forces
    residual = residual.copy()
    for restraint in sorted(restraints, key=lambda restraint: restraint.support.source):
        source = restraint.support.source
        taken = (residual[restraint.functions] * restraint.directions).sum(axis=1)
        residual[restraint.functions] -= taken[:, None] * restraint.directions
        force = taken @ restraint.slides
        if state == "axisymmetric":
            force = force * (0, 1, 0)
        if source:
            forces[source] = forces.get(source, 0) + force
    return forces

"""Keeping curved tetrahedra from folding.

A face that is bent to the surface bulges into its cell, and can pass through the cell's other sides. Those sides are
then bent out of its way, as far as they are free. A cell that folds even so is flattened.
"""

from functools import cache

import numpy as np

from notchwise.core.arrays import Array
from notchwise.fem.element import hierarchical
from notchwise.fem.jacobians import determinants, invert
from notchwise.fem.space import Space

CRAMPED = 0.25  # Edges are bent until the Jacobian is everywhere above this share of the straight cell's.
ROOMY = 0.45  # Aiming this high ends the sweeps sooner.
SWEEPS = 6  # Most cells are mended in a few. Those that are left by now are wedged between others.
LONGEST_STEP = 0.3  # In the cell's own size. A longer step would be far outside the range of the linearisation.
FOLDED = 0.002  # Of the greatest Jacobian. It must be small: a cell with two faces on one smooth surface has a zero.
FLATTENING = 0.75  # What is left of a folded cell's bulge after each try.


@cache
def _probe_slopes(order: int) -> Array:
    """The functions' derivatives [probe, axis, function] at the quadrature points, and beside the corners."""
    element = hierarchical(3, order)
    corners = 0.02 + 0.92 * np.vstack([np.zeros(3), np.eye(3)])
    return element.table(np.vstack([element.quadrature[0], corners]))[:, 1:]


def _jacobians(order: int, shapes: Array) -> Array:
    slopes = _probe_slopes(order)
    return (slopes.reshape(-1, slopes.shape[2]) @ shapes).reshape(len(shapes), len(slopes), 3, 3)


def bend_free_edges(space: Space, freedoms: Array) -> None:
    """Change the quadratic modes of a space of one order, within each function's projection `freedoms` [3 x 3].

    With J the Jacobian over the straight cell's, a cell's penalty is P = sum of max(ROOMY - J, 0)^2 over its probes.
    Each sweep takes the Gauss-Newton step on it, dx = P g / |g|^2, where g = sum of (ROOMY - J) J F^-1 grad N. A step
    that leaves any cell cramped and worse off is taken back, and is tried at half the length.
    """
    order = space.element.maxdeg
    quadratic = space.element.degrees == 2
    edges = space.dofs[:, quadratic]
    straight = determinants(space.topology.locator.spans)
    sizes = np.abs(space.topology.locator.spans).max(axis=(1, 2))

    def least_volumes(cells: Array) -> Array:
        return (determinants(_jacobians(order, space.shape[space.dofs[cells]])) / straight[cells, None]).min(axis=1)

    least = least_volumes(np.arange(len(edges)))
    boldness = np.ones(len(space.shape))
    for _ in range(SWEEPS):
        cells = np.nonzero(least < CRAMPED)[0]
        if not len(cells):
            return
        inverses, volumes = invert(_jacobians(order, space.shape[space.dofs[cells]]))
        volumes /= straight[cells, None]
        lacks = np.maximum(ROOMY - volumes, 0)
        slopes = np.einsum("cq,cqje->cje", lacks * volumes, inverses @ _probe_slopes(order)[:, :, quadratic])
        gradients = np.einsum("ceij,cje->cei", freedoms[edges[cells]], slopes)
        lengths = np.sqrt((gradients**2).sum(axis=(1, 2))) + 1e-100
        strides = np.minimum((lacks**2).sum(axis=1) / lengths, LONGEST_STEP * sizes[cells])
        steps = np.zeros(space.shape.shape)
        np.add.at(steps, edges[cells], gradients * (strides / lengths)[:, None, None])

        before = space.shape.copy()
        allowed = np.minimum(least, CRAMPED) - 1e-9
        changed = np.asarray(steps.any(axis=1))
        moved = changed.copy()
        space.shape[:] += steps * boldness[:, None]
        while changed.any():
            touched = np.nonzero(changed[edges].any(axis=1))[0]
            least[touched] = least_volumes(touched)
            changed[:] = False
            changed[edges[touched[least[touched] < allowed[touched]]]] = True
            changed &= moved
            moved &= ~changed
            space.shape[changed] = before[changed]
            boldness[changed] /= 2


def flatten_folds(space: Space) -> None:
    """Shrink the bulge of each cell that folds, until none does."""
    handedness = np.sign(determinants(space.topology.locator.spans))
    changed = np.asarray(space.shape.any(axis=1))
    changed[: len(space.topology.points)] = False
    while changed.any():
        touched = changed[space.dofs].any(axis=1)
        changed[:] = False
        for order in np.unique(space.cell_orders[touched]):
            cells = np.nonzero(touched & (space.cell_orders == order))[0]
            functions = space.dofs[cells][:, space.element.degrees <= order]
            volumes = determinants(_jacobians(int(order), space.shape[functions])) * handedness[cells, None]
            changed[functions[volumes.min(axis=1) < FOLDED * volumes.max(axis=1), 4:]] = True
        space.shape[changed] *= FLATTENING

"""The consistent forces of body loads on triangles and tetrahedra."""

import numpy as np

from notchwise.core.arrays import Array, chunks
from notchwise.fem.element import Hierarchical, hierarchical
from notchwise.fem.jacobians import invert
from notchwise.fem.space import Space
from notchwise.model.loads import LoadCase
from notchwise.model.model import Model

POINTS_AT_A_TIME = 50_000


def body_forces(space: Space, model: Model, load_case: LoadCase) -> Array:
    """f_i = integral of (N_i b + beta e grad N_i) dV, three components for each function N_i.

    Here b is the body force, e the thermal strain and beta the thermal modulus. Round an axis the hoop strain adds
    beta e N_i / r to the radial force. Each cell takes the quadrature of its stiffness, so that a free part expands
    without stress however its cells are curved.
    """
    forces = np.zeros((len(space.shape), 3))
    dimension = space.topology.dimension
    for order in np.unique(space.cell_orders).tolist():
        element = hierarchical(dimension, order)
        functions = space.dofs[space.cell_orders == order][:, space.element.degrees <= order]
        for batch in chunks(len(functions), POINTS_AT_A_TIME // len(element.quadrature[1])):
            cell_forces = _cell_forces(element, space.shape[functions[batch]], model, load_case)
            np.add.at(forces[:, :dimension], functions[batch], cell_forces)
    return forces


def _cell_forces(element: Hierarchical, shapes: Array, model: Model, load_case: LoadCase) -> Array:
    """[cell, function, component]"""
    _, weights, table = element.quadrature
    flat_table = table.reshape(-1, element.size)
    mapped = (flat_table @ shapes).reshape(len(shapes), *table.shape[:2], -1)
    points = mapped[:, :, 0]
    inverse, determinant = invert(mapped[:, :, 1:])
    volumes = weights * np.abs(determinant)
    if element.dimension == 2:
        volumes *= model.part.depth(points)

    for temperature in load_case.temperatures:
        temperature.inside(points)
    thermal_stress = model.elastic.thermal_modulus * load_case.thermal_strain(points)
    on_values = load_case.body_force(points)[..., : element.dimension]
    if model.state == "axisymmetric":
        on_values[..., 0] += thermal_stress / points[..., 0]
    on_slopes = thermal_stress[..., None, None] * inverse.swapaxes(-1, -2)
    loads = np.concatenate([on_values[:, :, None], on_slopes], axis=2) * volumes[..., None, None]
    return flat_table.T @ loads.reshape(len(shapes), len(flat_table), -1)

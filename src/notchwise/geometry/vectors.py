"""Vectors with three components. In an axisymmetric part these are radial, axial and circumferential."""

import numpy as np

from notchwise.core.arrays import Array

Vector = tuple[float, float, float]

X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


def vector(components: object) -> Vector:
    """Two or three numbers as a vector that can be compared and hashed."""
    x, y, z = (*np.asarray(components, float).tolist(), 0.0, 0.0)[:3]
    return x, y, z


def spatial(vectors: Array) -> Array:
    """Plane or spatial vectors with three components."""
    if vectors.shape[-1] == 3:
        return vectors
    padded = np.zeros((*vectors.shape[:-1], 3))
    padded[..., :2] = vectors
    return padded

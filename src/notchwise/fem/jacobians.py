"""Determinants and inverses of many 2 x 2 or 3 x 3 matrices, by Cramer's rule."""

import numpy as np

from notchwise.core.arrays import Array

TINY = 1e-300  # Stands in for a determinant of zero.


def determinants(matrices: Array) -> Array:
    """Of many 3 x 3 matrices."""
    (a, b, c), (d, e, f), (g, h, i) = np.moveaxis(matrices, (-2, -1), (0, 1))
    return a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g)


def invert(matrices: Array) -> tuple[Array, Array]:
    """The inverses and determinants of matrices [..., row, column]."""
    many = tuple(range(matrices.ndim - 2))
    inverse, determinant = invert_entrywise(np.ascontiguousarray(matrices.transpose(-2, -1, *many)))
    return np.ascontiguousarray(inverse.transpose(*(axis + 2 for axis in many), 0, 1)), determinant


def invert_entrywise(matrices: Array) -> tuple[Array, Array]:
    """The same of matrices [row, column, ...]. Arithmetic is quickest with each entry of all in one array."""
    if len(matrices) == 2:
        a, b, c, d = matrices[0, 0], matrices[0, 1], matrices[1, 0], matrices[1, 1]
        adjugate = np.array([[d, -b], [-c, a]])
        determinant = a * d - b * c
    else:
        (a, b, c), (d, e, f), (g, h, i) = matrices
        adjugate = np.array(
            [
                [e * i - f * h, c * h - b * i, b * f - c * e],
                [f * g - d * i, a * i - c * g, c * d - a * f],
                [d * h - e * g, b * g - a * h, a * e - b * d],
            ]
        )
        determinant = a * adjugate[0, 0] + b * adjugate[1, 0] + c * adjugate[2, 0]
    adjugate /= np.where(determinant == 0, TINY, determinant)
    return adjugate, determinant

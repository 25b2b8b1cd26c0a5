"""Williams's fields at a wedge, in its own frame, and Betti's functional that picks one of them out of any field.

Williams, Journal of Applied Mechanics 19 (1952) 526.
Points and plane vectors are complex numbers. A plane stress is the pair (xx + yy, yy - xx + 2i xy).
"""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from notchwise.core.arrays import Array, gauss
from notchwise.model.elastic import Elastic

POINTS_ROUND = 24  # Gauss points round the tip. The flux is a few sines, which they integrate to round-off.

Stress = tuple[Array, Array]


def traction(stress: Stress, normal: Array) -> Array:
    return 0.5 * (stress[0] * normal - np.conj(stress[1] * normal))


def dot(a: Array, b: Array) -> Array:
    return (a * np.conj(b)).real


def _power(z: Array, exponent: float) -> Array:
    """z^exponent, in polar form, which numpy works out several times faster. A crack's duals are quicker still."""
    if exponent == -1:
        return 1 / z
    if exponent == -0.5:
        return 1 / np.sqrt(z)
    phase = exponent * np.angle(z)
    return np.abs(z) ** exponent * (np.cos(phase) + 1j * np.sin(phase))


@dataclass(frozen=True)
class Eigenfield:
    """The field of mode 1 or 2 whose displacement goes as r^`exponent`, in a wedge of `angle` with free flanks."""

    angle: float
    mode: int
    exponent: float
    kolosov: float

    def __call__(self, z: Array, exponent: float) -> tuple[Array, Stress]:
        """Displacement times twice the shear modulus, and stress, from Kolosov's potentials a z^s and b z^s.

        The exponent's negative gives the dual field.
        """
        s = exponent
        a, b = self._coefficients(s)
        power = _power(z, s)
        slope = s * power / z
        first_slope = a * slope
        displacement = self.kolosov * a * power - z * np.conj(first_slope) - np.conj(b * power)
        return displacement, (4 * first_slope.real, slope * (2 * a * (s - 1) * np.conj(z) / z + 2 * b))

    def _coefficients(self, s: float) -> tuple[complex, complex]:
        a = 1 + 0j if self.mode == 1 else 1j
        return a, (-a * cmath.exp(1j * s * self.angle) - s * a.conjugate() * cmath.exp(1j * self.angle)).conjugate()

    def slopes(self, z: Array) -> tuple[Array, Array]:
        """The derivatives of that displacement by x and by y, from those by z and by its conjugate."""
        s = self.exponent
        a, b = self._coefficients(s)
        slope = s * z**s / z
        by_z = self.kolosov * a * slope - np.conj(a * slope)
        by_conjugate = -z * np.conj(a * (s - 1) * slope / z) - np.conj(b * slope)
        return by_z + by_conjugate, 1j * (by_z - by_conjugate)

    @cached_property
    def intensity(self) -> float:
        """The field's own K, or its T for the exponent 1."""
        total, deviator = self(np.array(1 + 0j), self.exponent)[1]
        if self.exponent == 1:
            return float((total - deviator.real) / 2)
        ahead = (total + deviator.real) / 2 if self.mode == 1 else deviator.imag / 2
        return float(math.sqrt(2 * math.pi) * ahead)

    def flux(self, z: Array, displacement: Array, stress: Stress, normal: Array) -> Array:
        """Betti's integrand with the dual field (*): t . u* - t* . u, for the traction t and the displacement u.

        Its integral round the tip is the same on every contour, and is zero for each of Williams's fields but this one
        (Stern, Becker and Dunham, Int. J. Fract. 12, 1976). `displacement` is times twice the shear modulus.
        """
        dual_displacement, dual_stress = self(z, -self.exponent)
        return dot(traction(stress, normal), dual_displacement) - dot(traction(dual_stress, normal), displacement)

    @cached_property
    def scale(self) -> float:
        """What turns the flux round the tip into K, or into T for the exponent 1."""
        along, weights = gauss(POINTS_ROUND)
        z = np.exp(1j * self.angle * (along - 0.5))
        flux = self.flux(z, *self(z, self.exponent), z) @ weights * self.angle
        return float(self.intensity / flux)


eigenfield = lru_cache(maxsize=256)(Eigenfield)


def unit_crack_gradient(elastic: Elastic, mode: int, z: Array) -> Array:
    """The displacement gradient [i, j, point] round a crack tip in plane strain, for a K of 1 in one mode.

    In mode III it is that of w = (2 / G) Im sqrt(z / (2 pi)).
    """
    gradient = np.zeros((3, 3, len(z)))
    if mode == 3:
        slope = 1 / (elastic.shear * np.sqrt(2 * math.pi * z))
        gradient[2, :2] = slope.imag, slope.real
        return gradient
    field = eigenfield(2 * math.pi, mode, 0.5, elastic.kolosov)
    slopes = np.array(field.slopes(z)) / (2 * elastic.shear * field.intensity)
    gradient[:2, :2] = slopes.real, slopes.imag
    return gradient

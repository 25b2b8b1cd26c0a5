"""Isotropic Hooke's law, and the form that it takes in each kind of model."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from notchwise.core.arrays import Array

_EYE = np.eye(3)


@dataclass(frozen=True)
class Elastic:
    """sigma = lambda tr(eps) I + 2 G eps, with G = E / (2 (1 + nu)) and lambda = 2 G nu / (1 - 2 nu)."""

    youngs_modulus: float
    poisson_ratio: float
    state: str

    @cached_property
    def shear(self) -> float:
        return self.youngs_modulus / (2 * (1 + self.poisson_ratio))

    @cached_property
    def lame(self) -> float:
        return 2 * self.shear * self.poisson_ratio / (1 - 2 * self.poisson_ratio)

    @cached_property
    def plane_lame(self) -> float:
        """What stands for lambda in the plane: 2 G lambda / (lambda + 2 G) in plane stress."""
        if self.state == "plane-stress":
            return 2 * self.shear * self.lame / (self.lame + 2 * self.shear)
        return self.lame

    @cached_property
    def kolosov(self) -> float:
        """kappa: (3 - nu) / (1 + nu) in plane stress, and else 3 - 4 nu."""
        return (self.plane_lame + 3 * self.shear) / (self.plane_lame + self.shear)

    @cached_property
    def effective_modulus(self) -> float:
        """E' in K^2 = J E': E in plane stress, and else E / (1 - nu^2)."""
        if self.state == "plane-stress":
            return self.youngs_modulus
        return self.youngs_modulus / (1 - self.poisson_ratio**2)

    @cached_property
    def thermal_modulus(self) -> float:
        """The pressure that a unit thermal strain causes in a part that is held in all its solved directions.

        It is E / (1 - 2 nu), or E / (1 - nu) in plane stress (Timoshenko and Goodier, Theory of Elasticity, ch. 13).
        """
        if self.state == "plane-stress":
            return self.youngs_modulus / (1 - self.poisson_ratio)
        return self.youngs_modulus / (1 - 2 * self.poisson_ratio)

    def stress(self, gradient: Array, thermal_strain: Array | float = 0.0) -> Array:
        """Stress tensors from full 3 x 3 displacement gradients. The thermal strain causes none."""
        swelling = gradient[..., 0, 0] + gradient[..., 1, 1] + gradient[..., 2, 2]
        normal_stress = self.lame * swelling - (3 * self.lame + 2 * self.shear) * thermal_strain
        stress = self.shear * (gradient + gradient.swapaxes(-1, -2))
        for axis in range(3):
            stress[..., axis, axis] += normal_stress
        return stress

    def moduli(self) -> Array:
        """C[a, m, b, n] joins derivative m of component a to derivative n of component b.

        In an axisymmetric model a third "derivative", the value over the radius, gives the hoop strain.
        """
        pairs = _EYE[:, :, None, None] * _EYE
        full = self.plane_lame * pairs + self.shear * (pairs.transpose(0, 2, 1, 3) + pairs.transpose(0, 3, 2, 1))
        if self.state == "3d":
            return full
        if self.state != "axisymmetric":
            return full[:2, :2, :2, :2]
        gradient = np.zeros((3, 3, 2, 3))
        gradient[:2, :2, :, :2] = pairs[:2, :2, :2, :2].transpose(0, 2, 1, 3)
        gradient[2, 2, 0, 2] = 1  # the hoop strain is u_r / r
        return np.einsum("ijam,ijkl,klbn->ambn", gradient, full, gradient)

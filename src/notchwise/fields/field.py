"""A stress field, whether it was solved here or imported, and the stress that a curve through it follows."""

from dataclasses import dataclass
from typing import Protocol

from notchwise.core.arrays import Array
from notchwise.fields import tensors


class Field(Protocol):
    def stress(self, points: Array) -> Array:
        """3 x 3 tensors in MPa; NaN outside the part."""


@dataclass(frozen=True)
class Measure:
    """The largest `principal` stress, or else the largest normal stress across the path.

    In a `planar` model the stress through the thickness takes no part.
    """

    planar: bool
    principal: bool

    @property
    def has_kinks(self) -> bool:
        """Whether it is the largest of several smooth stresses."""
        return self.principal or not self.planar

    def __call__(self, stress: Array, direction: Array) -> Array:
        if self.principal:
            return self.largest_principal(stress)
        return tensors.across(stress, direction, self.planar)

    def largest_principal(self, stress: Array) -> Array:
        return tensors.principal(stress, self.planar)

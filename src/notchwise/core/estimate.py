"""A number with its error bar."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass
from typing import Any

SMALLEST_DIVISOR_SHARE = 1e-3  # Keeps a quotient's error finite where the divisor's error bar reaches zero.
SMALLEST_SHOWN_ERROR = 1e-6  # Relative. Digits beyond it are of no use to an engineer.
PLAIN_POWERS = range(-3, 8)  # A number of another power of ten is written with an exponent.


@dataclass(frozen=True)
class Estimate:
    """A value and its estimated absolute discretisation error. The error is None where it cannot be known."""

    value: float
    error: float | None = None

    def __mul__(self, factor: float) -> "Estimate":
        if self.error is None:
            return Estimate(self.value * factor)
        return Estimate(self.value * factor, self.error * abs(factor))

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Estimate":
        return self * (1 / divisor)

    def __rtruediv__(self, dividend: float) -> "Estimate":
        """The quotient, with the error of its farther end: to first order it would be too short.

        For a divisor with the relative error e, the quotient's is e / (1 - e).
        """
        value = dividend / self.value
        if self.error is None:
            return Estimate(value)
        relative_error = self.error / abs(self.value)
        return Estimate(value, abs(value) * relative_error / max(1 - relative_error, SMALLEST_DIVISOR_SHARE))

    def times(self, other: "Estimate") -> "Estimate":
        """The product. A factor with no error bar counts as exact."""
        return (self * other.value).widened(self.value * (other.error or 0))

    def widened(self, error: float) -> "Estimate":
        """The same value with a further, independent source of error."""
        if self.error is None:
            return self
        return Estimate(self.value, self.error + abs(float(error)))

    def __str__(self) -> str:
        """The value to the digits that its error leaves meaningful, seven at most."""
        if not self.error:
            return f"{self.value:.5g}"
        # The error is rounded up to two digits, and the value ends at the same digit.
        error = max(self.error, SMALLEST_SHOWN_ERROR * abs(self.value))
        last_power = math.floor(math.log10(error)) - 1
        error = math.ceil(round(error / 10.0**last_power, 9)) * 10.0**last_power
        leading_power = math.floor(math.log10(max(abs(self.value), error)))

        if leading_power in PLAIN_POWERS:
            decimals = max(-last_power, 0)
            value = round(self.value, decimals) + 0.0  # The sum turns -0.0 into 0.0.
            return f"{value:.{decimals}f} ± {max(error, 10.0**-decimals):.{decimals}f}"
        decimals = leading_power - last_power
        scale = 10.0**leading_power
        return f"({self.value / scale:.{decimals}f} ± {error / scale:.{decimals}f})e{leading_power}"


def significant(value: float, digits: int) -> float:
    """Rounded to this many significant digits."""
    return float(f"{value:.{digits}g}")


def plain(item: Any) -> Any:
    """`item` as JSON types. Dataclasses become objects, and a key whose value is None is left out."""
    if type(item) in (float, int, str, bool):
        return item
    if isinstance(item, list | tuple):
        return [plain(value) for value in item]
    if type(item) is not dict and is_dataclass(item):
        item = {field.name: getattr(item, field.name) for field in fields(item)}
    if isinstance(item, dict | Mapping):
        return {key: plain(value) for key, value in item.items() if value is not None}
    if hasattr(item, "tolist"):
        return item.tolist()
    return item

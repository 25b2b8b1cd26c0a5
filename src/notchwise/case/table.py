"""The base of every table in a case file, and the types of its values."""

import re
from functools import partial
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, PlainSerializer, model_validator

from notchwise.core import units
from notchwise.core.errors import InputError, suggest
from notchwise.formulas.expression import parse

_NUMBER = r"[-+\u2212]?[\d.,]+(?:[eE][-+]?\d+)?"
_UNIT = r"(?![eE][-+]?\d)(?:[^\W\d]|°).*"  # It starts with a letter, and is not the number's exponent.
_NUMBER_AND_UNIT = re.compile(rf"\s*{_NUMBER}\s*(?:{_UNIT})?", re.DOTALL)
SMALLEST = 1e-30  # A positive quantity is at least this, so that its powers stay within a float's range.


class Table(BaseModel):
    """An immutable table that refuses unknown keys."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if isinstance(data, dict):
            known = cls.model_fields
            for key in data:
                if key not in known:
                    raise InputError(f'unknown key "{key}". {suggest(str(key), known)}')
        return data

    def given(self) -> list[str]:
        """The keys that hold a value."""
        return [key for key, value in vars(self).items() if value is not None and value != ()]


def positive(value: float) -> float:
    if value < SMALLEST:
        raise InputError(f"must be greater than zero, but is {value:g}.")
    return value


def _not_negative(value: float) -> float:
    if value < 0:
        raise InputError(f"cannot be negative, but is {value:g}.")
    return value


def _word(value: object) -> object:
    return value.strip().lower().replace("_", "-").replace(" ", "-") if isinstance(value, str) else value


def listed(value: Any) -> Any:
    """Lets one text stand for a list of one."""
    return [value] if isinstance(value, str) else value


def _reads(kind: units.Kind) -> BeforeValidator:
    return BeforeValidator(partial(units.quantity, kind=kind))


def number_or_expression(kind: units.Kind) -> BeforeValidator:
    """Marks a quantity that may also be an expression in x, y and z, which is kept as its text."""

    def read(value: object) -> float | str:
        if isinstance(value, str) and not _NUMBER_AND_UNIT.fullmatch(value):
            parse(value, list("xyz"))
            return value
        return units.quantity(value, kind)

    return BeforeValidator(read)


def _with_unit(kind: units.Kind) -> PlainSerializer:
    return PlainSerializer(lambda value: f"{value!r} {kind.base}")


def _acceleration(value: object) -> float:
    """Zero needs no unit."""
    if value == 0:
        return units.number(value)
    return units.quantity(value, units.ACCELERATION)


def unit_of(kind: units.Kind) -> AfterValidator:
    """Marks a text that must name a unit of this kind."""

    def check(text: str) -> str:
        units.quantity(f"1 {text.strip() or '?'}", kind)
        return text

    return AfterValidator(check)


Positive = AfterValidator(positive)
NotNegative = AfterValidator(_not_negative)
Word = BeforeValidator(_word)
"""Marks a choice among fixed words, whose letter case and separators are free."""

Number = Annotated[float, BeforeValidator(units.number)]
Length = Annotated[float, _reads(units.LENGTH)]
Force = Annotated[float, _reads(units.FORCE)]
Stress = Annotated[float, _reads(units.STRESS)]
Angle = Annotated[float, _reads(units.ANGLE)]
Torque = Annotated[float, _reads(units.TORQUE), _with_unit(units.TORQUE)]
Density = Annotated[float, _reads(units.DENSITY), Positive, _with_unit(units.DENSITY)]
Speed = Annotated[float, _reads(units.SPIN), _with_unit(units.SPIN)]
Acceleration = Annotated[float, BeforeValidator(_acceleration), _with_unit(units.ACCELERATION)]
Expansion = Annotated[float, _reads(units.EXPANSION)]
Size = Annotated[Length, Positive]
Strength = Annotated[Stress, Positive]
Point = tuple[Length, ...]

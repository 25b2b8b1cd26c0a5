"""A dataclass field that may be worked out when it is first read."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Later(Generic[T]):
    """Stands in for the value that `work_out` gives."""

    work_out: Callable[[], T]


class Deferrable(Generic[T]):
    """A field without a default, which takes a value or a `Later`, and always reads as the value."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __set__(self, instance: Any, value: T | Later[T]) -> None:
        vars(instance)[self.name] = value

    def __get__(self, instance: Any, owner: type) -> T:
        if instance is None:  # This tells `dataclass` that there is no default.
            raise AttributeError(self.name)
        held = vars(instance)[self.name]
        value: T = held.work_out() if isinstance(held, Later) else held
        vars(instance)[self.name] = value
        return value

"""A field that is worked out when it is first read."""

from dataclasses import dataclass, replace

import pytest

from notchwise.core.deferred import Deferrable, Later


@dataclass(frozen=True)
class Holder:
    value: Deferrable[int] = Deferrable()  # noqa: RUF009 (a descriptor)
    name: str = ""


def test_it_is_worked_out_once_and_only_when_read():
    waiting = [7]
    holder = Holder(Later(waiting.pop))
    assert waiting == [7]
    assert (holder.value, holder.value, replace(holder, name="copy").value, Holder(3).value) == (7, 7, 7, 3)


def test_it_has_no_default():
    with pytest.raises(TypeError, match="value"):
        Holder()

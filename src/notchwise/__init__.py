"""Failure loads of notched and cracked parts, from converged finite element fields.

The names below and `notchwise.formulas` are the public interface. Each is imported when it is first used.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from notchwise.core.display import Displayed as _Displayed
from notchwise.core.version import __version__

if TYPE_CHECKING:
    from notchwise.analyses.assess import assess
    from notchwise.analyses.calibrate import calibrate
    from notchwise.analyses.fatigue import fatigue
    from notchwise.analyses.growth_law import growth_law
    from notchwise.analyses.life import life
    from notchwise.analyses.materials import materials
    from notchwise.analyses.preview import preview
    from notchwise.analyses.shape_function import shape_function
    from notchwise.analyses.sweep import sweep
    from notchwise.analyses.toughness import toughness
    from notchwise.analyses.verify import verify
    from notchwise.case.schema import Case, load_case
    from notchwise.core.errors import InputError, NotchwiseError, SolveError
    from notchwise.core.estimate import Estimate
    from notchwise.formulas.shape import ShapeFunction
    from notchwise.formulas.stored_shapes import load_shape_function
    from notchwise.parallel.workers import Workers
    from notchwise.report.write import summary, write_report

_HOMES = {
    "case.schema": "Case load_case",
    "core.errors": "InputError NotchwiseError SolveError",
    "core.estimate": "Estimate",
    "formulas.shape": "ShapeFunction",
    "formulas.stored_shapes": "load_shape_function",
    "report.write": "summary write_report",
    "parallel.workers": "Workers",
} | {
    f"analyses.{job}": job
    for job in (
        "assess",
        "calibrate",
        "fatigue",
        "growth_law",
        "life",
        "materials",
        "preview",
        "shape_function",
        "sweep",
        "toughness",
        "verify",
    )
}

__all__ = [
    "Case",
    "Estimate",
    "InputError",
    "NotchwiseError",
    "ShapeFunction",
    "SolveError",
    "Workers",
    "__version__",
    "assess",
    "calibrate",
    "fatigue",
    "growth_law",
    "life",
    "load_case",
    "load_shape_function",
    "materials",
    "preview",
    "shape_function",
    "summary",
    "sweep",
    "toughness",
    "verify",
    "write_report",
]


def _as_html(result: Any) -> str:
    from notchwise.report.notebook import as_html

    return as_html(result)


_Displayed.as_html = _as_html


class _Package(ModuleType):
    """Importing a subpackage binds its name here. `notchwise.fatigue` must stay the function of that name."""

    def __setattr__(self, name: str, value: Any) -> None:
        if not (name in __all__ and isinstance(value, ModuleType)):
            super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Package


def __getattr__(name: str) -> Any:
    if name == "formulas":
        return import_module("notchwise.formulas")
    for home, names in _HOMES.items():
        if name in names.split():
            globals()[name] = getattr(import_module(f"notchwise.{home}"), name)
            return globals()[name]
    raise AttributeError(f"module 'notchwise' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "formulas"]

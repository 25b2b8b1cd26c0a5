"""A whole case: its tables, the rules between them, and reading one from a file."""

import os
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Self

from pydantic import PrivateAttr, ValidationError, model_validator

from notchwise.case.body import Body
from notchwise.case.fatigue import Fatigue
from notchwise.case.faults import explain, header, parse_tables
from notchwise.case.loading import LOAD_KEYS, Boundary, Load
from notchwise.case.material import Constants, Material
from notchwise.case.options import Focus, Growth, Options
from notchwise.case.shape import Crack, Geometry, Notch
from notchwise.case.table import Table
from notchwise.core.errors import InputError, Notice
from notchwise.core.files import encoding_notices, read_text

FORMAT = 1
MAX_CASE_MB = 2  # Ample for the most points that an outline may have.
MOST_FAULTS = 8  # Listed at once. More are mostly the same fault again.


class Case(Table):
    """One part, its loads and its material. Make one with `load_case` or `Case.from_dict`."""

    format: int = FORMAT
    title: str | None = None
    geometry: Geometry
    notch: Notch | None = None
    load: Load | None = None
    boundary: tuple[Boundary, ...] = ()
    body: tuple[Body, ...] = ()
    crack: tuple[Crack, ...] = ()
    focus: tuple[Focus, ...] = ()
    material: Material
    fatigue: Fatigue | None = None
    growth: Growth | None = None
    assessment: Options | None = None

    _folder: Path = PrivateAttr(default=Path())
    _source: str = PrivateAttr(default="")
    _notices: tuple[Notice, ...] = PrivateAttr(default=())

    @model_validator(mode="before")
    @classmethod
    def _readable_format(cls, data: Any) -> Any:
        if isinstance(data, dict) and data.get("format", FORMAT) != FORMAT:
            raise InputError(f"format is {data['format']}, and this release reads format {FORMAT}. Upgrade notchwise.")
        return {"material": {}} | data if isinstance(data, dict) else data

    @model_validator(mode="after")
    def _tables_suit_type(self) -> Self:
        kind = self.geometry.type
        needed: tuple[str, ...] = ()
        barred: tuple[str, ...] = ("notch", "load")
        if self.geometry.is_specimen:
            needed = ("notch",)
            barred = ("boundary", "crack")
        elif self.geometry.is_imported:
            barred = ("notch", "boundary", "body", "crack", "growth")
        if kind == "curve":
            barred = (*barred, "focus")
        if self.body and self.geometry.is_specimen:
            raise InputError(
                f"[[body]] does not apply to geometry.type {kind}, whose formulas and symmetry hold for its one load. "
                'Draw the part with type = "outline".'
            )
        if self.growth and self.geometry.is_specimen and dict(self.growth) != dict(Growth(path="free")):
            raise InputError(f'[growth] does not apply to geometry.type {kind}, but for path = "free" alone.')
        for name in barred:
            if getattr(self, name):
                raise InputError(f"{header(name)} does not apply to geometry.type {kind}. Remove it.")
        for name in needed:
            if not getattr(self, name):
                raise InputError(f"{header(name)} is missing. `notchwise new {kind}` prints an example.")
        self.material.constants(self.geometry.resolved_state)
        return self

    @classmethod
    def from_dict(cls, data: Mapping[str, Any], folder: str | os.PathLike[str] = ".", *, source: str = "") -> "Case":
        """A case from the tables that a file would hold. Paths are relative to `folder`; errors name `source`."""
        try:
            case = cls.model_validate(dict(data))
        except ValidationError as error:
            faults = "\n".join(explain(fault) for fault in error.errors()[:MOST_FAULTS])
            raise InputError(f"{source}: {faults}" if source else faults) from None
        case._folder = Path(folder).absolute()
        case._source = source
        return case

    def to_dict(self) -> dict[str, Any]:
        """The input in mm, N, MPa and degrees with the defaults filled in. `from_dict` takes it back."""
        data = self.as_given()
        if self.geometry.is_specimen:
            data["geometry"] |= {"state": self.geometry.resolved_state} | self.geometry.dimensions()
        return data

    def replace(self, changes: Mapping[str, Any]) -> "Case":
        """A copy with other values, such as {"notch.radius": 0.5, "crack.0.points.1.0": 4}. None removes a key."""
        data = self.as_given()
        for path, value in changes.items():
            *parents, last = path.split(".")
            node: Any = data
            homes = [name for name, table in data.items() if isinstance(table, dict) and path in table]
            if homes and path not in Case.model_fields:
                raise InputError(f"{path} is a key of a table. Write {homes[0]}.{path}.")
            try:
                for key in parents:
                    node = node[int(key)] if isinstance(node, list) else node.setdefault(key, {})
                if value is None:
                    node.pop(last, None)
                else:
                    node[int(last) if isinstance(node, list) else last] = value
            except (AttributeError, IndexError, TypeError, ValueError):
                raise InputError(f"the case has no {path}. Write keys like notch.radius; lists count from 0.") from None
        changed = Case.from_dict(data, self._folder, source=self._source)
        changed._notices = self._notices
        return changed

    def notch_as_crack(self) -> "Case":
        """The elastic problem of a specimen, with a crack as deep as its notch."""
        assert self.notch is not None
        return self.elastic_only().replace({"notch": {"depth": self.notch.depth}})

    def elastic_only(self) -> "Case":
        """A copy that asks for the field alone: no failure constants, named places or options."""
        constants = self.constants
        material = {"youngs_modulus": constants.youngs_modulus, "poisson_ratio": constants.poisson_ratio}
        if self.body:
            material |= self.material.model_dump(mode="json", include={"density", "thermal_expansion"})
        return self.replace({"material": material, "focus": None, "assessment": None, "fatigue": None, "title": None})

    def as_given(self) -> dict[str, Any]:
        return {key: value for key, value in self.model_dump(mode="json", exclude_none=True).items() if value != []}

    @property
    def constants(self) -> Constants:
        return self.material.constants(self.geometry.resolved_state)

    @property
    def has_steady_loads(self) -> bool:
        return any(table.steady for tables in (self.boundary, self.body, self.crack) for table in tables)

    @property
    def has_crack_to_place(self) -> bool:
        """Whether a crack is at = "hot-spot", so that its place waits on a solve of the uncracked part."""
        return any(crack.at for crack in self.crack)

    @property
    def has_phases(self) -> bool:
        """Whether the loads that are not steady differ in phase."""
        cyclic = [table for table in self.boundary if not table.steady and set(table.given()) & set(LOAD_KEYS)]
        phases = {(table.phase or 0) % 360 for table in cyclic}
        if any(not body.steady for body in self.body) or any(c.pressure and not c.steady for c in self.crack):
            phases.add(0)
        return len(phases) > 1

    @property
    def options(self) -> Options:
        return self.assessment or _default_options()

    @property
    def source(self) -> str:
        """The name of the file that the case was read from, or nothing."""
        return self._source

    @property
    def notices(self) -> tuple[Notice, ...]:
        """What was assumed in reading the case's file. Every command's result includes them."""
        return self._notices

    @property
    def paths(self) -> tuple[Path, ...]:
        """The case's own file and those that it names, where it has them."""
        paths = []
        if self._source:
            paths.append(self._folder / Path(self._source).name)
        if self.geometry.file:
            paths.append(self.geometry_path)
        if self.loading_path:
            paths.append(self.loading_path)
        return tuple(paths)

    @property
    def folder(self) -> Path:
        return self._folder

    @property
    def geometry_path(self) -> Path:
        return self._folder / (self.geometry.file or "").replace("\\", "/")

    @property
    def loading_path(self) -> Path | None:
        """That of the spectrum or the history of the loads."""
        name = self.fatigue and self.fatigue.table_file
        return self._folder / name.replace("\\", "/") if name else None


def load_case(path: str | os.PathLike[str]) -> Case:
    """Read a TOML case file."""
    path = Path(path)
    case = Case.from_dict(parse_tables(read_text(path, MAX_CASE_MB), path), path.parent, source=str(path))
    case._notices = encoding_notices(path, [str(case.as_given())])
    return case


@cache
def _default_options() -> Options:
    return Options.model_construct()

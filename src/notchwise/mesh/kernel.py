"""Access to gmsh, which is one global state, is not thread-safe, and takes itself for the whole program."""

import ctypes
import signal
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any

from notchwise.core.errors import SolveError

APT_PACKAGES = "libglu1-mesa libgl1 libxcursor1 libxft2 libxinerama1 libxrender1 libxfixes3 libfontconfig1 libgomp1"
_DNF_PACKAGES = "mesa-libGLU libXcursor libXft libXinerama libXrender libXfixes fontconfig libgomp"
_LOCK = threading.RLock()
# Without the last two flags gmsh extends PATH and PYTHONPATH and sets the locale. "-v 0" keeps it quiet about them.
_ARGUMENTS = ["notchwise", "-v", "0", "-noenv", "-nolocale"]
# Silent, raising on an error, and on one thread so that a mesh can be repeated.
_BASE_OPTIONS = {"General.Terminal": 0, "General.Verbosity": 0, "General.AbortOnError": 2, "General.NumThreads": 1}
_SIGNALS = [int(number) for number in signal.Signals]
_SignalAction = ctypes.c_char * 512  # room for a `struct sigaction` on any system; it has 152 bytes on Linux


def import_gmsh() -> Any:
    try:
        import gmsh
    except OSError as error:
        mend = "Install gmsh again with pip."
        if sys.platform == "linux":
            mend = (
                f"On Debian or Ubuntu run:\n    sudo apt-get install -y {APT_PACKAGES}\n"
                f"On Fedora:\n    sudo dnf install -y {_DNF_PACKAGES}"
            )
        raise SolveError(f"gmsh cannot start, because a system library is missing ({error}). {mend}") from None
    return gmsh


@contextmanager
def gmsh_model(options: Mapping[str, float]) -> Iterator[Any]:
    """An empty gmsh model with these options.

    A host program keeps its signal handlers, locale and environment, and the gmsh session that it may have open.
    """
    with _LOCK:
        gmsh = import_gmsh()
        session = _borrowed_session if gmsh.isInitialized() else _new_session
        with session(gmsh, {**_BASE_OPTIONS, **options}):
            yield gmsh


@contextmanager
def _new_session(gmsh: Any, options: Mapping[str, float]) -> Iterator[None]:
    with _signal_handlers_kept():
        gmsh.initialize(_ARGUMENTS, readConfigFiles=False, interruptible=False)
    try:
        _set_options(gmsh, options)
        gmsh.model.add("notchwise")
        yield
    finally:
        gmsh.finalize()


@contextmanager
def _borrowed_session(gmsh: Any, options: Mapping[str, float]) -> Iterator[None]:
    """A model beside those of the host, whose options, current model and bounding box are then put back."""
    host_options = {name: gmsh.option.getNumber(name) for name in options}
    host_model = gmsh.model.getCurrent()
    host_box = [[gmsh.option.getNumber(f"General.{end}{axis}") for axis in "XYZ"] for end in ("Min", "Max")]
    _set_options(gmsh, options)
    gmsh.model.add("notchwise")
    try:
        yield
    finally:
        gmsh.model.remove()
        _set_bounding_box(gmsh, host_box)
        gmsh.model.setCurrent(host_model)
        _set_options(gmsh, host_options)


def _set_options(gmsh: Any, options: Mapping[str, float]) -> None:
    for name, value in options.items():
        gmsh.option.setNumber(name, value)


def _set_bounding_box(gmsh: Any, corners: list[list[float]]) -> None:
    """All models share one box, which sets their default element size. It follows the last one to be synchronised."""
    gmsh.model.add("notchwise")
    for corner in corners:
        gmsh.model.geo.addPoint(*corner)
    gmsh.model.geo.synchronize()
    gmsh.model.remove()


@contextmanager
def _signal_handlers_kept() -> Iterator[None]:
    """The PETSc library inside gmsh resets the handlers as it starts.

    They are saved and put back through the C library. Python's `signal` module does not see a handler that compiled
    code has set, and works on the main thread only.
    """
    if sys.platform == "win32":
        yield
        return
    sigaction = _sigaction()
    actions = {number: _SignalAction() for number in _SIGNALS}
    saved = [number for number, action in actions.items() if sigaction(number, None, action) == 0]
    try:
        yield
    finally:
        for number in saved:
            sigaction(number, actions[number], None)


@cache
def _sigaction() -> Any:
    return ctypes.CDLL(None).sigaction

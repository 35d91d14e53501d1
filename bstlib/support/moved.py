"""Answer for a module or a name that has moved, from the table in `bstlib.retired`."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from types import ModuleType
from typing import Any

_TABLE = "bstlib.retired"


def _module(path: str) -> ModuleType:
    return import_module(f"bstlib.{path}")


def _lost_names(path: str) -> dict[str, tuple[str, str]]:
    """For each name that a module has lost, its module and its name today."""
    lost = {}
    for home, entries in import_module(_TABLE).NAMES.get(path, {}).items():
        for entry in entries.split():
            old, _, new = entry.partition("=")
            lost[old] = home, new or old
    return lost


def _heirs(path: str) -> list[ModuleType]:
    """The modules that share the names of one that is gone."""
    return [_module(x) for x in import_module(_TABLE).MODULES.get(path, "").split()]


def _starred(module: ModuleType) -> list[str]:
    """What `import *` takes from a module."""
    names = getattr(module, "__all__", vars(module))
    return [name for name in names if not name.startswith("_")]


def _has_submodule(package: ModuleType, name: str) -> bool:
    """One that has moved counts, and so does one that is no longer loaded at once."""
    if "__path__" not in vars(package) or not name.isidentifier():
        return False
    return find_spec(f"{package.__name__}.{name}") is not None


def _old_attribute(module: ModuleType, name: str) -> Any:
    """What a module once had under a name that it now lacks."""
    path = module.__name__.partition(".")[2]
    is_probe = name.startswith("__") and name != "__all__"  # as for `__path__`
    if not is_probe:
        lost, heirs = _lost_names(path), _heirs(path)
        if name == "__all__":
            if lost or heirs:
                own = [x for x in vars(module) if not x.startswith("_")]
                return sorted({*own, *lost}.union(*map(_starred, heirs)))
        elif name in lost:
            home, new = lost[name]
            return getattr(_module(home), new)
        elif _has_submodule(module, name):
            return import_module(f"{module.__name__}.{name}")
        for heir in heirs:
            if hasattr(heir, name):
                return getattr(heir, name)
    raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")


def _remember_old_names(module: ModuleType) -> None:
    # Set from outside, so that a type checker still refuses a misspelt name.
    vars(module)["__getattr__"] = partial(_old_attribute, module)


class _Remembering(SourceFileLoader):
    """Loads a module of today that `import bstlib` did not need."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _remember_old_names(module)


class _OldPaths:
    """An import hook for everything below `bstlib`."""

    def find_spec(
        self, name: str, folders: Sequence[str] | None, *_: object
    ) -> ModuleSpec | None:
        if not name.startswith("bstlib.") or name == _TABLE:
            return None
        heirs = import_module(_TABLE).MODULES.get(name.removeprefix("bstlib."))
        if heirs is not None:
            return ModuleSpec(name, self, is_package=not heirs)  # type: ignore[arg-type]
        spec = PathFinder.find_spec(name, folders)
        if spec and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _Remembering(name, spec.loader.path)
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        """A module that has only moved is its heir. Any other asks its heirs."""
        path = module.__name__.removeprefix("bstlib.")
        heirs = _heirs(path)
        if len(heirs) == 1 and not _lost_names(path):
            sys.modules[module.__name__] = heirs[0]
        else:
            _remember_old_names(module)


def keep_old_names() -> None:
    """Make the package answer for its old names. This does not read the table."""
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] == "bstlib":
            _remember_old_names(module)
    # First, or a stale file from an earlier install would win.
    sys.meta_path.insert(0, _OldPaths())

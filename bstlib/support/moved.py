"""Keep the import paths of earlier releases working, and with them old pickles."""

import re
import sys
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# From a path below `bstlib` to its module below `bstlib.chapters`, or to the
# modules that share its names between them.
_TO_CHAPTERS = {
    "balanced": "preliminaries.balanced",
    "balanced_padding": "general_case.balanced_padding",
    "bijection": "computing.fastest_path",
    "census": "computing.work_sharing",
    "census_kernel": "computing.round_trips",
    "chain": "general_case.chain",
    "compiled_maps": "computing.compiled_roots",
    "decompositions": "insertion.decompositions",
    "direct": "beyond.direct",
    "dyck_paths": "general_case.dyck_paths",
    "expansions": "beyond.expansions",
    "formats": "reference.formats",
    "hooks": "preliminaries.hooks",
    "kernels": "computing.compiled_insertion",
    "permutations": "preliminaries.permutations",
    "plots": "computing.plots",
    "rankings": "introduction.listing",
    "ranks": "preliminaries.why_this_rank",
    "reflections": "preliminaries.reflections",
    "reverse_insertion": "insertion.reverse_insertion",
    "roots": "preliminaries.roots",
    "sampling": "computing.sampling",
    "shape_words": "general_case.shape_words",
    "shapes": "preliminaries.shapes",
    "standard": "preliminaries.standard",
    "standard_padding": "general_case.standard_padding",
    "strong_balance": "trapezoid.strong_balance",
    "symmetric_functions": "insertion.symmetric_functions",
    "tableaux": "preliminaries.tableaux",
    "trapezoid_insertion": "insertion.trapezoid_insertion",
    "trapezoid_orders": "trapezoid.trapezoid_orders",
    "trapezoids": "trapezoid.trapezoids",
    "type_a.insertion": "introduction.edelman_greene",
    "type_a.staircases": "introduction.staircases",
    "type_a.tableaux": "introduction.ordinary_tableaux introduction.listing",
    "verification": "computing.census",
    "vexillary": "insertion.vexillary beyond.expansions",
    "words": "preliminaries.words",
}
_TEXT = """brackets notes primes read_grid read_latex read_lists read_page read_tableau
rows source tokens writing"""
_DRAWING = "diagrams layout marks svg tikz wires"
MOVED = {
    **{old: re.sub(r"\S+", r"chapters.\g<0>", x) for old, x in _TO_CHAPTERS.items()},
    **{f"notation.{name}": f"text.{name}" for name in _TEXT.split()},
    **{f"notation.{name}": f"drawing.{name}" for name in _DRAWING.split()},
    "notation": "",
    "notation.pictures": "drawing.pictures drawing.layout",
    "notation.read_sequences": "text.read_shape text.read_word text.read_permutation",
    "insertion": "retired chapters.insertion.kraskiewicz",
    "chapters.insertion.insertion": "retired chapters.insertion.kraskiewicz",
}


class _OldPaths:
    """An import hook that answers for an old path with the module of today."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name.startswith("bstlib.") and name.removeprefix("bstlib.") in MOVED:
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        homes = MOVED[module.__name__.removeprefix("bstlib.")].split()
        parts = [import_module(f"bstlib.{home}") for home in homes]
        if len(parts) == 1:
            sys.modules[module.__name__] = parts[0]
        elif not parts:  # a package, whose modules are in the table too
            lookup = partial(old_attribute, module.__name__)
            vars(module).update(__path__=[], __getattr__=lookup)
        else:
            for part in parts:
                vars(module).update(vars(part) | vars(module))


def old_attribute(package: str, name: str) -> ModuleType:
    """The module that was once an attribute of a package, as `bstlib.balanced` was."""
    if f"{package}.{name}".removeprefix("bstlib.") not in MOVED:
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
    return import_module(f"{package}.{name}")


# First, or a stale file from an earlier install would win.
sys.meta_path.insert(0, _OldPaths())

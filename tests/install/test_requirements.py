"""What pyproject.toml declares can be installed. pip only resolves it here."""

import json
import subprocess
import sys
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

from book._ext.notebooks import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
# SageMath is only for the benchmark, which gives it an environment of its own.
EXTRAS = [x for name, x in PROJECT["optional-dependencies"].items() if name != "sage"]
REQUIREMENTS = [
    requirement
    for lines in [PROJECT["dependencies"], *EXTRAS]
    for requirement in map(Requirement, lines)
    if requirement.name != "bstlib"
]


def resolved(requirements, folder, *options):
    """The wheels that pip would take on Python 3.11, by the name of each project."""
    report = folder / "report.json"
    command = [sys.executable, "-m", "pip", "install", "-q", "--dry-run"]
    command += ["--ignore-installed", "--only-binary", ":all:", "--report", report]
    command += ["--python-version", "3.11", "--target", folder / "unused", *options]
    subprocess.run([*command, *map(str, requirements)], check=True)
    wheels = json.loads(report.read_text("utf-8"))["install"]
    return {canonicalize_name(x["metadata"]["name"]): x for x in wheels}


def test_the_declared_minimums_resolve_together(tmp_path):
    minimums = {
        canonicalize_name(requirement.name): Version(bound.version)
        for requirement in REQUIREMENTS
        for bound in requirement.specifier
        if bound.operator == ">="
    }
    wheels = resolved([f"{name}=={x}" for name, x in minimums.items()], tmp_path)
    chosen = {name: Version(wheels[name]["metadata"]["version"]) for name in minimums}
    assert chosen == minimums and "sphinx-reredirects" in chosen


def test_an_intel_mac_has_wheels_within_the_declared_ranges(tmp_path):
    wheels = resolved(REQUIREMENTS, tmp_path, "--platform", "macosx_13_0_x86_64")
    address = wheels["numba"]["download_info"]["url"]
    assert "macosx" in address and "x86_64" in address

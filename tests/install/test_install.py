"""A wheel, an sdist and a git URL each install and work, away from the checkout."""

import glob
import os
import shutil
import subprocess
import sys
import tarfile
import zipfile

import pytest

from book._ext.notebooks import ROOT

SCRIPT = """
import importlib.resources, importlib.util, bstlib
assert "site-packages" in bstlib.__file__ and not importlib.util.find_spec("numba")
assert importlib.resources.files("bstlib").joinpath("py.typed").is_file()
print(bstlib.to_balanced([[1, 2, 3, 5, 6, 9], [4, 7], [8]]).rows)
"""


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def interpreter(version):
    pyenv = os.environ.get("PYENV_ROOT", os.path.expanduser("~/.pyenv"))
    for path in [
        shutil.which(f"python{version}"),
        *glob.glob(f"{pyenv}/versions/{version}.*/bin/python"),
    ]:
        if path and not subprocess.run([path, "-V"], capture_output=True).returncode:
            return path
    pytest.skip(f"Python {version} is not installed")


@pytest.fixture(scope="session")
def sources(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, cwd=ROOT)
    return {
        "wheel": next(folder.glob("*.whl")),
        "sdist": next(folder.glob("*.tar.gz")),
        "git": f"git+{ROOT.as_uri()}",
    }


def test_the_distributions_hold_none_of_the_lean_proof(sources):
    with zipfile.ZipFile(sources["wheel"]) as wheel:
        names = wheel.namelist()
    with tarfile.open(sources["sdist"]) as sdist:
        names += sdist.getnames()
    assert "bstlib/__init__.py" in names
    assert [name for name in names if "lean" in name or "lake" in name] == []


@pytest.mark.parametrize("source", ["wheel", "sdist", "git"])
@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13", "3.14"])
def test_install_with_no_extras(version, source, sources, tmp_path):
    if source == "git" and not (ROOT / ".git").exists():
        pytest.skip("this is no clone")
    run(interpreter(version), "-m", "venv", "env", cwd=tmp_path)
    python, command = tmp_path / "env/bin/python", tmp_path / "env/bin/bstlib"
    run(python, "-m", "pip", "install", "--no-compile", sources[source], cwd=tmp_path)
    assert (
        run(python, "-c", SCRIPT, cwd=tmp_path)
        == "((6, 3, 4, 1, 5, 9), (7, 8), (2,))\n"
    )
    partner = run(command, "to-standard", "6 3 4 1 5 9 / 7 8 / 2", cwd=tmp_path)
    assert partner == "1 2 3 5 6 9\n  4 7\n    8\n"
    assert "4,692" in run(command, "verify", "--max-size", "12", cwd=tmp_path)

"""Installed outside the checkout, the package builds a note."""

import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from support.running import DEMO, ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_builds_the_demo(tmp_path, route):
    source, site = tmp_path / "source", tmp_path / "site"
    for folder in ("calcnote", "calculations", "compiler", "templates"):
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for file in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / file, source)
    if route == "wheel":
        run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, source)
        [package] = tmp_path.glob("*.whl")
    elif shutil.which("git"):
        git = [
            "git",
            "-C",
            source,
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.com",
            "-c",
            "commit.gpgsign=false",
        ]
        for arguments in (["init"], ["add", "."], ["commit", "-m", "test"]):
            run(*git, *arguments)
        package = f"git+{source.as_uri()}"
    else:
        pytest.skip("git is not installed")
    run(*PIP, "install", *OFFLINE, "--target", site, package)
    shutil.rmtree(source, ignore_errors=True)

    # -S skips the hook of the editable install, so only the installed copy can be imported.
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(site), sysconfig.get_path("purelib")])}
    python = {"cwd": tmp_path, "env": environment}
    assert run(sys.executable, "-S", "-c", "import calcnote.compiler as c; print(c.__file__)", **python).startswith(
        str(site)
    )
    run(sys.executable, "-S", "-m", "calcnote", "build", shutil.copy(DEMO, tmp_path), "-f", "pdf,html,md", **python)
    assert len(list((tmp_path / "output").glob("*.pdf"))) == 3
    assert "pile:" in run(sys.executable, "-S", "-m", "calcnote", "new", "permafrost.pile", **python)
    assert "agrees" in run(sys.executable, "-S", "-m", "calcnote", "selftest", "custom", "--lang", "en", **python)

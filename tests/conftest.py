import os

import pytest
from hypothesis import HealthCheck, settings
from typer.testing import CliRunner

from calcnote.compiler.cli import app

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# Many tests start the program, which would otherwise compile its sources each time.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.fixture
def calcnote():
    """Runs the command line in this process; an exception that would be a traceback fails the test."""
    return lambda *arguments: CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)

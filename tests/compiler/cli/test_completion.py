import pytest
from typer.testing import CliRunner

from calcnote.compiler.cli import app
from support.running import DEMO


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("sch", "schema"),
        ("new machines.ham", "machines.hammer"),
        ("build p -f pdf,ht", "pdf,html"),
        (f"check {DEMO} --only ha", "hammer"),
        ("check absent.yaml --only ha", ""),
    ],
)
def test_the_shell_completes(line, offered):
    shell = {
        "_CALCNOTE_COMPLETE": "complete_bash",
        "COMP_WORDS": f"calcnote {line}",
        "COMP_CWORD": str(len(line.split())),
    }
    assert CliRunner().invoke(app, env=shell, prog_name="calcnote").stdout.strip() == offered

"""Follows the tutorial as a reader would."""

import re
import shlex
from pathlib import Path

_BLOCK = re.compile(r"```(\w+)\n(.*?)```", re.DOTALL)


def followed(page, calcnote):
    """The page with what each command really prints, in the current folder."""

    def follow(block):
        language, text = block.groups()
        project = Path("project.yaml")
        if language == "console":
            command = text.partition("\n")[0]
            result = calcnote(*shlex.split(command)[2:])
            return f"```console\n{command}\n{result.stdout}{result.stderr}```"
        if language == "diff":
            old, new = ("".join(line[1:] for line in text.splitlines(True) if line[0] != sign) for sign in "+-")
            assert old in project.read_text(encoding="utf-8")
            text = project.read_text(encoding="utf-8").replace(old, new)
        Path("piles.csv" if language == "csv" else project).write_text(text, encoding="utf-8")
        return block[0]

    return _BLOCK.sub(follow, page)

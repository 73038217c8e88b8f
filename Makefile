PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-engines lint bench docs

demo: .venv/.run
	$(BIN)/calcnote build inputs/demo.yaml -o output -f pdf,html,json,md

test: .venv/.dev
	$(BIN)/pytest -q -rfEs -n auto --dist worksteal

test-engines: .venv/.dev
	$(BIN)/pytest -q -rfEs -n auto --dist worksteal -m exhaustive tests/compiler/write

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/.bench
	set -e; for file in benchmarks/*.py; do echo "== $$file"; $(BIN)/python $$file; done

docs: .venv/.run
	for kind in $$($(BIN)/calcnote kinds | cut -d' ' -f1); do $(BIN)/calcnote kinds $$kind > docs/kinds/$$kind.md; done

.venv/.run: pyproject.toml
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'calcnote needs Python 3.11 or newer: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.dev .venv/.bench: .venv/.%: .venv/.run
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@

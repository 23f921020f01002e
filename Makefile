PYTHON ?= python3
BIN := .venv/bin

.PHONY: report test lint setup sample validation edition lowest newest

report: setup
	$(BIN)/boltwright report examples/blind-flange.yaml -o reports

test: setup
	$(BIN)/pytest -q -n auto

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

setup: .venv/.installed
	@$(BIN)/python -m compileall -q src
	@sh scripts/install-pango.sh $(BIN)/python

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

validation: setup
	$(BIN)/python scripts/validation.py

# The main job in a fresh environment. `make newest PYTHON=python3.14` chooses the interpreter.
lowest newest: setup
	$(BIN)/python scripts/try_versions.py $@ --python $(PYTHON)

# At a release: keeps its rules for the signatures that will be made under them.
edition: setup
	$(BIN)/python scripts/freeze_edition.py

# The committed samples, and the picture in the README. Needs pdftoppm.
sample: report
	cp reports/blind-flange.pdf reports/sample-blind-flange.pdf
	pdftoppm -r 90 -f 1 -l 1 -H 880 -png -singlefile reports/sample-blind-flange.pdf docs/report
	$(BIN)/boltwright report examples/project/project.yaml --detail summary --format pdf -o reports
	cp reports/project.pdf reports/sample-project.pdf

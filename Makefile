PYTHON ?= python3
BIN := .venv/bin
INSTALLER := $(BIN)/python -m pip install
INSTALL := $(INSTALLER) --quiet --constraint constraints.txt --editable

# Those of the first releases are neither linted nor typed. Every other script is.
OLD_SCRIPTS := actions first_page form page server store values view workbench
SCRIPTS := $(filter-out $(OLD_SCRIPTS:%=report_templates/workbench/%.js),$(wildcard report_templates/workbench/*.js))

.PHONY: demo test lint lint-python lint-scripts site bench

demo: .venv/.user
	$(BIN)/wallcalc check examples/house.yaml --out build/house.html --out build/house.pdf

test: .venv/.dev
	$(BIN)/python -m pytest --numprocesses 2 --dist worksteal

lint: lint-python lint-scripts

lint-python: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check engine tests benchmarks
	$(BIN)/mypy
	$(BIN)/wallcalc lint

lint-scripts: node_modules/.package-lock.json
	@! grep -L '^// @ts-check' $(SCRIPTS) | sed 's/$$/ must open with "\/\/ @ts-check"/' | grep .
	node_modules/.bin/biome check --error-on-warnings $(SCRIPTS)
	node_modules/.bin/tsc

site: .venv/.user
	$(BIN)/wallcalc docs --out build/site

bench: .venv/.dev
	$(INSTALL) ".[bench]"
	$(BIN)/python benchmarks/run.py

node_modules/.package-lock.json: package.json package-lock.json
	npm ci --silent

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(BIN)/uv: | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt uv

.venv/.user: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[dev]"
	touch $@ .venv/.user

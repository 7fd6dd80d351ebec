VENV ?= .venv
BIN := $(abspath $(VENV))/bin
PYTHON := $(BIN)/python
BENCHMARKS ?= $(basename $(notdir $(shell grep -l '^def main' scripts/benchmarks/*.py)))

.PHONY: demo check test test-newer test-windows lint zip benchmark translations setup

demo: setup
	$(PYTHON) -m scripts.demo

# For every commit: all but the desktop, the downloads and the few tests that take many seconds.
check: lint
	$(PYTHON) -m pytest -q -n auto --maxprocesses 4 --dist loadfile \
		-m "not slow" --ignore tests/desktop $(TESTS)

test: setup
	$(PYTHON) -m pytest $(TESTS)

test-newer: setup
	bash scripts/newer-qgis.sh python -m pytest -p no:cacheprovider $(TESTS)

test-windows:
	bash scripts/wine.sh $(TESTS)

# mypy names a package after its folder, so it is shown the repository through a link.
lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	folder=$$(mktemp -d) && trap 'rm -r "$$folder"' EXIT && cd "$$folder" && \
	ln -s "$(CURDIR)" wardrop && \
	$(BIN)/mypy --config-file wardrop/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" \
		wardrop/__init__.py wardrop/engine wardrop/plugin wardrop/ui wardrop/scripts

zip: setup
	$(PYTHON) -m scripts.package \
		--repository "$(REPOSITORY)" --tracker "$(TRACKER)" --homepage "$(HOMEPAGE)" --email "$(EMAIL)"

benchmark: setup
	set -e; for name in $(BENCHMARKS); do $(PYTHON) -m scripts.benchmarks.$$name; done

translations: setup
	$(PYTHON) -m scripts.translations update

setup:
	@VENV="$(abspath $(VENV))" bash scripts/setup.sh

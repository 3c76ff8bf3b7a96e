# Needs only Python 3.11 or later. `make PYTHON=python3.12 run` picks another interpreter.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test check bench locales

run: .venv/for-running
	@if [ -n "$$ACOPLA_TOKEN" ] || grep -Eqs "^[^#=]*ACOPLA_TOKEN *= *[\"']?[[:alnum:]]" .env; \
	then exec $(BIN)/acopla run; else exec $(BIN)/acopla chat; fi

test: .venv/for-developing
	$(BIN)/pytest

check: .venv/for-developing
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/for-developing
	$(BIN)/python -m tests.benchmark $(ONLY)

locales: .venv/for-running
	$(BIN)/python locales/update.py

# Set-up reads nothing from standard input, which may be a conversation piped to `make run`.
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check -r deploy/requirements.txt -e

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Acopla needs Python 3.11 or later.")'
	@$(PYTHON) -m venv .venv </dev/null

.venv/for-running: pyproject.toml deploy/requirements.txt | $(BIN)/pip
	@echo "Installing into .venv …" >&2
	@$(INSTALL) . </dev/null
	@touch $@

.venv/for-developing: pyproject.toml deploy/requirements.txt | $(BIN)/pip
	@echo "Installing into .venv …" >&2
	@$(INSTALL) '.[dev]' </dev/null
	@touch $@ .venv/for-running

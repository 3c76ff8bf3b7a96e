# Needs only Python 3.11 or later. `make PYTHON=python3.12 run` picks another interpreter.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test check bench locales intents

run: .venv/for-running
	@if [ -n "$$ACOPLA_TOKEN" ] || grep -Eqs "^[^#=]*ACOPLA_TOKEN *= *[\"']?[[:alnum:]]" .env; \
	then exec $(BIN)/acopla run; else exec $(BIN)/acopla chat; fi

test: .venv/for-developing
	@$(BIN)/python -m compileall -q bot core  # The tests start the command some hundred times.
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

check: .venv/for-developing
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/for-developing
	@$(INSTALL) '.[bench]' </dev/null
	$(BIN)/python -m tests.benchmark $(ONLY)

locales: .venv/for-running
	$(BIN)/python locales/update.py

intents: .venv/for-developing
	$(BIN)/python -m acopla_bot.reading.intent.train

# Set-up reads nothing from standard input, which may be a conversation piped to `make run`.
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check -r deploy/requirements.txt -e
PHOTOS := -r deploy/requirements-photos.txt
VOICE := -r deploy/requirements-voice.txt

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Acopla needs Python 3.11 or later.")'
	@$(PYTHON) -m venv .venv </dev/null

.venv/for-running: pyproject.toml $(wildcard deploy/requirements*.txt) | $(BIN)/pip
	@echo "Installing into .venv …" >&2
	@$(INSTALL) . </dev/null
	@$(INSTALL) '.[photos]' $(PHOTOS) </dev/null >.venv/photos.log 2>&1 \
	|| echo "Photos will not be read: that extra did not install. See .venv/photos.log." >&2
	@$(INSTALL) '.[voice]' $(VOICE) </dev/null >.venv/voice.log 2>&1 \
	|| echo "Voice notes will not be heard: that extra did not install. See .venv/voice.log." >&2
	@touch $@

.venv/for-developing: pyproject.toml $(wildcard deploy/requirements*.txt) | $(BIN)/pip
	@echo "Installing into .venv …" >&2
	@$(INSTALL) '.[dev,photos,voice]' $(PHOTOS) $(VOICE) </dev/null
	@touch $@ .venv/for-running

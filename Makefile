PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
LOWEST := .venv-lowest
EXAMPLES := $(VENV)/examples
PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz0b libharfbuzz-subset0
# Tests that need one of these skip without it.
TEST_TOOLS := chromium poppler-utils qpdf

.PHONY: report serve test docs lowest sample pango test-tools clean

report: $(VENV)/.installed pango
	$(BIN)/rbm assess specs --out reports

# The page, on a copy of the examples. The copy keeps what is saved in it, until `make clean`.
serve: $(VENV)/.installed pango
	test -d $(EXAMPLES) || cp -R specs $(EXAMPLES)
	$(BIN)/rbm serve $(EXAMPLES)

test: $(VENV)/.installed-test pango test-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto

# The manual as a site. A broken link or a page that is missing from mkdocs.yml fails it.
docs: $(VENV)/.installed-docs
	$(BIN)/mkdocs build

# The main job, on the lowest version of each dependency that pyproject.toml allows.
lowest: $(LOWEST)/.installed pango
	$(LOWEST)/bin/rbm assess specs --out $(LOWEST)/reports --format pdf,json,xlsx >/dev/null
	$(LOWEST)/bin/rbm plan specs --outages specs/data/outages.csv --out $(LOWEST)/reports >/dev/null
	$(LOWEST)/bin/rbm verify $(LOWEST)/reports/pump.pdf

# Renews the sample report and the README's picture of it.
sample: report test-tools
	cp reports/pump.pdf reports/sample.pdf
	pdftoppm -png -r 80 -f 1 -singlefile -W 662 -H 578 reports/sample.pdf docs/sample-page

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-test: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable '.[test]'
	touch $@

$(VENV)/.installed-docs: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable '.[docs]'
	touch $@

$(LOWEST)/.installed: pyproject.toml
	$(PYTHON) -m venv --clear $(LOWEST)
	$(PYTHON) -c 'import tomllib; needs = tomllib.load(open("pyproject.toml", "rb"))["project"]["dependencies"]; \
	  print(*(need.replace(">=", "==", 1) for need in needs), sep="\n")' > $(LOWEST)/versions.txt
	$(LOWEST)/bin/python -m pip install --quiet --constraint $(LOWEST)/versions.txt --editable .
	touch $@

# Only the lack of any PDF engine stops the work. The check then prints the command for this system.
pango: $(VENV)/.installed
	@sh scripts/debian-packages $(PANGO)
	@$(BIN)/python -c 'import sys; sys.excepthook = lambda _, error, __: print(error, file=sys.stderr); \
	  from rbm_engine.report.formats import prepare; prepare(["pdf"], None)'

test-tools:
	@sh scripts/debian-packages $(TEST_TOOLS)

clean:
	rm -rf $(VENV) $(LOWEST) site .mypy_cache .pytest_cache .ruff_cache .hypothesis

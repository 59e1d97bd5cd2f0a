PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz0b libharfbuzz-subset0

.PHONY: report test sample pango clean

report: $(VENV)/.installed pango
	$(BIN)/rbm assess specs --out reports

test: $(VENV)/.installed-test pango
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto

# Renews the sample report and the README's picture of it. pdftoppm comes with Poppler.
sample: report
	cp reports/pump.pdf reports/sample.pdf
	pdftoppm -png -r 80 -f 1 -singlefile -W 662 -H 600 reports/sample.pdf docs/sample-page

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-test: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable '.[test]'
	touch $@

# Installs Pango where that needs no password. Otherwise the second check prints the command for this system.
pango: $(VENV)/.installed
	@$(BIN)/python -c 'import weasyprint' >/dev/null 2>&1 || { \
	  if [ "$$(id -u)" = 0 ] && command -v apt-get >/dev/null; then apt-get update -qq && apt-get install -y -qq $(PANGO); fi; \
	  $(BIN)/python -c 'import sys; sys.excepthook = lambda _, error, __: print(error, file=sys.stderr); \
	    from rbm_engine.report.pdf import load_weasyprint; load_weasyprint()'; }

clean:
	rm -rf $(VENV) .mypy_cache .pytest_cache .ruff_cache .hypothesis

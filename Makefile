PYTHON ?= python3
BIN := .venv/bin
SPHINX := $(BIN)/python -m sphinx -W -n -q -j auto -c .
PORT ?= 8000
BENCH_EXTRAS ?= fast,plot,sage
LEAN_VERSION = $(shell sed 's/.*:v//' book/lean/lean-toolchain)
WITH_LEAN := PATH="$(CURDIR)/.lean/bin:$$PATH"
WITH_TOOLS := PATH="$$PATH:$(CURDIR)/.tools/bin"

.PHONY: afresh book page test test-page test-ranges doctest test-scripts test-browser test-engines test-install proof has-lean lean pdf release-pdf serve lab lab-sources extract format bench clean

NEW_ENOUGH := -c "import sys; sys.exit(sys.version_info < (3, 11))"

# An environment that is half made, or too old, is made again.
$(BIN)/python: $(shell $(BIN)/python $(NEW_ENOUGH) 2>/dev/null || echo afresh)
	@rm -rf .venv
	@$(PYTHON) $(NEW_ENOUGH) || { echo "This needs Python 3.11 or later, but $(PYTHON) is" \
		"$$($(PYTHON) -V 2>&1). Name another, as in: make PYTHON=python3.12" >&2; exit 1; }
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

# The pins are those of Python 3.11 on Linux. Where one has no wheel, as Numba's has none for
# an Intel Mac, the declared ranges stand in. Numba is never built, as that needs LLVM.
PIP_INSTALL := -m pip install -q --prefer-binary --only-binary numba,llvmlite
.venv/has-%: pyproject.toml constraints.txt $(BIN)/python
	@echo "Installing the Python packages for $* in .venv."
	@$(BIN)/python $(PIP_INSTALL) -c constraints.txt -e ".[$*]" \
		|| { echo "The pins do not suit this machine. Trying other versions."; \
		$(BIN)/python $(PIP_INSTALL) -e ".[$*]"; }
	@touch $@
.PRECIOUS: .venv/has-%

# Without npm the book still builds, but no code runs in its pages.
node_modules/pyodide/package.json: package.json
	@npm install --no-package-lock --ignore-scripts --no-audit --no-fund --silent \
		&& touch $@ || echo "Could not fetch Pyodide with npm: no code will run in the pages."

book: .venv/has-book node_modules/pyodide/package.json
	@$(BIN)/python -m book._ext.building.build

page: .venv/has-book node_modules/pyodide/package.json
	@$(BIN)/python -m book._ext.building.build --page "$(P)"

test: .venv/has-test
	$(BIN)/python -m book._ext.package.extract --check
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python -m book._ext.package.lint
	$(BIN)/mypy
	$(BIN)/pytest -q -n auto --dist worksteal -m "not larger_range"

test-page: .venv/has-test
	$(BIN)/python -m book._ext.package.lint --page "$(P)"
	$(BIN)/python -m book._ext.package.extract
	$(BIN)/mypy bstlib
	$(BIN)/pytest -q --page "$(P)"

test-ranges: .venv/has-test
	$(BIN)/pytest -q -n auto --dist worksteal -m larger_range tests/book

# myst-nb writes the notebooks beside the output folder. These have no outputs, so they
# must not replace those from which the next `make book` makes its downloads.
doctest: .venv/has-book
	$(SPHINX) -E -b doctest -D nb_execution_mode=off -d _build/doctrees/doctest book _build/doctest/results

test-scripts: node_modules/pyodide/package.json
	node_modules/.bin/eslint --max-warnings 0
	node_modules/.bin/tsc
	node --test tests/book/static/*.test.mjs

test-browser: .venv/has-test book
	$(BIN)/pytest -q -n auto --dist worksteal tests/browser

test-engines: .venv/has-test book
	$(WITH_TOOLS) xvfb-run -a $(BIN)/pytest -q tests/engines

test-install: .venv/has-test book
	$(WITH_TOOLS) $(BIN)/pytest -q -n auto --dist loadfile tests/install

# With more threads, leanchecker loads many copies of Lean's library at once.
proof: has-lean .venv/has-test
	cd book/lean && $(WITH_LEAN) lake build
	cd book/lean && $(WITH_LEAN) LEAN_NUM_THREADS=1 lake env leanchecker Bst
	$(WITH_LEAN) $(BIN)/pytest -q tests/proof tests/book/test_lean_source.py
	@echo "Lean accepts the proof, and the package agrees with its programs."

has-lean:
	@cd book/lean && $(WITH_LEAN) lake --version 2>/dev/null \
		| grep -qF "(Lean version $(LEAN_VERSION))" || { printf '%s\n' \
		"This needs Lean $(LEAN_VERSION), and no lake of that version is on the path. Either" \
		"  install elan (https://github.com/leanprover/elan), which fetches it, or" \
		"  run make lean, which installs it in .lean with micromamba." >&2; exit 1; }

lean:
	@command -v micromamba >/dev/null \
		|| { echo "This needs micromamba. Without it, get Lean with elan." >&2; exit 1; }
	micromamba create -y -q -p "$(CURDIR)/.lean" -c conda-forge lean4=$(LEAN_VERSION)

# The notebooks have just run for the web edition, so their outputs are used again.
pdf: book
	$(SPHINX) -b latex -d _build/doctrees/html book _build/latex
	$(MAKE) -C _build/latex LATEXMKOPTS="-silent -halt-on-error"
	cp _build/latex/bstlib.pdf _build/html/

# The PDF that is committed. It names its version alone.
release-pdf:
	BSTLIB_RELEASE=1 $(MAKE) pdf
	cp _build/latex/bstlib.pdf bstlib.pdf

serve: book
	@$(BIN)/python -m book._ext.building.serve $(PORT)

# A reader's changes stay in notebooks/. Delete a file there to get it afresh.
lab: .venv/has-lab
	test -f _build/notebooks/index.ipynb || $(MAKE) book
	cd _build/notebooks && find . -name '*.ipynb' | while read -r file; do \
		test -e "../../notebooks/$$file" && continue; \
		mkdir -p "../../notebooks/$$(dirname "$$file")" && cp "$$file" "../../notebooks/$$file" \
		&& echo "notebooks/$$file"; done | (cd ../.. && xargs $(BIN)/jupyter trust >/dev/null 2>&1 || true)
	cd notebooks && ../$(BIN)/jupyter lab $(LAB_OPTIONS) index.ipynb

lab-sources: .venv/has-lab
	mkdir -p .venv/share/jupyter/lab/settings
	cp book/_ext/downloads/lab-settings.json .venv/share/jupyter/lab/settings/overrides.json
	$(BIN)/jupyter lab $(LAB_OPTIONS) book

extract: .venv/has-book
	$(BIN)/python -m book._ext.package.extract

format: .venv/has-book
	$(BIN)/python -m book._ext.package.lint --fix
	$(BIN)/python -m book._ext.package.extract
	$(BIN)/ruff check --fix-only -q .
	$(BIN)/ruff format -q .

# SageMath takes 0.9 GB, so it gets an environment of its own.
bench:
	$(PYTHON) -m venv _build/bench
	_build/bench/bin/python $(PIP_INSTALL) -e ".[$(BENCH_EXTRAS)]"
	_build/bench/bin/python tests/benchmarks/run.py
	_build/bench/bin/python tests/benchmarks/formats.py
	_build/bench/bin/python tests/benchmarks/scaling.py
	_build/bench/bin/python tests/benchmarks/hostile_text.py

clean:
	rm -rf _build book/lean/.lake

# For Debian 12 and 13. Each target installs what it needs, and can be run again.

# QGIS's bindings belong to the system's Python.
PYTHON := /usr/bin/python3
BIN := $(CURDIR)/.venv/bin
TOOLS := .venv/installed
# Without libopenblas0 numpy is many times slower; without proj-bin pyproj finds no data from inside a venv.
QGIS_PACKAGES := qgis python3-qgis python3-numpy python3-scipy python3-pyproj python3-shapely libopenblas0 proj-bin
DEMO := $(CURDIR)/build/demo

.PHONY: demo test lint zip wheel translations examples qgis

demo: qgis
	rm -rf "$(DEMO)" && mkdir -p "$(DEMO)"
	scripts/qgis-process run netadjust:adjust -- CRS=EPSG:25832 \
		POINTS=examples/total-station/points.csv OBSERVATIONS=examples/total-station/observations.csv \
		OUTPUT_POINTS="$(DEMO)/result.gpkg" OUTPUT_OBSERVATIONS="$(DEMO)/result.gpkg" \
		OUTPUT_ELLIPSES="$(DEMO)/result.gpkg" REPORT="$(DEMO)/report.html"
	@echo
	@echo "Layers, to open in QGIS:      $(DEMO)/result.gpkg"
	@echo "Report, to open in a browser: $(DEMO)/report.html"

test: $(TOOLS)
	@scripts/install-packages git chromium qttools5-dev-tools fonts-dejavu-core
	QT_QPA_PLATFORM=offscreen "$(BIN)/pytest"

# mypy and import-linter see the checkout through a link, as the package `netadjust`.
lint: $(TOOLS)
	"$(BIN)/ruff" check
	"$(BIN)/ruff" format --check
	links=$$(mktemp -d) && trap 'rm -rf "$$links"' EXIT && ln -s "$(CURDIR)" "$$links/netadjust" && cd "$$links" && \
	"$(BIN)/mypy" --config-file netadjust/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" \
		-m netadjust.plugin -p netadjust.algorithms -p netadjust.engine && \
	"$(BIN)/lint-imports" netadjust/pyproject.toml --no-cache --no-logo

zip:
	@python3 scripts/build_zip.py

wheel: $(TOOLS)
	"$(BIN)/pip" wheel --no-deps --no-build-isolation --wheel-dir dist .

translations:
	@scripts/install-packages python3 qttools5-dev-tools
	$(PYTHON) scripts/translations.py update

examples: qgis
	$(PYTHON) scripts/make_examples.py

qgis:
	@scripts/install-packages $(QGIS_PACKAGES)

# The constraints keep pip from replacing the libraries that QGIS runs on.
$(TOOLS): requirements-dev.txt | qgis
	@scripts/install-packages python3-venv
	test -x "$(BIN)/pip" || $(PYTHON) -m venv --system-site-packages .venv
	"$(BIN)/pip" list --format freeze | grep -iE '^(numpy|scipy|pyproj|shapely)==' > .venv/constraints.txt
	"$(BIN)/pip" install --quiet --constraint .venv/constraints.txt --requirement requirements-dev.txt
	touch $@

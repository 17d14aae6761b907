"""The plugin as QGIS sees it: its toolbox entries, examples, maps, models, and the manual's list of names."""

import re
from pathlib import Path

import pytest
from netadjust.algorithms import compat
from netadjust.algorithms.layers.styles import STYLES
from netadjust.algorithms.provider import ALGORITHMS
from netadjust.engine.adjustment.result import Status
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from running import TEMPORARY, run

ROOT = Path(__file__).resolve().parents[1]
DAM = ROOT / "examples" / "dam"
TOTAL_STATION = {
    "POINTS": ROOT / "examples/total-station/points.csv",
    "OBSERVATIONS": [ROOT / "examples/total-station/observations.csv"],
    "CRS": "EPSG:25832",
}
TWO_EPOCHS = {
    "POINTS": DAM / "points.csv",
    "OBSERVATIONS_1": [DAM / "first-epoch.csv"],
    "OBSERVATIONS_2": [DAM / "last-epoch.csv"],
    "CRS": "EPSG:25832",
}
RUNS = {
    "adjust": (TOTAL_STATION, "adjust input"),
    "check": (TOTAL_STATION, "check input"),
    "comparemethods": (TOTAL_STATION | {"METHODS": [0]}, "comparemethods adjust input"),
    "design": (TOTAL_STATION | {"MAX_PROPOSALS": 3}, "design adjust input"),
    "compare": (TWO_EPOCHS, "compare adjust input"),
    "monitor": (
        {"POINTS": DAM / "points.csv", "OBSERVATIONS": [DAM / "observations.csv"], "CRS": "EPSG:25832"},
        "monitor trend compare adjust input",
    ),
}


def to_load():
    return QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())


def sinks(algorithm):
    return [each.name() for each in algorithm.destinationParameterDefinitions() if each.type() == "sink"]


@pytest.fixture(scope="module", params=RUNS)
def finished(request, provider):
    algorithm = provider.algorithm(request.param)
    return algorithm, run(request.param, **RUNS[request.param][0], **{key: to_load() for key in sinks(algorithm)})


@pytest.mark.parametrize("name", [algorithm.ID for algorithm in ALGORITHMS])
def test_every_algorithm_has_help_tags_an_icon_and_a_short_dialog(provider, name):
    algorithm = provider.algorithm(name)
    parameters = algorithm.parameterDefinitions()
    assert algorithm.shortHelpString() and len(algorithm.tags()) > 3 and not algorithm.icon().isNull()
    assert all(each.help() for each in parameters)
    plain = [each for each in parameters if not (each.isDestination() or each.flags() & compat.ADVANCED)]
    assert len(plain) <= (11 if name == "design" else 6)


def test_the_manual_names_every_parameter_and_field(finished):
    algorithm, outcome = finished
    pages = "".join((ROOT / "docs" / f"{page}.md").read_text("utf-8") for page in RUNS[algorithm.name()][1].split())
    names = {each.name() for each in [*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()]}
    names |= {
        name for key in sinks(algorithm) if key in outcome.results for name in outcome.layer(key).fields().names()
    }
    if algorithm.name() == "adjust":
        names |= {status.value for status in Status}
    if algorithm.name() == "comparemethods":
        names = {name for name in names if not name.endswith(("_auto", "_ls"))}
    assert names - set(re.findall(r"`(\w+)`", pages)) == set()


def colours(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(layer.extent().buffered(50))
    settings.setOutputSize(QSize(200, 200))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return {image.pixel(x, y) for x in range(200) for y in range(200)}


def test_every_map_has_sound_rules_and_draws_every_feature(finished):
    algorithm, outcome = finished
    for key in STYLES[algorithm.name()]:
        layer, context = outcome.loaded(key), QgsRenderContext()
        renderer = layer.renderer().clone()
        for rule in renderer.rootRule().children():
            expression = QgsExpression(rule.filterExpression())
            assert not expression.hasParserError() and expression.referencedColumns() <= set(layer.fields().names())
        assert all(field.alias() for field in layer.fields())
        renderer.startRender(context, layer.fields())
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            assert renderer.willRenderFeature(feature, context), (key, feature.attributes())
        renderer.stopRender(context)
        assert len(colours(layer)) > 2 or not layer.featureCount()


def test_the_legend_states_the_chosen_exaggeration(provider):
    outcome = run("compare", **TWO_EPOCHS, EXAGGERATION=700, OUTPUT_VECTORS=to_load())
    layer = outcome.loaded("OUTPUT_VECTORS")
    assert "Enlarged 700 times" in [rule.label() for rule in layer.renderer().rootRule().children()]
    crest = next(layer.getFeatures("id = 'C4'"))
    assert crest.geometry().length() == pytest.approx(0.7 * crest["length_h"], rel=1e-3)


@pytest.mark.parametrize(("example", "blunder"), [(0, "o60"), (1, "o12"), (2, "o10.y")])
def test_two_runs_from_an_example_to_its_blunder(provider, example, blunder):
    loaded = run("example", EXAMPLE=example, OUTPUT_POINTS=TEMPORARY, OUTPUT_OBSERVATIONS=TEMPORARY)
    inputs = {"POINTS": loaded.layer("OUTPUT_POINTS"), "OBSERVATIONS": [loaded.layer("OUTPUT_OBSERVATIONS")]}
    outcome = run("adjust", **inputs, OUTPUT_OBSERVATIONS=TEMPORARY)
    assert [row["id"] for row in outcome.rows("OUTPUT_OBSERVATIONS") if row["outlier"]] == [blunder]
    assert blunder in "".join(outcome.log.lines[-5:])


def test_the_empty_tables_have_drop_down_lists(provider):
    outcome = run("example", EXAMPLE=5, OUTPUT_POINTS=to_load(), OUTPUT_OBSERVATIONS=to_load())
    points, observations = outcome.loaded("OUTPUT_POINTS"), outcome.loaded("OUTPUT_OBSERVATIONS")
    fields = [points.fields().field("role"), *map(observations.fields().field, ("type", "unit"))]
    assert [field.editorWidgetSetup().type() for field in fields] == ["ValueMap"] * 3
    assert points.featureCount() == observations.featureCount() == 0


def test_the_dam_as_the_walkthrough_tells_it(provider):
    outcome = run("monitor", **RUNS["monitor"][0], OUTPUT_TRENDS=TEMPORARY, OUTPUT_EVENTS=TEMPORARY)
    assert {row["id"]: row["alarm"] for row in outcome.rows("OUTPUT_TRENDS") if row["warning"]} == {
        "C3": False,
        "C4": True,
        "C5": False,
    }
    steps = [row for row in outcome.rows("OUTPUT_EVENTS") if row["event"] == "step"]
    assert [(row["id"], row["epoch"].toString("yyyy-MM-dd")) for row in steps] == [("F3", "2023-10-15")]
    assert "R4 has moved, which shows from epoch 2024-04-15" in outcome.log.text


@pytest.mark.parametrize("from_file", [False, True])
def test_the_model_that_adjusts_two_epochs_and_compares(provider, tmp_path, from_file):
    model = "adjustandcompare"
    if from_file:
        model = QgsProcessingModelAlgorithm()
        assert model.fromFile(str(ROOT / "models" / "adjust-and-compare.model3"))
    outputs = {"compare:OUTPUT_VECTORS": to_load(), "adjust_2:REPORT": tmp_path / "later.html"}
    outcome = run(model, **TWO_EPOCHS, **outputs)
    moved = {row["id"] for row in outcome.rows("compare:OUTPUT_VECTORS") if row["moved"]}
    assert moved == {"C3", "C4", "C5", "F2", "F3", "T1", "R4"} and (tmp_path / "later.html").exists()
    assert outcome.loaded("compare:OUTPUT_VECTORS").renderer().type() == "RuleRenderer"


def test_the_model_that_imports_checks_and_adjusts(provider, tmp_path):
    run("export", **TOTAL_STATION, OUTPUT=tmp_path / "network.gkf")
    model, file = provider.algorithm("importcheckadjust"), tmp_path / "all.gpkg"
    run(model.name(), INPUT=[tmp_path / "network.gkf"], CRS="EPSG:25832", **dict.fromkeys(sinks(model), file))
    observations = QgsVectorLayer(f"{file}|layername=observations")
    assert [(row["from"], row["to"]) for row in observations.getFeatures('"outlier"')] == [("P5", "P4")]
    assert observations.renderer().type() == "RuleRenderer"
    assert QgsApplication.processingRegistry().algorithmById("netadjust:importcheckadjust").outputDefinitions()

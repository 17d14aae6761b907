"""The checks before an adjustment."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from netadjust.engine.formats.field_files import import_files
from netadjust.engine.options import Options
from netadjust.engine.screening.cycles import short_cycles
from netadjust.engine.screening.screen import screen
from netadjust.engine.tables.reading import read_network
from running import TEMPORARY, run, write_csv
from scipy import sparse, stats
from scipy.sparse.csgraph import shortest_path
from table_examples import network, reference_network, site_observations, site_points

EVERY_KIND = ("direction", "zenith", "slope", "distance", "dh", "baseline")


def findings(observations, points=None, options=None):
    return list(screen(network(observations, points), options).findings.records())


def one_way(kinds):
    return [row for row in site_observations(kinds) if row["from"] < row["to"] or row["type"] == "direction"]


def spoiled(rows, name, **changes):
    assert name in [row["id"] for row in rows]
    return [row | {key: row[key] + by for key, by in changes.items()} if row["id"] == name else row for row in rows]


@pytest.mark.parametrize("points", [None, site_points(off=0.4)])
@pytest.mark.parametrize("kinds", [EVERY_KIND, ("direction", "zenith", "slope")])
def test_exact_observations_close_however_rough_the_coordinates(kinds, points):
    result = screen(network(site_observations(kinds), points))
    assert not result.found
    assert not result.tolerances.unchecked().any()
    assert max(tested.ratio.max() for tested in result.tolerances.tested) < 1e-3


def test_exact_observations_close_on_the_ellipsoid(shared):
    result = screen(*reference_network(shared / "networks" / "alpine-40km"))
    assert {"reciprocal", "triangle"} <= {tested.closures.check.value for tested in result.tolerances.tested}
    assert max(tested.ratio.max() for tested in result.tolerances.tested) < 0.05


@pytest.mark.parametrize("kinds", [EVERY_KIND, ("direction", "zenith", "slope")])
def test_misclosures_scatter_as_their_sigmas_say(kinds):
    squares, noise = {}, np.random.default_rng(1)
    for _ in range(40):
        for tested in screen(network(site_observations(kinds, noise), site_points())).tolerances.tested:
            squares.setdefault((str(tested.title), tested.unit), []).extend(
                tested.closures.square / tested.closures.size
            )
    assert len(squares) >= 4
    for family, values in squares.items():
        assert np.mean(values) == pytest.approx(1, abs=0.35), family


def test_a_levelling_loop_against_a_hand_calculation():
    (found,) = findings("id,from,to,dh,sigma\na,A,B,1,1\nb,B,C,2,2\nc,A,C,3.03,2")
    assert (found["kind"], found["severity"], found["unit"]) == ("levelling_loop", "error", "mm")
    assert abs(found["misclosure"]) == pytest.approx(30)
    assert found["tolerance"] == pytest.approx(3 * stats.norm.isf(0.0005))
    assert found["ratio"] == pytest.approx(30 / found["tolerance"])
    assert found["observations"] == found["suspects"] == "a, b, c"


def test_alpha_sets_the_tolerance():
    rows = "from,to,dh,sigma\nA,B,1,1\nB,A,-1.004,1"
    assert not findings(rows)
    assert findings(rows, options=Options(alpha=0.05))[0]["tolerance"] == pytest.approx(1.96 * 2**0.5, abs=0.001)


def test_correlations_count():
    head = "from,to,dx,dy,dz,cxx,cxy,cyy,czz\nA,B,100,100,0,1e-4,0.99e-4,1e-4,1e-4\n"
    assert not findings(head + "A,B,100.01,100.01,0,1e-4,0.99e-4,1e-4,1e-4")
    assert findings(head + "A,B,100.01,99.99,0,1e-4,0.99e-4,1e-4,1e-4")[0]["kind"] == "repeat"


@pytest.mark.parametrize(
    ("rows", "name", "change", "kind"),
    [
        (site_observations(["dh"]), "dh-CD", {"value": 0.02}, "reciprocal"),
        (site_observations(["direction", "slope", "zenith"]), "slope-DC", {"value": 0.03}, "reciprocal"),
        (one_way(["dh"]), "dh-CD", {"value": 0.02}, "levelling_loop"),
        (one_way(["baseline"]), "baseline-CD", {"dy": 0.03}, "baseline_loop"),
        (one_way(["direction", "distance"]), "direction-CD", {"value": 0.01}, "triangle"),
        (one_way(["direction", "distance"]), "distance-CD", {"value": 0.05}, "triangle"),
    ],
)
def test_one_blunder_is_one_finding_that_names_it(rows, name, change, kind):
    (found,) = findings(spoiled(rows, name, **change), site_points())
    assert found["kind"] == kind
    assert name in found["suspects"].split(", ")
    assert len(found["suspects"].split(", ")) <= 2


def test_an_angle_read_anticlockwise():
    sides = "type,from,back,to,value,sigma\ndistance,A,,B,30,1\ndistance,B,,C,40,1\ndistance,A,,C,50,1\n"
    assert not findings(sides + "angle,A,B,C,53.1301,1\nangle,B,A,C,270,1")
    assert "triangle" in [found["kind"] for found in findings(sides + "angle,A,B,C,53.1301,1\nangle,B,A,C,90,1")]


def test_a_line_between_benchmarks():
    points = "id,z,role\nA,10,fixed\nD,13.05,fixed"
    (found,) = findings("from,to,dh,sigma\nA,B,1,1\nB,C,1,1\nC,D,1,1", points)
    assert (found["kind"], abs(found["misclosure"])) == ("control", pytest.approx(50))
    assert found["points"] in ("A, B, C, D", "D, C, B, A")


def test_sets_are_compared_whatever_their_zero():
    rows = site_observations(["direction", "distance"])
    again = [r | {"id": r["id"] + "2", "set": 2, "value": (r["value"] + 200) % 360} for r in rows[:8:2]]
    assert not findings(rows + again, site_points())
    (found,) = findings(rows + spoiled(again, "direction-AD2", value=0.01), site_points())
    assert (found["kind"], found["suspects"], abs(found["misclosure"])) == (
        "station",
        "direction-AD2",
        pytest.approx(36),
    )


def test_angles_close_the_horizon():
    rows = "type,from,back,to,value,sigma\n" + "\n".join(
        f"angle,E,{back},{to},{value},1" for back, to, value in ("AB9", "BC8", ("C", "A", 343.01))
    )
    (found,) = (each for each in findings(rows) if each["kind"] == "station")
    assert abs(found["misclosure"]) == pytest.approx(36)


def test_faces_are_judged_after_the_collimation_error():
    rows = site_observations(["direction", "distance"])
    second = [r | {"id": r["id"] + "2", "value": (r["value"] + 180.01) % 360} for r in rows if r["type"] == "direction"]
    assert not findings(rows + second, site_points())
    (found,) = findings(rows + spoiled(second, "direction-AD2", value=0.005), site_points())
    assert (found["kind"], found["points"], found["misclosure"]) == ("faces", "A, D", pytest.approx(-18))


def test_sigmas_that_are_all_too_small_are_one_finding():
    rows = [row | {"sigma": 0.2} for row in site_observations(["dh"], np.random.default_rng(0))]
    rows += [row | {"id": row["id"] + "2", "sigma": 0.2} for row in site_observations(["dh"], np.random.default_rng(1))]
    assert "scatter" in {found["kind"] for found in findings(rows)}


def test_separate_parts_unless_control_joins_them():
    rows = "from,to,dh,sigma\nA,B,1,1\nB,E,1,1\nC,D,2,1"
    assert [(found["kind"], found["points"]) for found in findings(rows)] == [("separate_part", "C, D")]
    assert not findings(rows, "id,z,role\nA,1,fixed\nC,50,fixed")


@pytest.mark.parametrize(("typed", "kind"), [("c", "distance"), ("CC", "distance"), ("Cx", "direction"), ("C1", "dh")])
def test_a_misspelt_name(typed, kind):
    rows = site_observations(["direction", "distance", "dh"])
    found = findings([row | {"to": typed} if row["id"] == f"{kind}-AC" else row for row in rows], site_points())
    assert [each["points"] for each in found if each["kind"] == "name"] == [f"{typed}, C"]
    assert [each["points"] for each in found if each["kind"] == "undetermined"] == [typed] * (kind != "dh")


def test_numbered_side_shots_are_no_misspellings():
    rows = site_observations(["direction", "distance"])
    for number in range(20):
        shot = {"from": "A", "to": 100 + number, "sigma": 1}
        rows += [shot | {"type": "direction", "value": number}, shot | {"type": "distance", "value": 50}]
    assert not findings(rows, site_points())


def test_a_network_that_cannot_be_adjusted_is_still_checked():
    found = findings("type,from,to,value,sigma\ndh,A,B,1,1\ndh,A,B,1.1,1", "id,z,role\nA,,fixed")
    assert {each["kind"] for each in found} == {"unadjustable", "repeat"}


@given(st.sets(st.tuples(st.integers(0, 11), st.integers(0, 11)).filter(lambda ends: ends[0] < ends[1]), min_size=1))
def test_each_edge_gets_its_shortest_cycle(edges):
    starts, ends = np.array(sorted(edges)).T
    signs = short_cycles(starts, ends, np.ones(len(starts))).signs.toarray()
    assert not (signs @ (np.eye(12)[ends] - np.eye(12)[starts])).any()
    for edge in range(len(starts)):
        others = np.arange(len(starts)) != edge
        graph = sparse.csr_matrix((np.ones(others.sum()), (starts[others], ends[others])), (12, 12))
        shortest = shortest_path(graph, directed=False)[starts[edge], ends[edge]] + 1
        assert np.abs(signs[signs[:, edge] != 0]).sum(axis=1).min(initial=np.inf) == shortest


def test_the_real_blunder_of_the_leica_level(shared):
    result = screen(read_network(*import_files([shared / "field-files" / "leica-levelling.gsi"]).tables()))
    blunder, part = result.findings.records()
    assert abs(blunder["misclosure"]) == pytest.approx(73.35, abs=0.01)
    assert (set(blunder["points"].split(", ")), part["kind"]) == ({"I", "N"}, "separate_part")


def test_the_algorithm_writes_lines_and_a_report(provider, tmp_path):
    rows = spoiled(one_way(["dh"]), "dh-CD", value=0.02)
    inputs = {"POINTS": write_csv(tmp_path / "p.csv", site_points()), "REPORT": tmp_path / "report.html"}
    observations = write_csv(tmp_path / "o.csv", [row | {"id": f"<b>{row['id']}"} for row in rows])
    outcome = run("check", in_background=True, OBSERVATIONS=[observations], OUTPUT_FINDINGS=TEMPORARY, **inputs)
    assert outcome["FINDING_COUNT"] == outcome["ERROR_COUNT"] == 1
    (feature,) = outcome.layer("OUTPUT_FINDINGS").getFeatures()
    assert {(1270, 2350), (960, 2290)} <= {(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()}
    assert "&lt;b&gt;dh-CD" in inputs["REPORT"].read_text(encoding="utf-8")
    clean = write_csv(tmp_path / "clean.csv", one_way(["dh"]))
    outcome = run("check", OBSERVATIONS=[clean], OUTPUT_FINDINGS=tmp_path / "findings.gpkg", **inputs)
    assert (outcome["FINDING_COUNT"], outcome.rows("OUTPUT_FINDINGS")) == (0, [])

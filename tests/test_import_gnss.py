import numpy as np
import pytest
from field_examples import EXAMPLES, imported, log, points, rows, warnings
from netadjust.engine.formats.field_files import import_files
from netadjust.engine.messages import InputError
from pyproj import Transformer

POS, SINEX = EXAMPLES["rtklib"], EXAMPLES["sinex"]
COVARIANCE = ("cxx", "cxy", "cxz", "cxy", "cyy", "cyz", "cxz", "cyz", "czz")


def baseline(result):
    (row,) = result.observations.records()
    return np.array([row["dx"], row["dy"], row["dz"]]), np.reshape([row[name] for name in COVARIANCE], (3, 3))


def topocentric(longitude, latitude, height):
    """PROJ's own rotation from geocentric differences to east, north and up."""
    proj = Transformer.from_pipeline(
        f"+proj=topocentric +ellps=WGS84 +lon_0={longitude} +lat_0={latitude} +h_0={height}"
    )
    origin = np.array(proj.transform(0, 0, 0, direction="INVERSE"))
    return np.array(proj.transform(*(origin + 1000 * np.eye(3)).T)) / 1000


def test_rtklib_example():
    result = imported(POS)
    vector, covariance = baseline(result)
    turn = topocentric(8.3, 46.5, 1900)
    assert turn @ vector == pytest.approx([812.3405, -240.1162, 35.2088], abs=2e-6)
    assert turn @ covariance @ turn.T * 1e8 == pytest.approx(np.array([[64, 9, 16], [9, 100, -36], [16, -36, 484]]))
    assert rows(result, "from", "to", "epoch") == [("BASE", "DAM1", "2024-05-31")]
    assert (result.points.crs, warnings(result)) == ("EPSG:4326", "")
    assert [points(result)["BASE"][axis] for axis in "xyz"] == pytest.approx([8.3, 46.5, 1900])


@pytest.mark.parametrize("separator", [" ", ",", "\t", ";"])
def test_rtklib_sexagesimal_just_south_and_west_with_gps_weeks(separator):
    def file(form, base, rover):
        fields = f"2316 471600.000 {rover} 21.0 1 9 0.0010 0.0008 0.0022 0.0003 0.0004 -0.0006 0.00 95.0 0.0 0.0 0.0"
        return f"% ref pos   :{base.replace(' ', separator)}\n%  GPST {form}\n{fields.replace(' ', separator)}\n"

    result = imported(file("latitude(d'\")", "-0 30 00.0 -0 15 00.0 20.0", "-0 30 36.0 -0 14 24.0"))
    plain = imported(file("latitude(deg)", "-0.5 -0.25 20.0", "-0.51 -0.24"))
    assert baseline(result)[0] == pytest.approx(baseline(plain)[0], abs=2e-6)
    turn = topocentric(-0.24, -0.51, 21)
    assert turn @ baseline(result)[1] @ turn.T * 1e8 == pytest.approx(
        np.array([[64, 9, 16], [9, 100, -36], [16, -36, 484]])
    )
    assert rows(result, "from", "to", "epoch") == [("a-base", "a", "2024-05-31")]


def test_rtklib_without_a_base_gives_a_position():
    result = imported("%  GPST x-ecef(m)\n2316 1.0 4353355.1 635085.5 4605082.9 6 9 0.01 0.01 0.01 0 0 0 0.0 0.0\n")
    assert rows(result, "type", "x", "cxx") == [("ecef", 4353355.1, 1e-4)]
    assert "not fixed" in warnings(result)


def test_rtklib_prefers_a_fixed_solution_and_mends_rounding():
    result = imported(POS.replace("35.2088   1", "35.2088   2"))
    assert rows(result, "line") == [(8,)]
    assert "lower quality" in warnings(result)
    rounded = imported(
        POS.replace("0.0008   0.0010   0.0022   0.0003  -0.0006   0.0004", "0.0001 0.0001 0.0000 0.0001 0 0")
    )
    assert np.linalg.eigvalsh(baseline(rounded)[1])[0] > 0
    assert "Rounding" in warnings(rounded)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (POS[:-40], "line 9: .*cut short"),
        (POS.replace("% ref pos", "% other"), "need the line “ref pos”"),
        (POS.replace("%\n", "% (lat/lon/height=WGS84/geodetic,Q=1:fix)\n"), "line 6: .*ellipsoidal"),
        (POS + POS.splitlines()[-1].replace("812.", "912.") + "\n", "rover moved"),
        (POS + POS, "line 16: A second solution"),
        (SINEX[:-30], "line 20: .*cut short|line 20: .*does not belong"),
        (SINEX.replace("%ENDSNX", ""), "line 20: .*cut short"),
        (SINEX.replace("L COVA", "U COVA"), "line 13: .*outside this triangle"),
        (SINEX.replace("     5 STAY", "     7 STAY"), "line 2: .*without a gap"),
        (SINEX.replace("5 STAY", "5 VELY"), "line 7: DAM1 needs STAX"),
        (SINEX.replace("     6     6  0.90000000000000E-05\n", ""), "line 11: .*not positive"),
    ],
    ids=lambda value: value if len(value) < 70 else "",
)
def test_faults(text, cause):
    with pytest.raises(InputError, match=cause):
        imported(text)


@pytest.mark.parametrize("form", ["enu", "llh", "xyz"])
def test_real_rtklib_forms_agree(shared, form):
    vector, covariance = baseline(import_files([shared / f"field-files/rtklib-{form}.pos"]))
    turn = topocentric(139.624302130, 35.132066140, 75.8027)
    assert turn @ vector == pytest.approx([-953.3370, 3196.2368, -6.3977], abs=1.5e-4)
    assert np.sqrt(np.diag(turn @ covariance @ turn.T)) == pytest.approx([0.0007, 0.0009, 0.0025], abs=2e-4)


def full_covariance(result):
    names = [f"{row['id']}.{axis}" for row in result.observations.records() for axis in "xyz"]
    matrix = np.zeros((len(names), len(names)))
    for index, row in enumerate(result.observations.records()):
        matrix[3 * index : 3 * index + 3, 3 * index : 3 * index + 3] = np.reshape(
            [row[name] for name in COVARIANCE], (3, 3)
        )
    for row in result.correlations.records():
        a, b = names.index(row["a"]), names.index(row["b"])
        matrix[a, b] = matrix[b, a] = row["correlation"] * np.sqrt(matrix[a, a] * matrix[b, b])
    return matrix


def test_sinex_example():
    result = imported(SINEX)
    assert rows(result, "type", "from", "x", "epoch")[1] == ("ecef", "DAM1", 4353434.3456, "2024-05-31T12:00:00")
    assert result.correlations["correlation"] == pytest.approx([0.5, 0.5])
    assert [points(result)["BASE"][axis] for axis in "xy"] == pytest.approx([8.3, 46.5], abs=0.01)
    assert not warnings(result)


@pytest.mark.parametrize("triangle", "LU")
@pytest.mark.parametrize("form", ["COVA", "CORR", "INFO"])
def test_sinex_matrices_among_other_parameters(triangle, form):
    factor = np.random.default_rng(1).normal(size=(8, 12)) * 1e-3
    covariance = factor @ factor.T
    sigmas = np.sqrt(np.diag(covariance))
    correlation = covariance / np.outer(sigmas, sigmas) + np.diag(sigmas - 1)
    matrix = {"COVA": covariance, "CORR": correlation, "INFO": np.linalg.inv(covariance)}[form]
    kinds = ["XPO    ---- --", "STAZ   AAAA  A", "STAX   AAAA  A", "STAY   AAAA  A", "VELX   AAAA  A"]
    kinds += [f"STA{axis}   BBBB  A" for axis in "XYZ"]
    lines = ["%=SNX 2.02", "+SOLUTION/ESTIMATE"]
    lines += [f"{n:6} {kind}    1 99:001:00000 m    2 0.368D+07 {sigmas[n - 1]:.5E}" for n, kind in enumerate(kinds, 1)]
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {triangle} {form}"]
    for row in range(8):
        first, last = (0, row + 1) if triangle == "L" else (row, 8)
        for column in range(first, last, 3):
            terms = " ".join(f"{value:.14E}" for value in matrix[row, column : min(column + 3, last)])
            lines.append(f"{row + 1:6}{column + 1:6} {terms}")
    result = imported("\n".join([*lines, "-SOLUTION/MATRIX_ESTIMATE", "%ENDSNX"]))
    order = [2, 3, 1, 5, 6, 7]
    assert full_covariance(result) == pytest.approx(covariance[np.ix_(order, order)], rel=1e-9, abs=0)
    assert rows(result, "epoch")[0] == ("1999-01-01T00:00:00",)
    assert "estimate of VELX" in log(result)
    assert not warnings(result)


def test_sinex_without_matrix_with_a_held_station_and_two_solutions():
    text = SINEX[: SINEX.index("+SOLUTION/MATRIX")].replace("DAM1  A    1", "BASE  A    2") + "%ENDSNX"
    result = imported(text.replace(".200000E-02", "0").replace(".100000E-02", "0", 1))
    assert rows(result, "from", "cxx", "cxy") == [("BASE_A_2", 9e-6, 0)]
    assert points(result)["BASE_A_1"]["role"] == "fixed"
    assert len(warnings(result).splitlines()) == 3

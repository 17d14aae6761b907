"""The names by which columns, types, roles and units are known. The first of each is the documented one."""

from __future__ import annotations

from ..network.angles import DEGREE, GON, MILLIGON, SECOND
from ..network.model import Kind, Role
from ..options import AngleUnit

Vocabulary = dict[str, tuple[str, ...]]


def vocabulary(*entries: str) -> Vocabulary:
    return {entry.split()[0]: tuple(entry.split()) for entry in entries}


POINT_ID = (
    "id name point point_id pointid point_name point_no point_number pt pt_id pid station nr no number "
    "punkt punktnummer punto"
)
POSITION = (
    "x e east easting lon long longitude rechtswert rechts ost este",
    "y n north northing lat latitude hochwert hoch nord norte",
    "z h height elevation elev level rl up altitude höhe hoehe cota altura",
)
GEOGRAPHIC_NAMES = {"lon", "long", "longitude", "lat", "latitude"}
SIGMAS = (
    "sx sigma_x s_x stdev_x std_x sd_x sdx sigma_e sigma_east se sde sigma_dx sdev_x",
    "sy sigma_y s_y stdev_y std_y sd_y sdy sigma_n sigma_north sn sdn sigma_dy sdev_y",
    "sz sigma_z s_z stdev_z std_z sd_z sdz sigma_h sigma_u sigma_up sh su sdu sigma_dz sdev_z",
)
COVARIANCES = tuple(
    " ".join(
        f"{prefix}{letters}" for letters in dict.fromkeys([pair, pair[::-1]]) for prefix in ("c", "cov_", "c_", "cov")
    )
    for pair in ("xx", "xy", "xz", "yy", "yz", "zz")
)
SIGMA = "sigma stdev std stddev std_dev st_dev sdev standard_deviation stdabw standardabweichung desviacion"
EPOCH = "epoch date datetime timestamp campaign epoche época epoca fecha"
LIMITS = ("warning_limit", "alarm_limit", "warning_velocity", "alarm_velocity")
_ROW = ("group gruppe grupo", EPOCH, "enabled enable active use used aktiv activo")
_SIGHT = (
    "id obs_id observation_id observation_no",
    "from station stn at start from_point from_id from_station station_id standpunkt von desde estacion estación",
    "to target end fore foresight fs to_point to_id to_station target_id zielpunkt ziel nach hasta destino",
    "back backsight bs back_point rückblick",
    "set round set_id setup set_up satz serie",
    "face lage",
    "hi ih instrument_height inst_height instrument_h height_of_instrument instrumentenhöhe",
    "ht th hr target_height reflector_height prism_height height_of_target zielhöhe reflektorhöhe",
    "unit units einheit unidad",
    "length len line_length länge laenge longitud",
    *(f"d{axis} delta_{axis} d_{axis} δ{axis}" for axis in "xyz"),
    *SIGMAS,
    *COVARIANCES,
    *_ROW,
)

POINTS = vocabulary(
    POINT_ID,
    *POSITION,
    "role rolle rol",
    *(f"role_{axis}" for axis in "xyz"),
    *SIGMAS,
    *COVARIANCES,
    "geoid geoid_height undulation",
    "xi",
    "eta",
    *LIMITS,
)
TYPED = vocabulary(
    "type kind obs_type observation_type typ tipo",
    *_SIGHT,
    "value val observed measured measurement reading wert messwert valor",
    f"{SIGMA} sd",
    *POSITION,
)
READINGS = {
    "hz": Kind.DIRECTION,
    "v": Kind.ZENITH,
    "sd": Kind.SLOPE,
    "hd": Kind.DISTANCE,
    "azimuth": Kind.AZIMUTH,
    "angle": Kind.ANGLE,
    "dh": Kind.DH,
}
UNTYPED = vocabulary(
    *_SIGHT,
    "hz direction dir ha horizontal_angle horizontal_direction richtung",
    "v zenith va za vz zenith_angle vertical_angle zenitwinkel",
    "sd slope slope_distance slope_dist sdist schrägstrecke schrägdistanz",
    "hd distance horizontal_distance horizontal_dist hdist dist",
    "azimuth az bearing",
    "angle winkel ángulo",
    "dh height_difference height_diff delta_h δh höhenunterschied desnivel",
    SIGMA,
    *(f"sigma_{name} s_{name} stdev_{name} std_{name} {name}_sigma {name}_stdev" for name in READINGS),
)
LEVELLING = {
    **UNTYPED,
    "hd": tuple(alias for alias in UNTYPED["hd"] if alias not in ("distance", "dist")),
    "length": (*UNTYPED["length"], "distance", "dist"),
}
"""Beside height differences alone, a distance is the length of the levelled line."""
COORDINATES = vocabulary(f"{POINT_ID} from", *POSITION, *SIGMAS, *COVARIANCES, SIGMA, *_ROW)
CORRELATIONS = vocabulary("a first id1 id_a", "b second id2 id_b", "correlation rho corr r", EPOCH)
EVERY = (POINTS, TYPED, UNTYPED, COORDINATES, CORRELATIONS)

KINDS = {
    name: Kind[names[0].upper()]
    for names in vocabulary(
        "dh levelling leveling height_difference",
        "distance dist hd horizontal_distance",
        "slope sd slope_distance s_distance",
        "zenith v zenith_angle z_angle",
        "direction dir hz",
        "angle",
        "azimuth az bearing",
        "baseline vector gnss gps",
        "coordinate coordinates",
        "ecef",
    ).values()
    for name in names
}
ROLES = {
    "": Role.FREE,
    **{role.name.lower(): role for role in Role},
    "fix": Role.FIXED,
    "new": Role.FREE,
    "adjust": Role.FREE,
}
TRUTHS = {
    **dict.fromkeys(["", "1", "1_0", "true", "t", "yes", "y", "on", "ja", "wahr", "si", "sí", "verdadero"], True),
    **dict.fromkeys(["0", "0_0", "false", "f", "no", "n", "off", "nein", "falsch", "falso"], False),
}
FACES = {"": 0, "1": 1, "i": 1, "l": 1, "fl": 1, "left": 1, "2": 2, "ii": 2, "r": 2, "fr": 2, "right": 2}

US_FOOT = 1200 / 3937
LENGTH_UNITS = {
    **dict.fromkeys(["m", "metre", "metres", "meter", "meters"], 1.0),
    **dict.fromkeys(["ft", "foot", "feet", "ift"], 0.3048),
    **dict.fromkeys(["usft", "us-ft", "ftus", "us ft", "us feet", "us survey feet"], US_FOOT),
    "mm": 1e-3,
    "cm": 1e-2,
    "km": 1e3,
}
AREA_UNITS = {f"{name}{square}": LENGTH_UNITS[name] ** 2 for name in ("m", "cm", "mm") for square in ("²", "2", "^2")}
ANGLE_UNITS = {
    **dict.fromkeys(["deg", "degree", "degrees", "°", "º", "dd"], AngleUnit.DEGREES),
    **dict.fromkeys(["gon", "gons", "grads", "g"], AngleUnit.GON),
    **dict.fromkeys(["dms", "ddd.mmss", "dd.mmss", "d.mmss", "ddd.mmsss", "d.ms", "packed"], AngleUnit.PACKED),
    **dict.fromkeys(["rad", "radian", "radians"], AngleUnit.RADIANS),
}
SMALL_ANGLE_UNITS = {
    **dict.fromkeys(['"', "″", "''", "s", "sec", "arcsec", "arc-seconds", "seconds"], SECOND),
    **dict.fromkeys(["deg", "°"], DEGREE),
    "mgon": MILLIGON,
    "cc": MILLIGON / 10,
    "gon": GON,
    "rad": 1.0,
    "mrad": 1e-3,
}
UNITS = {*LENGTH_UNITS, *AREA_UNITS, *ANGLE_UNITS, *SMALL_ANGLE_UNITS}

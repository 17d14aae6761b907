"""Small seeded networks with a known truth. Nothing here uses the engine's geodesy or equations.

    survey = simulate("plane", count=12, seed=1)          # levelling, plane, spatial, gnss, or a list of types
    survey = simulate("gnss", site=Earth("EPSG:25832", 9.5, 51.0))       # the geodetic frame
    later = survey.again(seed=2, shifts={"P5": (0.02, 0, -0.01)})        # metres east, north and up
    spoiled = survey.with_blunders({"o7": 20, "o9.z": -15})              # in sigmas
    spoiled.network(), spoiled.tables(), spoiled.write(tmp_path)         # for the engine, or for Processing

Points are P0, P1...; observations o0, o1... `points` and `observations` are plain rows, which a test may edit.
Angles are in degrees. The first `fixed` points are fixed, and lie at the corners.
"""

import csv
from dataclasses import dataclass, replace

import numpy as np
from netadjust.engine.options import ReadOptions
from netadjust.engine.table import Table
from netadjust.engine.tables.reading import read_network
from pyproj import CRS, Transformer

TYPES = {
    "levelling": ["dh"],
    "plane": ["direction", "distance"],
    "spatial": ["direction", "slope", "zenith"],
    "gnss": ["baseline"],
}
SIGMAS = {"dh": 1.0, "distance": 2.0, "slope": 2.0, "zenith": 3.0, "direction": 2.0, "angle": 3.0, "azimuth": 4.0}
"""Millimetres and arc-seconds."""
LENGTHS = ("dh", "distance", "slope")
COMPONENTS = {"baseline": ("dx", "dy", "dz"), "coordinate": "xyz", "ecef": "xyz"}


class Flat:
    """A site. Its places are metres east, north and up of its centre."""

    crs, bending = None, 0.0

    def coordinates(self, places):
        return places + [5000.0, 2000.0, 0.0]

    def position(self, place):
        return place

    def horizon(self, place):
        return np.eye(3)

    def distance(self, start, end):
        return np.hypot(*(end - start)[:2])


class Earth:
    """A site at a longitude and latitude of the CRS's own datum, in which its baselines are too."""

    def __init__(self, crs, longitude, latitude, refraction=0.13):
        self.crs, self.centre, self.bending = crs, np.array([longitude, latitude]), refraction / 2 / 6_378_000
        self.geod = CRS(crs).get_geod()

    def degrees(self, place):
        return self.centre + place[..., :2] / [111_200 * np.cos(np.radians(self.centre[1])), 111_200]

    def coordinates(self, places):
        crs = CRS(self.crs)
        if crs.is_geocentric:
            return np.array([self.position(place) for place in places])
        plan = crs.sub_crs_list[0] if crs.is_compound else crs
        meridian, angle = plan.prime_meridian, plan.geodetic_crs.axis_info[0].unit_conversion_factor
        radians = np.radians(self.degrees(places)) - [meridian.longitude * meridian.unit_conversion_factor, 0]
        x, y = Transformer.from_crs(plan.geodetic_crs, plan, always_xy=True).transform(*(radians / angle).T)
        metres = 1.0 if crs.is_geographic and len(crs.axis_info) == 2 else crs.axis_info[-1].unit_conversion_factor
        return np.column_stack([x, y, places[:, 2] / metres])

    def position(self, place):
        up = self.horizon(place)[2]
        prime_vertical = self.geod.a / np.sqrt(1 - self.geod.es * up[2] ** 2)
        return up * (prime_vertical * np.array([1, 1, 1 - self.geod.es]) + place[2])

    def horizon(self, place):
        longitude, latitude = np.radians(self.degrees(place))
        up = np.array([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0])
        return np.array([east, np.cross(up, east), up])

    def distance(self, start, end):
        azimuth, _, geodesic = self.geod.inv(*self.degrees(start), *self.degrees(end))
        squared, radians = 1 - self.geod.es * self.horizon(start)[2, 2] ** 2, np.radians(azimuth)
        euler = np.cos(radians) ** 2 * squared / (1 - self.geod.es) + np.sin(radians) ** 2
        return geodesic * (1 + start[2] * euler * np.sqrt(squared) / self.geod.a)


def true_value(site, places, row):
    """Metres or degrees; three of them for a vector. A direction is still an azimuth."""
    kind, station, lifted = row["type"], places[row["from"]], np.array([0.0, 0.0, 1.0])
    if kind in ("coordinate", "ecef"):
        return site.position(station) if kind == "ecef" else site.coordinates(station[None])[0]
    instrument, target = station + row.get("hi", 0) * lifted, places[row["to"]] + row.get("ht", 0) * lifted
    chord = site.position(target) - site.position(instrument)
    east, north, up = site.horizon(station) @ chord
    azimuth = np.degrees(np.arctan2(east, north))
    if kind == "angle":
        return azimuth - true_value(site, places, {**row, "type": "azimuth", "to": row["back"]})
    return {
        "dh": target[2] - instrument[2],
        "distance": site.distance(instrument, target),
        "slope": np.linalg.norm(chord),
        "zenith": 90 - np.degrees(np.arctan2(up, np.hypot(east, north)) + site.bending * np.hypot(east, north)),
        "direction": azimuth,
        "azimuth": azimuth,
        "baseline": chord,
    }[kind]


def covariance(row):
    return np.array([[row["c" + "".join(sorted(one + other))] for other in "xyz"] for one in "xyz"])


@dataclass(frozen=True)
class Survey:
    site: object
    places: dict
    points: list
    observations: list

    @property
    def ids(self):
        return list(self.places)

    @property
    def truth(self):
        """x, y and z in the site's CRS, in the order of `ids`."""
        return self.site.coordinates(np.array(list(self.places.values())))

    def again(self, seed, shifts=None, noise=1.0):
        """The same observations with new errors and orientations. The point table stays as it was."""
        random, rows, orientations = np.random.default_rng([seed, 1]), [], {}
        places = {name: place + (shifts or {}).get(name, 0.0) for name, place in self.places.items()}
        for row in self.observations:
            kind, value = row["type"], true_value(self.site, places, row)
            if kind in COMPONENTS:
                value = value + noise * np.linalg.cholesky(covariance(row)) @ random.normal(size=3)
                rows.append({**row, **dict(zip(COMPONENTS[kind], value.tolist()))})
                continue
            value += noise * random.normal() * _sigma(row)
            if kind == "direction":
                value -= orientations.setdefault((row["from"], row.get("set")), random.uniform(0, 360))
            rows.append({**row, "value": float(value if kind in LENGTHS else value % 360)})
        return Survey(self.site, places, [dict(point) for point in self.points], rows)

    def with_blunders(self, sigmas):
        rows = {row["id"]: dict(row) for row in self.observations}
        for name, size in sigmas.items():
            row, axis = rows[name.partition(".")[0]], name.partition(".")[2]
            if axis:
                row[COMPONENTS[row["type"]]["xyz".index(axis)]] += size * row[f"c{axis}{axis}"] ** 0.5
            else:
                row["value"] += size * _sigma(row)
                row["value"] = row["value"] if row["type"] in LENGTHS else row["value"] % 360
        return replace(self, observations=list(rows.values()))

    def with_roles(self, others="free", **roles):
        """As in `with_roles(P0="datum", P1="datum")`. Points that are not free get their true coordinates."""
        points = [{**point, "role": roles.get(point["id"], others)} for point in self.points]
        truth = dict(zip(self.ids, self.truth.tolist()))
        for point in points:
            if point["role"] != "free":
                point.update({axis: value for axis, value in zip("xyz", truth[point["id"]]) if axis in point})
        return replace(self, points=points)

    def without_coordinates(self):
        """Of the free points."""
        return replace(self, points=[point for point in self.points if point["role"] != "free"])

    def tables(self):
        return table("points", self.points) if self.points else None, table("observations", self.observations)

    def network(self, correlations=None):
        points, observations = self.tables()
        linked = table("correlations", correlations) if correlations else None
        return read_network(points, [observations], linked, ReadOptions(crs=self.site.crs))

    def write(self, folder, name="observations"):
        """Saves CSV files, and returns the parameters that read them."""
        paths = folder / "points.csv", folder / f"{name}.csv"
        for path, each in zip(paths, self.tables()):
            if each:
                with open(path, "w", newline="", encoding="utf-8") as file:
                    csv.writer(file).writerows([each.columns, *zip(*each.columns.values())])
        parameters = {"POINTS": self.points and str(paths[0]), "OBSERVATIONS": [str(paths[1])], "CRS": self.site.crs}
        return {key: value for key, value in parameters.items() if value}


def table(name, rows):
    headers = dict.fromkeys(key for row in rows for key in row)
    return Table(name, {header: [row.get(header) for row in rows] for header in headers}, np.arange(len(rows)) + 2)


def _sigma(row):
    return row["sigma"] / (1000 if row["type"] in LENGTHS else 3600)


def planned(kind, station, target=None, back=None, random=None):
    """A row without a value, which `again` observes."""
    random = random or np.random.default_rng(0)
    row = {"type": kind, "from": station, **({"to": target} if target else {}), **({"back": back} if back else {})}
    if kind in COMPONENTS:
        root = 0.003 * (np.eye(3) + np.tril(random.uniform(-0.7, 0.7, (3, 3)), -1))
        matrix = root @ root.T
        return row | {f"c{'xyz'[i]}{'xyz'[j]}": float(matrix[i, j]) for i in range(3) for j in range(i, 3)}
    heights = {"hi": 1.55, "ht": round(random.uniform(0.1, 2), 3)} if kind in ("slope", "zenith") else {}
    return row | heights | {"sigma": SIGMAS[kind]}


def observe(places, plan, fixed, site=None, seed=0, noise=1.0, axes="xyz"):
    """A network of one's own: `places` by name, `plan` as (type, from, to, back), and the names that are `fixed`."""
    site, random = site or Flat(), np.random.default_rng([seed, 2])
    places = {name: np.array([*place, 0.0][:3], float) for name, place in places.items()}
    rough = [place + (name not in fixed) * random.normal(0, 0.05, 3) for name, place in places.items()]
    points = [
        {"id": name, "role": "fixed" if name in fixed else "free"} | {axis: given["xyz".index(axis)] for axis in axes}
        for name, given in zip(places, site.coordinates(np.array(rough)).tolist())
    ]
    rows = [{"id": f"o{number}", **planned(*sight, random=random)} for number, sight in enumerate(plan)]
    return Survey(site, places, points, rows).again(seed, noise=noise)


def simulate(kind="plane", count=12, seed=0, site=None, fixed=2, neighbours=4, spacing=200.0, noise=1.0):
    """Points on a jittered grid, each joined to its nearest `neighbours`. Angles are read from both ends."""
    random, side = np.random.default_rng(seed), int(np.ceil(np.sqrt(count)))
    grid = np.column_stack(np.divmod(np.arange(count), side)) - (side - 1) / 2
    grid = grid[list(dict.fromkeys([0, count - 1, side - 1, (count - 1) // side * side, *range(count)]))]
    plan = (grid + random.uniform(-0.3, 0.3, grid.shape)) * spacing
    places = np.column_stack([plan, 300 + random.uniform(-0.1, 0.1, count) * min(spacing, 2000)])
    nearest = np.argsort(np.linalg.norm(plan[:, None] - plan, axis=2), axis=1)[:, 1 : neighbours + 1].tolist()
    pairs = {pair for one, others in enumerate(nearest) for other in others for pair in ((one, other), (other, one))}
    types, names, sights = TYPES[kind] if isinstance(kind, str) else kind, [f"P{i}" for i in range(count)], []
    for each in types:
        if each in ("coordinate", "ecef"):
            sights += [(each, name) for name in names[:3]]
            continue
        for one, other in sorted(pairs):
            if each == "angle" and other != nearest[one][0]:
                sights.append((each, names[one], names[other], names[nearest[one][0]]))
            elif each in ("direction", "zenith") or (each != "angle" and one < other):
                sights.append((each, names[one], names[other]))
    plane = set(types) <= {"direction", "distance", "angle", "azimuth"} and site is None
    return observe(dict(zip(names, places)), sights, names[:fixed], site, seed, noise, "xy" if plane else "xyz")

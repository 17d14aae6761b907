"""The unknowns of an adjustment, and the observation equations linearised in them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse
from scipy.spatial.transform import Rotation

from ..geodesy.equations import median_orientations, misclosures, observed_axes, read_all, set_ups
from ..geodesy.geometry import Frame, Geometry
from ..linalg.blocks import like
from ..network.model import NO_POINT, VECTORS, Kind, Observations, is_kind
from ..options import BaselineUnknowns, Options

NO_COLUMN = -1


@dataclass(frozen=True)
class State:
    coordinates: np.ndarray
    orientations: np.ndarray
    baseline_turn: np.ndarray = field(default_factory=lambda: np.eye(3))
    baseline_scale: float = 1.0


@dataclass(frozen=True)
class Linearisation:
    state: State
    geometry: Geometry
    residuals: np.ndarray
    """Computed minus observed, v."""
    design: sparse.csr_matrix
    """A. It always stores the same entries, zeros included."""


class Unknowns:
    """Columns: the points' steps, then the sets' orientations, then the baselines' three rotations and scale."""

    def __init__(self, observations: Observations, frame: Frame, options: Options, adjusted: np.ndarray) -> None:
        """`adjusted` marks, per point and axis, the coordinates that are unknown."""
        self.observations, self.frame, self.refraction = observations, frame, options.refraction
        self.adjusted = adjusted
        self.coordinate_count = int(adjusted.sum())
        self.columns = np.full(adjusted.shape, NO_COLUMN)
        self.columns[adjusted] = np.arange(self.coordinate_count)
        self.sets = set_ups(observations)
        self.set_count = int(self.sets.max(initial=-1)) + 1
        self._gnss = is_kind(observations.kind, Kind.BASELINE, Kind.ECEF)
        estimated = self._baseline_unknowns(options.baseline_unknowns)
        first = self.coordinate_count + self.set_count
        self.baseline_columns = np.where(estimated, first + np.cumsum(estimated) - 1, NO_COLUMN)
        self.count = first + int(estimated.sum())

        stations = np.empty(self.set_count, int)
        stations[self.sets[self.sets >= 0]] = observations.station[self.sets >= 0]
        self.point_of = np.concatenate([np.nonzero(adjusted)[0], stations, np.full(estimated.sum(), len(adjusted))])
        """The point to which each unknown belongs; one past the last for those of the baselines."""
        self._slots, self.pattern = self._pattern()

    def _baseline_unknowns(self, choice: BaselineUnknowns) -> np.ndarray:
        baselines = self.observations.kind == Kind.BASELINE
        spatial = self.frame.curved or (self.observations.axis[baselines] == 2).any()
        turned = choice in (BaselineUnknowns.ROTATION, BaselineUnknowns.BOTH)
        scaled = choice in (BaselineUnknowns.SCALE, BaselineUnknowns.BOTH)
        return np.array([turned and spatial, turned and spatial, turned, scaled]) & baselines.any()

    def _pattern(self) -> tuple[np.ndarray, sparse.csr_matrix]:
        observations = self.observations
        depends = observed_axes(observations, self.frame)[1]
        if self.frame.curved:
            depends[~is_kind(observations.kind, Kind.DH, *VECTORS)] = True
        self.estimates_baselines = bool((self.baseline_columns != NO_COLUMN).any())
        if self.estimates_baselines:
            depends[self._gnss] = True
        ends = observations.ends
        of_points = np.where(depends[:, None] & (ends != NO_POINT)[..., None], self.columns[ends], NO_COLUMN)
        columns = [of_points.reshape(-1, 9), np.where(self.sets >= 0, self.coordinate_count + self.sets, NO_COLUMN)]
        if self.estimates_baselines:
            columns.append(np.where(self._gnss[:, None], self.baseline_columns, NO_COLUMN))
        slots = np.column_stack(columns)
        rows, places = np.nonzero(slots != NO_COLUMN)
        # Sorted by column, or scipy would sort the shared index arrays behind our back.
        entries = (rows * slots.shape[1] + places)[np.argsort(rows * self.count + slots[rows, places], kind="stable")]
        starts = np.append(0, np.cumsum(np.bincount(rows, minlength=len(slots))))
        pattern = sparse.csr_matrix((np.ones(len(entries)), slots.ravel()[entries], starts), (len(slots), self.count))
        return entries, pattern

    def first_state(self, coordinates: np.ndarray) -> State:
        rows = self.sets >= 0
        if not rows.any():
            return State(coordinates, np.empty(0))
        azimuths = read_all(self.observations, self.frame.geometry(coordinates), self.refraction)[0]
        return State(coordinates, median_orientations((azimuths - self.observations.value)[rows], self.sets[rows]))

    def steps(self, solution: np.ndarray) -> np.ndarray:
        """The coordinates' part of a vector of unknowns, or of several, by point and axis."""
        steps = np.zeros((*self.adjusted.shape, *solution.shape[1:]))
        steps[self.adjusted] = solution[: self.coordinate_count]
        return steps

    def moved(self, at: Linearisation, step: np.ndarray) -> State:
        state = replace(
            at.state,
            coordinates=at.geometry.moved(self.steps(step)),
            orientations=at.state.orientations + step[self.coordinate_count :][: self.set_count],
        )
        if not self.estimates_baselines:
            return state
        *turn, stretch = np.where(self.baseline_columns != NO_COLUMN, step[self.baseline_columns], 0)
        turned = Rotation.from_rotvec(np.array(turn) @ self.frame.site_axes).as_matrix() @ state.baseline_turn
        return replace(state, baseline_turn=turned, baseline_scale=state.baseline_scale * (1 + stretch))

    def moved_on(self, state: State, step: np.ndarray) -> State:
        return self.moved(self.linearise(state), step) if step.any() else state

    def linearise(self, state: State, frame: Frame | None = None) -> Linearisation:
        frame = frame or self.frame
        geometry = frame.geometry(state.coordinates)
        values, slots = self.evaluate(self.observations, state, geometry, frame)
        values[self.sets >= 0] -= state.orientations[self.sets[self.sets >= 0]]
        return Linearisation(state, geometry, misclosures(self.observations, values, geometry), self.design(slots))

    def design(self, slots: np.ndarray) -> sparse.csr_matrix:
        return like(self.pattern, slots.ravel()[self._slots])

    def evaluate(
        self, observations: Observations, state: State, geometry: Geometry, frame: Frame
    ) -> tuple[np.ndarray, np.ndarray]:
        """Values before orientation, and derivatives by slot. The observations need not be the adjusted ones."""
        by_baseline_unknowns = []
        if self.estimates_baselines:
            # The baselines' frame turns and stretches about the centre of the network.
            centre = frame.geometry(frame.from_plane(np.zeros((len(self.adjusted), 3)))).gnss_position[0]
            similarity = state.baseline_scale * state.baseline_turn
            arms = (geometry.gnss_position - centre) @ similarity.T
            per_step = similarity @ geometry.gnss_position_per_step
            geometry = replace(geometry, gnss_position=centre + arms, gnss_position_per_step=per_step)
            spans = arms[observations.target] - arms[observations.station]
            spans = np.where((observations.target == NO_POINT)[:, None], arms[observations.station], spans)
            motions = [np.cross(axis, spans) for axis in frame.site_axes] + [spans]
            by_baseline_unknowns = [motion[np.arange(len(spans)), observations.axis] for motion in motions]
        values, per_step = read_all(observations, geometry, self.refraction)
        return values, np.column_stack([per_step.reshape(-1, 9), np.full(len(values), -1.0), *by_baseline_unknowns])

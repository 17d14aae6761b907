"""The roles of a Gama file's points, and the observations that Gama leaves out for want of one."""

from __future__ import annotations

from ..messages import Message, listing
from .survey import Row, Survey, covariance_column

_PLAN, _HEIGHT = "x", "z"
_NEEDS = {"dh": _HEIGHT, "zenith": _HEIGHT, "slope": _PLAN + _HEIGHT, "baseline": _PLAN}


class GamaPoints:
    def __init__(self) -> None:
        self.places: dict[str, Row] = {}
        self.roles: dict[tuple[str, str], str] = {}
        """By point and plan or height; absent where the file neither fixes nor adjusts it."""
        self.dropped: set[str] = set()

    def declare(self, name: str, place: Row, fixed: str, adjusted: str) -> None:
        """A later declaration adds to an earlier one, or overrides it."""
        self.places.setdefault(name, {}).update(place)
        for axis in (_PLAN, _HEIGHT):
            if axis in fixed.lower():
                self.roles[name, axis] = "fixed"
            elif axis in adjusted.lower():
                self.roles[name, axis] = "free" if axis in adjusted else "datum"

    def finish(self, survey: Survey) -> None:
        undeclared = dict.fromkeys(name for row in survey.observations for name in self._leave_out(row))
        if undeclared:
            self._forget_dropped_components(survey)
            problem = Message(
                "{file} neither fixes nor adjusts some observed coordinates of {points}. As in Gama, what observes "
                "them is left out: whole observations have enabled set to false, and single components are empty.",
                file=survey.file,
                points=listing(undeclared),
            )
            survey.notes.warn(problem)
        for row in survey.observations:
            if row["type"] == "zenith" and row.get("enabled", True):
                # Gama takes a zenith angle over plan coordinates without a role, and holds them.
                for name in (row["from"], row["to"]):
                    self.roles.setdefault((name, _PLAN), "fixed")
        for name, place in self.places.items():
            plan, height = self.roles.get((name, _PLAN)), self.roles.get((name, _HEIGHT))
            role = plan or height or "free"
            survey.points.append({"id": name, **place, "role": role, "role_z": height if height != role else None})

    def _leave_out(self, row: Row) -> list[str]:
        """Disables the row or empties components, and returns the points that are the cause."""
        ends = [row[end] for end in ("from", "to", "back") if row.get(end)]

        def lacking(axes: str) -> list[str]:
            return [name for name in ends if any((name, axis) not in self.roles for axis in axes)]

        if row["type"] == "coordinate":
            plan, height = lacking(_PLAN if "x" in row else ""), lacking(_HEIGHT if "z" in row else "")
            whole = (plan or "x" not in row) and (height or "z" not in row)
        else:
            plan = lacking(_NEEDS.get(row["type"], _PLAN))
            height = lacking(_HEIGHT if row["type"] == "baseline" else "")
            whole = plan
        if whole:
            row["enabled"] = False
        elif plan or height:
            self._drop_components(row, "xy" if plan else "z")
        return plan + height

    def _drop_components(self, row: Row, axes: str) -> None:
        for axis in axes:
            for column in (axis, f"d{axis}", *(covariance_column(axis, other) for other in "xyz")):
                row.pop(column, None)
            self.dropped.add(f"{row['id']}.{axis}")

    def _forget_dropped_components(self, survey: Survey) -> None:
        for index, (first, second, values) in enumerate(survey.correlations):
            kept = [self.dropped.isdisjoint(pair) for pair in zip(first, second)]
            survey.correlations[index] = first[kept], second[kept], values[kept]

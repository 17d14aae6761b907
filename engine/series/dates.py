"""Finds a date and a time in a cell, or in the name of a layer or file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from ..messages import InputError, Message, Notes
from .options import DateOrder

# English, German and Spanish, the languages of the plugin.
_MONTH_NAMES = (
    "january januar enero",
    "february februar febrero",
    "march märz maerz mrz marzo",
    "april abril",
    "may mai mayo",
    "june juni junio",
    "july juli julio",
    "august agosto",
    "september sept septiembre",
    "october oktober octubre",
    "november noviembre",
    "december dezember diciembre",
)
_MONTHS = {
    form: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split() for form in (name, name[:3])
}
_PARTS = {
    "Y": r"(?P<year>(?:1[89]|2[01])\d\d)",
    "M": r"(?P<month>\d\d?)",
    "D": r"(?P<day>\d\d?)",
    "N": rf"(?<![a-zä])(?P<month>{'|'.join(_MONTHS)})(?![a-zä])",
    "S": r"(?:[-/._, ]{0,2}| de )",
}
_FORMS = [
    re.compile(r"(?<!\d)" + form.format_map(_PARTS), re.IGNORECASE)
    for form in (
        r"{Y}[-/._ ]{M}[-/._ ]{D}(?![\d:])",
        r"{Y}(?P<month>0[1-9]|1[0-2])(?P<day>[0-3]\d)(?=\D|$|\d{{4}}(?:\d\d)?(?!\d))",
        r"(?P<first>\d\d?)(?P<mark>[-/._]) ?(?P<second>\d\d?)(?P=mark) ?(?P<third>\d{{4}}|\d\d)(?![\d:])",
        r"{Y}{S}{N}{S}{D}(?![\d:])",
        r"{D}(?:st|nd|rd|th)?{S}{N}{S}{Y}(?!\d)",
        r"{D}-{N}-(?P<year>\d\d)(?!\d)",
        r"{N}{S}{D}(?:st|nd|rd|th)?[-/._, ]+{Y}(?!\d)",
        r"{N}{S}{Y}(?!\d)",
        r"{Y}{S}{N}",
        r"{Y}[-/_](?P<month>0[1-9]|1[0-2])(?!\d)",
        r"(?P<month>0?[1-9]|1[0-2])/{Y}(?!\d)",
        r"{Y}[-:/_](?P<day_of_year>[0-3]\d\d)(?!\d)",
    )
]
_CLOCK = re.compile(
    r"[T_,\- ]{0,3}(?P<hour>\d\d?(?=[:h])|\d\d)[:h._-]?(?P<minute>[0-5]\d)(?:[:._-]?(?P<second>[0-5]\d(?:[.,]\d+)?))?"
    r"(?!\d) ?(?:(?P<half>[ap])\.?m\b\.?)? ?(?P<zone>Z\b|(?:UTC|GMT)?[+-](?:0\d|1[0-4])(?::?\d\d)?(?!\d)|UTC|GMT)?",
    re.IGNORECASE,
)
_ORDER_NAMES = {
    DateOrder.DAY_FIRST: Message("day, month, year"),
    DateOrder.MONTH_FIRST: Message("month, day, year"),
    DateOrder.YEAR_FIRST: Message("year, month, day"),
}


class BadEpoch(InputError):
    """Keeps the text at fault, so that the caller can name its row."""

    def __init__(self, text: str, message: Message) -> None:
        super().__init__(message)
        self.text = text


class Written(NamedTuple):
    """A date as found, before the order of its day and month is settled."""

    text: str
    parts: dict[str, str]
    clock: timedelta
    zoned: bool


def find_date(text: str) -> Written | None:
    for form in _FORMS:
        if match := form.search(text):
            clock = _CLOCK.match(text, match.end())
            since_midnight = _since_midnight(clock) if clock else timedelta()
            return Written(text, match.groupdict(), since_midnight, bool(clock and clock["zone"]))
    return None


def time_of_day(text: str) -> timedelta | None:
    """Of a text that is a time and nothing else."""
    clock = _CLOCK.fullmatch(text) if ":" in text else None
    return _since_midnight(clock) if clock else None


def settle(dates: Sequence[Written], order: DateOrder, notes: Notes) -> list[datetime]:
    """The instants, all read in one order of day and month."""
    open_dates = [date for date in dates if "first" in date.parts]
    if order is DateOrder.AUTO and open_dates:
        order = _only_possible_order(open_dates)
        notes.info(
            Message("Dates such as {date} are read as {order}.", date=open_dates[0].text, order=_ORDER_NAMES[order])
        )
    instants = []
    for date in dates:
        instant = _instant(date, order)
        if instant is None:
            raise BadEpoch(
                date.text,
                Message(
                    "The epoch '{text}' is no date of the calendar. Correct it, or set the order of day and month "
                    "(DATE_ORDER) to the one that the dates are written in.",
                    text=date.text,
                ),
            )
        instants.append(instant)
    zoned = {date.zoned for date in dates}
    if zoned == {True, False}:
        notes.warn(Message("Some epochs state a time zone and some do not. Those that do not are taken as UTC."))
    elif zoned == {True}:
        notes.info(Message("The epochs state a time zone, and are given in UTC."))
    return instants


def _only_possible_order(dates: Sequence[Written]) -> DateOrder:
    readings = {order: [_instant(date, order) for date in dates] for order in _ORDER_NAMES}
    failures = {order: instants.count(None) for order, instants in readings.items()}
    # Where no order reads every date, the best of them shows which date is at fault.
    best = [order for order, count in failures.items() if count == min(failures.values())]
    if not failures[best[0]]:
        for other in best[1:]:
            for date, one, another in zip(dates, readings[best[0]], readings[other]):
                if one != another:
                    raise BadEpoch(
                        date.text,
                        Message(
                            "The epoch '{text}' may be {one:%Y-%m-%d} or {another:%Y-%m-%d}, and no other epoch tells "
                            "which. Set the order of day and month (DATE_ORDER), or write the dates as YYYY-MM-DD.",
                            text=date.text,
                            one=one,
                            another=another,
                        ),
                    )
    return best[0]


def _instant(date: Written, order: DateOrder) -> datetime | None:
    parts = date.parts
    if "first" not in parts:
        year, month, day = parts["year"], parts.get("month", "1"), parts.get("day", "1")
    elif order is DateOrder.YEAR_FIRST:
        year, month, day = parts["first"], parts["second"], parts["third"]
    elif order is DateOrder.MONTH_FIRST:
        month, day, year = parts["first"], parts["second"], parts["third"]
    else:
        day, month, year = parts["first"], parts["second"], parts["third"]
    if len(year) not in (2, 4):
        return None
    century = 0 if len(year) == 4 else 1900 if int(year) >= 69 else 2000
    try:
        midnight = datetime(century + int(year), _MONTHS.get(month.lower()) or int(month), int(day))
        return midnight + timedelta(days=int(parts.get("day_of_year", 1)) - 1) + date.clock
    except (ValueError, OverflowError):
        return None


def _since_midnight(clock: re.Match[str]) -> timedelta:
    """In UTC where a zone is stated."""
    hour = int(clock["hour"])
    if hour > 24:
        return timedelta()
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"].lower() == "p" else 0)
    seconds = float((clock["second"] or "0").replace(",", "."))
    time = timedelta(hours=hour, minutes=int(clock["minute"]), seconds=seconds)
    if offset := re.search(r"([+-])(\d\d):?(\d\d)?", clock["zone"] or ""):
        time -= int(offset[1] + "1") * timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
    return time

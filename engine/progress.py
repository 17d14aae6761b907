"""Progress and cancellation: one callback, reachable from any depth of a computation."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

Callback = Callable[[float], None]
"""Takes the share of the work done, 0 to 1. Raises `Cancelled` to end the run."""


class Cancelled(Exception):
    pass


@dataclass
class _Span:
    callback: Callback
    start: float
    end: float
    reached: float


_SPAN: ContextVar[_Span | None] = ContextVar("netadjust_progress", default=None)


@contextmanager
def _within(span: _Span | None) -> Iterator[None]:
    token = _SPAN.set(span)
    try:
        pulse()
        yield
    finally:
        _SPAN.reset(token)


@contextmanager
def reporting(callback: Callback | None) -> Iterator[None]:
    """Sends the progress of the enclosed work to `callback`; with None, to where it already goes."""
    with _within(_Span(callback, 0.0, 1.0, 0.0) if callback else _SPAN.get()):
        yield


@contextmanager
def stage(start: float, end: float) -> Iterator[None]:
    """The enclosed work takes this part of the current stage."""
    outer = _SPAN.get()
    if outer is None:
        yield
        return
    width = outer.end - outer.start
    begins = max(outer.start + start * width, outer.reached)
    with _within(_Span(outer.callback, begins, max(outer.start + end * width, begins), begins)):
        yield
    pulse(end)


def pulse(share: float = 0.0) -> None:
    """Gives the user a chance to cancel, and reports that `share` of the current stage is done."""
    span = _SPAN.get()
    if span is not None:
        span.reached = max(span.reached, span.start + share * (span.end - span.start))
        span.callback(span.reached)

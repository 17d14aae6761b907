"""Packs boxes into the nodes of SQLite's R-tree. SQLite itself takes longer to insert them than to store the rows."""

from __future__ import annotations

from typing import Any

import numpy as np

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1


def shadow_tables(ids: np.ndarray, boxes: np.ndarray, node_bytes: int) -> dict[str, dict[str, list[Any]]]:
    """The columns of the tables node, rowid and parent. A box is the least and greatest x, then y."""
    capacity, outwards = (node_bytes - 4) // _CELL.itemsize, np.array([-np.inf, np.inf] * 2, np.float32)
    boxes = np.nextafter(boxes.astype(np.float32), outwards)
    tables: dict[str, dict[str, list[Any]]] = {
        "node": {"nodeno": [], "data": []},
        "rowid": {"rowid": [], "nodeno": []},
        "parent": {"nodeno": [], "parentnode": []},
    }
    depth = 0
    while True:
        order, starts = _in_tiles(boxes, capacity), np.arange(0, len(ids), capacity)
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids, boxes = ids[order], boxes[order]
        is_root = len(starts) == 1
        numbers = np.array([_ROOT]) if is_root else _ROOT + 1 + len(tables["node"]["data"]) + np.arange(len(starts))
        tables["node"]["nodeno"] += numbers.tolist()
        for own in np.split(cells, starts[1:]):
            head = np.array([depth * is_root, len(own)], ">u2").tobytes()
            tables["node"]["data"].append((head + own.tobytes()).ljust(node_bytes, b"\0"))
        children, holders = tables["parent" if depth else "rowid"].values()
        by_id = np.argsort(ids)
        children += ids[by_id].tolist()
        holders += numbers[by_id // capacity].tolist()
        if is_root:
            return tables
        low, high = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes, depth = numbers, np.where(outwards < 0, low, high), depth + 1


def _in_tiles(boxes: np.ndarray, capacity: int) -> np.ndarray:
    """Strips along x, each sorted along y, so that a node's boxes lie together."""
    per_strip = capacity * int(np.ceil(np.sqrt(len(boxes) / capacity)))
    strips = np.argsort(np.argsort(boxes[:, 0], kind="stable")) // per_strip
    return np.lexsort([boxes[:, 2], strips])

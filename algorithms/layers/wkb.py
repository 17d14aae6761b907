"""Well-known binary geometries for many rows at once."""

from __future__ import annotations

import struct

import numpy as np

from ...engine.sheet import Shape


def encode(shape: Shape, vertices: np.ndarray, prefix: np.ndarray | None = None) -> list[bytes | None]:
    """One geometry per row of `vertices`, after that row's bytes in `prefix`; None where a vertex is missing."""
    rows = len(vertices)
    vertices = np.asarray(vertices, dtype="<f8").reshape(rows, -1, 2)
    if shape is Shape.POLYGON:
        if not np.array_equal(vertices[:, 0], vertices[:, -1], equal_nan=True):
            vertices = np.concatenate([vertices, vertices[:, :1]], axis=1)
        header = struct.pack("<BIII", 1, 3, 1, vertices.shape[1])
    elif shape is Shape.LINE:
        header = struct.pack("<BII", 1, 2, vertices.shape[1])
    else:
        header = struct.pack("<BI", 1, 1)
    parts = [
        np.broadcast_to(np.frombuffer(header, np.uint8), (rows, len(header))),
        np.ascontiguousarray(vertices).reshape(rows, -1).view(np.uint8),
    ]
    packed = np.ascontiguousarray(np.hstack(parts if prefix is None else [prefix, *parts]))
    geometries = packed.view(f"V{packed.shape[1]}").ravel().tolist()
    for row in np.flatnonzero(~np.isfinite(vertices).all(axis=(1, 2))):
        geometries[row] = None
    return geometries

"""An adjustment that also names the fixed point to blame."""

from __future__ import annotations

from ..adjustment.result import Adjustment
from ..network.model import Network
from ..options import Options
from ..robust.assessment import solve


def adjust(network: Network, options: Options) -> Adjustment:
    return solve(network, options)[0]

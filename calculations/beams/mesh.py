"""Cuts a beam into segments. A spread load or a bed of springs is gathered at the middle of each."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

_SLACK = 1e-6  # 0.3 / 0.1 is three segments, not four


class Segment(NamedTuple):
    top: float
    bottom: float

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def length(self) -> float:
        return self.bottom - self.top


def equal_segments(top: float, bottom: float, longest: float, fewest: int = 1) -> list[Segment]:
    count = max(fewest, math.ceil((bottom - top) / longest - _SLACK))
    edges = [top + (bottom - top) * index / count for index in range(count)]
    return [Segment(*ends) for ends in pairwise([*edges, bottom])]


def segments_between(edges: Sequence[float], longest: float) -> list[Segment]:
    """No segment crosses one of the ascending `edges`."""
    return [part for top, bottom in pairwise(edges) if bottom > top for part in equal_segments(top, bottom, longest)]

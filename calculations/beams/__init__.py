"""A straight beam on springs: a pile or a wall in the soil. It works on floats and records nothing.

Depth runs down from the top. A force is positive along the displacement `y`, the moment is `EI·y''`, and the
shear at a depth is the sum of the forces above it. So a positive force or moment at the top sways the top the same way.
"""

from .buckling import buckling_load
from .mesh import Segment, equal_segments, segments_between
from .statics import Beam, Bending, bend

__all__ = ["Beam", "Bending", "Segment", "bend", "buckling_load", "equal_segments", "segments_between"]

"""Where contours meet, and which lie inside which."""

import cmath
import math
from collections.abc import Sequence

from torsioncli.sections.common.geometry import close_pairs, contacts
from torsioncli.sections.outlines.solver.contours import Contour


def meeting(contours: Sequence[Contour], tolerance: float) -> tuple[int, int, complex] | None:
    """Two contours that cross or touch, or one twice if it does so itself, and where."""
    edges = [(n, i, edge) for n, contour in enumerate(contours) for i, edge in enumerate(contour)]
    for first, second in close_pairs([edge for _, _, edge in edges], tolerance):
        (m, i, one), (n, j, other) = edges[first], edges[second]
        points = contacts(one, other, tolerance)
        if m != n or j - i not in (1, len(contours[m]) - 1):
            points += [end for end in (one.start, one.end) if other.distance(end) <= tolerance]
        if points:
            return m, n, points[0]
    return None


def _is_inside(point: complex, contour: Contour) -> bool:
    """Whether the contour winds round the point. Seen from inside its circle, an arc sweeps the way that it turns."""
    swept = 0.0
    for edge in contour:
        angle = cmath.phase((edge.end - point) / (edge.start - point))
        if angle * edge.turn < 0 and abs(point - edge.centre) < edge.radius:
            angle += math.copysign(math.tau, edge.turn)
        swept += angle
    return abs(swept) > math.pi


def enclosing(contours: Sequence[Contour]) -> list[list[int]]:
    """For each contour, the numbers of those that it lies inside, given that none meet."""
    return [
        [n for n, other in enumerate(contours) if other is not own and _is_inside(own[0].start, other)]
        for own in contours
    ]

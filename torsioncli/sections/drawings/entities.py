"""The lines and arcs of a DXF file, in its own coordinates. Only this module imports ezdxf."""

import cmath
import io
import logging
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

from ezdxf import recover
from ezdxf.filemanagement import readfile
from ezdxf.lldxf.const import DXFError

from torsioncli.core.errors import InputError
from torsioncli.sections.common.geometry import Edge
from torsioncli.sections.drawings import messages
from torsioncli.sections.drawings.joining import place_of

MOST_NESTED = 16
MOST_ENTITIES = 50_000

_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 13: "µm", 14: "dm"}
"""By the code in the header's $INSUNITS."""

_POLYLINES = ("LWPOLYLINE", "POLYLINE")
_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", *_POLYLINES)
_UNREAD_GEOMETRY = ("REGION", "BODY", "3DSOLID", "3DFACE", "MESH", "MLINE", "HELIX", "ACAD_PROXY_ENTITY")
_CHORD_TURN = math.radians(2)
_MOST_HALVINGS = 6
_FLAT = 1e-4


@dataclass
class Contents:
    """What was found in model space, on the layers that were asked for."""

    unit: str | None
    edges: list[Edge] = field(default_factory=list)
    has_samples: bool = False
    """Whether some edges are chords of a spline or of an ellipse."""

    layers: set[str] = field(default_factory=set)
    """All the layers that have lines, whether they were asked for or not."""

    hidden: int = 0
    """The number of lines that were left out for being dashed, or for not being shown."""

    others: set[str] = field(default_factory=set)
    """The types of the entities that are not lines."""

    @property
    def unread_geometry(self) -> list[str]:
        return sorted(self.others.intersection(_UNREAD_GEOMETRY))


def _flat(points: Sequence[Any]) -> list[complex]:
    """The points of one entity in the plane, which it must be parallel to."""
    flat = [complex(point.x, point.y) for point in points]
    if not all(map(cmath.isfinite, flat)):
        raise ValueError("a coordinate is no number")
    reach = max(abs(point - flat[0]) for point in flat)
    if max(abs(point.z - points[0].z) for point in points) > _FLAT * reach:
        raise InputError(messages.NOT_FLAT(where=place_of(flat[0])))
    return flat


def _arcs(points: Sequence[Any]) -> list[Edge]:
    """An arc through each three points. They are in world coordinates, so a mirrored arc turns the right way."""
    flat = _flat(points)
    triples = zip(flat[::2], flat[1::2], flat[2::2], strict=False)
    arcs = [(a, c, 2 * cmath.phase((c - b) / (b - a))) for a, b, c in triples if a != b != c]
    return [Edge(start, end, turn if abs(turn) > 1e-5 else 0.0) for start, end, turn in arcs]


def _steps(start: float, span: float, count: int) -> list[float]:
    return [start + span * n / count for n in range(count + 1)]


def _arc_angles(start: float, span: float) -> list[float]:
    """The ends and the middles of pieces of at most a half circle, in degrees."""
    return _steps(start, span, 8 if span > 181 else 2)


def _chords(point_at: Any, breaks: Sequence[float]) -> list[Edge]:
    """Chords of a curve that is smooth between these values of its parameter, which turn little at each joint."""

    def between(first: float, last: float, halvings: int) -> Iterator[float]:
        a, b, c = _flat([point_at(t) for t in (first, (first + last) / 2, last)])
        if halvings and a != b != c and abs(cmath.phase((c - b) / (b - a))) > _CHORD_TURN / 2:
            yield from between(first, (first + last) / 2, halvings - 1)
            yield from between((first + last) / 2, last, halvings - 1)
        else:
            yield last

    coarse = [t for first, last in pairwise(breaks) for t in _steps(first, last - first, 4)[:-1]] + [
        breaks[-1]
    ]
    fine = [breaks[0], *(t for first, last in pairwise(coarse) for t in between(first, last, _MOST_HALVINGS))]
    return [Edge(a, b) for a, b in pairwise(_flat([point_at(t) for t in fine]))]


def _of_ellipse(ellipse: Any) -> list[Edge]:
    start = ellipse.dxf.start_param
    span = (ellipse.dxf.end_param - start) % math.tau
    span = span if span > 1e-9 else math.tau
    if math.isclose(ellipse.dxf.ratio, 1, rel_tol=1e-9):
        return _arcs(
            list(ellipse.vertices(map(math.radians, _arc_angles(math.degrees(start), math.degrees(span)))))
        )
    curve = ellipse.construction_tool()
    return _chords(lambda t: next(iter(curve.vertices([t]))), _steps(start, span, 8))


def _of_spline(spline: Any) -> list[Edge]:
    curve = spline.construction_tool()
    knots = curve.knots()
    return _chords(curve.point, sorted(set(knots[curve.degree : len(knots) - curve.degree])))


def _edges_of(entity: Any) -> list[Edge]:
    kind = entity.dxftype()
    if kind in _POLYLINES:
        if kind == "POLYLINE" and entity.dxf.flags & entity.SPLINE_FIT_VERTICES_ADDED:
            entity.vertices = [
                own for own in entity.vertices if not own.dxf.flags & own.SPLINE_FRAME_CONTROL_POINT
            ]
        return [edge for part in entity.virtual_entities() for edge in _edges_of(part)]
    if kind == "LINE":
        first, last = _flat([entity.dxf.start, entity.dxf.end])
        return [Edge(first, last)]
    if kind == "CIRCLE":
        return _arcs(list(entity.vertices(_arc_angles(0, 360))))
    if kind == "ARC":
        start, end = entity.dxf.start_angle, entity.dxf.end_angle
        span = (end - start) % 360 or (360 if end != start else 0)
        return _arcs(list(entity.vertices(_arc_angles(start, span))))
    return _of_ellipse(entity) if kind == "ELLIPSE" else _of_spline(entity)


class _Walker:
    """Goes through the entities, and into the blocks. What is on layer 0 of a block is on the layer of that block."""

    def __init__(self, document: Any, layers: Iterable[str]) -> None:
        self._document = document
        self._wanted = {name.casefold() for name in layers}
        self._seen = 0
        self.contents = Contents(_UNITS.get(document.header.get("$INSUNITS", 0)))

    def _is_hidden(self, entity: Any, layer: str, inherited: str) -> bool:
        """A layer that was asked for is used whatever it looks like."""
        if entity.dxf.get("invisible"):
            return True
        table = self._document.layers.get(layer) if self._document.layers.has_entry(layer) else None
        linetype = inherited if entity.dxf.linetype.upper() == "BYBLOCK" else entity.dxf.linetype
        if linetype.upper() == "BYLAYER":
            linetype = table.dxf.linetype if table and not self._wanted else "CONTINUOUS"
        is_off = layer.casefold() == "defpoints" or bool(table and (table.is_off() or table.is_frozen()))
        return (is_off and not self._wanted) or self._is_dashed(linetype)

    def _is_dashed(self, linetype: str) -> bool:
        if not self._document.linetypes.has_entry(linetype):
            return any(word in linetype.upper() for word in ("DASH", "CENTER", "HIDDEN", "PHANTOM", "DOT"))
        return len(self._document.linetypes.get(linetype).simplified_line_pattern()) > 1

    def _count(self, more: int) -> None:
        self._seen += more
        if self._seen > MOST_ENTITIES:
            raise InputError(messages.TOO_MANY(most=MOST_ENTITIES))

    def _add(self, entity: Any, layer: str, linetype: str) -> None:
        contents, kind = self.contents, entity.dxftype()
        is_mesh = kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)
        is_wanted = not self._wanted or layer.casefold() in self._wanted
        if kind not in _CURVES or is_mesh:
            contents.others |= {"MESH" if is_mesh else kind} if is_wanted else set()
            return
        contents.layers.add(layer)
        if is_wanted and self._is_hidden(entity, layer, linetype):
            contents.hidden += 1
        elif is_wanted:
            edges = _edges_of(entity)
            self._count(len(edges) - 1)
            contents.edges += edges
            contents.has_samples |= kind in ("SPLINE", "ELLIPSE") and not any(edge.turn for edge in edges)

    def walk(
        self, entities: Iterable[Any], outer_layer: str = "0", linetype: str = "BYLAYER", depth: int = 0
    ) -> None:
        if depth > MOST_NESTED:
            raise InputError(messages.TOO_DEEP(most=MOST_NESTED))
        for entity in entities:
            self._count(1)
            layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
            layer = outer_layer if layer == "0" else layer
            if entity.dxftype() != "INSERT":
                self._add(entity, layer, linetype)
                continue
            self._count(entity.mcount - 1)
            for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                parts = insert.virtual_entities(skipped_entity_callback=self._skipped)
                self.walk(parts, layer, entity.dxf.linetype, depth + 1)

    def _skipped(self, entity: Any, _: str) -> None:
        if entity.dxftype() in _CURVES:
            raise ValueError("a line of a block cannot be placed")


def read_drawing(path: Path, layers: Iterable[str]) -> Contents:
    """The contents of these layers, or of all that are shown. Raises `InputError`."""
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        try:
            document = readfile(path)
        except (DXFError, OSError):
            lines = [line.rstrip() for line in path.read_bytes().splitlines()]
            if b"SECTION" not in lines:
                raise
            document, _ = recover.read(io.BytesIO(b"\n".join(lines)))
        walker = _Walker(document, layers)
        walker.walk(document.modelspace())
    except InputError:
        raise
    except Exception:  # A damaged file can make ezdxf raise almost anything.
        raise InputError(messages.UNREADABLE(name=path.name)) from None
    return walker.contents

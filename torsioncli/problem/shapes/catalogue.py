"""The shapes by name. A family is imported only when one of its shapes is read."""

from importlib import import_module
from typing import TYPE_CHECKING

from torsioncli.errors import closest
from torsioncli.language import Text
from torsioncli.problem.fields import Entry, Read
from torsioncli.problem.tree import pairs_in

if TYPE_CHECKING:
    from torsioncli.problem.shapes.base import Shape

SHAPES = {
    "circle": "round.CircleKeys",
    "layers": "round.LayersKeys",
    "ellipse": "solid.EllipseKeys",
    "rectangle": "solid.RectangleKeys",
    "triangle": "solid.TriangleKeys",
    "custom": "solid.CustomKeys",
    "thin_tube": "thin.TubeKeys",
    "thin_open": "thin.OpenKeys",
    "thin_closed": "thin.ClosedKeys",
    "thin_walled": "walled.WalledKeys",
    "polygon": "profiles.PolygonKeys",
    "i_beam": "profiles.IBeamKeys",
    "channel": "profiles.ChannelKeys",
    "tee": "profiles.TeeKeys",
    "angle": "profiles.AngleKeys",
    "box": "profiles.BoxKeys",
    "grooved": "profiles.GroovedKeys",
    "keyed": "profiles.KeyedKeys",
    "outline": "outline.OutlineKeys",
}
_LIKELY_MEANT = {
    **dict.fromkeys(["square", "kwadrat", "prostokąt"], "rectangle"),
    **dict.fromkeys(["ring", "round", "pipe", "tube", "koło", "pierścień", "rura"], "circle"),
    **dict.fromkeys(["hexagon", "pentagon", "octagon", "wielokąt", "sześciokąt"], "polygon"),
    "elipsa": "ellipse",
    "trójkąt": "triangle",
    "dwuteownik": "i_beam",
    "ceownik": "channel",
    "teownik": "tee",
    "kątownik": "angle",
}
ANY_SHAPE = {"$comment": "Section"}
"""Stands in a field's schema until the shapes' own are put there."""


def model_of(name: str) -> "type[Shape]":
    module, _, model = SHAPES[name].partition(".")
    found: type[Shape] = getattr(import_module(f"torsioncli.problem.shapes.{module}"), model)
    return found


def shape_name(text: str) -> str:
    return text.strip().casefold().replace("-", "_").replace(" ", "_")


def unknown_shape(text: str) -> Text:
    from torsioncli.problem.messages import files, sections

    if guess := _LIKELY_MEANT.get(shape_name(text)) or closest(text, SHAPES):
        return sections.UNKNOWN_SHAPE_BUT(text=text[:40], guess=guess)
    return files.NOT_A_CHOICE(text=text[:40], choices=list(SHAPES))


def read_shape(entry: Entry) -> "Shape | None":
    from torsioncli.problem.messages import sections

    keys = {key.text.casefold(): value for key, value in pairs_in(entry.node)}
    if "shape" not in keys and "layers" not in keys:
        if entry.node is not None:
            entry.refuse(sections.NEEDS_SHAPE(shapes=list(SHAPES)))
        return None
    name = "layers"
    if "shape" in keys:
        named = entry.child(keys["shape"], "shape")
        if not (typed := named.typed()):
            return None
        if (name := shape_name(typed.text)) not in SHAPES:
            named.refuse(unknown_shape(typed.text))
            return None
    return model_of(name).model_validate(entry)


SECTION = Read(read_shape, ANY_SHAPE)

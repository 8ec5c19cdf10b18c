"""The table of shapes. A new shape needs a row here, and nothing else outside its own family."""

from typing import NamedTuple

from torsioncli.core.errors import closest
from torsioncli.core.language import Text
from torsioncli.materials.keys import Material
from torsioncli.reading.fields import Entry
from torsioncli.reading.messages import files as file_messages
from torsioncli.reading.polish import bilingual, english_key, english_value
from torsioncli.reading.tree import pairs_in
from torsioncli.sections.common import messages
from torsioncli.sections.common.keys import Shape
from torsioncli.sections.common.working import ShapeSteps
from torsioncli.sections.layered.keys import LayersKeys
from torsioncli.sections.layered.working import LayersSteps
from torsioncli.sections.outlines.keys.outline import OutlineKeys
from torsioncli.sections.outlines.working.outline import OutlineSteps
from torsioncli.sections.profiles.keys import (
    AngleKeys,
    BoxKeys,
    ChannelKeys,
    GroovedKeys,
    IBeamKeys,
    KeyedKeys,
    PolygonKeys,
    TeeKeys,
)
from torsioncli.sections.profiles.working import (
    AngleSteps,
    BoxSteps,
    ChannelSteps,
    GroovedSteps,
    IBeamSteps,
    KeyedSteps,
    PolygonSteps,
    TeeSteps,
)
from torsioncli.sections.round.keys import CircleKeys
from torsioncli.sections.round.working import CircleSteps
from torsioncli.sections.solid.keys import CustomKeys, EllipseKeys, RectangleKeys, TriangleKeys
from torsioncli.sections.solid.working import CustomSteps, EllipseSteps, RectangleSteps, TriangleSteps
from torsioncli.sections.thin.keys import ClosedKeys, OpenKeys, TubeKeys
from torsioncli.sections.thin.working import ClosedSteps, OpenSteps, TubeSteps
from torsioncli.sections.walled.keys import WalledKeys
from torsioncli.sections.walled.working.cells import WalledSteps
from torsioncli.sheet.sheet import Sheet


class ShapeKind(NamedTuple):
    """A shape's keys and its steps. `other_names` are what people type for it, and are pointed to its name."""

    keys: type[Shape]
    steps: type[ShapeSteps]
    other_names: tuple[str, ...] = ()
    needs_file: bool = False
    """Whether it has keys that no flag can give."""


SHAPES = {
    "circle": ShapeKind(CircleKeys, CircleSteps, ("ring", "round", "pipe", "tube")),
    "layers": ShapeKind(LayersKeys, LayersSteps, needs_file=True),
    "ellipse": ShapeKind(EllipseKeys, EllipseSteps),
    "rectangle": ShapeKind(RectangleKeys, RectangleSteps, ("square", "kwadrat")),
    "triangle": ShapeKind(TriangleKeys, TriangleSteps),
    "custom": ShapeKind(CustomKeys, CustomSteps, needs_file=True),
    "thin_tube": ShapeKind(TubeKeys, TubeSteps),
    "thin_open": ShapeKind(OpenKeys, OpenSteps, needs_file=True),
    "thin_closed": ShapeKind(ClosedKeys, ClosedSteps, needs_file=True),
    "thin_walled": ShapeKind(WalledKeys, WalledSteps, needs_file=True),
    "polygon": ShapeKind(PolygonKeys, PolygonSteps, ("hexagon", "pentagon", "octagon", "sześciokąt")),
    "i_beam": ShapeKind(IBeamKeys, IBeamSteps),
    "channel": ShapeKind(ChannelKeys, ChannelSteps),
    "tee": ShapeKind(TeeKeys, TeeSteps),
    "angle": ShapeKind(AngleKeys, AngleSteps),
    "box": ShapeKind(BoxKeys, BoxSteps),
    "grooved": ShapeKind(GroovedKeys, GroovedSteps),
    "keyed": ShapeKind(KeyedKeys, KeyedSteps),
    "outline": ShapeKind(OutlineKeys, OutlineSteps, needs_file=True),
}


def shape_name(text: str) -> str:
    """The table's spelling of a name.

    >>> shape_name("I-beam"), shape_name("Dwuteownik")
    ('i_beam', 'i_beam')
    """
    return english_value(text.strip()).replace("-", "_").replace(" ", "_")


def unknown_shape(text: str) -> Text:
    """The error for a name that is not in the table."""
    meant = (name for name, kind in SHAPES.items() if shape_name(text) in kind.other_names)
    if guess := next(meant, None) or closest(text, SHAPES):
        return messages.UNKNOWN_SHAPE_BUT(text=text[:40], guess=guess)
    return file_messages.NOT_A_CHOICE(text=text[:40], choices=list(map(bilingual, SHAPES)))


def read_shape(entry: Entry) -> Shape | None:
    """Read a mapping by the keys of the shape that it names. The result is None after an error."""
    keys = {english_key(key.text): value for key, value in pairs_in(entry.node)}
    if "shape" not in keys:
        if "layers" in keys:
            return LayersKeys.model_validate(entry)
        if entry.node is not None:
            entry.refuse(messages.NEEDS_SHAPE(shapes=list(map(bilingual, SHAPES))))
        return None
    named = entry.child(keys["shape"], "shape")
    typed = named.typed()
    if typed is None:
        return None
    if shape_name(typed.text) not in SHAPES:
        named.refuse(unknown_shape(typed.text))
        return None
    return SHAPES[shape_name(typed.text)].keys.model_validate(entry)


def steps_for(
    sheet: Sheet, keys: Shape, section: object, material: Material | None, tag: str = ""
) -> ShapeSteps:
    """Start the steps of a section on the sheet. `tag` tells its symbols from those of other sections."""
    steps = next(kind.steps for kind in SHAPES.values() if kind.keys is type(keys))
    return steps(sheet, keys, section, tag, material)

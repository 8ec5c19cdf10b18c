"""What was read from a drawing."""

from torsioncli.core.expression import Expr, Number
from torsioncli.core.units import kinds
from torsioncli.core.units.kinds import Kind
from torsioncli.sections.common import messages as section_messages
from torsioncli.sections.drawings import words
from torsioncli.sections.drawings.joining import sides_of
from torsioncli.sections.drawings.keys import DrawingKeys
from torsioncli.sections.outlines.working.outline import FreehandSteps


class DrawingSteps(FreehandSteps):
    keys: DrawingKeys

    def state(self) -> None:
        keys, sides = self.keys, sides_of(self.section.contours[0])
        self.title = words.DRAWING(name=keys.path.name)
        width, height = (self.sheet.display.figure(side, kinds.SIZE) for side in (sides.real, sides.imag))
        self.items[:0] = [words.READ(unit=keys.unit_read.symbol), words.SIZE(width=width, height=height)]
        if keys.layer_names:
            self.items.append(words.LAYERS(names=list(keys.layer_names)))
        if keys.contents.hidden:
            self.items.append(words.LEFT_OUT(count=keys.contents.hidden))
        super().state()

    def scale(self, kind: Kind) -> Expr:
        """Its sizes are numbers, whatever letters the problem has. So must its fillets be."""
        if self.keys.fillets and (letters := self.sheet.letters_of(self.keys.fillets.expr)):
            self.sheet.refuse(section_messages.FREE_PROPORTIONS, letters)
        return Number(1)

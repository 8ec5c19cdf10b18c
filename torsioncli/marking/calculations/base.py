"""What a slip may change in a calculation."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from torsioncli.bars.problem.assembly import BarProblem
from torsioncli.bars.solver.bar import Bar, Segment
from torsioncli.bars.solver.solution import BarSolution
from torsioncli.materials.keys import Material
from torsioncli.result.names import Vocabulary
from torsioncli.unknowns.solver import Usage


class SegmentFacts(NamedTuple):
    """What the file says of a segment, beyond what the solver keeps."""

    E: float | None
    has_wall: bool

    @classmethod
    def of(cls, material: Material | None, *keys: object) -> "SegmentFacts":
        """`keys` are those of the segment and of its shape, either of which may give a `wall`."""
        has_wall = any(getattr(own, "wall", None) for own in keys)
        return cls(material.E.value if material and material.E else None, has_wall)


SegmentChange = Callable[[Segment, SegmentFacts], Segment]


class Calculation:
    """A solved problem. Each method gives the same problem worked in another way.

    Here they all give it back unchanged, which is right for a problem in which that slip cannot be made.
    """

    def __init__(self, names: Vocabulary, usage: Callable[[], Usage]) -> None:
        self.names = names
        self.usage = usage
        """The utilisation of each limit, for `find`."""

    def with_segments(self, change: SegmentChange) -> "Calculation":
        """With other constants for each segment."""
        return self

    def with_bars(self, change: Callable[[BarProblem], Bar]) -> "Calculation":
        """With other loads or limits for each shaft."""
        return self

    def with_ratios(self, change: Callable[[float], float]) -> "Calculation":
        """With another ratio for each pair of gears."""
        return self

    def with_torques(self, torques: Callable[[BarSolution], Sequence[float]]) -> "Calculation":
        """With these torques in each shaft's intervals, whatever equilibrium says."""
        return self

    def with_twists_unsummed(self) -> "Calculation":
        """With each rotation taken as the twist of the one interval that leads to its point."""
        return self

    def with_result(self, name: str, old: float, new: float, spreads: bool) -> "Calculation":
        """With a `new` value for one result, and with all that follows from it.

        Where a student could go on in two ways, the error that `spreads` reaches the more results.
        """
        return self

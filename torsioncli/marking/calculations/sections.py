"""A loaded section, or a comparison of sections, worked again."""

from functools import partial

from torsioncli.comparisons.names import ComparisonNames
from torsioncli.comparisons.problem import Comparison, comparison_usage
from torsioncli.loaded_sections.names import SectionNames
from torsioncli.loaded_sections.problem.checks import section_usage
from torsioncli.loaded_sections.problem.loaded import SectionProblem
from torsioncli.marking.calculations.base import Calculation, SegmentChange, SegmentFacts
from torsioncli.marking.calculations.scaling import factors_giving, scaled


class SectionCalculation(Calculation):
    def __init__(self, problem: SectionProblem) -> None:
        super().__init__(SectionNames(problem), partial(section_usage, problem))
        self._problem = problem

    def with_segments(self, change: SegmentChange) -> Calculation:
        problem = self._problem
        segment = change(problem.segment, SegmentFacts.of(problem.file.material, problem.shape))
        return self if segment is problem.segment else SectionCalculation(problem._replace(segment=segment))

    def with_result(self, name: str, old: float, new: float, spreads: bool) -> Calculation:
        if name == "M":
            return SectionCalculation(self._problem._replace(moment=new))
        stem = name.removesuffix("_max")
        return self.with_segments(
            lambda segment, _: scaled(segment, factors_giving(stem, new / old, spreads))
        )


def comparison_calculation(problem: Comparison) -> Calculation:
    """Only slips in the last step of arithmetic are looked for in a comparison."""
    return Calculation(ComparisonNames(problem), partial(comparison_usage, problem))

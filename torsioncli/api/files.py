"""A file of each kind, from its request to its result. Each imports its own subject, so that none waits for another."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from torsioncli.api import messages
from torsioncli.api.letters import in_numbers_or_letters
from torsioncli.core.errors import InputError, Place, Remark
from torsioncli.reading.request import Request
from torsioncli.result.base import Result, presented
from torsioncli.result.presentation import Presentation, Style

if TYPE_CHECKING:
    from torsioncli.bars.records import BarResult
    from torsioncli.comparisons.result import ComparisonResult
    from torsioncli.loaded_sections.problem.checks import SolvedSection
    from torsioncli.loaded_sections.result import SectionResult
    from torsioncli.springs.result import SpringResult


def solve_bar_file(
    request: Request, style: Style, symbols: bool, uniform_strength: bool = False
) -> "BarResult":
    from torsioncli.bars.solving import BarSolver, variant_for
    from torsioncli.bars.writing import presented_bar

    def solved(own: Request) -> "BarResult":
        return presented_bar(BarSolver(own).solve(uniform_strength), style)

    return in_numbers_or_letters("solve", request, variant_for(request).reader, solved, symbols)


def presented_section(solved: "SolvedSection", style: Style) -> "SectionResult":
    from torsioncli.loaded_sections.result import section_result
    from torsioncli.loaded_sections.working.solution import section_working

    write = partial(section_working, solved)
    return presented(section_result(solved), Presentation(solved.header, write, style))


def solve_section_file(request: Request, style: Style, symbols: bool) -> "SectionResult":
    from torsioncli.loaded_sections.problem.checks import section_reader, solve_request

    def solved(own: Request) -> "SectionResult":
        return presented_section(solve_request(own), style)

    return in_numbers_or_letters("section", request, section_reader, solved, symbols)


def solve_comparison_file(request: Request, style: Style, symbols: bool) -> "ComparisonResult":
    from torsioncli.comparisons.problem import comparison_reader, solve_comparison
    from torsioncli.comparisons.result import comparison_result
    from torsioncli.comparisons.working.solution import comparison_working

    def solved(own: Request) -> "ComparisonResult":
        comparison = solve_comparison(own)
        write = partial(comparison_working, comparison)
        return presented(comparison_result(comparison), Presentation(comparison.header, write, style))

    return in_numbers_or_letters("compare", request, comparison_reader, solved, symbols)


def solve_spring_file(request: Request, style: Style, symbols: bool) -> "SpringResult":
    from torsioncli.springs.problem.file import solve_request
    from torsioncli.springs.problem.sets import SolvedSet
    from torsioncli.springs.result import set_result, spring_result
    from torsioncli.springs.working.sets import set_working
    from torsioncli.springs.working.solution import spring_working

    if symbols:
        raise InputError(Remark(messages.NOT_FOR_THIS_FILE(command="spring"), Place("--symbols")))
    header, solved = solve_request(request)
    if isinstance(solved, SolvedSet):
        return presented(
            set_result(header, solved), Presentation(header, partial(set_working, solved), style)
        )
    return presented(
        spring_result(header, solved), Presentation(header, partial(spring_working, solved), style)
    )


FILE_SOLVERS: dict[str, Callable[[Request, Style, bool], Result]] = {
    "solve": solve_bar_file,
    "section": solve_section_file,
    "compare": solve_comparison_file,
    "spring": solve_spring_file,
}
"""By the command that reads such files."""

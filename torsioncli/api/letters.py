"""The choice between solving a problem in numbers and in letters."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from torsioncli.core.errors import InputError
from torsioncli.reading.reader import Reader
from torsioncli.reading.request import Request
from torsioncli.result.base import AnyResult

if TYPE_CHECKING:
    from torsioncli.reading.letters import Lettering

Solved = TypeVar("Solved")


def either_way(
    command: str,
    request: Request,
    reader_for: Callable[[Request], Reader[Any, Any]],
    general: bool,
    in_numbers: Callable[[Request], Solved],
    in_letters: Callable[["Lettering"], Solved],
) -> Solved:
    """A file that names no letters is first tried in numbers, so that plain numbers never wait for the algebra."""
    refusal = None
    if not (general or request.has("symbols")):
        try:
            return in_numbers(request)
        except InputError as error:
            if request.has("let"):
                raise
            refusal = error

    from torsioncli.reading.letters import lettering_of

    lettering = lettering_of(request, reader_for, general)
    if lettering and request.has("given"):
        from torsioncli.api.questions import suited_to_equations

        lettering = suited_to_equations(command, request, lettering)
    if lettering:
        return in_letters(lettering)
    if refusal:
        raise refusal
    return in_numbers(request)


def in_numbers_or_letters(
    command: str,
    request: Request,
    reader_for: Callable[[Request], Reader[Any, Any]],
    solve: Callable[[Request], AnyResult],
    general: bool,
) -> AnyResult:
    """`solve` gives the result of a request in numbers. If it is `general`, the names of `let` are letters too."""
    if family := request.lightest:
        from torsioncli.lightest.choosing import solve_lightest

        return solve_lightest(
            request, family, lambda sized: in_numbers_or_letters(command, sized, reader_for, solve, general)
        )
    if request.has_questions:
        from torsioncli.api.questions import solve_with_questions

        solve = partial(solve_with_questions, command, solve)

    def in_letters(lettering: "Lettering") -> AnyResult:
        from torsioncli.letters.solving import solve_in_letters

        return solve_in_letters(request, lettering, solve)

    return either_way(command, request, reader_for, general, solve, in_letters)

"""The criteria that join a stress's amplitude and its mean, for shafts and for springs."""

import math
from typing import Literal, get_args

from torsioncli.core.expression import Call, Expr, is_zero, total

Criterion = Literal["goodman", "soderberg", "gerber", "elliptic"]
CRITERIA: tuple[Criterion, ...] = get_args(Criterion)
NEED_YIELD: tuple[Criterion, ...] = ("soderberg", "elliptic")


def fatigue_usage(criterion: Criterion, amplitude: float, mean: float) -> float:
    """1/n, along the ray from the origin. Source: Shigley's Mechanical Engineering Design, chapter 6.

    `amplitude` is over the endurance limit. `mean` is over the yield stress for the criteria that `NEED_YIELD`, and
    over the ultimate strength for the others.

    >>> [round(fatigue_usage(name, 0.3, 0.4), 3) for name in CRITERIA]
    [0.7, 0.7, 0.577, 0.5]
    """
    if criterion == "elliptic":
        return math.hypot(amplitude, mean)
    if criterion == "gerber":
        return amplitude / 2 + math.hypot(amplitude / 2, mean)
    return amplitude + mean


def fatigue_safety(criterion: Criterion, amplitude: Expr, mean: Expr) -> Expr:
    """n, from the amplitude over the endurance limit and the mean over its strength. Either may be the number 0."""
    if is_zero(amplitude) or is_zero(mean):
        above, below = total([amplitude, mean]).parts
        return below / above
    if criterion == "elliptic":
        return 1 / Call("sqrt", amplitude**2 + mean**2)
    if criterion == "gerber":
        return 2 / (amplitude + Call("sqrt", amplitude**2 + 4 * mean**2))
    return 1 / (amplitude + mean)

"""The table of slips. A slip is named only if the problem, worked with it, gives the student's answer."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from torsioncli.bars.problem.assembly import BarProblem
from torsioncli.bars.solver.bar import Bar, Segment
from torsioncli.bars.solver.solution import BarSolution
from torsioncli.core.language import Phrase
from torsioncli.core.units.kinds import Kind
from torsioncli.marking import words
from torsioncli.marking.calculations.base import Calculation, SegmentChange, SegmentFacts
from torsioncli.marking.calculations.scaling import Factors, scaled
from torsioncli.reading.scope import Given
from torsioncli.sections.round.solver import Round, Taper

_DEGREES_IN_RADIAN = 180 / math.pi


def _no_factors(name: str, kind: Kind) -> Sequence[float]:
    return ()


class Slip(NamedTuple):
    """One way to go wrong. Several may share a `name`, which is the one in the JSON.

    `rework` works the whole problem with the slip. A slip in the last step has `factors` instead, by which it may
    change the right value of a result of that name and kind.
    """

    name: str
    hint: Phrase
    rework: Callable[[Calculation], Calculation] | None = None
    factors: Callable[[str, Kind], Sequence[float]] = _no_factors


def _in_segments(change: SegmentChange) -> Callable[[Calculation], Calculation]:
    return lambda calculation: calculation.with_segments(change)


def _in_rings(
    change: Callable[[Round], Round], needs_wall: bool = False
) -> Callable[[Calculation], Calculation]:
    """Change each circle, ring and taper, or only each that the file gives by its wall."""

    def changed(segment: Segment, data: SegmentFacts) -> Segment:
        old = segment.section
        if not isinstance(old, Round | Taper) or (needs_wall and not data.has_wall):
            return segment
        new = change(old) if isinstance(old, Round) else Taper(change(old.start), change(old.end))
        return segment if new == old else segment._replace(section=new)

    return _in_segments(changed)


def _as_in_bending(segment: Segment, _: SegmentFacts) -> Segment:
    """The constants about a diameter are half the polar ones."""
    if not isinstance(segment.section, Round | Taper):
        return segment
    return scaled(segment, Factors(J=0.5, W=0.5))


def _moduli_subtracted(segment: Segment, _: SegmentFacts) -> Segment:
    ring = segment.section
    if not (isinstance(ring, Round) and ring.bore):
        return segment
    return scaled(segment, Factors(W=(Round(ring.diameter).W - Round(ring.bore).W) / ring.W))


def _with_young(segment: Segment, data: SegmentFacts) -> Segment:
    return segment._replace(G=data.E) if segment.G and data.E and not segment.layers else segment


def _applied(offset: int, sign: int) -> Callable[[Calculation], Calculation]:
    """Each torque is the load at its interval's left end (`offset` 0) or right end, or the next load beyond."""

    def torques(solution: BarSolution) -> list[float]:
        loads = [station.moment for station in solution.layout.stations]
        for station, reaction in solution.reactions.items():
            loads[station] = loads[station] or reaction
        step = 1 if offset else -1
        for station in list(range(len(loads)))[::-step][1:]:
            loads[station] = loads[station] or loads[station + step]
        return [sign * loads[part.number + offset] for part in solution.intervals]

    return lambda calculation: calculation.with_torques(torques)


def _omega_times(factor: float) -> Callable[[Calculation], Calculation]:
    """Each moment that comes from a power is worked out with a wrong angular velocity."""

    def changed(problem: BarProblem) -> Bar:
        bar, loads = problem.bar, problem.file.torques
        if not any(keys.power for keys in loads):
            return bar
        moments = tuple(
            moment if isinstance(keys.value, Given) else moment._replace(value=moment.value / factor)
            for keys, moment in zip(loads, bar.moments, strict=True)
        )
        return bar._replace(moments=moments)

    return lambda calculation: calculation.with_bars(changed)


def _limits_left_in_degrees(calculation: Calculation) -> Calculation:
    def as_radians(limit: float | None) -> float | None:
        return limit and limit * _DEGREES_IN_RADIAN

    def segment_with(segment: Segment, _: SegmentFacts) -> Segment:
        limits = segment.limits
        if not (limits.twist or limits.twist_rate):
            return segment
        changed = limits._replace(twist=as_radians(limits.twist), twist_rate=as_radians(limits.twist_rate))
        return segment._replace(limits=changed)

    def bar_with(problem: BarProblem) -> Bar:
        bar = problem.bar
        return bar._replace(twist_limit=as_radians(bar.twist_limit)) if bar.twist_limit else bar

    return calculation.with_segments(segment_with).with_bars(bar_with)


def _degrees_for_radians(_: str, kind: Kind) -> Sequence[float]:
    return (_DEGREES_IN_RADIAN, 1 / _DEGREES_IN_RADIAN) if kind.dimension.angle else ()


def _other_hypothesis(name: str, _: Kind) -> Sequence[float]:
    """In pure shear, Huber has √3 τ and Tresca 2 τ."""
    return {"huber": [2 / math.sqrt(3)], "tresca": [math.sqrt(3) / 2]}.get(name, [])


SLIPS = [
    Slip("sign", words.SIGN, factors=lambda *_: [-1.0]),
    Slip("power_of_ten", words.POWER_OF_TEN, factors=lambda *_: [10.0**n for n in range(-12, 13) if n]),
    Slip("degrees", words.DEGREES, factors=_degrees_for_radians),
    Slip("degrees", words.LIMIT_IN_DEGREES, _limits_left_in_degrees),
    Slip("hypothesis", words.HYPOTHESIS, factors=_other_hypothesis),
    Slip("bending", words.BENDING, _in_segments(_as_in_bending)),
    Slip("radius", words.RADIUS, _in_rings(lambda ring: Round(ring.diameter / 2, ring.bore / 2))),
    Slip("radius", words.DIAMETER, _in_rings(lambda ring: Round(2 * ring.diameter, 2 * ring.bore))),
    Slip("bore", words.BORE, _in_rings(lambda ring: Round(ring.diameter))),
    Slip("wall", words.WALL, _in_rings(lambda ring: ring._replace(bore=sum(ring) / 2), needs_wall=True)),
    Slip("ring_modulus", words.RING_MODULUS, _in_segments(_moduli_subtracted)),
    Slip("young", words.YOUNG, _in_segments(_with_young)),
    Slip("unsummed", words.UNSUMMED, lambda calculation: calculation.with_twists_unsummed()),
    Slip("applied", words.APPLIED, _applied(offset=1, sign=1)),
    Slip("applied", words.APPLIED, _applied(offset=0, sign=-1)),
    Slip("applied", words.APPLIED, _applied(offset=0, sign=1)),
    # ω = 2 π n / 60, less one or both of its factors.
    Slip("rpm", words.RPM, _omega_times(60 / math.tau)),
    Slip("rpm", words.RPM, _omega_times(60)),
    Slip("rpm", words.RPM, _omega_times(1 / math.tau)),
    Slip("ratio", words.RATIO, lambda calculation: calculation.with_ratios(lambda ratio: 1 / ratio)),
]
"""Of those that give the answer, the one that comes nearest is named, and of equals the first."""

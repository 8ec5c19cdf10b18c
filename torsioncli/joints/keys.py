"""The flags of `torsion key` and `torsion coupling`, read as the keys of a file."""

from typing import Annotated

from pydantic import Field

from torsioncli.core.units import kinds
from torsioncli.materials.keys import STRESS
from torsioncli.reading.fields import Many, quantity
from torsioncli.reading.header import ProblemFile
from torsioncli.reading.scope import Given, angular_velocity, si_value

_SIZE = quantity(kinds.SIZE, least="positive")


class JointFlags(ProblemFile):
    example = ""

    power: Annotated[Given | None, quantity(kinds.POWER, least="positive")] = None
    rpm: Annotated[Given | None, quantity(kinds.SPEED, kinds.ANGULAR_VELOCITY, least="positive")] = None
    moment: Annotated[Given | None, quantity(kinds.MOMENT, least="positive")] = None
    max_shear: Annotated[Given | None, STRESS] = None

    @property
    def torque(self) -> float | None:
        if self.power and self.rpm:
            return self.power.value / angular_velocity(self.rpm)
        return si_value(self.moment)

    def omega(self, torque: float | None) -> float | None:
        """The angular velocity as it is given, or else that at which this torque carries the power."""
        if self.rpm:
            return angular_velocity(self.rpm)
        return self.power.value / torque if self.power and torque else None


class KeyFlags(JointFlags):
    diameter: Annotated[Given | None, _SIZE] = None
    width: Annotated[Given | None, _SIZE] = None
    height: Annotated[Given | None, _SIZE] = None
    length: Annotated[Given | None, _SIZE] = None
    max_pressure: Annotated[Given | None, STRESS] = None


class CouplingFlags(JointFlags):
    bolts: Many[Annotated[Given, quantity(kinds.NUMBER, least="positive")]] = Field([])
    circle: Many[Annotated[Given, _SIZE]] = Field([])
    bolt: Many[Annotated[Given, _SIZE]] = Field([])

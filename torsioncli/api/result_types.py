"""The public types of the results."""

from torsioncli.bars.records import BarResult
from torsioncli.comparisons.result import ComparisonResult
from torsioncli.joints.result import CouplingResult, KeyResult
from torsioncli.loaded_sections.result import SectionResult
from torsioncli.marking.result import MarksResult
from torsioncli.shafts.result import ShaftResult
from torsioncli.springs.result import SpringResult

__all__ = [
    "BarResult",
    "ComparisonResult",
    "CouplingResult",
    "KeyResult",
    "MarksResult",
    "SectionResult",
    "ShaftResult",
    "SpringResult",
]

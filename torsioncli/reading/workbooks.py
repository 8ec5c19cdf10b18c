"""The sheets of an .xlsx or .ods file, each as the lines of a table with tabs between its cells."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from xml.parsers import expat

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from torsioncli.core.errors import InputError, Place, Remark
from torsioncli.reading import size_limits as limits
from torsioncli.reading.data import text_of
from torsioncli.reading.messages import table as table_messages
from torsioncli.reading.source import Source, from_text

_CELL_NAME = re.compile(r"([A-Za-z]*)([0-9]*)")


class _Extent:
    """Follows a sheet's XML, to find the rectangle that its filled cells span.

    That rectangle is built in memory, and a few bytes can make it larger than any machine has.
    """

    def __init__(self) -> None:
        self._row = self._column = self._rows = self._columns = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        own = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        name = tag.rpartition(":")[2]
        if name == "table":
            self._row = self._rows = self._columns = 0
        elif name in ("row", "table-row"):
            self._row = int(own.get("r") or self._row + int(own.get("number-rows-repeated", 1)))
            self._column = 0
        elif name in ("c", "table-cell", "covered-table-cell"):
            self._column += int(own.get("number-columns-repeated", 1))
            self._move_to(own.get("r", ""))
        if name in ("v", "is", "p") or (
            name.endswith("table-cell") and own.keys() & {"value-type", "formula"}
        ):
            self._rows, self._columns = max(self._rows, self._row), max(self._columns, self._column)
            if self._rows * self._columns > limits.WORKBOOK_CELLS:
                raise InputError(table_messages.SHEET_TOO_WIDE(limit=limits.WORKBOOK_CELLS // 10**6))

    def _move_to(self, cell: str) -> None:
        """Go to a cell such as AB12."""
        found = _CELL_NAME.fullmatch(cell[:20])
        if found and found[1] and found[2]:
            self._row = int(found[2])
            self._column = sum(
                26**n * (ord(c) - ord("A") + 1) for n, c in enumerate(reversed(found[1].upper()))
            )


def _refuse_entities(*_: object) -> None:
    """No spreadsheet defines an entity, and one could expand without limit."""
    raise ValueError


def _check_size(data: bytes) -> None:
    """Every part is unpacked here first, so that a size which the archive misstates is found out."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
            raise InputError(table_messages.WORKBOOK_TOO_BIG(limit=limits.WORKBOOK_BYTES // 10**6))
        for part in parts:
            with archive.open(part) as stream:
                content = stream.read(limits.WORKBOOK_BYTES)
            if part.filename.lower().endswith(".xml") and content:
                parser = expat.ParserCreate()
                parser.EntityDeclHandler = _refuse_entities
                parser.StartElementHandler = _Extent().start
                parser.Parse(content, True)


def _cell_text(value: object) -> str:
    """A number has as many digits as a spreadsheet shows, and a text is on one line."""
    if not isinstance(value, float):
        return " ".join(str(value).split())
    return text_of(float(f"{value:.15g}")).removesuffix(".0")


def _as_source(name: str, rows: Iterable[Sequence[object]]) -> Source:
    stream = io.StringIO()
    csv.writer(stream, delimiter="\t", lineterminator="\n").writerows(map(_cell_text, row) for row in rows)
    return from_text(name, stream.getvalue())


def sheets_of(name: str, data: bytes) -> list[Source]:
    """The sheets that are not hidden. A line's number is that of its row, and a formula gives its saved value."""
    try:
        if len(data) > limits.WORKBOOK_BYTES:
            raise InputError(table_messages.WORKBOOK_TOO_BIG(limit=limits.WORKBOOK_BYTES // 10**6))
        _check_size(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        shown = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
        return [
            _as_source(
                f"{name} [{title}]" if len(shown) > 1 else name,
                book.get_sheet_by_name(title).to_python(skip_empty_area=False),
            )
            for title in shown
        ]
    except InputError as error:
        raise InputError(*error.placed(Place(name))) from None
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        ValueError,
        RuntimeError,
        EOFError,
    ):
        raise InputError(Remark(table_messages.BAD_WORKBOOK, Place(name))) from None

"""Which command reads a file, as told by its keys."""

from collections.abc import Iterable

from torsioncli.reading.polish import english_key

FILE_KEYS = {
    "solve": ("segments", "shafts", "points"),
    "spring": (
        *("series", "parallel", "wire", "wire_side", "wire_width", "coils", "total_coils", "index"),
        *("mean_diameter", "outer_diameter", "inner_diameter", "large_diameter"),
    ),
    "section": ("section",),
    "compare": ("sections",),
}
"""For each command that reads files, the keys that mark a file as its own."""


def commands_for(keys: Iterable[str]) -> list[str]:
    """
    >>> commands_for(["title", "Sections"])
    ['compare']
    """
    return [command for key in keys for command, own in FILE_KEYS.items() if english_key(key) in own]


def command_for(keys: Iterable[str]) -> str:
    """The command that solves a file with these keys. A file of no kind is read as a bar, whose errors say most."""
    commands = commands_for(keys)
    return commands[0] if commands and "solve" not in commands else "solve"


def is_drawing(name: str) -> bool:
    return name.casefold().endswith(".dxf")

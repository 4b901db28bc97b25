"""What the columns of a parts list that are no facts say about a row."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from normtrace.files.rows import Cell
from normtrace.language.facts import Fact
from normtrace.language.values import folded
from normtrace.project import parts_words


def _pattern(section: str) -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, parts_words.texts(section))), re.IGNORECASE)


@cache
def _fastener() -> re.Pattern[str]:
    """At the end of a word: an Ankerplatte is no anchor."""
    return re.compile(rf"(?:{_pattern('fasteners').pattern})(?:e?[nrs]|e)?\b", re.IGNORECASE)


@cache
def _total() -> re.Pattern[str]:
    return _pattern("totals")


def names_a_fastener(cells: Sequence[Cell]) -> bool:
    return any(_fastener().search(str(cell)) for cell in cells)


def names_a_total(cells: Sequence[Cell]) -> bool:
    return any(_total().match(str(cell)) for cell in cells)


@lru_cache(maxsize=16)
def _hints(fact: Fact) -> dict[str, str]:
    spellings = {folded(value): value for value in fact.values} | dict(fact.aliases)
    return {
        word: str(value)
        for word, value in spellings.items()
        if not {word, value} & set(parts_words.texts("no_hint"))
    }


def mentioned(fact: Fact, text: str) -> Iterator[str]:
    """The values that a word of the text starts with, as `Kranbahnträger` does with `Kranbahn`."""
    starts = [folded(text[word.start() :]) for word in re.finditer(r"\w+", text)]
    for spelling, value in _hints(fact).items():
        if any(each.startswith(spelling) for each in starts):
            yield value

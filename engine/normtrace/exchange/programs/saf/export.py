"""Adds combinations to a copy of a SAF workbook, below its own. No cell that it had is touched."""

from __future__ import annotations

from collections import Counter

from normtrace.errors import Error, Message, quoted
from normtrace.exchange.foreign_words import is_non_linear
from normtrace.exchange.list_labels import read_label
from normtrace.exchange.model import Export, Outgoing
from normtrace.exchange.notices import Notices, some_of
from normtrace.exchange.programs.saf.workbook import COMBINATIONS, Workbook, term_columns
from normtrace.files.rows import Cell
from normtrace.files.sheet_append import with_cells
from normtrace.files.tables import Table, key_of
from normtrace.language.facts import LIMIT_STATE
from normtrace.language.slots import Valued

_HEADINGS = ("Name", "Description", "Category", "National standard", "Type")
_PARTS = {"factor": "Load factor", "multiplier": "Multiplier", "casename": "Load case name"}
_MOST_TERMS = 99
_NON_LINEAR = "Nonlinear"


def with_combinations(export: Export, notices: Notices) -> bytes:
    if export.into is None:
        raise Error(Message("a SAF list goes into a copy of your model's workbook. Name that with --into."))
    book = Workbook(export.into)
    table = book.table(COMBINATIONS)
    theirs = dict.fromkeys(table.text(row, "name") for row in table.rows)
    ours = [each for each in export.combinations if each.id not in theirs]
    if theirs:
        notices.say(
            "The workbook's own combinations are kept: {names}", book.place, names=some_of(list(theirs))
        )
    width = max((len(each.terms) for each in ours), default=1)
    if width > _MOST_TERMS:
        raise Error(
            Message(
                "SAF holds at most {limit} load cases in a combination. Write CSV or XLSX instead.",
                limit=_MOST_TERMS,
            )
        )
    layout = _Layout(table, width)
    header = {table.place.line or 1: layout.added}
    linear = _linear_by_kind(table, ours, export.is_linear, notices)
    rows = [layout.cells(each, linear[each.limit_state == "SLS"]) for each in ours]
    return with_cells(book.data, book.place, book.name_of(COMBINATIONS), header, rows)


def _linear_by_kind(
    table: Table, ours: list[Outgoing], is_linear: bool, notices: Notices
) -> dict[bool, bool]:
    """By whether they are for serviceability: new rows are non-linear if any of the model's like them is."""
    rows = [row for row in table.rows if key_of(table.text(row, "type")) not in ("", "envelope")]
    found = {}
    for is_service in dict.fromkeys(each.limit_state == "SLS" for each in ours):
        alike = [
            r for r in rows if (read_label(table.text(r, "category")).limit_state == "SLS") == is_service
        ]
        used = Counter(table.text(row, "type") for row in alike or rows)
        found[is_service] = is_linear and not any(map(is_non_linear, used))
        if used and not found[is_service]:
            notices.say(
                "Check the type: the new combinations for {state} are {type}. "
                "The model's nearest ones use: {used}",
                table.place,
                state=Valued(
                    LIMIT_STATE,
                    *dict.fromkeys(e.limit_state for e in ours if (e.limit_state == "SLS") == is_service),
                ),
                type=quoted(_NON_LINEAR),
                used="; ".join(f"'{text}' ({count})" for text, count in used.items()),
            )
    return found


class _Layout:
    """The sheet's own columns, and to the right of all its cells those that it lacks."""

    def __init__(self, table: Table, width: int) -> None:
        self.added: dict[int, Cell] = {}
        self._end = max([len(table.headings), *(len(row.cells) for row in table.rows)])
        self._fields = [self._column(table.column(key_of(text)), text) for text in _HEADINGS]
        own = term_columns(table)
        numbers = [number for number in map(str, range(1, 2 * _MOST_TERMS)) if number not in own]
        # A first term without a number counts as number 1.
        numbers = [*own, *numbers[1:]] if "" in own and "1" not in own else [*own, *numbers]
        self._terms = [
            [self._column(own.get(number, {}).get(part), f"{text} {number}") for part, text in _PARTS.items()]
            for number in numbers[:width]
        ]

    def _column(self, existing: int | None, text: str) -> int:
        if existing is None:
            existing = self._end + len(self.added)
            self.added[existing] = text
        return existing

    def cells(self, combination: Outgoing, is_linear: bool) -> dict[int, Cell]:
        category = "ULS (Ultimate Limit State)"
        if combination.limit_state == "SLS":
            category = "SLS (Serviceability Limit State)"
        elif combination.situation == "accidental":
            category = "ALS (Accidental Limit State)"
        fields = (combination.id, combination.about, category, "", "Linear" if is_linear else _NON_LINEAR)
        cells: dict[int, Cell] = dict(zip(self._fields, fields, strict=True))
        for columns, (factor, case) in zip(self._terms, combination.terms, strict=False):
            cells |= zip(columns, (float(factor), 1, case), strict=True)
        return cells

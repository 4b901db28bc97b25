"""A formula as a tree, which each file type sets with its own means."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Node(NamedTuple):
    """A `symbol`, `word`, `number` or `sign` has a text. The other kinds have parts:

    `index` and `power` a base and what is attached to it, `fraction` its two halves, `root` one part,
    `sum` its range and its term, and `group` its entries, between the two brackets in `text`.
    """

    kind: str
    text: str = ""
    parts: tuple[Formula, ...] = ()


Formula = list[Node]


class Math(NamedTuple):
    """The parts with the sign between them. `room` is the width of a line, in digits of a table's text."""

    sign: str
    parts: Sequence[Formula]
    room: float

    def lines(self, size: float = 1) -> list[Formula]:
        """Not every program breaks a formula. `size` is that of its letters, against the table's."""
        lines: list[Formula] = []
        for part in filter(None, self.parts):
            more = [*atom("sign", self.sign), *part] if lines else list(part)
            if lines and width(lines[-1] + more) * size <= self.room:
                lines[-1] += more
            else:
                lines.append(more)
        return lines


def atom(kind: str, text: str) -> Formula:
    return [Node(kind, "".join(letter if letter.isprintable() else " " for letter in text))]


def built(kind: str, *parts: Formula) -> Formula:
    return [Node(kind, "", parts)]


def group(brackets: str, *entries: Formula) -> Formula:
    return [Node("group", brackets, entries)]


def chained(sign: str, parts: Iterable[Formula]) -> Formula:
    return [node for part in parts if part for node in (*atom("sign", sign), *part)][1:]


def width(formula: Formula) -> float:
    """An estimate, in digits."""
    total = 0.0
    for kind, text, parts in formula:
        sizes = list(map(width, parts))
        if kind in ("index", "power"):
            total += sizes[0] + 0.75 * sizes[1]
        elif kind == "fraction":
            total += max(sizes) + 1
        elif kind == "sign":
            total += 1.5 if text == "·" else 2.5
        else:
            total += len(text) + sum(sizes) + 1.5 * len(parts)
    return total

"""A formula as a tree, which each file type sets with its own means."""

from __future__ import annotations

from collections.abc import Iterable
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
    """Word and browsers do not break a formula, so it comes in lines that fit."""

    lines: list[Formula]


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


def wrapped(sign: str, parts: Iterable[Formula], room: float) -> Math:
    """The parts with the sign between them. A further line starts with that sign."""
    lines: list[Formula] = []
    for part in filter(None, parts):
        more = [*atom("sign", sign), *part] if lines else list(part)
        if lines and width(lines[-1] + more) <= room:
            lines[-1] += more
        else:
            lines.append(more)
    return Math(lines)

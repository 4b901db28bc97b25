"""A document of pages. Text is a list of spans and never markup, so users' text stays text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from normtrace.render.letterhead import Logo, Template


class Span(NamedTuple):
    """`style` is empty, `bold` or a key of `COLOURS`; `shape` is empty, `symbol` or `sub`.

    A span may be a line feed.
    """

    text: str
    style: str = ""
    shape: str = ""


Rich = list[Span]


class Heading(NamedTuple):
    level: int
    text: Rich
    new_page: bool = False


class Paragraph(NamedTuple):
    text: Rich


class Table(NamedTuple):
    """`widths` are relative. The columns in `centred` hold numbers. An empty `header` means none."""

    header: Sequence[Rich]
    rows: Sequence[Sequence[Rich]]
    widths: Sequence[float]
    centred: Sequence[int] = ()


class Outline(NamedTuple):
    """Lines in small print, each with its depth."""

    lines: Sequence[tuple[int, Rich]]


Block = Heading | Paragraph | Table | Outline


class Pages(NamedTuple):
    language: str
    locale: str
    title: str
    subject: str
    page: str
    blocks: list[Block]
    logo: Logo | None = None
    template: Template | None = None


COLOURS = {"muted": "5B6675", "good": "166534", "warn": "92400E", "bad": "B91C1C"}
ACCENT, SHADE, RULE = "1F3A5F", "E8EDF3", "C5CDD8"
NO_BREAK = "\N{NO-BREAK SPACE}"


def plain(text: object, style: str = "") -> Rich:
    printable = "".join(letter if letter.isprintable() or letter == NO_BREAK else " " for letter in str(text))
    return [Span(printable, style)] if printable else []


def stacked(*lines: Rich) -> Rich:
    kept = [line for line in lines if line]
    return [span for index, line in enumerate(kept) for span in [*[Span("\n")] * bool(index), *line]]

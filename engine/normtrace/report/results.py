"""The report's chapters on classes, factors and elements."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from normtrace.inference.proof import Proof
from normtrace.project.derivation import Section
from normtrace.project.summary import row_source, source
from normtrace.render.pages import Block, Table, plain
from normtrace.report.loads import is_load
from normtrace.report.writer import Row, Writer, headed


def factors(writer: Writer) -> Iterator[Block]:
    say, derivation = writer.say, writer.derivation
    if general := _without_loads(derivation.project).get(""):
        yield _results(writer, say("Classes"), _rows(writer, general))
    for title, section in (
        (say("Combination factors"), _without_loads(derivation.actions)),
        (say("Partial factors"), derivation.limit_states),
    ):
        if section:
            yield _grid(writer, title, section)


def elements(writer: Writer) -> Iterator[Block]:
    found = _alike((name, _rows(writer, proofs)) for name, proofs in writer.derivation.elements.items())
    if rows := [row for names, own in found for row in headed(plain(", ".join(names)), own)]:
        yield _results(writer, writer.say("Results by element"), rows)


def _without_loads(section: Section) -> Section:
    return {scope: kept for scope, own in section.items() if (kept := [p for p in own if not is_load(p)])}


def _alike(named: Iterable[tuple[str, list[Row]]]) -> list[tuple[list[str], list[Row]]]:
    """Those with the same results and clauses stand once."""
    found: dict[str, tuple[list[str], list[Row]]] = {}
    for name, rows in named:
        found.setdefault(repr(rows), ([], rows))[0].append(name)
    return list(found.values())


def _rows(writer: Writer, proofs: Sequence[Proof]) -> list[Row]:
    return [
        [
            writer.rich(writer.words.title(each.target)),
            writer.rich(writer.shown(each), "bold" if each.value is not None else "warn"),
            writer.clause(source(each, writer.words)),
        ]
        for each in proofs
    ]


def _results(writer: Writer, caption: str, rows: list[Row]) -> Table:
    say = writer.say
    header = writer.header(say("result"), say("value"), say("clause"))
    return Table(header, rows, [4.2, 2.2, 3.6], caption=plain(caption))


def _grid(writer: Writer, caption: str, section: Section) -> Table:
    words = writer.words
    names = list(dict.fromkeys(each.target for proofs in section.values() for each in proofs))
    values = {scope: {each.target: writer.shown(each) for each in own} for scope, own in section.items()}

    def row(scope: str) -> Row:
        cells = (writer.rich(values[scope].get(name, "–")) for name in names)
        return [*cells, writer.clause(row_source(section[scope], words))]

    found = _alike((words.scope(scope), [row(scope)]) for scope in section)
    rows: list[Row] = [[plain(words.series(scopes), "bold"), *own[0]] for scopes, own in found]
    header = [[], *(writer.rich(words.name(name)) for name in names), *writer.header(words.say("clause"))]
    longest = (max(len(own.get(name, "")) for own in values.values()) for name in names)
    widths = [2.8, *(min(2.2, max(0.9, letters / 7)) for letters in longest), 4.4]
    return Table(header, rows, widths, range(1, len(names) + 1), plain(caption))

"""The report's chapter on load combinations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from normtrace.combine.listing import Combination, block_of, list_combinations, terms_of
from normtrace.combine.numbering import number_of, numbers_in
from normtrace.combine.plan import Plan
from normtrace.combine.selection import terms_in
from normtrace.combine.wording import count_of, duration_name, numbered
from normtrace.language.facts import LIMIT_STATE, SITUATION
from normtrace.project.summary import source
from normtrace.render.pages import NO_BREAK, Block, Paragraph, Rich, Table, plain, stacked
from normtrace.report.equations import Equations
from normtrace.report.notation import padded
from normtrace.report.writer import Row, Writer, capitalised, side_by_side

MOST_PRINTED, MOST_WITH_APPENDIX = 40, 150
# The letters that fit across a page.
_ACROSS = 124


class _Alike(NamedTuple):
    """Lists with the same combinations and equations, such as STR and GEO, are printed once."""

    plans: list[Plan]
    equations: list[Row]


def chapter(writer: Writer) -> Iterator[Block]:
    say, equations, alike = writer.say, Equations(writer), dict[object, _Alike]()
    for plan in (plan for plan in writer.derivation.plans if plan.blocks or plan.stopped_by):
        rows = [] if plan.stopped_by else equations.rows(plan)
        content = (count_of(plan, writer.words), _clauses(writer, plan) * bool(plan.stopped_by))
        key = repr((plan.situation, content, rows, plan.stopped_by == [] and plan.digest))
        alike.setdefault(key, _Alike([], rows)).plans.append(plan)
    if not alike:
        return
    header = writer.header(say("list"), say("number"), say("short numbers"), say("clause"))
    rows = [_summary(writer, each.plans) for each in alike.values()]
    yield Table(header, rows, [3.4, 0.9, 2.6, 3.1], (1,), plain(say("Lists of combinations")))
    if not (formed := [each for each in alike.values() if each.equations]):
        return
    yield Paragraph(plain(" ".join(_legend(writer, [each.plans[0] for each in formed]))))
    most = MOST_WITH_APPENDIX if writer.has_appendix else MOST_PRINTED
    for plans, rows in formed:
        yield Table([], rows, [2.1, 7.9], caption=plain(_title(writer, plans)))
        if plans[0].count <= most:
            yield _listed(writer, plans)


def _title(writer: Writer, plans: Sequence[Plan]) -> str:
    words = writer.words
    states = " / ".join(words.bare(each.limit_state, words.fact(LIMIT_STATE)) for each in plans)
    return f"{states}, {words.bare(plans[0].situation, words.fact(SITUATION))}"


def _clauses(writer: Writer, plan: Plan) -> list[str]:
    words = writer.words
    if stopped := plan.stopped_by:
        return list(dict.fromkeys(source(each, words) for each in stopped))[:2]
    return list(dict.fromkeys(words.citation(r) for block in plan.blocks for r in block.proofs[0].rules[:1]))


def _summary(writer: Writer, plans: Sequence[Plan]) -> Row:
    words, first = writer.words, plans[0]
    ranges = [] if first.stopped_by else list(filter(None, map(numbers_in, plans)))
    spans = (numbered(each[0], words) + f"–{each[-1]}" * (len(each) > 1) for each in ranges)
    clauses = dict.fromkeys(clause for each in plans for clause in _clauses(writer, each))
    return [
        plain(_title(writer, plans), "bold"),
        plain(count_of(first, words), "warn" * bool(first.stopped_by)),
        plain(" / ".join(each.replace(" ", NO_BREAK) for each in spans)),
        stacked(*map(writer.clause, clauses)),
    ]


def _legend(writer: Writer, plans: Sequence[Plan]) -> Iterator[str]:
    words, say = writer.words, writer.say
    yield say(
        "In the equations + means 'combined with', and one of the factors in braces applies. "
        "Each action enters with one selection of its load cases, as the inputs allow. "
        "Each variable action may also be absent."
    )
    terms = (term for plan in plans for block in plan.blocks for term in terms_in(block.selection))
    for share in dict.fromkeys(words.value(term.share.step.value) for term in terms if term.share):
        yield say("Of an earthquake's directions one acts in full, and each other with {share}.", share=share)
    most = MOST_WITH_APPENDIX if writer.has_appendix else MOST_PRINTED
    if any(each.count <= most for each in plans):
        yield say("In the lists the leading action is bold.")
    if any(each.count > most for each in plans):
        yield say(
            "Lists of more than {count} combinations are not printed. "
            "The Excel list has them, under the same numbers.",
            count=most,
        )


def _sum(writer: Writer, combination: Combination) -> Rich:
    spans: Rich = []
    for term in terms_of(combination):
        sign = "−" if term.factor < 0 else "+" * bool(spans)
        factor = f"{padded(writer.words.number(abs(term.factor), exact=True), 2, writer.words)}·"
        spans += plain(f" {sign}{NO_BREAK}" if spans else sign)
        spans += plain(factor + term.case, "bold" * (term.action == combination.leading))
    return spans or plain(0)


def _listed(writer: Writer, plans: Sequence[Plan]) -> Table:
    words, say, plan = writer.words, writer.say, plans[0]

    def content(each: Combination) -> object:
        return block_of(each).series, *(term.written for term in terms_of(each))

    numbers = [{content(each): number_of(each) for each in list_combinations([own])} for own in plans]
    listed, events = list_combinations([plan]), {each.event for each in plan.blocks}
    names = [" / ".join(str(own.get(content(each)) or "–") for own in numbers) for each in listed]
    columns: list[tuple[str, list[Rich]]] = [
        (say("CO {number}", number="").strip(), [plain(name.replace(" ", NO_BREAK)) for name in names]),
        (say("no."), [plain(each.combination_no or "") for each in listed]),
        (say("event"), [plain((each.event or "") * (len(events) > 1)) for each in listed]),
        (say("combination"), [_sum(writer, each) for each in listed]),
        (
            say("load duration"),
            [plain(duration_name(each.load_duration, plan, words) * plan.by_duration) for each in listed],
        ),
    ]
    columns = [(title, cells) for title, cells in columns if any(cells)]
    letters = [
        3 + max(len(title), *(sum(len(s.text) for s in cell) for cell in cells)) for title, cells in columns
    ]
    widths = [min(each, _ACROSS * 2 // 3) for each in letters]
    panels = max(1, min(_ACROSS // sum(widths), 3, len(listed)))
    widths[[title for title, _ in columns].index(say("combination"))] += max(
        0, _ACROSS // panels - sum(widths)
    )
    rows: list[Row] = [list(row) for row in zip(*(cells for _, cells in columns), strict=True)]
    header = [plain(capitalised(title)) for title, _ in columns]
    return side_by_side(header, rows, widths, panels)

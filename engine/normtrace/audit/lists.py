"""Judges a list of combinations against those that the rules require."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress

import numpy as np

from normtrace.audit.causes import Gap, grouped
from normtrace.audit.hull import TOLERANCE, uncovered
from normtrace.combine.durations import shortest
from normtrace.combine.extremes import Array
from normtrace.combine.families import Family, superposition
from normtrace.combine.listing import Combination, block_of, list_combinations
from normtrace.combine.plan import Plan
from normtrace.combine.planner import Planner
from normtrace.combine.selection import terms_in
from normtrace.errors import Error, Message
from normtrace.exchange.model import Listed
from normtrace.exchange.notices import Notices, some_of
from normtrace.inference.design import Design
from normtrace.inference.givens import Givens, context
from normtrace.language.facts import ACTION_ROLE, LIMIT_STATE, SITUATION
from normtrace.language.slots import Valued

MAX_REQUIRED = 300_000
_DIGITS = 7
_ANALYSIS = "analysis"
_Name = tuple[str, str]


@dataclass(eq=False)
class Comparison:
    """One series of required combinations, with the listed ones that may count for it.

    `doubtful` rows are needed to cover it, but may belong to another situation.
    """

    family: Family
    cases: Sequence[str]
    required: list[Combination]
    rows: list[Listed]
    is_linear: bool
    mixed: int = 0
    extra: list[Listed] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)
    doubtful: list[Listed] = field(default_factory=list)

    @cached_property
    def listed(self) -> Array:
        return matrix([{case: float(factor) for factor, case in row.terms} for row in self.rows], self.cases)


@dataclass
class ListAudit:
    """Without a `plan` the rows name no list. `unjudged` says why a plan has no comparisons."""

    rows: list[Listed]
    plan: Plan | None = None
    comparisons: list[Comparison] = field(default_factory=list)
    unjudged: str = ""


def matrix(factor_sets: Sequence[dict[str, float]], cases: Sequence[str]) -> Array:
    rows = [[factors.get(case, 0.0) for case in cases] for factors in factor_sets]
    return np.asarray(np.round(np.array(rows, float).reshape(len(rows), len(cases)), _DIGITS) + 0.0)


def row_keys(combinations: Sequence[Combination], cases: Sequence[str]) -> set[bytes]:
    return set(map(bytes, matrix([each.factors for each in combinations], cases)))


def audit_lists(design: Design, listed: list[Listed], choice: Givens, notices: Notices) -> list[ListAudit]:
    """`choice` is the limit state and situation of the rows that name none."""
    planner = Planner(design)
    is_linear = superposition(design).value is True
    if is_linear and _ANALYSIS not in design.facts and any(row.non_linear for row in listed):
        is_linear = False
        notices.say("The list is analysed non-linearly, so only an equal combination covers a required one.")
    unread: dict[str, list[Listed]] = {}
    for row in (row for row in listed if row.unread):
        unread.setdefault(row.unread, []).append(row)
    audits = [ListAudit(rows) for rows in unread.values()]
    lists, rivals = _by_list(design, planner, [row for row in listed if not row.unread], choice, notices)
    for (state, situation), rows in lists.items():
        audits.append(
            audit := ListAudit(rows, planner.plan(state, situation) if state and situation else None)
        )
        if audit.plan and not audit.plan.obstacles and audit.plan.blocks:
            if audit.plan.count > MAX_REQUIRED:
                audit.unjudged = "too_many"
            else:
                for plan, own in _by_duration(audit.plan, rows, notices):
                    audit.comparisons += _compared(plan, own, design.load_cases, is_linear, notices)
                others = [planner.plan(*each) for each in rivals.get((state, situation), ())]
                _doubt(audit, others, design.load_cases)
    _about_the_rest(design, planner, audits, notices)
    return audits


def _by_list(
    design: Design, planner: Planner, listed: list[Listed], choice: Givens, notices: Notices
) -> tuple[dict[_Name, list[Listed]], dict[_Name, list[_Name]]]:
    """The rows of each list; and for a list that was chosen only because it fits best, the others."""
    rivals: dict[_Name, list[_Name]] = {}
    groups: dict[tuple[str, str], list[Listed]] = {}
    stated = {name: str(given.value) for name, given in choice.items()}
    for row in listed:
        groups.setdefault((row.limit_state or stated.get(LIMIT_STATE, ""), row.situation), []).append(row)
    complete: dict[tuple[str, str], list[Listed]] = {}
    existing = [
        (state, situation) for state, situation, _ in Planner(design.without(LIMIT_STATE, SITUATION)).lists()
    ]
    states, situations = design.program.facts[LIMIT_STATE], design.program.facts[SITUATION]
    for (state, situation), rows in groups.items():
        options = [each for each in existing if each[0] == state and situation in ("", each[1])]
        if state and not options:
            raise Error(
                Message(
                    "{state} has no situation '{situation}'. Correct one of them.",
                    state=Valued(states, state),
                    situation=Valued(situations, situation),
                ),
                rows[0].place,
            )
        if len(options) > 1:
            options = [each for each in options if each[1] == stated.get(SITUATION)] or options
        if len(options) > 1:
            default = design.case(extra=context({LIMIT_STATE: state})).find(SITUATION).value
            if (chosen := (state, default)) not in options:
                chosen = _likeliest(planner, options, rows)
                rivals[chosen] = [each for each in options if each != chosen]
            options, rows = [chosen], [row._replace(is_guess=True) for row in rows]
            phrase = "The list gives no situation for {names}. They are judged as {state}, {situation}."
            names = some_of([row.name for row in rows], 3)
            notices.say(
                phrase,
                rows[0].place,
                names=names,
                state=Valued(states, state),
                situation=Valued(situations, options[0][1]),
            )
        complete.setdefault(options[0] if options else ("", ""), []).extend(rows)
    return complete, rivals


def _likeliest(planner: Planner, options: list[_Name], rows: list[Listed]) -> _Name:
    """The list that has most of the rows."""
    written = {frozenset((case, float(factor)) for factor, case in row.terms) for row in rows}

    def matches(option: tuple[str, str]) -> int:
        plan = planner.plan(*option)
        if plan.obstacles or plan.count > MAX_REQUIRED:
            return 0
        return sum(frozenset(each.factors.items()) in written for each in list_combinations([plan]))

    return max(options, key=matches)


def _doubt(audit: ListAudit, rivals: list[Plan], cases: list[str]) -> None:
    """A guess at a row's situation must not be what makes the list pass.

    It is trusted for a row whose factors all lie in the range that the required ones span. Where the list was
    chosen for fitting best, the rows must also cover its `rivals`, so that the choice does not matter.
    """
    passing = [each for each in audit.comparisons if not each.gaps and any(r.is_guess for r in each.rows)]
    is_open = bool(passing) and not all(_covers(plan, audit.rows, cases) for plan in rivals)
    for each in passing:
        targets = matrix([one.factors for one in each.required], cases)
        low, high = targets.min(axis=0) - TOLERANCE, targets.max(axis=0) + TOLERANCE
        is_beyond = ((each.listed < low) | (each.listed > high)).any(axis=1)
        doubted = [row.is_guess and (is_open or b) for row, b in zip(each.rows, is_beyond, strict=True)]
        if any(doubted):
            sure = [row for row, is_doubted in zip(each.rows, doubted, strict=True) if not is_doubted]
            _compare(without := Comparison(each.family, cases, each.required, sure, each.is_linear), set())
            each.doubtful = list(compress(each.rows, doubted)) if without.gaps else []


def _covers(plan: Plan, rows: list[Listed], cases: list[str]) -> bool:
    if plan.obstacles or plan.count > MAX_REQUIRED:
        return False
    return not any(each.gaps for each in _compared(plan, rows, cases, True, Notices()))


def _by_duration(plan: Plan, rows: list[Listed], notices: Notices) -> list[tuple[Plan, list[Listed]]]:
    """Where the resistance depends on load duration, a row stands only for combinations of its own class."""
    if not plan.by_duration:
        return [(plan, rows)]
    terms = [term for block in plan.blocks for term in terms_in(block.selection)]
    # A load case that an accidental action reuses has two durations, which its factor tells apart.
    by_factor, by_case = {(t.factor, t.case): t for t in terms}, {term.case: term for term in terms}

    def duration(row: Listed) -> str | None:
        if any(case not in by_case for _, case in row.terms):
            return None
        return shortest((by_factor.get(each, by_case[each[1]]) for each in row.terms), plan.blocks[0].classes)

    classes: dict[str | None, tuple[Plan, list[Listed]]] = {
        each.duration: (each, []) for each in plan.classes()
    }
    strays: list[Listed] = []
    for row in rows:
        classes.get(duration(row), (plan, strays))[1].append(row)
    if strays:
        names = some_of([row.name for row in strays])
        notices.say("In no required class of load duration, and so not counted: {names}", names=names)
    return list(classes.values())


def _compared(
    plan: Plan, rows: list[Listed], cases: list[str], is_linear: bool, notices: Notices
) -> Iterator[Comparison]:
    combinations = list_combinations([plan])
    apart = {block.series for block in plan.blocks} - {None}
    known = row_keys(combinations, cases) if apart else set()
    for series in dict.fromkeys(block.series for block in plan.blocks):
        family = Family(plan, tuple(block for block in plan.blocks if block.series == series), series)
        required = [each for each in combinations if block_of(each).series == series]
        own = [
            row
            for row in rows
            if row.number in (None, series) or (series is None and row.number not in apart)
        ]
        comparison = Comparison(family, cases, required, own, is_linear)
        if family.gamma_0 != 1 and any(row.number is None for row in own):
            # A row with no number may have been checked without gamma_0, so it stands for no other.
            targets = row_keys(required, cases)
            own = [r for r, f in zip(own, comparison.listed, strict=True) if r.number or bytes(f) in targets]
            comparison = Comparison(family, cases, required, own, is_linear)
            notices.say(
                "The list has no combination_no. Check that the resistance is "
                "divided by gamma_0 in set {number}.",
                number=series,
            )
        _compare(comparison, known)
        yield comparison


def _compare(comparison: Comparison, elsewhere: set[bytes]) -> None:
    listed = comparison.listed
    targets = matrix([each.factors for each in comparison.required], comparison.cases)
    written, wanted = set(map(bytes, listed)), set(map(bytes, targets)) | elsewhere
    rest = [index for index, row in enumerate(targets) if bytes(row) not in written]
    comparison.extra = [row for row, f in zip(comparison.rows, listed, strict=True) if bytes(f) not in wanted]
    # A combination without any load has no effect, and no program lists it.
    rest = [index for index in rest if targets[index].any()]
    if comparison.is_linear and not targets.any(axis=1).all():
        listed = np.vstack([listed, np.zeros(len(comparison.cases))])
    distinct = np.unique(listed, axis=0)
    outside = (
        {rest[row]: effects for row, effects in uncovered(targets[rest], distinct).items()} if rest else {}
    )
    missing = outside if comparison.is_linear else {row: outside.get(row) for row in rest}
    comparison.mixed = len(rest) - len(missing)
    comparison.gaps = grouped(comparison.required, targets, distinct, missing, comparison.cases)


def _about_the_rest(design: Design, planner: Planner, audits: list[ListAudit], notices: Notices) -> None:
    judged = {(audit.plan.limit_state, audit.plan.situation) for audit in audits if audit.plan}
    others = [
        p for p in planner.plans() if (p.limit_state, p.situation) not in judged and (p.blocks or p.obstacles)
    ]
    if others:
        states, situations = design.program.facts[LIMIT_STATE], design.program.facts[SITUATION]
        pairs = ([Valued(states, plan.limit_state), Valued(situations, plan.situation)] for plan in others)
        names = Message.joined("; ", (Message.joined(", ", each) for each in pairs))
        notices.say("Not in the list, and so not judged: {names}", names=names)
    for action in design.actions:
        case = design.case(design.scope(action.name))
        if case.find(ACTION_ROLE).value != "event":
            continue
        plans = [
            audit for audit in audits if audit.plan and any(b.event == action.name for b in audit.plan.blocks)
        ]
        used = {name for audit in plans for row in audit.rows for _, name in row.terms}
        if not plans or (action.parts and used.isdisjoint(part.name for part in action.parts)):
            notices.say("The action '{name}' occurs in no combination of the list.", name=action.name)

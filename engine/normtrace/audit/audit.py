"""One audit of a project: its values, and optionally a list of combinations with results."""

from __future__ import annotations

from typing import TYPE_CHECKING

from normtrace.audit.thresholds import close_to_thresholds
from normtrace.audit.values import judge_values, prohibitions
from normtrace.combine.families import require_linear
from normtrace.errors import Error, Message
from normtrace.exchange.case_names import CaseNames
from normtrace.exchange.combination_lists import read_list
from normtrace.exchange.notices import Notices, some_of
from normtrace.files.source import Source
from normtrace.files.typed_tables import Choices
from normtrace.inference.givens import Given, Givens
from normtrace.project.derivation import Derivation

if TYPE_CHECKING:
    from normtrace.audit.lists import Comparison, ListAudit
    from normtrace.audit.shortfalls import Unsafe


class Audit:
    """`look_alikes` and `unsafe` are keyed by the comparison that they belong to."""

    def __init__(
        self,
        derivation: Derivation,
        listed: Source | None,
        results: Source | None,
        choice: Givens,
        choices: Choices,
    ) -> None:
        """`choice` is the limit state and situation of the rows that name none."""
        self.derivation = derivation
        self.design = derivation.design
        self.notices = Notices()
        self.judgements = judge_values(derivation)
        self.prohibitions = prohibitions(derivation)
        self.thresholds = close_to_thresholds(derivation, self.judgements)
        self.lists: list[ListAudit] | None = None
        self.look_alikes: dict[Comparison, list[tuple[str, Given]]] = {}
        self.unsafe: dict[Comparison, list[Unsafe]] = {}
        self.list_file = self.results_file = ""
        if listed:
            self.add_list(listed, choice, choices.within(listed, results))
        if listed and results:
            self.add_results(results, choices.within(results, listed))

    def add_list(self, source: Source, choice: Givens, choices: Choices) -> None:
        from normtrace.audit.lists import audit_lists
        from normtrace.audit.look_alikes import look_alikes

        listed = read_list(source, self.design, self.notices, choices)
        if not listed and not self.notices:
            raise Error(Message("there is no combination in this list. Add them."), source.place)
        self.list_file = _files(source)
        self.lists = audit_lists(self.design, listed, choice, self.notices)
        self.look_alikes = {each: list(look_alikes(self.design, each)) for each in self._comparisons()}

    def add_results(self, results: Source, choices: Choices) -> None:
        from normtrace.audit.shortfalls import unsafe_points
        from normtrace.exchange.result_request import Request
        from normtrace.exchange.results import read_results

        require_linear(self.design)
        comparisons = self._comparisons()
        used = {case for each in comparisons for case in each.family.cases}
        used |= {case for each in comparisons for row in each.rows for _, case in row.terms}
        if needed := [case for case in self.design.load_cases if case in used]:
            tables = read_results(
                results, Request(CaseNames(self.design.load_cases), needed, choices, self.notices)
            )
            self.results_file = _files(results)
            self.unsafe = {each: list(unsafe_points(each, tables)) for each in comparisons}
            self.notices.say("The effects are superposed, which holds for a linear analysis only.")

    def _comparisons(self) -> list[Comparison]:
        return [each for audit in self.lists or () for each in audit.comparisons]


def _files(source: Source) -> str:
    """A folder goes by its files, since one of dropped files has no name that its user knows."""
    return some_of([each.path.name for each in source.files], 6)

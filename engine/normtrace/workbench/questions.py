"""Open questions as the page asks them: the most decisive first, and each with what it decides."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from normtrace.inference.design import Design
from normtrace.inference.proof import Question, scoped
from normtrace.language.facts import Fact
from normtrace.language.values import read_value
from normtrace.project.basis import assumptions
from normtrace.project.edits import Edit, fact_edits, unwrapped
from normtrace.project.priorities import Ranked, ranked
from normtrace.provenance.words import Words
from normtrace.render.document import Data
from normtrace.render.typesetting import typeset
from normtrace.workbench.member_edits import written_at
from normtrace.workbench.requests import Answer
from normtrace.workbench.studies import Study


def question_record(fact: Fact, scopes: Sequence[str], design: Design) -> Data:
    """`others` are what else a member may be, if the fact asks what it is."""
    others = [
        other.name
        for other in design.program.facts.values()
        if fact.names_the_kind and other.names_the_kind and other.level == fact.level
        if other.type == "boolean" and other is not fact
    ]
    return {"fact": fact.name, "scopes": list(scopes), "others": others}


def question_records(questions: Iterable[Question], design: Design) -> list[Data]:
    scopes: dict[Fact, dict[str, None]] = {}
    for scope, fact in questions:
        if fact.level != "combination":
            scopes.setdefault(fact, {})[scope] = None
    return [question_record(fact, list(own), design) for fact, own in scopes.items()]


def open_questions(study: Study, words: Words) -> list[Data]:
    """Elements that lack the same fact share one question, since a parts list may have hundreds."""
    groups: dict[tuple[Fact, str, bool], list[Ranked]] = {}
    elements = {each.name for each in study.design.elements}
    for each in ranked(study.derivation):
        scope, fact = each.question
        is_shared = scope in elements
        groups.setdefault((fact, "" if is_shared else scope, each.is_assumed), []).append(each)
    defaults = dict(assumptions(study.derivation.evidence).keys())
    return [
        question_record(fact, [each.question.scope for each in own], study.design)
        | {
            "assumed": words.spoken(defaults[fact], fact) if is_assumed and fact in defaults else "",
            "decides": list(map(typeset, _decided(fact, own, words))),
        }
        for (fact, _, is_assumed), own in groups.items()
    ]


def _decided(fact: Fact, group: Sequence[Ranked], words: Words) -> list[str]:
    names = dict.fromkeys(p.target for each in group for p in each.decides if p.target != fact.name)
    has_lists = any(each.lists for each in group)
    return [*[words.say("Combinations")] * has_lists, *map(words.name, names)]


def answer_edits(study: Study, answer: Answer) -> list[Edit]:
    design, tree = study.design, unwrapped(study.root)
    read_value(answer.text, design.program.base.vocabulary.fact(answer.fact))
    places: list[Edit] = []
    values = []
    for scope in answer.scopes:
        *before, edit = fact_edits(design, study.root, scoped(scope, answer.fact), answer.text)
        places += [each for each in before if each not in places]
        written = written_at(tree, edit.path)
        # Values with conditions stay, and the answer holds wherever none of them does.
        if isinstance(written, dict | list):
            edit = edit._replace(value=[*(written if isinstance(written, list) else [written]), answer.text])
        values.append(edit)
    return [*places, *values]

"""Values, conditions and citations in the reader's language."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from decimal import Decimal

from normtrace.errors import Error, quoted
from normtrace.files.catalogues import Language
from normtrace.inference.alternatives import Requirement
from normtrace.inference.diagrams import Node, Result
from normtrace.inference.stops import Conflict
from normtrace.inference.symbols import Symbol
from normtrace.language import expressions as ex
from normtrace.language.facts import Fact, Where
from normtrace.language.functions import OPERATORS, PI
from normtrace.language.rulebase import RuleBase
from normtrace.language.rules import Rule
from normtrace.language.texts import Text
from normtrace.language.values import plain
from normtrace.render.wording import Wording

_CITATION_WORDS = re.compile(
    r"\b(?:(?:Tables?|Annex|Figure|Foreword|footnotes?|[Nn]otes?|legend|and|to|with"
    r"|equilibrium|failure|seismic load|fatigue loads|comparable structures)\b|eqs?\.)"
)
_BINDING = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "^": 7}


class Words(Wording):
    """With `by_label`, facts and values go by their labels, for readers who will not type them."""

    def __init__(self, base: RuleBase | None = None, lang: str = "en", by_label: bool = False) -> None:
        super().__init__(base.vocabulary.languages[lang] if base else Language())
        self.base, self.by_label = base, by_label

    def name(self, name: str) -> str:
        """A fact, with its scope if it has one: `S.psi_0`."""
        scope, _, own = name.rpartition(".")
        fact = self.base.vocabulary.facts.get(own) if self.base and self.by_label else None
        return self.text(fact.label) + f" ({scope})" * bool(scope) if fact else name

    def labelled(self) -> Words:
        """For the page and the report, which are read and not typed from, in English too."""
        return Words(self.base, self.language.code, True)

    def text(self, text: Text) -> str:
        """A language that came later than the text translates it like a phrase."""
        return text.get(self.language.code) or self.language.phrases.get(text.en) or text.versions[0]

    def citation(self, rule: Rule) -> str:
        return self.cited(rule.citation)

    def cited(self, citation: str) -> str:
        """The standard's name stays; words such as `Table` are translated."""
        name, comma, place = citation.partition(", ")
        return name + comma + _CITATION_WORDS.sub(lambda word: self.say(word[0]), place)

    def spoken(self, value: ex.Value, fact: Fact | None) -> str:
        """A given value for readers who will not type it."""
        if isinstance(value, bool):
            return self.say("yes") if value else self.say("no")
        if fact and isinstance(value, str) and value in fact.names:
            return self.text(fact.names[value])
        return self.value(value, fact, exact=True)

    def value(self, result: Result, fact: Fact | None = None, exact: bool = False) -> str:
        if isinstance(result, Node | Symbol):
            return self.term("undetermined")
        if isinstance(result, ex.Verdict):
            return self.term(result.value)
        if isinstance(result, Conflict):
            return self.say("in conflict")
        if isinstance(result, Decimal):
            return f"{self.number(result, exact)} {self.unit(fact) if fact else ''}".strip()
        return " ".join(plain(result).split())

    def unit(self, fact: Fact) -> str:
        return self.say(fact.unit) if fact.unit.isalpha() else fact.unit

    def statement(self, name: str, result: Result, fact: Fact | None, exact: bool = False) -> str:
        is_value = isinstance(result, Decimal | bool | str)
        return f"{name}{' =' if is_value else ':'} {self.value(result, fact, exact)}"

    def where(self, where: Where, fact: Fact, before: str = "") -> str:
        """The condition of a given value, unless it is the one that the fact has anyway."""
        if not where or where == fact.given_where:
            return ""
        tests = f" {self.say('and')} ".join(f"{name} = {self.alternatives(values)}" for name, values in where)
        return before + self.say("where {condition}", condition=tests)

    def requirement(self, requirement: Requirement) -> str:
        variable, values, low, high = requirement
        fact = variable.fact
        if fact is None:
            left, _, right = variable.name.partition(" = ")
            signs = "".join(sign for sign in "<>=" if f"{left} {sign} {right}" in values)
            return f"{left} {signs.replace('<>', '!=')} {right}".replace("*", "x")
        if values:
            ranks = [variable.domain.index(value) for value in values]
            is_run = (fact.ordered or fact.is_numeric) and len(values) == ranks[-1] - ranks[0] + 1 > 2
            if is_run and ranks[0] == 0:
                return f"{fact.name} <= {self.value(values[-1])}"
            if is_run and values[-1] == variable.domain[-1]:
                return f"{fact.name} >= {self.value(values[0])}"
            return f"{fact.name} = {self.alternatives(values)}"
        if low and high and low.at == high.at:
            return f"{fact.name} = {self.value(low.at, fact)}"
        if low and not high:
            return f"{fact.name} {'>' if low.inclusive else '>='} {self.value(low.at, fact)}"
        assert high is not None
        lower = f"{self.number(low.at)} {'<' if low.inclusive else '<='} " if low else ""
        return f"{lower}{fact.name} {'<=' if high.inclusive else '<'} {self.value(high.at, fact)}"

    def alternatives(self, values: Iterable[ex.Value], fact: Fact | None = None) -> str:
        *others, last = (self.value(value, fact) for value in values)
        return f"{self.listing(others)} {self.say('or')} {last}" if others else last

    def formula(self, expression: ex.Expression, fill: Callable[[str], str] = str, binding: int = 0) -> str:
        """`fill` writes a fact: its name, or its value."""
        match expression:
            case ex.Constant(value):
                return "pi" if value == PI else self.value(value)
            case ex.Reference(fact):
                return fill(fact)
            case ex.OneOf(fact, _, operator, written):
                sign = {"==": "=", "in": "=", "not in": "!="}.get(operator, operator)
                shown = self.listing(map(self.value, written)) if sign == "!=" else self.alternatives(written)
                return f"{fact} {sign} {shown}"
            case ex.Comparison(operator, (left, right)):
                return f"{self.formula(left, fill)} {operator.replace('==', '=')} {self.formula(right, fill)}"
            case ex.Logic("not", (part,)):
                return f"{self.say('not')} ({self.formula(part, fill)})"
            case ex.Operation(name, parts) if name not in OPERATORS:
                return f"{name}({self.listing(self.formula(part, fill) for part in parts)})"
            case ex.Operation(name, parts) | ex.Logic(name, parts):
                own = _BINDING[name]
                texts = [
                    self.formula(p, fill, own + ((i > 0 and name in "-/") or name == "^"))
                    for i, p in enumerate(parts)
                ]
                sign = {"*": " x ", "^": "^"}.get(name) or f" {self.say(name) if name.isalpha() else name} "
                return f"({sign.join(texts)})" if own < binding else sign.join(texts)
            case ex.NotDeclined():
                return self.say("the relief is not declined")
            case ex.IsApplicable(fact):
                return self.say("{fact} is applicable", fact=fact)
            case ex.IsGiven(fact):
                return self.say("{fact} is given", fact=fact)
        raise AssertionError(expression)


def words_in(base: RuleBase, lang: str) -> Words:
    if lang not in (languages := base.vocabulary.languages):
        raise Error(f"unknown language {quoted(lang)}. Use one of: {', '.join(languages)}.")
    return Words(base, lang, lang != "en")

"""The records in a model that RFEM 6 or RSTAB 9 exported as XML."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import cached_property

from normtrace.errors import Error, Message, quoted
from normtrace.exchange.factors import read_factor
from normtrace.exchange.model import ENVELOPE, SUM
from normtrace.exchange.programs.rfem import words
from normtrace.exchange.programs.rfem.records import Action, Case, Combination, Imperfection, Situation
from normtrace.files.source import Source
from normtrace.files.xml_tree import Element, parse_xml

TAGS = {
    "case": "load_case",
    "situation": "design_situation",
    "combination": "load_combination",
    "result_combination": "result_combination",
    "imperfection": "imperfection_case",
}
_START = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<document[\s>]")


def is_xml_model(source: Source) -> bool:
    marks = ("<model_configuration>", "<load_cases_and_combinations>")
    return bool(_START.match(source.head)) and any(mark in source.head for mark in marks)


class XmlRecords:
    def __init__(self, source: Source) -> None:
        self.place = source.place
        self.name = source.path.stem
        self.root = parse_xml(source.data, source.place)

    def _items(self, tag: str) -> list[Element]:
        return [
            item
            for model in self.root.find("model")
            for each in model.children
            for item in each.find(tag, "item")
        ]

    def _named(self, role: str) -> list[tuple[str, Element]]:
        return [
            (words.numbered(role, _number(each), words.ENGLISH), each) for each in self._items(TAGS[role])
        ]

    def standard(self) -> str:
        """The file has only a number for it, which no opened source explains."""
        return ""

    def cases(self) -> list[Case]:
        return [
            Case(
                name,
                _text(each, "name"),
                _word(each, "action_category", "ACTION_CATEGORY_"),
                _word(each, "load_duration", "LOAD_DURATION_"),
                _word(each, "analysis_type", "ANALYSIS_TYPE_"),
                self._settings.get(_text(each, "static_analysis_settings")),
                _is_on(each, "to_solve"),
                each.place,
            )
            for name, each in self._named("case")
        ]

    def blank_cases(self) -> list[str]:
        return []

    def actions(self) -> list[Action]:
        return [
            Action(
                f"A{_number(each)}",
                _word(each, "action_category", "ACTION_CATEGORY_"),
                _word(each, "action_type", "ACTING_"),
                [
                    (_required(item, "load_case_item"), _text(item, "acting_group_number").lstrip("-0"))
                    for item in each.find("items", "item")
                ],
                _is_on(each, "is_active"),
                each.place,
            )
            for each in self._items("action")
        ]

    def imperfections(self) -> list[Imperfection]:
        return [
            Imperfection(
                name,
                _text(each, "name"),
                _text(each, "assigned_to_load_cases"),
                _is_on(each, "is_active"),
                each.place,
            )
            for name, each in self._named("imperfection")
        ]

    def situations(self) -> list[Situation]:
        return [
            Situation(
                name,
                _word(each, "design_situation_type", "DESIGN_SITUATION_TYPE_"),
                _is_on(each, "active"),
                each.place,
            )
            for name, each in self._named("situation")
        ]

    def combinations(self) -> list[Combination]:
        inactive = {each.name for each in self.imperfections() if not each.is_active}
        found = []
        for name, each in self._named("combination"):
            found.append(self._combination(name, each, "factor", "load_case"))
            if _is_on(each, "consider_imperfection", otherwise=False):
                case = _required(each, "imperfection_case")
                found[-1].terms.extend([(Decimal(1), case)] * (case not in inactive))
        return found

    def result_combinations(self) -> list[Combination]:
        return [
            self._combination(name, each, "case_object_factor", "case_object_item")._replace(
                operation=_operation(each)
            )
            for name, each in self._named("result_combination")
        ]

    def _combination(self, name: str, element: Element, factor: str, case: str) -> Combination:
        items = element.find("items", "item")
        return Combination(
            name,
            _text(element, "name"),
            _text(element, "design_situation"),
            [(read_factor(_required(item, factor), item.place), _required(item, case)) for item in items],
            _text(element, "comment"),
            self._settings.get(_text(element, "static_analysis_settings")),
            _is_on(element, "to_solve"),
            element.place,
            setting=_text(element, "static_analysis_settings"),
            has_options=any(
                _is_on(element, tag, otherwise=False)
                for tag in ("consider_initial_state", "structure_modification_enabled")
            ),
        )

    @cached_property
    def _settings(self) -> dict[str, bool | None]:
        items = self._items("static_analysis_settings")
        return {f"SA{_number(each)}": words.is_linear(_text(each, "analysis_type")) for each in items}

    def settings(self) -> dict[str, bool | None]:
        return self._settings

    def last_number(self, role: str) -> int:
        # Combinations that the wizard made are only named by their design situation.
        path = ("case_objects", "item", "case_object")
        named = [each.text for item in self._items(TAGS["situation"]) for each in item.find(*path)]
        named += [name for name, _ in self._named(role)]
        return max((words.number_of(role, name) or 0 for name in named), default=0)


def _text(element: Element, tag: str) -> str:
    found = list(element.find(tag))
    if len(found) > 1:
        raise Error(Message("<{tag}> is given twice. Export the model again.", tag=tag), found[1].place)
    return found[0].text if found else ""


def _required(element: Element, tag: str) -> str:
    if text := _text(element, tag):
        return text
    raise Error(Message("this entry lacks <{tag}>. Export the model again.", tag=tag), element.place)


def _word(element: Element, tag: str, prefix: str) -> str:
    return _text(element, tag).removeprefix(prefix).replace("_", " ")


def _number(element: Element) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text := _required(element, "no")):
        raise Error(Message("{text} is no number. Export the model again.", text=quoted(text)), element.place)
    return int(text)


def _is_on(element: Element, tag: str, otherwise: bool = True) -> bool:
    return words.is_on(text, element.place) if (text := _text(element, tag)) else otherwise


def _operation(element: Element) -> str:
    if _is_on(element, "srss_combination", otherwise=False):
        return words.lists("words")["srss"][0]
    adds = words.is_word("adding_type", _word(element, "combination_type", "COMBINATION_TYPE_")) and all(
        words.is_word("always", _word(item, "case_object_load_type", "LOAD_TYPE_"))
        and words.is_word("plus", _word(item, "operator", "OPERATOR_"))
        # A factor of a group in brackets is not read.
        and not any("parenthesis" in each.tag and each.text == "true" for each in item.children)
        for item in element.find("items", "item")
    )
    return SUM if adds else ENVELOPE

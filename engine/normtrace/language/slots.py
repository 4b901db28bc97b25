"""Slots of a message that read as they are typed, until `Words` tells them to a reader who goes by labels."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Self

from normtrace.language.expressions import Value, plain

if TYPE_CHECKING:
    from normtrace.language.facts import Fact


class _Slot(str):
    def __reduce__(self) -> tuple[Any, ...]:
        return str.__new__, (type(self), str(self)), vars(self)


class Named(_Slot):
    """One fact or several, each perhaps with its scope. `typed` keeps the name where it may be typed."""

    facts: tuple[Fact | str, ...]
    typed: bool

    def __new__(cls, *facts: Fact | str, typed: bool = False) -> Self:
        slot = super().__new__(cls, ", ".join(each if isinstance(each, str) else each.name for each in facts))
        slot.facts, slot.typed = facts, typed
        return slot


class Valued(_Slot):
    """One value of a fact or several. A number is told without its unit."""

    fact: Fact | None
    values: tuple[Value, ...]

    def __new__(cls, fact: Fact | None, *values: Value) -> Self:
        slot = super().__new__(cls, ", ".join(map(plain, values)))
        slot.fact, slot.values = fact, values
        return slot


class Unit(_Slot):
    """The unit of a fact."""


class Either(_Slot):
    """Advice about commands and files, and what stands in its place where nobody types."""

    typed: str
    labelled: str

    def __new__(cls, typed: str, labelled: str = "") -> Self:
        slot = super().__new__(cls, typed)
        slot.typed, slot.labelled = typed, labelled
        return slot

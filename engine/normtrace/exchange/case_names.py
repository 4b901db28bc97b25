"""Finds the project's load case behind a name in another file."""

import re
from collections.abc import Sequence

from normtrace.errors import Place
from normtrace.exchange.notices import Notices
from normtrace.files.tables import key_of

RESPELLED = "'{name}' is read as the load case '{case}'."
# A step of a load case is named `EQX-1`. A project may also write it in these ways.
_STEP = re.compile(r"(.+?)[ _#.:(]+(?:step ?)?(\d+|max|min)\)?", re.IGNORECASE)


class CaseNames:
    def __init__(self, cases: Sequence[str]) -> None:
        self.cases = cases
        self._respelled: dict[str, str] = {}
        self._exact = set(cases)
        self._loose: dict[str, list[str]] = {}
        for case in cases:
            self._loose.setdefault(_loose(case), []).append(case)
        self._steps: dict[str, list[str]] = {}
        for case in cases:
            if step := _STEP.fullmatch(case):
                self._steps.setdefault(_loose(f"{step[1]}-{step[2]}"), []).append(case)

    def candidate(self, name: str) -> str | None:
        if name in self._exact:
            return name
        found = self._loose.get(_loose(name)) or self._steps.get(_loose(name), [])
        return found[0] if len(found) == 1 else None

    def in_title(self, title: str) -> str | None:
        """The one load case that a title names, as `LC1 Self weight` or `Load case G` do."""
        words = re.split(r"[\s:,;()]+", title.strip())
        found = {word for word in (words[0], words[-1]) if word in self._exact}
        return self.candidate(title) or (found.pop() if len(found) == 1 else None)

    def match(self, name: str) -> str | None:
        case = self.candidate(name)
        if case is not None and case != name:
            self._respelled[name] = case
        return case

    def report(self, notices: Notices, place: Place) -> None:
        """Says which names were matched although their letter case or spacing differs."""
        for name, case in self._respelled.items():
            notices.say(RESPELLED, place, name=name, case=case)


def _loose(name: str) -> str:
    # Signs and points tell load cases apart: W+ from W-, and LC1.1 from LC11.
    return "".join(key_of(letter) or letter for letter in name if not letter.isspace())

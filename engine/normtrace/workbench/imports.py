"""A project from a dropped file: a project file, an analysis program's export, or a parts list."""

from __future__ import annotations

from collections.abc import Iterator

from normtrace.exchange.notices import Notices
from normtrace.exchange.programs import program_of
from normtrace.exchange.reading import notice_lines
from normtrace.files.source import Source
from normtrace.files.text import read_text
from normtrace.files.yaml_tree import MAX_BYTES
from normtrace.inference.design import Design, Scope
from normtrace.project.case_table import CaseTable
from normtrace.project.draft import Draft
from normtrace.project.importing import import_model
from normtrace.project.parts_import import judged, parts_draft, parts_table
from normtrace.project.parts_summary import carried_lines
from normtrace.project.summary import with_remarks
from normtrace.provenance.words import Words
from normtrace.render.outline import Line
from normtrace.workbench.requests import Attached, Role
from normtrace.workbench.studies import Studies
from normtrace.workbench.workspace import SUFFIXES


class Import:
    """`draft` is None for a project file, and `parts` for all but a parts list."""

    def __init__(self, studies: Studies, attached: Attached) -> None:
        self.dropped, self.notices = studies.workspace.dropped, Notices()
        self.source = source = Source(self.dropped.path(attached.id))
        self.draft: Draft | None = None
        self.parts: CaseTable | None = None
        if source.path.suffix.lower() in SUFFIXES:
            return
        if not source.is_folder and not program_of(source):
            self.parts = parts_table(source, studies.program, attached.choices.within(source), self.notices)
        if self.parts:
            judged(self.parts, {}, studies.program)
            self.draft = parts_draft(self.parts, {}, studies.program, source.path.stem)
        else:
            self.draft = import_model(source.path, self.notices)
            self.draft.name = "" if source.is_folder else self.draft.name
            for each in (each for each in self.draft.assumptions if each.get("source") == attached.id):
                each["source"] = attached.name

    @property
    def roles(self) -> list[Role]:
        """A model's own combinations are the list to judge."""
        roles: list[Role] = ["model"] if self.draft else []
        if any(each.combinations for each in self.notices.readings):
            roles.append("combos")
        return roles

    def text(self, words: Words) -> str:
        if self.draft is None:
            return read_text(self.source.path, MAX_BYTES)
        return self.dropped.without_folders(with_remarks(self.draft, self.notices, [], words))

    def notes(self, words: Words) -> list[Line]:
        if self.draft is None:
            return [
                Line(
                    words.say("This starts a copy. To go on with its sign-offs and files, use Open instead.")
                )
            ]
        return [*(carried_lines(self.parts, words) if self.parts else ()), *notice_lines(self.notices, words)]

    def doubts(self, design: Design) -> Iterator[tuple[str, str, str, str]]:
        """A part, a fact, and the value that a cell of its row suggests although the project has another."""
        elements, parts = {each.name: each for each in design.elements}, self.parts
        for name, row in zip(parts.names, parts.table.rows, strict=True) if parts else ():
            for fact, value, cell in parts.mentions(row) if parts and name in elements else ():
                # What the row says in the fact's own column is a considered choice.
                if parts and fact not in parts.givens(row):
                    found = design.case(Scope(name, elements[name])).find(fact).value
                    yield from [(name, fact, value, cell)] * (found != value)


def import_of(studies: Studies, attached: Attached) -> Import:
    """The page asks for it after each change to the project."""
    return studies.latest("import", (attached.id, attached.choices), lambda: Import(studies, attached))

"""What the page in the browser may ask for. It changes with the page, and is not public."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, get_type_hints

from normtrace.api.answers import ask_several
from normtrace.api.rules import RuleSource, program_for, rules_from
from normtrace.errors import Error, Place
from normtrace.files.json_text import unrepeated
from normtrace.render.document import Data
from normtrace.workbench import project_pages, result_pages
from normtrace.workbench.requests import Ask
from normtrace.workbench.settings import own_key, settings_folder
from normtrace.workbench.studies import Studies
from normtrace.workbench.workspace import ChangedOutsideError, Workspace

__all__ = ["Ask", "ChangedOutsideError", "Workbench", "settings_folder", "unrepeated"]


class Workbench:
    """Without a project, new ones are saved in `folder`."""

    def __init__(
        self, project: Path | None, folder: Path, rules: RuleSource = None, engine: str = "native"
    ) -> None:
        if project and (project.is_dir() or not project.parent.is_dir()):
            raise Error("name a project file, in a folder that exists.", Place(str(project)))
        self.key = own_key(settings_folder())
        self._rules, self._engine = rules_from(rules), engine
        self._studies = Studies(program_for(self._rules, engine), workspace := Workspace(project, folder))
        self.drop, self.without_folders, self.close = (
            workspace.drop,
            workspace.without_folders,
            workspace.close,
        )

    def ask(self, body: Ask) -> Data:
        found: Data = json.loads(
            ask_several(body.ask, body.facts, self._rules, self._engine).to_json(body.lang)
        )
        return found

    def pages(self) -> dict[str, tuple[type, Callable[[Any], Data | bytes | None]]]:
        """By name, the type of each request and what answers it."""
        return {
            name: (get_type_hints(page)["body"], partial(self._studies.answer, page))
            for name, page in (project_pages.PAGES | result_pages.PAGES).items()
        }

"""init: an interview that asks only what can still change a result."""

import sys
from pathlib import Path
from typing import Annotated

from normtrace.api import Error, Message
from normtrace.api.opening import interviewed
from normtrace.cli import options as o
from normtrace.cli.parsing import Option


def init(
    project: Annotated[Path | None, Option(metavar="PROJECT", help="Default: project.yaml.")] = None,
    facts: o.Set = None,
    output: o.Output = None,
    lang: o.Lang = "en",
    rules: o.RuleFolders = None,
    engine: o.Engine = "native",
) -> None:
    """Start a project by asking only what matters. An empty answer leaves a question open."""
    if project and output:
        raise Error(Message("name the new file once: either as PROJECT or with -o."))
    path, loaded = project or output or Path("project.yaml"), o.rule_base(rules, lang)
    o.require_new(path)
    interviewed(str(path), o.assignments(facts), loaded, engine, lang, _ask, _tell).save(path)
    o.tell_written(path, loaded, lang)


def _ask(text: str) -> str | None:
    print(f"{text}: ", end="", file=sys.stderr, flush=True)
    answer = sys.stdin.readline()
    if not answer or not sys.stdin.isatty():
        print(answer.strip(), file=sys.stderr)
    return answer or None


def _tell(message: str) -> None:
    print(f"  {message}", file=sys.stderr)

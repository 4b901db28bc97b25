"""The commands about the rule base."""

from pathlib import Path
from typing import Annotated

from normtrace.api import Error, Message
from normtrace.cli import options as o
from normtrace.cli.parsing import Option

Search = Annotated[list[str] | None, Option(metavar="TEXT", help="A clause or words.")]


def rules(
    text: Search = None,
    project: Annotated[
        Path | None,
        Option("--project", metavar="PROJECT", help="Say whether each rule applies, and why."),
    ] = None,
    facts: o.Set = None,
    form: o.Format = None,
    output: o.Output = None,
    lang: o.Lang = "en",
    rules: o.RuleFolders = None,
    engine: o.Engine = "native",
) -> None:
    """Find rules by clause or word."""
    if facts and not project:
        raise Error(Message("--set changes a project. Add --project."))
    loaded, words = o.rule_base(rules, lang), " ".join(text or ())
    found = o.open_project(project, facts, loaded, engine).rules(words) if project else loaded.find(words)
    o.deliver(found, form, output, lang)


def coverage(
    form: o.Format = None, output: o.Output = None, lang: o.Lang = "en", rules: o.RuleFolders = None
) -> None:
    """List each clause with its treatment and its rules."""
    o.deliver(o.rule_base(rules, lang).coverage(), form, output, lang)


def facts(
    text: Search = None,
    form: o.Format = None,
    output: o.Output = None,
    lang: o.Lang = "en",
    rules: o.RuleFolders = None,
) -> None:
    """List the facts that can be given or asked for."""
    o.deliver(o.rule_base(rules, lang).facts(" ".join(text or ())), form, output, lang)


def schema(
    kind: Annotated[str, Option(metavar="project|rules")],
    form: o.Format = None,
    output: o.Output = None,
    lang: o.Lang = "en",
    rules: o.RuleFolders = None,
) -> None:
    """Write the JSON Schema, for completion and checks in an editor."""
    o.deliver(o.rule_base(rules, lang).schema(kind), form, output, lang)


def verify(
    form: o.Format = None, output: o.Output = None, lang: o.Lang = "en", rules: o.RuleFolders = None
) -> None:
    """Prove that the rules have no conflict, gap or dead row, and run their examples."""
    o.deliver(o.rule_base(rules, lang).verify(), form, output, lang)

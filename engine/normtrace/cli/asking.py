"""ask."""

from typing import Annotated

from normtrace.api import Error, Message
from normtrace.api.answers import ask_several
from normtrace.cli import options as o
from normtrace.cli.parsing import Option


def ask(
    terms: Annotated[
        list[str], Option(metavar="FACT|NAME=VALUE", help="A fact to ask for, or one that is given.")
    ],
    facts: o.Set = None,
    form: o.Format = None,
    output: o.Output = None,
    lang: o.Lang = "en",
    rules: o.RuleFolders = None,
    engine: o.Engine = "native",
) -> None:
    """Answer questions without a file, with the reasons."""
    if all("=" in term for term in terms):
        raise Error(Message("name a fact to ask for, as in: normtrace ask psi_0 code=DE action=wind"))
    questions, given = o.questions_and_facts(terms, facts)
    o.deliver(ask_several(questions, given, o.rule_base(rules, lang), engine), form, output, lang)

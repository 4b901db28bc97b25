"""Finds the phrases that the package can say."""

import ast
import re
from functools import cache
from pathlib import Path

import normtrace
from normtrace.cli import COMMANDS, command
from normtrace.cli.parsing import COMPLAINTS

PACKAGE = Path(normtrace.__file__).parent


@cache
def modules():
    paths = sorted(PACKAGE.rglob("*.py"))
    return {p.relative_to(PACKAGE).as_posix(): ast.parse(p.read_text(encoding="utf-8")) for p in paths}


def called(node):
    if isinstance(node, ast.Call):
        return getattr(node.func, "attr", None) or getattr(node.func, "id", None)
    return None


def has_words(text):
    return bool(re.search("[A-Za-z]", re.sub(r"\{[^{}]*\}", "", text)))


def _literals(node):
    if isinstance(node, ast.IfExp):
        return [*_literals(node.body), *_literals(node.orelse)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def _in_call(node):
    name = called(node)
    if name in ("say", "Message", "needs_extra") and node.args:
        yield from _literals(node.args[0])
    elif name == "word" and len(node.args) == 2:
        noun = node.args[1].args[0] if called(node.args[1]) else node.args[1]
        yield from (f"unknown {each} {{word}}. {{remedy}}" for each in _literals(noun))
    elif name == "Option":
        texts = {each.arg: "".join(_literals(each.value)) for each in node.keywords}
        yield texts.get("help", "")
        yield from re.findall("[A-Z]{2,}", texts.get("metavar", ""))


def phrases_by_file():
    for file, tree in modules().items():
        yield from ((file, phrase) for node in ast.walk(tree) for phrase in _in_call(node))
    yield from (("cli/parsing.py", each) for each in (*COMPLAINTS, *(command(c).__doc__ for c in COMMANDS)))
    for path in PACKAGE.rglob("*.js"):
        found = re.findall(r'\bt\(\s*"([^"]+)"', path.read_text(encoding="utf-8"))
        yield from ((path.relative_to(PACKAGE).as_posix(), each) for each in found)


def phrases_in_source():
    return {phrase for _, phrase in phrases_by_file() if has_words(phrase)}

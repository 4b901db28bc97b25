import ast
import re
from pathlib import Path

import normtrace
from leaks import shipped_texts
from normtrace.api.rules import program_for
from normtrace.provenance.words import words_in

BASE = program_for(None).base
LANGUAGES = BASE.vocabulary.languages


def test_every_shipped_text_is_in_three_languages():
    assert [
        f"{place}: {text.en}" for place, text in shipped_texts() if not all(map(text.get, LANGUAGES))
    ] == []


def test_no_english_word_stays_in_a_citation():
    def english(text):
        return set(re.findall(r"\b[A-Za-z][a-z]{2,}\b", text))

    german = words_in(BASE, "de")
    left = {word for r in BASE.rules.values() for word in english(r.at) & english(german.citation(r))}
    assert left == set()


def phrases_in_source():
    for path in Path(normtrace.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_call = isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in (
                "say",
                "Message",
            )
            if is_call and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value
    for path in Path(normtrace.__file__).parent.rglob("*.js"):
        yield from re.findall(r'\bt\("([^"]+)"', path.read_text(encoding="utf-8"))


def test_every_phrase_is_translated():
    worded = {each for each in phrases_in_source() if re.search("[A-Za-z]", re.sub(r"\{\w+\}", "", each))}
    assert sorted(worded - set(LANGUAGES["de"].phrases)) == []
    assert LANGUAGES["de"].phrases.keys() == LANGUAGES["da"].phrases.keys()

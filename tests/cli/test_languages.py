"""What a command says about bad input is in the language of --lang."""

import json
import re
import zipfile

import pytest

from leaks import leaks
from normtrace.cli import COMMANDS

LANGUAGES = pytest.mark.parametrize("lang", ["de", "da"])
# What is typed stays as it is: a text in quotes, an option with its choices, a command and a file's name.
TYPED = re.compile(
    r"""'[^']*'|"[^"]*"|--[\w-]+( \w+(\|\w+)+)?|project\|rules|\S*\.[a-z]\w+"""
    rf"|normtrace( ({'|'.join(COMMANDS)}))?"
)
PROJECT = """
    facts: {code: DE, consequence_class: CC2}
    actions: {G: {action: permanent}, Q: {action: imposed, category: B}}
"""
ENVELOPE, AUDIT = ("envelope", "p.yaml", "--limit-state", "STR"), ("audit", "p.yaml", "--combos")
S2K = 'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000\nTABLE:  "LOAD PATTERN DEFINITIONS"\n   LoadPat=G\n'
RULE = "rules:\n  - {{id: a, clause: '1', kind: NDP, says: Ours., {}}}\n"
# The command, the bad file's name and content, and a part of the German and of the Danish error.
BAD_FILES = [
    (("derive",), "a.yaml", None, "Datei gibt es nicht", "Filen findes ikke"),
    (("derive",), "a.yaml", "facts: {code: DE\nname: a", "',' oder '}' fehlt", "',' eller '}' mangler"),
    (("derive",), "a.yaml", "facts:\n\tcode: DE", "Tabulatoren", "tabulatorer"),
    (("derive",), "a.yaml", "name: a\nname: b", "a.yaml:2: 'name' steht schon", "allerede i linje 1"),
    (("derive",), "a.yaml", "xyzzy: 1", "Zur Wahl stehen: 'format', ", "Vælg mellem: 'format', "),
    (("derive",), "a.yaml", "format: 7", "Format 7 ist neuer", "Format 7 er nyere"),
    (("derive",), "a.yaml", "facts: {altitude: 1.200}", "1,2 oder 1200 m", "1,2 eller 1200 m"),
    (("derive",), "a.yaml", "facts: {altitude: 99999}", "außerhalb", "uden for"),
    (("derive",), "a.yaml", "facts: {altitude: 3 kg}", "Einheit 'kg'", "Enheden 'kg'"),
    (("derive",), "a.yaml", "facts: {section: HEA 205}", "HEA 200 und HEA 220", "HEA 200 og HEA 220"),
    (("derive",), "a.yaml", "facts: {section: I 200}", "IPN 200 für", "IPN 200 ved"),
    (ENVELOPE, "a.csv", "a,b\n1,2", "Keine Kopfzeile", "overskriftsrække"),
    (ENVELOPE, "a.csv", "x,G,Q\n0,1,\n1,2,3", "a.csv:2: Die Spalte 'Q' ist leer", "Kolonnen 'Q' er tom"),
    (ENVELOPE, "a.csv", "x,LF,M\n0.5,G,1\n0.5,Q,2\n0.5,Q,3", "'Q' bei x 0,5", "'Q' ved x 0,5"),
    (ENVELOPE, "a.csv", "x,LF,M\n0,G,1\n0,S,2", "Vorhanden: S.", "Til stede: S."),
    (ENVELOPE, "a.csv", "x\tG\tQ\n0\t1.250\t2", "Komma ('comma')", "komma ('comma')"),
    (ENVELOPE, "a.xlsx", "PK\x03\x04 cut off", "keine lesbare", "ikke en læsbar"),
    (ENVELOPE, "a.pdf", "%PDF-1.7", "ein PDF-Dokument", "et PDF-dokument"),
    (AUDIT, "a.csv", "a,b\n1,2", "'Grenzzustand'", "'Grænsetilstand'"),
    (AUDIT, "a.csv", "name,expression\nA,1.35*G + (Q", "am Ende", "til ende"),
    (AUDIT, "a.csv", "name,expression\nA,1.35*G + X", "'X' in 'A' ist kein", "'X' i 'A' er ikke"),
    (AUDIT, "a.csv", "name,A,B\nG,1.35,1\nQ,1.5,x", "a.csv, Spalte C", "a.csv, kolonne C"),
    (AUDIT, "a.json", "{", "kein gültiges JSON", "ikke gyldig JSON"),
    (("import",), "a.s2k", S2K, "abgeschnitten", "afkortet"),
    (("import",), "a.ifc", "ISO-10303-21;\nHEADER;\n", "abgeschnitten", "afkortet"),
    (("import",), "a.struxml", '<database xmlns="urn:strusoft"><entities>', "beschädigt", "beskadiget"),
]


@pytest.fixture
def refusal(cli, write, tmp_path, monkeypatch):
    write("p.yaml", PROJECT)
    monkeypatch.chdir(tmp_path)

    def refusal(lang, *arguments):
        result = cli(*arguments, "--lang", lang)
        assert (result.status, result.out) == (2, "")
        assert leaks(TYPED.sub(" ", result.err), lang) == []
        return result.err

    return refusal


@LANGUAGES
@pytest.mark.parametrize(("command", "name", "content", "german", "danish"), BAD_FILES)
def test_a_bad_file(refusal, write, lang, command, name, content, german, danish):
    if content is not None:
        write(name, content)
    assert {"de": german, "da": danish}[lang] in refusal(lang, *command, name)


@LANGUAGES
def test_a_workbook_with_two_tables_and_an_archive(refusal, book, lang):
    rows = [["name", "G", "Q"], ["A", 1.35, 1.5]]
    said = refusal(lang, *AUDIT, book(A=rows, B=rows))
    assert {"de": "Blätter 'A' und 'B'", "da": "Arkene 'A' og 'B'"}[lang] in said
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.writestr("a.txt", "")
    assert {"de": "Entpacken Sie", "da": "Pak det ud"}[lang] in refusal(lang, "import", "a.zip")


@LANGUAGES
@pytest.mark.parametrize(
    ("rule", "german", "danish"),
    [
        ("when: altitude = 3, notice: true", "Vergleichen Sie mit '=='.", "Sammenlign med '=='."),
        ("when: action == snov, notice: true", "Meinten Sie 'snow'?", "Mente du 'snow'?"),
        ("force: shall, notice: true", "'must', 'should'", "'must', 'should'"),
        ("when: altitude > 3", "Diese hat 0.", "Denne har 0."),
        ("then: {altitude: 2 * altitude}", "'altitude' braucht 'altitude'", "'altitude' kræver 'altitude'"),
    ],
)
def test_a_pack_that_cannot_be_loaded(refusal, pack, lang, rule, german, danish):
    said = refusal(lang, "ask", "psi_0", "--rules", pack(RULE.format(rule)))
    assert "rules.yaml:3" in said and {"de": german, "da": danish}[lang] in said


@LANGUAGES
def test_a_value_of_a_pack_under_another_code(refusal, pack, lang):
    folder = pack("extends: {action: {values: [wave]}}\n" + RULE.format("notice: true"))
    # The second time, the rules come from the cache.
    for _ in range(2):
        said = refusal(lang, "ask", "psi_0", "code=DK", "action=wave", "--rules", folder).replace("wave", "")
        assert {"de": "Regelpaket 'office'", "da": "regelpakken 'office'"}[lang] in said


@LANGUAGES
@pytest.mark.parametrize(
    "arguments",
    [
        ["xyzzy"],
        ["derive"],
        ["derive", "p.yaml", "--xyzzy"],
        ["combos", "p.yaml", "--combination-no", "x"],
        ["combos", "p.yaml", "--count=1"],
        ["derive", "p.yaml", "-o"],
        ["derive", "p.yaml", "--format", "json", "--format", "text"],
        ["derive", "p.yaml", "--engine", "x"],
        ["derive", "p.yaml", "--set", "x"],
        ["derive", "p.yaml", "-o", "x/y.txt"],
        ["derive", "p.yaml", "--rules", "x"],
        ["ask", "code=DE"],
    ],
)
def test_bad_arguments(cli, refusal, lang, arguments):
    assert refusal(lang, *arguments).splitlines()[-1] != cli(*arguments).err.splitlines()[-1]


@LANGUAGES
@pytest.mark.parametrize("command", COMMANDS)
def test_help(cli, lang, command):
    result = cli(command, "--help", f"--lang={lang}")
    assert result.status == 0 and result.out.startswith({"de": "Aufruf: ", "da": "Brug: "}[lang])
    assert leaks(TYPED.sub(" ", result.out), lang) == []


@LANGUAGES
def test_the_list_of_commands(cli, lang):
    result = cli("--lang", lang, "--help")
    assert result.status == 0 and all(f"\n  {name} " in result.out for name in COMMANDS)
    assert leaks(TYPED.sub(" ", result.out), lang, own=COMMANDS) == []


def test_the_language_may_stand_before_the_command(cli):
    result = cli("--lang", "de", "ask", "psi_0", "code=DE", "action=wind")
    assert result.status == 0 and "= 0,6" in result.out


def test_an_unknown_language_is_refused_in_english(cli):
    assert cli("ask", "psi_0", "--lang", "fr").err.startswith("unknown language 'fr'.")


def test_a_language_of_a_pack_tells_errors(cli, pack):
    folder = pack(
        "language: {code: sv}\nphrases: {'no such file. Check the name and the folder.': Filen saknas.}"
    )
    assert cli("derive", "x.yaml", "--rules", folder, "--lang", "sv").err == "x.yaml: Filen saknas.\n"


def test_notices_are_translated_and_the_keys_of_json_are_not(cli, write):
    table = write("a.csv", "Titel\nx,G,Q,Bemerkung\n0,1,2,a")
    result = cli("envelope", write("p.yaml", PROJECT), table, "--lang", "de", "--format", "json")
    content = json.loads(result.out)
    assert content["read"][0]["passed_over"] == {"above the header": 1}
    assert f"{table}:2: Nicht gelesen: Bemerkung" in content["messages"]

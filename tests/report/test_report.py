"""The design basis in each format."""

import json
import re
import zipfile
from html.parser import HTMLParser
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest

from normtrace.render.typesetting import typeset

NAMES = ("=1+1", "<b>", "#x $y", "*a_b*", "\\ \" ' &amp; @r")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.text = ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_data(self, data):
        self.text += data


def text_of(path):
    if path.suffix == ".pdf":
        return (
            "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
            .translate({0x200B: "", 0xAD: "-"})
            .replace("-\n", "-")
        )
    if path.suffix == ".docx":
        return "".join(each.text or "" for each in docx.Document(path).element.iter("{*}t"))
    return Page(path).text


@pytest.mark.parametrize("suffix", [".html", ".pdf", ".docx"])
@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", ["Design basis", "1.35"]),
        ("de", ["Bemessungsgrundlagen", "1,35"]),
        ("da", ["Konstruktionsgrundlag", "1,35"]),
    ],
)
def test_report_in_each_format_and_language(cli, hall, tmp_path, suffix, lang, words):
    target = tmp_path / f"report{suffix}"
    assert cli("report", hall, "-o", target, "--lang", lang).status == 0
    text = text_of(target)
    assert [
        word for word in [*words, "DIN EN 1990/NA:2010-12", "2012-08", "γ", "ψ"] if word not in text
    ] == []
    assert "gamma_" not in text


def test_shared_proof_names_each_replaced_value(cli, write):
    facts = "facts: {code: DE, consequence_class: CC2}\n"
    project = write("p.yaml", facts + "elements: {frame: {construction_type: frame, steel_grade: S355}}")
    page = re.sub("<[^>]+>", "", cli("report", project, "--appendix").out)
    assert re.findall(r"replaces EN 1993-1-1.*\((γ.*)\)", page) == ["γM0 = 1", "γM1 = 1", "γM2 = 1.25"]
    assert "Findingsnothing to judge" in page


def test_open_results_do_not_share_a_proof(cli, write):
    project = write("p.yaml", "facts: {code: DE, consequence_class: CC2}\nactions: {S: {action: snow}}")
    page = re.sub("<[^>]+>", "", cli("report", project, "--appendix").out)
    assert re.findall(r"^(S.ψ\d): undetermined\n.*\nmay be (.*)", page, re.MULTILINE) == [
        ("S.ψ0", "0.5 or 0.7"),
        ("S.ψ1", "0.2 or 0.5"),
        ("S.ψ2", "0 or 0.2"),
    ]


def test_report_and_record_keep_a_grade_with_its_suffix(cli, hall):
    for command in (["report"], ["derive", "--format", "json"]):
        assert "S355NL" in cli(*command, hall, "--set", "steel_grade=S355NL").out


def test_users_text_stays_text(cli, write, tmp_path):
    cases = {name: {"action": "wind"} for name in NAMES[:3]}
    content = {
        "name": " ".join(NAMES),
        "facts": {"code": "DE", "consequence_class": "CC2", "altitude": 1, "wind_zone": 1},
        "actions": cases,
        "elements": {NAMES[3]: {"construction_type": "crane_runway"}},
        "assumptions": [{"fact": "=1+1.psi_0", "value": 0.1, "source": NAMES[4]}],
    }
    project = write("names.yaml", json.dumps(content))
    cli("checklist", project, "--sign", "independent-check", "--by", "=1+1", "--evidence", "<b>|x")
    for suffix in (".html", ".pdf", ".docx"):
        cli("report", project, "-o", tmp_path / f"report{suffix}")
        assert all(name in text_of(tmp_path / f"report{suffix}") for name in NAMES), suffix
    assert "&lt;b&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")
    for command in (["checklist"], ["audit"], ["combos"], ["compare", "--code", "DK"]):
        target = tmp_path / f"{command[0]}.xlsx"
        cli(*command, project, "-o", target)
        assert any(
            "=1+1" in str(cell) for s in openpyxl.load_workbook(target) for row in s.values for cell in row
        )
        with zipfile.ZipFile(target) as book:
            assert not any(b"<f>" in book.read(name) for name in book.namelist())
        assert not [
            c
            for line in cli(*command, project, "--format", "csv").out.splitlines()
            for c in line.split(",")
            if c.startswith(("=", '"='))
        ]
    assert r"\<b>\|x" in cli("checklist", project, "--format", "markdown").out


@pytest.mark.parametrize(
    "path", sorted((Path(__file__).parents[2] / "facts" / "examples").glob("*.yaml")), ids=lambda p: p.stem
)
def test_every_example_has_a_report(cli, path):
    result = cli("report", path, "--appendix")
    assert (result.status, "Appendix: proofs" in result.out) == (0, True)


def test_symbols_are_typeset_but_names_are_not():
    assert [tuple(span) for span in typeset("gamma_G_sup <= 2 x W_x", names={"W_x"})] == [
        ("γ", "", "symbol"),
        ("G,sup", "", "sub"),
        (" ≤ 2 · W_x", "", ""),
    ]
    assert {span.style for span in typeset("psi_0 = 0.5", "bold")} == {"bold"}
    assert typeset("sites above 1000 m.")[0].text == "sites above 1000\N{NO-BREAK SPACE}m."
    assert [span.text for span in typeset("wind_zone and h_over_b")] == ["wind_zone and h_over_b"]


def test_the_loads_are_worked_in_symbols_and_numbers(cli, tmp_path):
    hall = Path(__file__).parents[2] / "facts" / "examples" / "site-hall.yaml"
    assert cli("report", hall, "-o", tmp_path / "hall.html").status == 0
    text = " ".join(text_of(tmp_path / "hall.html").split())
    loads = text.rpartition("4 Loads")[2].partition("5 Classes and factors")[0]
    # Zone 2 at 300 m, by eq. NA.2: 0.25 + 1.91 (440 / 760)^2 = 0.890, and 0.8 of that on the roof.
    for part in (
        "((altitude + 140) / 760)",
        "((300 + 140) / 760)",
        "= 0.890",
        "= 0.8 · 1 · 1 · 0.890",
        "= 0.712",
    ):
        assert part in loads

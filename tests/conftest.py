import json
import os
import sys
import tempfile
import textwrap
from types import SimpleNamespace

import pytest
import xlsxwriter

import normtrace
from halls import HALL
from normtrace.cli import main

# The tests leave the user's own cache and settings alone.
CACHE = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
os.environ["NORMTRACE_CACHE"] = CACHE.name
os.environ["NORMTRACE_HOME"] = f"{CACHE.name}/settings"


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def project(write):
    """A project in Germany, CC2, at 300 m in wind zone 2, unless a keyword says otherwise."""

    def project(actions, **facts):
        facts = {"code": "DE", "consequence_class": "CC2", "altitude": 300, "wind_zone": 2, **facts}
        listed = ", ".join(f"{name}: {value}" for name, value in facts.items() if value is not None)
        return normtrace.load(
            write("project.yaml", f"format: 1\nfacts: {{{listed}}}\nactions: {{{actions}}}\n")
        )

    return project


@pytest.fixture
def pack(write, tmp_path):
    """A folder of an office's own rules."""

    def pack(rules, codes="[DE]", builds_on=None):
        base = f"builds_on: {builds_on}\n" if builds_on else ""
        write(
            "office/standard.yaml",
            f"format: 1\nid: office\nname: Office manual\nedition: '1'\ntitle: Ours\ncodes: {codes}\n{base}",
        )
        write("office/rules.yaml", "format: 1\n" + textwrap.dedent(rules).lstrip("\n"))
        return tmp_path / "office"

    return pack


@pytest.fixture
def cli(capsys, monkeypatch):
    def cli(*arguments):
        monkeypatch.setattr(sys, "argv", ["normtrace", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        out, err = capsys.readouterr()
        return SimpleNamespace(status=stop.value.code, out=out, err=err)

    return cli


@pytest.fixture
def run(project, cli, write, tmp_path):
    project("G: {action: permanent}, Q: {action: imposed, category: B}")

    def run(command, source, *options):
        path = write("table.csv", source) if isinstance(source, str) else source
        given = ["--combos", path] if command == "audit" else [path, "--limit-state", "STR"]
        result = cli(command, tmp_path / "project.yaml", *given, *options, "--format", "json")
        result.json = json.loads(result.out) if result.out else None
        return result

    return run


@pytest.fixture
def book(tmp_path):
    """A workbook as XlsxWriter leaves it. `change` gets the workbook and its first sheet."""

    def book(*rows, change=lambda workbook, sheet: None, **sheets):
        with xlsxwriter.Workbook(tmp_path / "table.xlsx") as workbook:
            for name, own in (sheets or {"Sheet1": rows}).items():
                sheet = workbook.add_worksheet(name)
                for number, row in enumerate(own):
                    sheet.write_row(number, 0, row)
            change(workbook, workbook.worksheets()[0])
        return tmp_path / "table.xlsx"

    return book


@pytest.fixture
def hall(write):
    return write("hall.yaml", HALL)

"""Files to download, each with what its reader has to know."""

import json
from collections.abc import Callable
from contextlib import suppress

from normtrace.audit.audit import Audit
from normtrace.audit.document import audit_document
from normtrace.checklist.document import checklist_document
from normtrace.combine.listing import list_combinations
from normtrace.combine.planner import Planner
from normtrace.errors import Error
from normtrace.exchange.list_export import format_of, writing_programs
from normtrace.exchange.notices import Notices
from normtrace.exchange.programs import program_of
from normtrace.exchange.reading import notice_lines
from normtrace.files.source import Source
from normtrace.project.combination_list import list_document
from normtrace.provenance.words import Words
from normtrace.render.document import Data, Document
from normtrace.report.content import report_document
from normtrace.workbench import requests as r
from normtrace.workbench.studies import Studies, Study
from normtrace.workbench.views import View

_COPY = "copy"
_LETTERHEAD: tuple[r.Role, r.Role] = ("logo", "template")


def _model(study: Study, body: r.Project) -> Source | None:
    """The analysis program's file that came with the project, if there is one."""
    for each in filter(None, (body.files.get("combos"), body.files.get("model"))):
        with suppress(Error):
            if program_of(source := study.source(each)):
                return source
    return None


def list_formats(studies: Studies, body: r.Project, words: Words) -> Data:
    """Those of the project's own program come first. Each is a name and a title."""
    with studies.of(body) as study:
        source = _model(study, body)
    own = program_of(source) if source else None
    titles = {
        "rfem-xml": words.say("RFEM 6 (XML)"),
        "rfem": words.say("RFEM tables, English"),
        "rfem-de": words.say("RFEM tables, German"),
        "sap2000": "SAP2000",
        "etabs": "ETABS",
    }
    programs = sorted(writing_programs().items(), key=lambda each: (each[1] is not own, "xml" not in each[0]))
    formats = [[name, titles.get(name, program.NAME)] for name, program in programs]
    tables = [["xlsx", "Excel"], ["csv", "CSV"]]
    with suppress(Error):
        if source and not source.is_folder and format_of(source):
            formats.insert(0, [_COPY, words.say("Added to a copy of {name}", name=source.path.name)])
    return {"formats": formats + tables if own else tables + formats}


def download(studies: Studies, body: r.Download, words: Words) -> bytes:
    """A line of JSON with the file's suffix and the notices, and then the file."""
    with studies.of(body) as study:
        notices, into = Notices(), _model(study, body) if body.format == _COPY else None
        document = _document(study, body, notices, into, words)
        data = document.as_bytes(body.format)
        suffixes = (suffix for suffix, name in (document.suffixes or {}).items() if name == body.format)
        suffix = "xlsx" if body.format in ("rfem", "rfem-de") else next(suffixes, body.format.split("-")[-1])
        about = {
            "suffix": into.path.suffix.lstrip(".") if into else suffix,
            "notices": View(study, words).outline(notice_lines(notices, words)),
        }
    return json.dumps(about).encode() + b"\n" + data


def _whole_audit(study: Study, body: r.Project) -> Audit:
    """A document must not pass over a file that could not be read."""
    found, faults = study.audit(body)
    for fault in faults.values():
        raise fault
    return found


def _document(
    study: Study, body: r.Download, notices: Notices, into: Source | None, words: Words
) -> Document:
    if body.kind == "report":
        logo, template = (
            study.source(each).path if each else None for each in map(body.files.get, _LETTERHEAD)
        )
        return report_document(
            _whole_audit(study, body),
            study.checklist(),
            words,
            appendix=body.appendix,
            logo=logo,
            template=template if body.format == "docx" else None,
        )
    if body.kind == "audit":
        return audit_document(_whole_audit(study, body), words)
    if body.kind == "checklist":
        return checklist_document(study.derivation, study.checklist(), 0, words)
    if body.kind == "combinations":
        planner = Planner(study.design).with_rules()
        plans = [study.plan(body.list_id)] if body.list_id else [p.require_decided() for p in planner.plans()]
        return list_document(planner, plans, list_combinations(plans), notices, words, into=into)
    from normtrace.envelope.design_effects import Task
    from normtrace.envelope.document import envelope_document

    found, read = study.envelopes(body)
    tasks = [Task(each.family, each.effects) for each in found]
    return envelope_document([study.plan(body.list_id)], tasks, read, words)


PAGES: dict[str, Callable[..., Data | bytes | None]] = {"formats": list_formats, "download": download}

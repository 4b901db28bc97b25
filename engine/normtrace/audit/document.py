"""An audit as text, as a table and as JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from normtrace.audit import verdicts as v
from normtrace.audit.audit import Audit
from normtrace.audit.findings import AuditFinding, of_prohibition, of_value, threshold_text
from normtrace.exchange.reading import about_input, input_record
from normtrace.inference.proof import Proof
from normtrace.project.basis import basis, basis_record
from normtrace.project.summary import question_line
from normtrace.provenance.words import Words
from normtrace.render.document import Data, Document
from normtrace.render.outline import Line, section, table
from normtrace.render.sheets import Grid

_CLAUSES_SHOWN = 3


def findings_of(audit: Audit, words: Words, for_programs: bool = False) -> list[AuditFinding]:
    """Values in the order of the project file, then the list. Programs get one wording in each language."""
    found = [of_value(each, words) for each in audit.judgements]
    forbidden = {each.subject for each in found if each.verdict == v.NOT_PERMITTED}
    found += [f for each in audit.prohibitions if (f := of_prohibition(each, words)).subject not in forbidden]
    if audit.lists is not None:
        from normtrace.audit.list_findings import of_lists

        found += of_lists(audit, words, words.by_label and not for_programs)
    return found


def has_failed(findings: Sequence[AuditFinding]) -> bool:
    return any(each.verdict not in v.PASSING for each in findings)


def gravest_first(findings: Sequence[AuditFinding]) -> list[AuditFinding]:
    return sorted(findings, key=lambda each: -v.BY_GRAVITY.index(each.verdict))


def verdict_word(verdict: str, words: Words) -> str:
    """`missing` alone would be translated as for a missing fact."""
    return (
        words.say("missing (combination)").removesuffix(" (combination)")
        if verdict == v.MISSING
        else words.term(verdict)
    )


def tally(findings: Sequence[AuditFinding], words: Words) -> str:
    counts = Counter(each.verdict for each in gravest_first(findings))
    # After its number, a word would have to agree with it in other languages.
    form = "{count} {word}" if words.language.code == "en" else "{word}: {count}"
    parts = {each: form.format(count=n, word=verdict_word(each, words)) for each, n in counts.items()}
    if words.by_label and v.MISSING in parts:
        total = sum(each.details["count"] for each in findings if each.verdict == v.MISSING)
        parts[v.MISSING] += " " + words.say("(missing combinations in all: {count})", count=total)
    listed = ", ".join(parts.values())
    return listed or words.say(
        "There is nothing to judge: the project has no assumptions, and no list was given."
    )


def _evidence(audit: Audit) -> list[Proof]:
    plans = [each.plan for each in audit.lists or () if each.plan]
    return [
        *audit.derivation.evidence,
        *(j.proof for j in audit.judgements),
        *(f for p in plans for f in p.proofs),
    ]


def remarks(audit: Audit, words: Words) -> list[Line]:
    close = (Line(threshold_text(each, words)) for each in audit.thresholds)
    return [
        *section(words.say("About the input"), about_input(audit.notices, words)),
        *section(words.say("Close to a threshold"), close),
    ]


def _lines(audit: Audit, findings: Sequence[AuditFinding], words: Words) -> list[Line]:
    say = words.say
    entries = [
        Line(
            f"{verdict_word(each.verdict, words).upper()}  {each.subject}",
            children=[
                Line(each.message),
                *table(each.rows),
                *(Line(words.cited(c)) for c in each.clauses[:_CLAUSES_SHOWN]),
            ],
        )
        for each in gravest_first(findings)
    ]
    return [
        *section(say("Findings"), entries),
        *remarks(audit, words),
        *basis(_evidence(audit), audit.derivation.remarks, words, judged=True),
        *section(say("Open questions"), (question_line(each, words) for each in audit.derivation.questions)),
        Line(tally(findings, words)),
    ]


def _record(audit: Audit, findings: Sequence[AuditFinding], words: Words) -> Data:
    return {
        "findings": [each.record() for each in findings],
        **input_record(audit.notices, words),
        "thresholds": [
            {"fact": each.name, "message": threshold_text(each, words)} for each in audit.thresholds
        ],
        **basis_record(_evidence(audit), audit.derivation.remarks, words),
        "questions": [str(question) for question in audit.derivation.questions],
    }


def _grid(findings: Sequence[AuditFinding], words: Words) -> Grid:
    header = [words.say("verdict"), words.say("subject"), words.say("finding"), words.say("clause")]
    return [header] + [
        [
            verdict_word(each.verdict, words),
            each.subject,
            each.message,
            "; ".join(map(words.cited, each.clauses)),
        ]
        for each in gravest_first(findings)
    ]


def audit_document(audit: Audit, words: Words) -> Document:
    findings = findings_of(audit, words)
    return Document(
        words,
        lambda: _lines(audit, findings, words),
        lambda: _record(audit, findings_of(audit, words, True) if words.by_label else findings, words),
        lambda: {words.say("Findings"): _grid(findings, words)},
        messages=lambda form: about_input(audit.notices, words) * (form != "text"),
    )

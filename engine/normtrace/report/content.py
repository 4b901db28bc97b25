"""What the report says, chapter by chapter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from normtrace.audit import document as audits
from normtrace.audit.audit import Audit
from normtrace.audit.findings import threshold_text
from normtrace.checklist import document as checklists
from normtrace.checklist.items import Item
from normtrace.combine.selection import joined
from normtrace.inference.design import Member, Part
from normtrace.inference.givens import Given, Givens
from normtrace.inference.proof import Proof, standards_behind
from normtrace.language.expressions import Value
from normtrace.project.basis import assumptions, basis
from normtrace.project.derivation import Section
from normtrace.project.member_writer import tie_entries
from normtrace.project.summary import prompt, row_source, shown, source
from normtrace.provenance.digests import code_digest
from normtrace.provenance.words import Words
from normtrace.render.document import Document
from normtrace.render.letterhead import read_logo, read_template
from normtrace.render.outline import Line
from normtrace.render.pages import (
    NO_BREAK,
    Block,
    Heading,
    Pages,
    Paragraph,
    Rich,
    Span,
    Table,
    plain,
    stacked,
)
from normtrace.render.typesetting import typeset
from normtrace.report.appendix import Appendix
from normtrace.report.combinations import combination_blocks
from normtrace.report.loads import is_load, load_blocks

_STYLES = {"ok": "good", "conservative": "good", "done": "good", "undetermined": "warn", "open": ""}


class Content:
    def __init__(self, audit: Audit, items: Sequence[Item], words: Words) -> None:
        self.audit = audit
        self.items = items
        self.words = words
        self.derivation = audit.derivation
        self.design = audit.design
        self.names = audit.design.names

    def rich(self, text: str, style: str = "") -> Rich:
        return typeset(text, style, self.names)

    def header(self, *texts: str) -> list[Rich]:
        return [self.rich(text[:1].upper() + text[1:] if "_" not in text else text) for text in texts]

    def pages(self, appendix: bool) -> Pages:
        say = self.words.say
        chapters = {
            say("Standards and editions"): self.editions(),
            say("Inputs"): self.inputs(),
            say("Assumptions and reliefs"): self.assumptions(),
            say("Loads"): load_blocks(self.derivation, self.words, self.rich),
            say("Classes and factors"): self.factors(),
            say("Load combinations"): combination_blocks(
                self.derivation.plans, self.design.load_cases, self.words
            ),
            say("Elements and execution classes"): self.elements(),
            say("Findings"): self.findings(),
            say("Checklist"): self.checklist(),
        }
        blocks = list(self.cover())
        filled = [(title, own) for title, found in chapters.items() if (own := list(found))]
        for number, (title, own) in enumerate(filled, 1):
            blocks += [Heading(1, plain(f"{number}  {title}")), *own]
        blocks += self.signatures()
        if appendix:
            blocks += [Heading(1, plain(say("Appendix: proofs")), new_page=True)]
            blocks += Appendix(self.words, self.rich).proofs(self.derivation.proofs)
        subject = plain(self.design.name or Path(self.design.file).name)
        return Pages(
            self.words.language.code,
            self.words.language.locale,
            say("Design basis"),
            "".join(s.text for s in subject),
            say("Page"),
            blocks,
        )

    def cover(self) -> Iterator[Block]:
        say, design = self.words.say, self.design
        still_open = len(self.derivation.questions)
        findings = audits.findings_of(self.audit, self.words)
        rows = {
            say("Project file"): plain(Path(design.file).name),
            say("Date"): plain(self.words.date(date.today())),
            say("Digest of the rules"): plain(code_digest(design.program.base, design.code)[:16]),
            say("Open questions"): plain(still_open or say("none"), "warn" * bool(still_open)),
            say("Findings"): plain(
                audits.tally(findings, self.words) if findings else say("nothing to judge"),
                "bad" * audits.has_failed(findings),
            ),
            say("Checklist"): plain(checklists.tally(self.items, self.words)),
        }
        yield Table([], [[plain(name, "muted"), value] for name, value in rows.items()], [1, 3])

    def editions(self) -> Iterator[Block]:
        words, say = self.words, self.words.say
        rows = [
            [
                stacked(plain(each.name, "bold"), plain(words.text(each.title), "muted")),
                plain(words.term(each.status), "warn" * (each.status != "current")),
                self.rich(words.text(each.status_note)) if each.status_note else [],
            ]
            for each in standards_behind([*self.derivation.evidence, *self.derivation.remarks])
        ]
        yield Table(self.header(say("standard"), say("status"), say("remark")), rows, [4, 1.4, 4])
        yield Paragraph(
            plain(
                say(
                    "Only these editions are held. Later editions and amendments exist and are not "
                    "applied. The rules and their translations are model-labelled; they are no substitute "
                    "for the standards or for an engineer."
                )
            )
        )

    def inputs(self) -> Iterator[Block]:
        words, say, design = self.words, self.words.say, self.design
        facts = design.program.facts
        rows = [
            [
                self.rich(words.text(facts[name].label)),
                self.rich(name, "muted"),
                self.given(name, given),
            ]
            for name, given in design.facts.items()
        ]
        yield Table(self.header(say("input"), say("fact"), say("value")), rows, [4, 3, 3])
        for title, members in ((say("Actions"), design.actions), (say("Elements"), design.elements)):
            rows = []
            for member in members:
                parts = [
                    plain(p.name) + plain(": " * bool(p.facts)) + self.stated(p.facts, "; ") + plain(ties)
                    for p in member.parts
                    for ties in ["".join(f"; {each}" for each in self.ties(p))]
                ]
                rows.append(
                    [
                        plain(member.name, "bold"),
                        stacked(self.stated(member.facts, "\n"), *map(plain, self.ties(member))),
                        stacked(*parts, *self.choices(member)),
                    ]
                )
            if rows:
                header = self.header(
                    say("name"),
                    say("input"),
                    say("load cases") if members is design.actions else say("layers"),
                )
                width = 2 + any(row[2] for row in rows)
                yield Heading(2, plain(title))
                yield Table(
                    header[:width],
                    [row[:width] for row in rows],
                    [1.6, 4.2, 4.2] if width == 3 else [1.6, 8.4],
                )
        if questions := self.derivation.questions:
            yield Heading(2, plain(say("Open questions")))
            yield Table(
                [],
                [[self.rich(str(each), "warn"), self.rich(prompt(each, words))] for each in questions],
                [3, 7],
            )
        elif unused := [name for name, _ in self.derivation.unused]:
            yield Paragraph(
                self.rich(f"{say('Given, but not needed for these results')}: {', '.join(unused)}", "muted")
            )

    def ties(self, owner: Member | Part) -> list[str]:
        say = self.words.say
        labels = {"excludes": say("never with"), "needs": say("only with"), "with": say("follows")}
        return [f"{labels[key]} {', '.join(sorted(names))}" for key, names in tie_entries(owner).items()]

    def choices(self, action: Member) -> Iterator[Rich]:
        for index, choice in enumerate(action.choices):
            sums = [
                joined(case if by == 1 else f"{self.words.number(by)}*{case}" for case, by in each)
                for each in choice
            ]
            label = self.words.say("and one of") if index else self.words.say("acts as one of")
            yield plain(f"{label}: ", "muted") + plain(" | ".join(sums))

    def given(self, name: str, given: Given) -> Rich:
        spans: Rich = []
        for each in given.entries or [given]:
            where = self.words.where(each.where, self.design.program.facts[name], " ")
            spans += [
                *plain("; " * bool(spans)),
                *self.value(name, each.spelling or each.value),
                *plain(where),
            ]
        return spans

    def value(self, name: str, value: Value) -> Rich:
        fact = self.design.program.facts[name]
        text = self.words.spoken(value, fact)
        return self.rich(text) if fact.is_numeric else plain(text)

    def stated(self, facts: Givens, separator: str) -> Rich:
        spans: Rich = []
        for name, given in facts.items():
            if not given.context:
                label = self.words.text(self.design.program.facts[name].label)
                spans += [
                    *[Span(separator)] * bool(spans),
                    *self.rich(f"{label}: ", "muted"),
                    *self.given(name, given),
                ]
        return spans

    def assumptions(self) -> Iterator[Block]:
        words, say, evidence = self.words, self.words.say, self.derivation.evidence
        rows = [
            [
                self.rich(words.text(fact.label)) + plain(f" ({', '.join(own)})" * bool(own)),
                self.rich(fact.name, "muted"),
                self.value(fact.name, value),
            ]
            for (fact, value), own in assumptions(evidence).items()
            if not fact.confirm
        ]
        if rows:
            yield Table(self.header(say("assumed"), say("fact"), say("value")), rows, [4, 3, 3])
        for section in basis(evidence, self.derivation.remarks, words):
            if section.kind == "heading" and section.text != say("Assumptions"):
                yield Heading(2, plain(section.text))
                yield Table([], [self.pair(line) for line in section.children], [4, 6])

    def pair(self, line: Line) -> list[Rich]:
        """A statement with its label, or a clause with what it says."""
        left, right = (line.text, line.aside) if line.kind != "rule" else line.text.split(": ", 1)
        return [
            self.rich(left),
            stacked(self.rich(right), *(each for child in line.children for each in self.below(child))),
        ]

    def below(self, line: Line) -> list[Rich]:
        code = (plain(each.text.replace("  ", NO_BREAK * 4), "muted") for each in line.children)
        return [self.rich(line.text), *code]

    def factors(self) -> Iterator[Block]:
        say, derivation = self.words.say, self.derivation
        if findings := _without_loads(derivation.project).get(""):
            yield self.results(findings)
        for title, section in (
            (say("Combination factors"), _without_loads(derivation.actions)),
            (say("Partial factors"), derivation.limit_states),
        ):
            if section:
                yield Heading(2, plain(title))
                yield self.grid(section)

    def results(self, findings: Sequence[Proof]) -> Table:
        words, say = self.words, self.words.say
        rows = [
            [
                self.rich(words.text(each.fact.label)),
                self.rich(each.target, "muted"),
                self.rich(shown(each, words, spoken=True), "bold" if each.value is not None else "warn"),
                self.rich(source(each, words), "muted"),
            ]
            for each in findings
            if each.fact
        ]
        return Table(
            self.header(say("result"), say("fact"), say("value"), say("clause")), rows, [2.7, 2.6, 1.8, 3.5]
        )

    def grid(self, section: Section) -> Table:
        words = self.words
        names = list(dict.fromkeys(each.target for findings in section.values() for each in findings))
        rows = []
        for scope, findings in section.items():
            values = {each.target: shown(each, words) for each in findings}
            cells = [plain(values.get(name, "–")) for name in names]
            rows.append([plain(scope, "bold"), *cells, self.rich(row_source(findings, words), "muted")])
        header = [[], *map(self.rich, names), *self.header(words.say("clause"))]
        name_width = min(4, max(2, max(map(len, section)) / 5))
        return Table(header, rows, [name_width, *[1.1] * len(names), 5.2], range(1, len(names) + 1))

    def elements(self) -> Iterator[Block]:
        for name, findings in self.derivation.elements.items():
            yield from [Heading(2, plain(name))] * bool(name)
            yield self.results(findings)

    def findings(self) -> Iterator[Block]:
        words, say = self.words, self.words.say
        found = audits.gravest_first(audits.findings_of(self.audit, words))
        rows = [
            [
                plain(audits.verdict_word(each.verdict, words), _STYLES.get(each.verdict, "bad")),
                stacked(
                    self.rich(each.subject, "bold"),
                    self.rich(each.message),
                    *(plain(words.cited(c), "muted") for c in each.clauses[:2]),
                ),
            ]
            for each in found
        ]
        yield (
            Table(self.header(say("verdict"), say("finding")), rows, [1.8, 8.2])
            if rows
            else Paragraph(plain(audits.tally(found, words)))
        )
        for header, *body in (each.rows for each in found if each.rows):
            yield Table(
                self.header(*header),
                [list(map(plain, row)) for row in body],
                [3, 2, 1.3, 1.3, 1, 4],
                (2, 3, 4),
            )
        yield from (Paragraph(self.rich(threshold_text(each, words))) for each in self.audit.thresholds)
        yield from (
            Paragraph(plain(say(phrase, **slots), "muted")) for phrase, slots, _ in self.audit.notices
        )

    def checklist(self) -> Iterator[Block]:
        words, say = self.words, self.words.say
        for title, items in checklists.groups(self.items, words):
            rows = [
                [
                    plain(checklists.state_word(item.state, words), _STYLES.get(item.state, "bad")),
                    stacked(
                        self.rich(checklists.duty_text(duty.items, words)),
                        plain(checklists.remark(item, words), _STYLES.get(item.state, "bad")),
                    ),
                    plain(checklists.force(item, words)),
                    plain(checklists.clause(item, words), "muted"),
                ]
                for duty in checklists.duties(items, words)
                for item in [duty.first]
            ]
            yield Heading(2, plain(title))
            yield Table(
                self.header(say("state"), say("duty"), say("force"), say("clause")),
                rows,
                [1.3, 5.2, 1.0, 2.8],
            )

    def signatures(self) -> Iterator[Block]:
        say = self.words.say
        yield Heading(2, plain(say("Signatures")))
        rows = [[stacked(plain(role), plain(" ")), [], [], []] for role in (say("Prepared"), say("Checked"))]
        yield Table(self.header("", say("name"), say("date"), say("signature")), rows, [1.6, 3, 1.8, 3.6])


def _without_loads(section: Section) -> Section:
    return {scope: kept for scope, own in section.items() if (kept := [p for p in own if not is_load(p)])}


def report_document(
    audit: Audit,
    items: Sequence[Item],
    words: Words,
    *,
    appendix: bool = False,
    logo: Path | None = None,
    template: Path | None = None,
) -> Document:
    picture, letterhead = read_logo(logo) if logo else None, read_template(template) if template else None
    content = Content(audit, items, words)
    return Document(words, pages=lambda: content.pages(appendix)._replace(logo=picture, template=letterhead))

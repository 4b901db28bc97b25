"""A document as PDF. Typst gets it as data, so no text is ever read as markup."""

import json
from pathlib import Path

import typst

from normtrace.render.pages import ACCENT, COLOURS, RULE, SHADE, Pages, Table


def as_pdf(document: Pages) -> bytes:
    blocks = [
        {"kind": type(block).__name__, **block._asdict()}
        | ({"centred": list(block.centred)} if isinstance(block, Table) else {})
        for block in document.blocks
    ]
    colours = COLOURS | {"accent": ACCENT, "shade": SHADE, "rule": RULE}
    data = json.dumps(document._asdict() | {"blocks": blocks, "colours": colours, "logo": None})
    template = Path(__file__).with_name("pages.typ").read_bytes()
    return typst.compile(template, sys_inputs={"document": data})

"""A document as PDF. Typst gets it as data, so no text is ever read as markup."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from normtrace.render.formulas import Math
from normtrace.render.pages import ACCENT, COLOURS, LOGO_BOX, RULE, SHADE, Block, Pages, Table


def _block(block: Block) -> dict[str, object]:
    found = {"kind": type(block).__name__, **block._asdict()}
    if isinstance(block, Table):
        rows = [
            [{"lines": cell.lines()} if isinstance(cell, Math) else cell for cell in row]
            for row in block.rows
        ]
        found |= {"rows": rows, "centred": list(block.centred)}
    return found


def as_pdf(document: Pages) -> bytes:
    logo = document.logo
    data = document._asdict() | {
        "blocks": list(map(_block, document.blocks)),
        "colours": COLOURS | {"accent": ACCENT, "shade": SHADE, "rule": RULE},
        "labels": document.labels._asdict() | {"page": document.page_label},
        "logo": logo and {"file": f"logo.{logo.kind}", "width": logo.fitted(*LOGO_BOX)[0]},
    }
    with TemporaryDirectory(prefix="normtrace-", ignore_cleanup_errors=True) as folder:
        source = Path(folder, "pages.typ")
        source.write_bytes(Path(__file__).with_name(source.name).read_bytes())
        if logo:
            Path(folder, f"logo.{logo.kind}").write_bytes(logo.data)
        return typst.compile(str(source), root=folder, sys_inputs={"document": json.dumps(data)})

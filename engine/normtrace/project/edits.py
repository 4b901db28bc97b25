"""Changes a project's text and keeps its comments, order and spelling."""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from copy import deepcopy
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.tokens import CommentToken

from normtrace.errors import Error, Place, quoted
from normtrace.files.yaml_reader import parse_yaml
from normtrace.files.yaml_tree import Node
from normtrace.inference.design import Design, Member

_NUMBER_OR_TRUTH = re.compile(r"-?(0|[1-9]\d{0,12})(\.\d{1,12})?|true|false")
PARTS = {"actions": "cases", "elements": "layers"}
_LIST_OF_MAPPINGS = "assumptions"


class Edit(NamedTuple):
    """Sets the entry at `path`, or removes it if `value` is None. With `rename`, the value is its new key.

    With `reorder`, the value lists the keys of the mapping at `path` in their new order.
    A step into a list is an index, and the index after the last appends.
    """

    path: Sequence[str]
    value: Any
    rename: bool = False
    reorder: bool = False


def edited(text: str, edits: Sequence[Edit], file: str) -> str:
    expected = unwrapped(parse_yaml(text, file)) or {}
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 10_000
    indents = [len(match[0]) for match in re.finditer(r"^ +(?=[^\s#])", text, re.MULTILINE)]
    step = max(min(indents, default=2), 2)
    offset = 0 if re.search(r"^- ", text, re.MULTILINE) else step
    yaml.indent(mapping=step, sequence=offset + 2, offset=offset)
    out = io.StringIO()
    for edit in edits:
        _apply(expected, edit, deepcopy(edit.value), dict)
    try:
        document = yaml.load(text) or CommentedMap()
        for edit in edits:
            _apply(document, edit, edit.value if edit.rename else _styled(edit.value, yaml), CommentedMap)
        yaml.dump(document, out)
    except (YAMLError, ValueError):
        out = io.StringIO()
    # An alias, or a spelling that the library rewrites, could otherwise change more than was asked.
    if unwrapped(parse_yaml(out.getvalue(), file)) != expected:
        raise Error(
            "this entry cannot be changed here without changing others. Edit the file itself.", Place(file)
        )
    return out.getvalue()


def applied(tree: Any, edits: Sequence[Edit]) -> Any:
    """What the edits make of a project that is given as plain lists and mappings."""
    tree = deepcopy(tree)
    for edit in edits:
        _apply(tree, edit, deepcopy(edit.value), dict)
    return tree


def fact_edits(design: Design, root: Node, name: str, value: object) -> list[Edit]:
    """Those that give a fact, whose name may have a scope."""
    scope, fact = design.split(name)
    if not scope.member:
        return [Edit(["facts", fact.name], value)]
    section = "actions" if scope.member in design.actions else "elements"
    before, path = list[Edit](), [section, scope.member.name]
    if scope.part:
        before, path = part_place(unwrapped(root), section, scope.member, scope.part.name)
    return [*before, Edit([*path, fact.name], value)]


def part_place(tree: Any, section: str, member: Member, name: str) -> tuple[list[Edit], list[str]]:
    """The edits that give a load case or a layer a place for entries of its own, and that place."""
    path, names = [section, member.name, PARTS[section]], [part.name for part in member.parts]
    if isinstance((tree[section][member.name] or {}).get(path[-1]), dict):
        return [], [*path, name]
    if section == "elements":
        return [], [*path, str(names.index(name))]
    return [Edit(path, {each: {} for each in names})], [*path, name]


def unwrapped(node: Node) -> Any:
    if isinstance(node.content, dict):
        return {key: unwrapped(each) for key, each in node.content.items()}
    return [unwrapped(each) for each in node.content] if isinstance(node.content, list) else node.content


def _styled(value: Any, yaml: YAML) -> Any:
    """Numbers go unquoted, and new lists and mappings on one line."""
    if isinstance(value, dict | list):
        styled: Any = (
            CommentedMap((key, _styled(each, yaml)) for key, each in value.items())
            if isinstance(value, dict)
            else CommentedSeq(_styled(each, yaml) for each in value)
        )
        styled.fa.set_flow_style()
        return styled
    return yaml.load(value) if isinstance(value, str) and _NUMBER_OR_TRUTH.fullmatch(value) else value


def _key(container: Any, name: str) -> Any:
    if isinstance(container, dict):
        return next((key for key in container if str(key) == name), name)
    if not isinstance(container, list) or not name.isdecimal() or int(name) > len(container):
        raise Error(f"the project has no entry {quoted(name)} here. Load it again.")
    return int(name)


def _apply(container: Any, edit: Edit, value: Any, mapping: type) -> None:
    *steps, last = edit.path
    for name in steps:
        key = _key(container, name)
        if isinstance(container, dict) and container.get(key) in (None, ""):
            if value is None:
                return
            container[key] = [] if name == _LIST_OF_MAPPINGS else mapping()
        container = container[key] if isinstance(container, dict) or key < len(container) else None
    key = _key(container, last)
    if edit.rename:
        _rename(container, key, value)
    elif edit.reorder:
        for name in edit.value if isinstance(container[key], CommentedMap) else ():
            container[key].move_to_end(_key(container[key], name))
    elif isinstance(container, list):
        if key < len(container) and value is not None:
            container[key] = value
        elif value is not None:
            container.append(value)
        elif key < len(container):
            del container[key]
    elif value is not None:
        container[key] = value
    elif key in container:
        _remove(container, key)


def _remove(container: Any, key: Any) -> None:
    """The comment lines below an entry are stored with it, and must not go with it."""
    keys = list(container)
    comment = container.ca.items.get(key, [None] * 4)[2] if isinstance(container, CommentedMap) else None
    below = comment.value.partition("\n")[2] if comment else ""
    del container[key]
    if below.strip() and keys[-1] != key:
        lines = "\n".join(line.strip().removeprefix("#").strip() for line in below.strip().splitlines())
        container.yaml_set_comment_before_after_key(
            keys[keys.index(key) + 1], before=lines, indent=container.lc.col
        )
    elif comment and below.strip():
        container.yaml_end_comment_extend([CommentToken(below, comment.start_mark)])


def _rename(container: Any, key: Any, name: Any) -> None:
    if not isinstance(container, dict) or key not in container or not isinstance(name, str):
        raise Error(f"the project has no entry {quoted(key)} to rename. Load it again.")
    if _key(container, name) in container:
        raise Error(f"{quoted(name)} is taken. Choose another name.")
    if isinstance(container, CommentedMap):
        container.insert(list(container).index(key), name, container[key])
        container.ca.items.update({name: container.ca.items.pop(key)} if key in container.ca.items else {})
    container[name] = container.pop(key)

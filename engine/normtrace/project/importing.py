"""A project from the load cases of an analysis model. What the model does not tell stays open."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path

from normtrace.errors import Error, Message, quoted
from normtrace.exchange import foreign_words as words
from normtrace.exchange.model import Listed, Model, ModelCase, ModelGroup
from normtrace.exchange.notices import Notices, some_of
from normtrace.exchange.programs import program_of, programs
from normtrace.files.source import Source
from normtrace.language.facts import ACTION, CODE, RELATION
from normtrace.language.slots import Valued
from normtrace.project.draft import Draft, Entries

_ROLE = "role"


def _kinds(name: str) -> tuple[str, ...]:
    return words.words_of("common")["kinds"].mapping()[name].texts()


def import_model(path: Path, notices: Notices, has_code: bool = False) -> Draft:
    """`has_code` says that the user gives the code."""
    if not (program := program_of(source := Source(path))):
        known = Message.joined(", ", (each.NAME for each in programs()))
        raise Error(
            Message(
                "this is no export of {known}, and no parts list with a column such as steel_grade. Export "
                "one of those, or start with 'normtrace init'.",
                known=known,
            ),
            source.place,
        )
    reading = notices.reading(source.place.file, program.NAME)
    model = program.read_model(source, notices)
    reading.load_cases = [case.name for case in model.cases]
    draft = Draft(model.name)
    if model.code or not has_code:
        _set_code(draft, model, notices)
    groups = list(_grouped(model, notices))
    actions = {group.name: _add_group(draft, group, cases, notices) for group, cases in groups}
    for group, _ in groups:
        _add_exclusions(
            draft, actions[group.name], [name for each in group.excludes for name in actions.get(each, ())]
        )
        for name, (fact, value) in product(actions[group.name], group.assumed.items()):
            draft.assumptions.append(_assumption(name, fact, value, path))
    for kind in _kinds("one_at_a_time"):
        names = [name for name, entries in draft.actions.items() if entries.get(ACTION) == kind]
        if len(names) > 1:
            notices.say(
                "{names} are separate {kind} actions, so they are combined with each other. If they are "
                "alternatives, make them load cases of one action.",
                names=some_of(names),
                kind=Valued(ACTION, kind),
            )
    try:
        listed = program.read_combinations(source, notices)
        reading.combinations = len(listed)
        _about_combinations(listed, draft, notices)
    except Error as error:
        notices.say("The model's combinations could not be read: {error}", error=error)
    notices.about_hidden(source.sheets_read)
    return draft


def _assumption(action: str, fact: str, value: str, path: Path) -> Entries:
    setting = words.by_start(words.words_of("common")["factors_hold"], fact)
    where: Entries = (
        {"where": {name: each.text() for name, each in setting.mapping().items()}} if setting else {}
    )
    return {"fact": f"{action}.{fact}", "value": value, **where, "source": path.resolve().name}


def _add_exclusions(draft: Draft, names: Sequence[str], others: Sequence[str]) -> None:
    def can_be_absent(name: str) -> bool:
        return draft.actions[name].get(ACTION) not in (*_kinds("permanent"), *_kinds("no_load"))

    for name in filter(can_be_absent, names):
        if kept := [other for other in others if other != name and can_be_absent(other)]:
            draft.actions[name]["excludes"] = list(
                dict.fromkeys([*draft.actions[name].get("excludes", ()), *kept])
            )


def _set_code(draft: Draft, model: Model, notices: Notices) -> None:
    if code := model.code:
        draft.facts[CODE] = code
        notices.say(
            "'{standard}' is read as the code {code}. Check that its editions are the ones you need.",
            standard=model.standard,
            code=code,
        )
    elif model.standard:
        notices.say(
            "The standard '{standard}' is not held, so the code is left open.", standard=model.standard
        )
    else:
        notices.say("The file names no national code, so the code is left open.")


def _grouped(model: Model, notices: Notices) -> Iterator[tuple[ModelGroup, list[ModelCase]]]:
    for entries in (model.groups, model.cases):
        seen: set[str] = set()
        for entry in entries:
            if not entry.name or not entry.name.isprintable() or entry.name in seen:
                raise Error(
                    Message(
                        "the name {name} is empty, repeated or not printable. Correct it.",
                        name=quoted(entry.name),
                    ),
                    entry.place,
                )
            seen.add(entry.name)
    members: dict[str, list[ModelCase]] = {}
    for case in model.cases:
        members.setdefault(case.group, []).append(case)
    for group in model.groups:
        if cases := members.pop(group.name, None):
            yield group, cases
        else:
            notices.say("'{name}' has no load case and is left out.", group.place, name=group.name)
    for case in (case for cases in members.values() for case in cases):
        notices.say(
            "'{name}' is in no known group and becomes an action of its own.", case.place, name=case.name
        )
        yield ModelGroup(case.name, "", {}, "", case.place), [case]


def _facts(group: ModelGroup, case: ModelCase, notices: Notices) -> dict[str, str] | None:
    """What group and load case say together; None if they contradict each other."""
    own = {name: value for name, value in case.facts.items() if name != _ROLE}
    kinds = (group.facts.get(ACTION), own.get(ACTION))
    narrows = kinds[0] == _kinds("permanent")[0] and kinds[1] in _kinds("permanent")
    is_misplaced = (
        _ROLE in case.facts
        and kinds[0] in (*_kinds("permanent"), *_kinds("accidental"))
        and "cause" not in group.facts
    )
    is_misplaced |= kinds[1] in _kinds("permanent") and group.type.casefold().startswith("variable")
    if is_misplaced or (all(kinds) and kinds[0] != kinds[1] and not narrows):
        notices.say(
            "'{name}' is '{own}', but its group is '{group}'. Its kind is left open.",
            case.place,
            name=case.name,
            own=case.type,
            group=group.type,
        )
        return None
    facts = group.facts | own
    hints = words.hints(f"{case.name} {case.description}")
    if ACTION not in facts:
        return facts
    if "no_load" in hints and facts[ACTION] not in _kinds("no_load"):
        notices.say(
            "'{name}' is kept as {kind}, but its name suggests that it is no load. Check it.",
            case.place,
            name=case.name,
            kind=Valued(ACTION, facts[ACTION]),
        )
    elif hints and facts[ACTION] not in (*hints, *_kinds("no_load")) and facts.get("cause") not in hints:
        notices.say(
            "'{name}' is described as {hint}, but its group is '{group}'. It is kept as {kind}. Check it.",
            case.place,
            name=case.name,
            hint=Valued(ACTION, hints[0]),
            group=group.type or case.type,
            kind=Valued(ACTION, facts[ACTION]),
        )
    return facts


def _add_group(draft: Draft, group: ModelGroup, cases: list[ModelCase], notices: Notices) -> list[str]:
    kinds: dict[object, list[tuple[ModelCase, dict[str, str]]]] = {}
    untold: dict[str, list[ModelCase]] = {}
    for case in cases:
        facts = _facts(group, case, notices)
        if facts is not None and ACTION not in facts:
            untold.setdefault(case.type or group.type, []).append(case)
        facts = facts or {}
        # Load cases of unknown kind stay together only if the file says the same of them.
        kinds.setdefault((facts.get(ACTION) or case.type, facts.get("cause")), []).append((case, facts))
    for wording, own in untold.items():
        phrase = "The load type '{type}' does not tell what '{name}' is. Its kind is left open."
        notices.say(phrase, own[0].place, name=some_of([case.name for case in own]), type=wording)
    names = []
    for members in kinds.values():
        names.append(name := _free_name(draft, group.name))
        draft.actions[name] = _action(group, members, len(kinds) == 1, notices)
        described = (f"{case.name}: {case.description}" for case, _ in members if case.description)
        draft.comments[name] = "; ".join(filter(None, [group.type or members[0][0].type, *described]))
    if len(names) > 1:
        notices.say(
            "'{name}' holds loads of different kinds and is split into {names}.",
            group.place,
            name=group.name,
            names=some_of(names),
        )
    for index, name in enumerate(names if group.relation == "exclusive" else ()):
        _add_exclusions(draft, [name], names[index + 1 :])
    return names


def _free_name(draft: Draft, wanted: str) -> str:
    names = (wanted, *(f"{wanted}-{number}" for number in range(2, len(draft.actions) + 3)))
    return next(name for name in names if name not in draft.actions)


def _action(
    group: ModelGroup, members: list[tuple[ModelCase, dict[str, str]]], is_whole: bool, notices: Notices
) -> Entries:
    shared = {
        name: value for name, value in members[0][1].items() if all(f.get(name) == value for _, f in members)
    }
    own: Entries = {case.name: {n: v for n, v in facts.items() if n not in shared} for case, facts in members}
    entries: Entries = {**shared, "cases": own if any(own.values()) else list(own)}
    relation, kind = group.relation, shared.get(ACTION)
    if group.choices and is_whole and kind not in _kinds("no_load"):
        choices = [
            [each[0] if len(each) == 1 and len(group.choices) > 1 else each for each in c]
            for c in group.choices
        ]
        return entries | ({"one_of_each": choices} if len(choices) > 1 else {"arrangements": choices[0]})
    if group.choices:
        notices.say(
            "The arrangements of '{name}' are not imported. Check its relation.", group.place, name=group.name
        )
    if (
        kind not in _kinds("no_load")
        and len(members) > 1
        and (kind not in _kinds("permanent") or relation == "exclusive")
    ):
        entries[RELATION] = relation or "any"
        if not relation or (relation == "any" and kind in _kinds("one_at_a_time")):
            notices.say(
                "The file does not keep the load cases of '{name}' apart, so they may act in any selection. "
                "If they are alternatives, write 'relation: exclusive'.",
                group.place,
                name=group.name,
            )
    return entries


def _sum(listed: Listed) -> Message:
    parts: list[object] = []
    for factor, case in listed.terms:
        sign = ("-" * (factor < 0), " - " if factor < 0 else " + ")[bool(parts)]
        parts.append(Message("{sign}{factor:f}*{case}", sign=sign, factor=abs(factor).normalize(), case=case))
    return Message.joined("", parts)


def _about_combinations(listed: list[Listed], draft: Draft, notices: Notices) -> None:
    if listed:
        notices.say(
            "The model's combinations ({count}) are not imported; 'audit --combos' judges them.",
            count=len(listed),
        )
    if any(each.non_linear for each in listed):
        notices.say(
            "The model analyses its combinations non-linearly. If the design rests on that, "
            "add 'analysis: non_linear'."
        )
    kinds = {
        entries.get(ACTION) for entries in draft.actions.values() if isinstance(entries.get(ACTION), str)
    }
    for each in [
        each for each in listed if each.situation in _kinds("accidental") and each.situation not in kinds
    ][:1]:
        notices.say(
            "'{name}' = {sum} is accidental, but no load case is. For accidental snow, add an "
            "accidental action that reuses the snow's load cases with that 'factor'.",
            each.place,
            name=each.name,
            sum=_sum(each),
        )

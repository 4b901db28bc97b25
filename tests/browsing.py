"""What a user does on the page."""

from pathlib import Path

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "facts" / "examples"


def at(page, name):
    return page.locator(f'[id="{name}"]')


def settled(page):
    page.wait_for_selector("#app:not([data-busy]) main")


def click(page, name):
    at(page, name).click()
    settled(page)


def enter(page, name, text):
    at(page, name).fill(text)
    at(page, name).press("Enter")
    settled(page)


def choose(page, name, value=None, label=None):
    at(page, name).select_option(value, label=label)
    settled(page)


def drop(page, name, files):
    at(page, name).set_input_files(files)
    settled(page)


def add_action(page, name, kind):
    at(page, "new-actions-name").fill(name)
    choose(page, "new-actions-kind", kind)
    click(page, "new-actions-add")


def answer_all(page, answers):
    """Answers the first question until none is left. Returns the facts in the order in which they came."""
    asked = []
    while page.locator("#questions .question").count():
        name = page.locator("#questions .question").first.get_attribute("id")
        asked.append(fact := name.split("/")[1])
        assert len(asked) < 60 and fact in answers, asked
        if at(page, f"{name}={answers[fact]}").count():
            click(page, f"{name}={answers[fact]}")
        elif at(page, f"{name}-value").evaluate("box => box.tagName") == "SELECT":
            choose(page, f"{name}-value", answers[fact])
            click(page, f"{name}-apply")
        else:
            enter(page, f"{name}-value", answers[fact])
    return asked


def save_as(page, name):
    enter(page, "file-name", name)


def downloaded(page, name):
    with page.expect_download(timeout=60_000) as download:
        at(page, name).click()
    settled(page)
    return download.value

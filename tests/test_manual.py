"""The manual's links lead somewhere, and what it shows a command to print is what the command prints."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = {page: page.read_text(encoding="utf-8") for page in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])}
SHOWN = [
    shown
    for text in PAGES.values()
    for shown in re.findall(r"^\$ xladdin (.*)\n((?:[^$`\n].*\n)+)", text, re.MULTILINE)
]


def prose(text):
    return re.sub(r"```.*?```", "", text, flags=re.DOTALL)


def anchors(text):
    headings = re.findall(r"^#+ (.*)", prose(text), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for page, text in PAGES.items():
        for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', prose(text)):
            path, _, anchor = link.partition("#")
            target = (page.parent / path).resolve() if path else page
            if not target.exists() or (anchor and anchor not in anchors(PAGES[target])):
                broken.append(f"{page.name}: {link}")
    assert broken == []


@pytest.mark.parametrize(("command", "shown"), SHOWN, ids=[command[:40] for command, _ in SHOWN])
def test_a_command_prints_what_the_manual_shows(command, shown, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = cli(*shlex.split(command))
    printed = (run.out + run.err).splitlines()
    assert [line for line in shown.splitlines() if line != "..." and line not in printed] == []

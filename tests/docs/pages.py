"""Read the manual's pages, and follow one as a reader would.

A `yaml` or `csv` block is saved as the file that the paragraph above it names last, and a `diff` block edits that file.
Each line of an `sh` block is run, and must exit with 0, or with the status in its comment `# exits 1`. A `text` block
is the output of the `sh` block above it, where a line `...` stands for any lines. In a `diff`, `...`
stands for the rest of a line.
"""

import re
import shlex
import shutil
from pathlib import Path

from tests.support import ROOT, rbm

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def read(page):
    return (DOCS / page).read_text(encoding="utf-8")


def blocks(page):
    """Each fenced block's language and text, with the paragraph above it."""
    _, *parts = pieces = re.split(r"^```(\w*)\n(.*?)^```\n", read(page), flags=re.DOTALL | re.MULTILINE)
    above = [prose.strip().rpartition("\n\n")[2] for prose in pieces[::3]]
    return list(zip(parts[::3], parts[1::3], above, strict=False))


def follow(page, shell=rbm):
    """Follow the page in the working folder. `shell` takes the arguments of one `rbm` command."""
    printed = ""
    for language, text, above in blocks(page):
        if language == "sh":
            printed = "".join(_run(line, shell) for line in text.splitlines())
        elif language == "text":
            assert shows(text, printed), f"{page} shows:\n{text}\nbut rbm printed:\n{printed}"
        elif language == "diff":
            _edit(_file_named(above), text)
        else:
            assert language in ("yaml", "csv"), f"{page} has a block that is not followed: {language!r}"
            _file_named(above).write_text(text, encoding="utf-8")


def shows(text, printed):
    pattern = "".join(r"(?:.*\n)*" if line == "...\n" else re.escape(line) for line in text.splitlines(keepends=True))
    return re.fullmatch(pattern, printed.replace("\N{NO-BREAK SPACE}", " ")) is not None


def _run(line, shell):
    program, *arguments = shlex.split(line, comments=True)
    if program == "make":
        # These are what runs the tests, so only their existence is checked.
        assert f"\n{arguments[0]}:" in (ROOT / "Makefile").read_text(encoding="utf-8")
        return ""
    if program == "cp":
        for source in arguments[:-1]:
            shutil.copy(ROOT / source.removeprefix("CLONE/"), arguments[-1])
        return ""
    assert program == "rbm", line
    done, status = shell(*arguments), re.search(r"# exits (\d)", line)
    assert done.exit_code == (int(status[1]) if status else 0), f"{line}\n{done.output}"
    return done.output


def _file_named(paragraph):
    return Path(re.findall(r"`([\w/.-]+\.(?:yaml|csv))`", paragraph)[-1])


def _edit(file, diff):
    lines = diff.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] != other) for other in "+-")
    pattern = "^" + re.escape(old).replace(re.escape("..."), ".*")
    text, count = re.subn(pattern, lambda _: new, file.read_text(encoding="utf-8"), flags=re.MULTILINE)
    assert count == 1, f"{file} must have these lines once:\n{old}"
    file.write_text(text, encoding="utf-8")

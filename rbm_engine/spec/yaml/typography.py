"""YAML as people type it: odd spaces and tabs are mended, and a syntax error gets a remedy."""

import re

import yaml

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import YAML_DEPTH
from rbm_engine.spec.yaml.tree import File, Value

_UNUSUAL_SPACES = "\u00a0\u2000-\u200a\u202f\u3000"
_HAS_UNUSUAL_SPACE = re.compile(f"[{_UNUSUAL_SPACES}\u200b\ufeff]")
# Only spaces that give YAML its structure: one inside a name is the author's own.
_STRUCTURAL_SPACES = re.compile(
    rf"(?:^|(?<=[:,\-\[\]{{}}\"']))[ \t{_UNUSUAL_SPACES}]+|[{_UNUSUAL_SPACES}](?=#)", re.MULTILINE
)
_UNUSUAL_SPACE = re.compile(f"[{_UNUSUAL_SPACES}]")
_INDENT = re.compile(r"[ \t]*(?:-[ \t]+)*")
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")

TAB_WIDTHS = (2, 4, 8)
TOO_DEEP = f"the nesting passes the limit of {YAML_DEPTH} levels; check brackets and aliases"


def tidy(text: str, label: str) -> str:
    """One kind of line end, and plain spaces where a word processor or a web page left others."""
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if found := _FORBIDDEN.search(text):
        start = found.start()
        raise InputError.at(
            Place(label, text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)),
            f"the invisible character U+{ord(found[0]):04X} cannot stand in a spec; "
            "delete it, and save the file as plain UTF-8 text",
        )
    if not text.isascii() and _HAS_UNUSUAL_SPACE.search(text):
        text = text.replace("\u200b", "").replace("\ufeff", "")
        text = _STRUCTURAL_SPACES.sub(lambda run: _UNUSUAL_SPACE.sub(" ", run[0]), text)
    return text


def without_tabs(text: str, width: int) -> tuple[str, dict[int, int]]:
    """The text with indenting tabs as spaces, and how far each changed line has moved to the right."""
    lines, shifts = text.split("\n"), {}
    for number, line in enumerate(lines):
        if "\t" in line and (indent := _INDENT.match(line)):
            # After a list's dash a tab only separates, but the keys below may be lined up with it.
            wide = indent[0].expandtabs(width)
            lines[number] = wide + line[indent.end() :]
            shifts[number] = len(wide) - indent.end()
    return "\n".join(lines), shifts


_REMEDIES = (
    (r'"[^"]*\\', "a backslash in double quotes is an escape, so use / or single quotes"),
    (r"^```", "delete the Markdown fence lines around the spec"),
    (r"^(?:<{7}|={7}|>{7})", "finish the merge that left this conflict marker"),
    (r"^\s*(?:- )?\w+:[^\s/\\]", "put a space after the colon"),
    (r"^\s*-[^\W\d]", "put a space after the dash"),
    (r"^\s*[–—•]", "start a list item with a plain hyphen and a space"),
    (r"^[^\[{\"'#]*: [^\[{\"'#]*:(?: |$)", "put text that holds a colon in quotes"),
    (r": +(?:[%@`*&!|>?]|- |-$)", "put text that starts with a sign in quotes"),
    (r": +([\"']).*\1 *[^\s#,}\]]", "put the whole text in one pair of quotes, of a kind that it does not hold"),
    (r"^[^\"#]*\"[^\"]*$|^[^'#]*: +'[^']*$", "close the quote"),
)


def syntax_error(error: yaml.MarkedYAMLError, text: str, file: File) -> InputError:
    """The parser's complaint, with a remedy judged from the lines that it points to."""
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    if not marks:
        return InputError.at(Place(file.label), "this is not valid YAML; compare it with the output of `rbm init`")
    lines = text.split("\n")
    # libyaml looks ahead, so it can meet a run of brackets before the tree's own count does.
    opened = "\n".join([*lines[: marks[0].line], *(line[: marks[0].column] for line in lines[marks[0].line :][:1])])
    if sum(map(opened.count, "[{")) - sum(map(opened.count, "]}")) > YAML_DEPTH:
        return InputError.at(Value(file, marks[0]).place, TOO_DEEP)
    what = f"this is not valid YAML ({error.problem})"
    for mark in marks:
        line = lines[mark.line][:1000] if mark.line < len(lines) else ""
        remedy = next((remedy for pattern, remedy in _REMEDIES if re.search(pattern, line)), None)
        if remedy is None and line[mark.column : mark.column + 1] in ("[", "{") and mark is error.context_mark:
            remedy = "close this bracket, put commas between its items, and put text that holds : [ ] { } in quotes"
        if remedy:
            return InputError.at(Value(file, mark).place, f"{what}; {remedy}")
    remedy = "check the indentation and the `key: value` form of this line and the one above"
    return InputError.at(Value(file, marks[0]).place, f"{what}; {remedy}")

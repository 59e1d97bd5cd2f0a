"""Fill the Jinja templates, and turn the page into HTML and PDF files."""

import datetime as dt
import difflib
import re
import traceback
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from rbm_engine.assessment.context import label
from rbm_engine.errors import InputError, Place, Problem, RbmError
from rbm_engine.language import Words
from rbm_engine.report import workings
from rbm_engine.report.bundle import Bundle
from rbm_engine.report.choices import Engine
from rbm_engine.report.fonts import font_rules
from rbm_engine.report.headline import clipped
from rbm_engine.resources import TEMPLATES

_LAYOUT = TEMPLATES / "layout"
_FONTS_HERE = "<style data-fonts></style>"
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
_TEXT_CELL = re.compile(r'(<td [^>]*?class="text)("[^>]*>)(.*?</td>)', re.DOTALL)
_LONG_WORD = re.compile(r"[^ \n<>]{18}")


def printable(text: str) -> str:
    """Control characters break XML, and direction overrides could reverse a date beside a name."""
    return _UNPRINTABLE.sub("\ufffd", text)


@dataclass(frozen=True)
class FilledPage:
    html: str
    day: dt.date
    bundle: Bundle | None = None

    def files(self, formats: Sequence[str], pdf_engine: Engine | None = None) -> dict[str, bytes]:
        files = {}
        if "html" in formats:
            files["html"] = self._with_fonts(font_rules(self.html)).encode()
        if "pdf" in formats:
            from rbm_engine.report.pdf import choose_engine, to_pdf

            engine = choose_engine(pdf_engine)
            attached = self.bundle.attachments(engine) if self.bundle else []
            files["pdf"] = to_pdf(self._with_fonts(font_rules()), self.day, attached, engine)
        return files

    def _with_fonts(self, rules: str) -> str:
        return self.html.replace(_FONTS_HERE, f"<style>{rules}</style>", 1)


def check_overrides(folder: Path | None) -> None:
    """A misspelt name would otherwise leave the bundled part in place without a word."""
    if folder is None:
        return
    if not folder.is_dir():
        raise RbmError(f"{folder}: the templates folder does not exist; check the path")
    known = jinja2.FileSystemLoader(_LAYOUT).list_templates()
    given = [name for name in jinja2.FileSystemLoader(folder).list_templates() if name.endswith((".html", ".css"))]
    if not set(given) & set(known):
        near = [match for name in given for match in difflib.get_close_matches(name, known, 1)]
        hint = f"did you mean {near[0]}?" if near else f"the names are {', '.join(known)}"
        raise InputError.at(Place(str(folder)), f"no file here replaces a bundled template; {hint}")


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> jinja2.Environment:
    bundled = jinja2.FileSystemLoader(_LAYOUT)
    loaders: list[jinja2.BaseLoader] = [bundled, jinja2.PrefixLoader({"bundled": bundled})]
    if overrides:
        loaders.insert(0, jinja2.FileSystemLoader(overrides, encoding="utf-8-sig"))
    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"label": label, "clipped": clipped, "sentence": lambda text: text[:1].upper() + text[1:]}
    environment.globals["workings"] = workings
    return environment


def fill(name: str, words: Words, overrides: Path | None, **values: Any) -> str:
    try:
        template = _environment(overrides and overrides.resolve()).get_template(name)
        return _mark_long_words(printable(template.render(say=words, fonts=Markup(_FONTS_HERE), **values)))
    except Exception as error:
        if overrides is None or (place := _place_in(overrides, error)) is None:
            raise
        reason = f"no template or phrase is named {error}" if isinstance(error, LookupError) else str(error)
        raise InputError([Problem(place, f"the template fails: {reason}; mend it, or remove it")]) from None


def _mark_long_words(html: str) -> str:
    """Only a cell with a long word may break anywhere: WeasyPrint measures such a cell one letter at a time."""
    return _TEXT_CELL.sub(
        lambda cell: f"{cell[1]} long-word{cell[2]}{cell[3]}" if _LONG_WORD.search(cell[3]) else cell[0], html
    )


def _place_in(overrides: Path, error: Exception) -> Place | None:
    """The last line of a user's template on the way to the error."""
    frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    places = [Place(file, line or 1) for file, line in frames if Path(file).is_relative_to(overrides.resolve())]
    return places[-1] if places else Place(str(overrides)) if isinstance(error, UnicodeError) else None

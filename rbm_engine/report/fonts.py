"""The report's typeface: DejaVu Sans as matplotlib ships it, so that system fonts do not matter."""

import base64
import io
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

FAMILY = "RBM Sans"
SCHEME = "rbm-font:"
REGULAR = "DejaVuSans.ttf"
_FACES = {
    REGULAR: "font-weight: 400",
    "DejaVuSans-Bold.ttf": "font-weight: 700",
    "DejaVuSans-Oblique.ttf": "font-style: italic",
}
# Subsetting takes longer than the rest of an HTML report. With these in every subset, most reports share one.
_COMMON = frozenset([*map(chr, range(32, 127)), *"\n\u00a0°±·×–—−…“”«»’→≤≥≈√∫∞⁻⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂№αβγδηλμνξστχΔΛΣΦ"])
_CYRILLIC = frozenset([*map(chr, range(0x410, 0x450)), *"ЁёЄєІіЇїҐґ"])


@cache
def font_folder() -> Path:
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def font_files() -> dict[str, bytes]:
    return {name: (font_folder() / name).read_bytes() for name in _FACES}


@cache
def font_face(name: str) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(io.BytesIO(font_files()[name]))


def beyond_common(text: str) -> set[str]:
    """The characters other than those that most reports have."""
    return set(text) - _COMMON - _CYRILLIC


def bundled_font(url: str) -> bytes | None:
    return font_files().get(url.removeprefix(SCHEME)) if url.startswith(SCHEME) else None


def font_rules(text: str | None = None) -> str:
    """The @font-face rules. Given a page's `text`, they hold its glyphs; otherwise they name the bundled files."""
    urls = {name: SCHEME + name if text is None else _embedded(name, _characters(text)) for name in _FACES}
    return "\n".join(
        f'@font-face {{ font-family: "{FAMILY}"; {style}; src: url("{urls[name]}") }}' for name, style in _FACES.items()
    )


def _characters(text: str) -> frozenset[str]:
    used = set(text)
    # Style sheets may turn letters into capitals.
    extra = "".join(used - _COMMON)
    return _COMMON.union(extra, extra.upper(), () if used.isdisjoint(_CYRILLIC) else _CYRILLIC)


@lru_cache(maxsize=48)
def _embedded(name: str, characters: frozenset[str]) -> str:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(font_files()[name]), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=["kern"], drop_tables=["FFTM", "MATH"]))
    subsetter.populate(text="".join(characters))
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(buffer := io.BytesIO())
    return f"data:font/woff;base64,{base64.b64encode(buffer.getvalue()).decode()}"

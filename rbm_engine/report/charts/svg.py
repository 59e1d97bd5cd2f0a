"""A matplotlib renderer that writes short SVG, fit to stand inside a page.

WeasyPrint's time grows with the number of elements and attributes. matplotlib's own SVG has a group for each artist and
an element for each marker; here a series is one path, and neighbours share their clip.
"""

from functools import cache
from html import escape
from itertools import groupby
from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_hex
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.ft2font import LoadFlags
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform

from rbm_engine.report.fonts import FAMILY, font_folder

# The height of DejaVu Sans above and below its baseline, in em.
ASCENT, DESCENT = 0.76, 0.24
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_CAPS = {"projecting": "square", "round": "round"}


@cache
def _advance(character: str, bold: bool) -> float:
    """A character's width in em. One that the font lacks is the viewer's to find, and is given a full em."""
    font = get_font(font_folder() / ("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"))
    if not font.get_char_index(ord(character)):
        return 1.0
    font.set_size(100, 72)
    return font.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100


def text_width(text: str, size: float, *, bold: bool = False) -> float:
    return size * sum(_advance(character, bold) for character in text)


def is_bold(font: FontProperties) -> bool:
    return font.get_weight() in ("bold", 700)


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def _paint(name: str, colour: Any, alpha: float) -> str:
    return f' {name}="{to_hex(colour[:3])}"' + (f' {name}-opacity="{alpha:.3g}"' if alpha < 1 else "")


def _stroke(gc: GraphicsContextBase) -> str:
    colour, (_, dashes) = gc.get_rgb(), gc.get_dashes()
    if not gc.get_linewidth() or not colour[3]:
        return ""
    style = f'{_paint("stroke", colour, colour[3])} stroke-width="{_number(gc.get_linewidth())}"'
    if dashes is not None:
        style += f' stroke-dasharray="{" ".join(map(_number, np.ravel(dashes)))}"'
    return style + (f' stroke-linecap="{cap}"' if (cap := _CAPS.get(gc.get_capstyle())) else "")


def _fill(gc: GraphicsContextBase, face: Any) -> str:
    if face is None:
        return ""
    alpha = gc.get_alpha() if gc.get_forced_alpha() or len(face) == 3 else face[3]
    return _paint("fill", face, alpha) if alpha else ""


class SvgRenderer(RendererBase):
    """Lengths are in points. matplotlib counts y from the bottom, and so do `lines` and `label`."""

    def __init__(self, width: float, height: float) -> None:
        super().__init__()
        self.width, self.height = width, height
        self._elements: list[tuple[str, str]] = []

    def svg(self, id_prefix: str) -> str:
        """`id_prefix` keeps the ids apart from those of the page's other charts."""
        areas = dict.fromkeys(area for area, _ in self._elements if area)
        ids = {area: f"{id_prefix}-{number}" for number, area in enumerate(areas)}
        parts = [f'<clipPath id="{id}"><rect {area}/></clipPath>' for area, id in ids.items()]
        for area, run in groupby(self._elements, key=lambda element: element[0]):
            inner = "".join(element for _, element in run)
            parts.append(f'<g clip-path="url(#{ids[area]})">{inner}</g>' if area else inner)
        width, height = _number(self.width), _number(self.height)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" font-family="{FAMILY}, DejaVu Sans, sans-serif" fill="none" '
            f'stroke-linejoin="round">{"".join(parts)}</svg>'
        )

    def lines(self, segments: list[tuple[float, float, float, float]], colour: Any, width: float) -> None:
        """Straight lines, each from (x, y) to (x, y)."""
        if segments:
            outline = "".join(f"M{self._point(x, y)}L{self._point(to_x, to_y)}" for x, y, to_x, to_y in segments)
            self._elements.append(("", f'<path d="{outline}" stroke="{to_hex(colour)}" stroke-width="{width:g}"/>'))

    def label(self, x: float, y: float, text: str, font: FontProperties, colour: Any, angle: float = 0) -> None:
        """Text whose baseline starts at (x, y)."""
        if not text.strip():
            return
        place = f'x="{_number(x)}" y="{_number(self.height - y)}"'
        if angle:
            place = f'transform="translate({self._point(x, y)}) rotate({-angle:g})"'
        style = f'font-size="{font.get_size_in_points():g}" fill="{to_hex(colour)}"'
        style += ' font-weight="700"' if is_bold(font) else ""
        self._elements.append(("", f"<text {place} {style}>{escape(text, quote=False)}</text>"))

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        self.label(x, y, s, prop, gc.get_rgb(), angle)

    def draw_path(self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        # A line may run far outside the chart, where viewers lose precision. Cutting an area would change its shape.
        clip = (0, 0, self.width, self.height) if rgbFace is None else None
        self._add(gc, self._outline(path, transform, clip), _fill(gc, rgbFace) + _stroke(gc))

    def draw_markers(
        self,
        gc: GraphicsContextBase,
        marker_path: Path,
        marker_trans: Transform,
        path: Path,
        trans: Transform,
        rgbFace: Any = None,
    ) -> None:
        points = trans.transform(np.asarray(path.vertices))
        if not len(points := points[np.isfinite(points).all(axis=1) & (np.abs(points) < 1e5).all(axis=1)]):
            return
        colour = gc.get_rgb()
        if marker_path is Path.unit_circle() and rgbFace is not None and tuple(rgbFace) == tuple(colour):
            # A dot is the round end of a line of no length: one point to draw in place of eight curves.
            diameter = 2 * marker_trans.get_matrix()[0, 0] + gc.get_linewidth()
            style = f'{_paint("stroke", colour, colour[3])} stroke-width="{_number(diameter)}" stroke-linecap="round"'
            self._add(gc, "".join(f"M{self._point(x, y)}h0.01" for x, y in points.tolist()), style)
        else:
            outlines = (self._outline(marker_path, marker_trans + Affine2D().translate(x, y)) for x, y in points)
            self._add(gc, "".join(outlines), _fill(gc, rgbFace) + _stroke(gc))

    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> tuple[float, float, float]:
        size = prop.get_size_in_points()
        return text_width(s, size, bold=is_bold(prop)), size * (ASCENT + DESCENT), size * DESCENT

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.width, self.height

    def flipy(self) -> bool:
        return False

    def _point(self, x: float, y: float) -> str:
        return f"{_number(x)} {_number(self.height - y)}"

    def _outline(self, path: Path, transform: Transform, clip: tuple[float, float, float, float] | None = None) -> str:
        parts = []
        for vertices, code in path.iter_segments(transform, clip=clip, simplify=bool(clip) and path.should_simplify):
            points = (self._point(x, y) for x, y in vertices.reshape(-1, 2).tolist())
            parts.append("Z" if code == Path.CLOSEPOLY else _COMMANDS[code] + " ".join(points))
        return "".join(parts)

    def _add(self, gc: GraphicsContextBase, outline: str, style: str) -> None:
        if not outline or not style:
            return
        area = ""
        if (box := gc.get_clip_rectangle()) is not None:
            area = f'x="{_number(box.x0)}" y="{_number(self.height - box.y1)}"'
            area += f' width="{_number(box.width)}" height="{_number(box.height)}"'
        self._elements.append((area, f'<path d="{outline}"{style}/>'))

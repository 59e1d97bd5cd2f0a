"""The page numbers of the table of contents, written in after the layout.

WeasyPrint finds them by laying the contents' page out three times, which takes a sixth of a short report's time. Room
for three digits is kept instead. This reads WeasyPrint's boxes, which are the same within the pinned release.
"""

from typing import Any

_RULE = '.contents a::after { content: leader(".....") '
_BY_WEASYPRINT = "target-counter(attr(href), page)"
_BLANK = "000"


def with_blank_numbers(html: str) -> str:
    """A user's own style sheet that lacks the rule is left to WeasyPrint."""
    return html.replace(_RULE + _BY_WEASYPRINT, f'{_RULE}"{_BLANK}"', 1)


def write_numbers(document: Any) -> None:
    """`document` is what WeasyPrint laid out from `with_blank_numbers`. The font's digits are all of one width."""
    numbers: dict[str, str] = {}
    for number, page in enumerate(document.pages, 1):
        numbers = dict.fromkeys(page.anchors, str(number)) | numbers
    for page in (page for page in document.pages if page.links):
        for box in page._page_box.descendants():
            if getattr(box, "text", None) == _BLANK and box.element_tag == "a::after":
                box.text = box.pango_layout.text = numbers.get(box.element.get("href", "").removeprefix("#"), "")
                box.position_x += box.width * (1 - len(box.text) / len(_BLANK))

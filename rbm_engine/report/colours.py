"""The grades' colours, for whatever is not styled by `grades.css` itself."""

import re

from rbm_engine.resources import TEMPLATES

_RULES = (TEMPLATES / "layout" / "grades.css").read_text(encoding="utf-8")
GRADE_COLOURS: dict[str, str] = dict(re.findall(r"\.(\w+) \{ color: (#\w+)", _RULES))

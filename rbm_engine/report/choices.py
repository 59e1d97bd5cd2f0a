"""What a user may choose about a PDF. The command line reads this before any library has loaded."""

from typing import Literal

Engine = Literal["weasyprint", "plutoprint"]
Attach = Literal["all", "used"]

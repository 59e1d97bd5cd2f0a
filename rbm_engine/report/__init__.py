"""A result as PDF, HTML, JSON or a workbook. Libraries for drawing are imported only for the formats that need them."""

from rbm_engine.report.formats import FORMATS, prepare, render

__all__ = ["FORMATS", "prepare", "render"]

"""Tables: the bytes of a file, or rows written in a spec, to typed columns."""

from rbm_engine.tables.file_reader import read_file, read_files
from rbm_engine.tables.inline import read_inline
from rbm_engine.tables.table import Comparison, Context, Options, Table

__all__ = ["Comparison", "Context", "Options", "Table", "read_file", "read_files", "read_inline"]

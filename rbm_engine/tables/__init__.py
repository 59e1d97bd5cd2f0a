"""Tables: the bytes of a file, or rows written in a spec, to typed columns."""

from rbm_engine.tables.file_reader import read_file
from rbm_engine.tables.inline import read_inline
from rbm_engine.tables.table import Context, Options, Table

__all__ = ["Context", "Options", "Table", "read_file", "read_inline"]

"""Every limit on input, each well above real use. docs/limits.md lists them."""

MB = 1_000_000

SPEC_BYTES = 5 * MB
YAML_VALUES = 300_000  # after alias expansion
YAML_DEPTH = 40
EXTENDS_DEPTH = 16

ITEMS = 20_000  # of one `for_each`
FLEET_LIVES = 60  # that `analogues: others` looks at; a larger fleet is sampled

RESAMPLES = 2000
TERMS = 64
SPARE_UNITS = 10_000
LEAST_RISK = 1e-12
LARGEST_NUMBER = 1e100

TABLE_BYTES = 100 * MB
TABLE_ROWS = 2_000_000
TABLE_COLUMNS = 2000
TABLE_CELLS = 20_000_000  # rows × columns of a text file
LINE_CHARACTERS = 100_000
HEADER_ROWS = 100  # how far down the header is looked for
TABLE_PROBLEMS = 20  # listed for one table; the rest are counted

WORKBOOK_UNPACKED_BYTES = 250 * MB
WORKBOOK_PARTS = 10_000
WORKBOOK_CELLS = 5_000_000  # from A1 to the last used cell, over all the sheets that are read
WORKBOOK_MEMORY = 450 * MB  # of the process that unpacks a workbook
WORKBOOK_SECONDS = 120

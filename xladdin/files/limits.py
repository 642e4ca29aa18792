"""How large a user's file may be. Each limit is far above real use, and keeps a hostile file from hanging a run."""

MAX_FILE_BYTES = 100 * 2**20
MAX_TEXT_FILE_BYTES = 40 * 2**20
# A whole sheet's rows, and a line that names the delimiter.
MAX_TEXT_LINES = 2**20 + 1
MAX_UNPACKED_BYTES = 200 * 2**20
MAX_PARTS = 10_000
MAX_CELLS = 1_000_000
MAX_FORMULAS = 250_000
# The last filled row times the last filled column, over all sheets: the engine sets memory aside for all of it.
MAX_EXTENT = 30_000_000
MAX_CELL_TEXT = 32_767
# In all texts and formulas, a shared formula written out. A text outside ASCII counts four times.
MAX_CHARACTERS = 100_000_000
# For all of the above together, as engine/capacity.py estimates it. Python and the libraries take the rest of 1 GB.
MAX_WORKBOOK_MEMORY = 860 * 2**20
# Where `calc` ends, should that estimate prove too low.
MAX_COMMAND_MEMORY = 990 * 2**20
# The cells that one array formula fills: the engine's own limit.
MAX_SPILL = 10_000
# The values, and the characters in them, of an array inside a formula.
MAX_ARRAY = 2_100_000
MAX_ARRAY_TEXT = 30_000_000
# Values that one array formula puts through a function such as LEN or ROUND.
MAX_LIFTED = 100_000
MAX_CORNERS = 500
MAX_DATA_ROWS = 200_000
MAX_DATA_COLUMNS = 1_000
# Excel allows 8,192 characters and 64 nested functions; a file adds prefixes to names, and brackets nest too.
MAX_FORMULA_LENGTH = 16_384
MAX_FORMULA_NESTING = 100
# A formula with its defined names written out.
MAX_EXPANDED_FORMULA = 100_000
MAX_CALCULATION_SECONDS = 60
MAX_STUDENTS = 10_000
MAX_VALUES_OF_AN_INPUT = 10_000
MAX_SUBMISSIONS = 20_000
MAX_SUBMISSION_BYTES = 25 * 2**20
MAX_SUBMISSION_CELLS = 200_000
MAX_SUBMISSION_SECONDS = 10
MAX_SUBMISSION_MEMORY = 2**30
# For the process that reads submissions to start. A virus scanner can make that slow.
MAX_START_SECONDS = 120

"""Tables, numbers, messages, progress and limits: what every other folder speaks in."""

from .arrays import Array, Flags, Floats, Indices, Longs
from .crs import Crs
from .limits import (
    EXCEL_ROWS,
    MAX_MATRIX_ZONES,
    MAX_PAIRS,
    free_memory,
    most_rows,
    require_count,
    require_memory,
    require_rows,
)
from .messages import Cancelled, InputError, set_translator, tr, translatable
from .names import on_first_use
from .notes import Notes, Problem
from .numerals import (
    BLANKS,
    EITHER_MARK,
    amount,
    grouped,
    number_marks,
    numeral,
    plain_numbers,
    precise,
)
from .progress import STAGES, Command, Iteration, Monitor, Progress, Status
from .runs import equal_rows, least_of_each, offsets, run_starts, spans
from .table import STORED_HINTS, Table
from .values import (
    REMARKS,
    as_identifiers,
    as_text,
    blanks,
    cell_error,
    distinct,
    find_column,
    identifiers,
    listed,
    match,
    numbers,
    objects,
    simple_name,
    texts,
)

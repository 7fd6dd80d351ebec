"""Delimited text and spreadsheets, as people lay them out."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .delimited import read_delimited
    from .delimited_write import write_delimited
    from .grid import (
        column_names,
        heading,
        is_number,
        is_unnamed,
        whole_if_possible,
        with_header_from_rows,
    )
    from .totals import named_total, without_total_rows
    from .xlsx import read_xlsx
else:
    __getattr__ = on_first_use(__name__, __file__)

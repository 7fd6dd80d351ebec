"""What the readers of other programs' files share: columns, pairs and lines from records."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .cells import bad_line, column_of, record_table, require_fields, stacked
    from .lines import Places, lines_between, places_of, stated_crs
    from .pairs import Cells, pair_table
else:
    __getattr__ = on_first_use(__name__, __file__)

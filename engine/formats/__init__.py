"""Bytes to tables and back, with no knowledge of roads."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .counting import require_few_lines
    from .disk import (
        Scratch,
        lack_of_room,
        patiently,
        real_path,
        reason_of,
        require_kind,
        sqlite_uri,
    )
    from .fit import Extent, plan_outputs, require_fit
    from .paths import (
        EXCEL_SUFFIXES,
        OTHER_SHEET_SUFFIXES,
        TEXT_SUFFIXES,
        source_files,
        split_layer,
    )
    from .rescue import rescuing
    from .shapes import degrees_if_plausible, points, straight_lines, with_wkt_geometry
    from .staging import Staging, parts_of
    from .text import read_text
    from .write import (
        SUFFIXES,
        commit,
        require_writable,
        rough_size,
        save_spares,
        stage_bytes,
        stage_table,
        write_table,
        writing,
    )
else:
    __getattr__ = on_first_use(__name__, __file__)

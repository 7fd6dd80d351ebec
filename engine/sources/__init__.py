"""What the files and tables of other programs mean, one file or folder a source."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .columns import (
        Links,
        Reader,
        Source,
        amounts,
        coded,
        flags,
        link_flags,
        link_tolls,
        link_values,
        named_source,
        narrowed,
        usual_source,
        words,
    )
    from .gmns import centroid_table, warn_of_movements
    from .models import read_model
    from .read import read_table
    from .units import LENGTH, SPEED, TIME, Quantity
else:
    __getattr__ = on_first_use(__name__, __file__)

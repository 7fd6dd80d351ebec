"""What the files and tables of other programs mean, one file or folder a source."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .catalogue import own_turns, own_zones, recognise, standard_roads, standard_turns
    from .columns import (
        Links,
        Pair,
        Reader,
        amounts,
        coded,
        flags,
        link_flags,
        link_tolls,
        link_values,
        named_source,
        narrowed,
        usual_pair,
    )
    from .models import read_model
    from .read import read_table
    from .units import LENGTH, SPEED, TIME, Quantity
else:
    __getattr__ = on_first_use(__name__, __file__)

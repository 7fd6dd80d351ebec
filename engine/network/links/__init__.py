"""Which links the roads make, and the length, time, capacity and delay function of each."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .capacities import read_capacities
    from .delays import read_delays
    from .gaps import capacity_gap, distance_gap, flag_gaps, time_gap
    from .lengths import read_lengths
    from .line_checks import flag_lines
    from .reading import Reading
    from .selection import directed_links, select_roads
    from .times import read_times
else:
    __getattr__ = on_first_use(__name__, __file__)

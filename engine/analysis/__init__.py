"""Questions asked of a study."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .base import Study, base_result, study_of
    from .choose import split_place
    from .nearby import in_crs
    from .saved import FROM_NAMES, TO_NAMES, label_column, read_flows
    from .settling import Settled, require_trip_costs, settle
    from .study import prepare
else:
    __getattr__ = on_first_use(__name__, __file__)

"""The tools, one to a file. Each is a command and a Processing algorithm."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .assign import TOOL as ASSIGN
    from .check import TOOL as CHECK
    from .counts import TOOL as COUNTS
    from .declare import Figure, Input, Output, Tool
    from .distribute import TOOL as DISTRIBUTE
    from .estimate import TOOL as ESTIMATE
    from .first_model import TOOL as FIRST_MODEL
    from .reach import TOOL as REACH
    from .registry import all_tools
    from .select_link import TOOL as SELECT_LINK
    from .select_zone import TOOL as SELECT_ZONE
    from .whatif import TOOL as WHATIF
else:
    __getattr__ = on_first_use(__name__, __file__)

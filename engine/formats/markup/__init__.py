"""XML files as tables, one for each kind of element."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .elements import PARENT, TEXT, read_elements, refuse_entities
    from .graphml import Graph, read_graph
else:
    __getattr__ = on_first_use(__name__, __file__)

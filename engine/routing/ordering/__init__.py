"""The nested-dissection order in which a hierarchy contracts nodes."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .neighbours import Neighbours, undirected
    from .order import NoSmallSeparators, nested_dissection
else:
    __getattr__ = on_first_use(__name__, __file__)

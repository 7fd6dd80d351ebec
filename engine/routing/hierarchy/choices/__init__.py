"""The hierarchy as a graph of choices, which keeps a flow on each alternative that is used."""

from typing import TYPE_CHECKING

from ....core import on_first_use

if TYPE_CHECKING:
    from .layers import Choices, Layer, TooManyChoices
    from .router import ChoicePairs, ChoiceRouter, Routing, entries_of_pairs
else:
    __getattr__ = on_first_use(__name__, __file__)

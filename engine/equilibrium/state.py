"""The vector that Frank-Wolfe moves.

Costs depend only on its first part, the links' flows. All else that is linear in the routes rides
along in the same vector, so it is consistent with the final flows under every method.
"""

from __future__ import annotations

import numpy as np

from ..core import Floats


class Layout:
    """Link flows, the fixed cost paid, class flows on arcs, selected flows, and selected trips."""

    def __init__(self, links: int, arcs: int, classes: int, pairs: int, selecting: bool) -> None:
        self.links, self._arcs, self._classes, self._pairs = links, arcs, classes, pairs
        self.selecting = selecting
        self.by_class = classes > 1 or arcs > links
        self.fixed = links
        self._selected = links + 1 + self.by_class * classes * arcs
        self._size = self._selected + selecting * (links + classes * pairs)

    def blank(self) -> Floats:
        return np.zeros(self._size)

    def flow(self, state: Floats) -> Floats:
        return state[: self.links]

    def arc_flow(self, state: Floats) -> Floats:
        """Only with `by_class`: a single class on plain links needs no flows of its own."""
        return state[self.links + 1 : self._selected].reshape(self._classes, self._arcs)

    def selected_flow(self, state: Floats) -> Floats:
        return state[self._selected : self._selected + self.links]

    def selected_trips(self, state: Floats) -> Floats:
        return state[self._selected + self.links :].reshape(self._classes, self._pairs)

"""The small parts that every page of the panel is made of."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .background import Background
    from .lists import Column, PlaceList, TextList, WrappingTree
    from .map_clicks import ClickTool
    from .parts import (
        STRETCH,
        Notice,
        Page,
        button,
        choice,
        column,
        confirm,
        empty,
        fold,
        gap,
        group,
        icon_button,
        labelled,
        main_button,
        narrow,
        order_tabs,
        padded,
        paragraph,
        row,
        tip,
    )
    from .pen import Pen
    from .plots import GapPlot, ScatterPlot
    from .theme import Tone, icon, lines, style_sheet
else:
    __getattr__ = on_first_use(__name__, __file__)

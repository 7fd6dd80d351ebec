"""Forms made from the declarations of inputs and settings."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .editors import NumberBox, read_number, write_number
    from .form import Remedy, SettingsForm
    from .inputs import ANY, LINES, PLACES, TABLES, InputPicker, ask_for_file
    from .table_dialog import Cells, TableColumn, TableDialog
else:
    __getattr__ = on_first_use(__name__, __file__)

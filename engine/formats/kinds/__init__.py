"""Which program wrote a file, by its name and its first bytes."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .foreign import nothing_for, refuse_foreign
    from .signatures import files_beside, is_native, kind_of
    from .suffixes import READ_SUFFIXES, name_patterns
else:
    __getattr__ = on_first_use(__name__, __file__)

"""Results in GeoPackages, with their styles and the settings that made them."""

from typing import TYPE_CHECKING

from ....engine.core import on_first_use

if TYPE_CHECKING:
    from .dataset import editing, has_content, stored_metadata, stored_record
    from .drafts import package_draft
    from .read import plain_query, row_batches
    from .write import Content, save_contents, write_package
else:
    __getattr__ = on_first_use(__name__, __file__)

"""What the user has chosen, and how that follows the project."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from . import saved
    from .choices import Choices, Source
    from .files import source_of_file
    from .layer_tree import (
        bring_forward,
        discard,
        fold_hidden,
        full_name,
        name_group,
        siblings,
        unstretch,
        zoom_to,
    )
    from .project_watch import ProjectWatch
    from .recognition import Finding, Recogniser, describe, input_of
    from .unchanged import fingerprint, tables_of_classes, version_of
else:
    __getattr__ = on_first_use(__name__, __file__)

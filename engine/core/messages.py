"""Translatable text, and the errors that carry it to the user."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send all text through `translate` from now on; None goes back to English."""
    global _translate
    _translate = translate or str


def tr(text: str, /, **values: object) -> str:
    """Translate a literal and fill in its `{named}` places."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Mark a literal that is stored in English and passed to `tr` when it is shown."""
    return text


class InputError(Exception):
    """Input that cannot be used. The message names the table, row or field, and what to do.

    `setting` is the name of the setting or input that would mend it, if there is one, so that a
    front end can point at its own flag, parameter or widget.
    """

    def __init__(self, message: str, setting: str | None = None) -> None:
        super().__init__(message)
        self.setting = setting


class Cancelled(Exception):  # noqa: N818 - not an error
    """The progress callback asked for the run to be abandoned."""

"""Settings given as QGIS expressions. Each reaches the engine as a column named by its text."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFields

from ...engine.core import InputError, simple_name, tr
from ...engine.settings import Group, Kind, Setting

_NUMBER = re.compile(r"[+-]?[0-9.,]+([eE][+-]?[0-9]+)?")


def column_settings(settings: Group | None, key: str) -> dict[str, tuple[Setting, str]]:
    """Return the settings that were given for columns of the input `key`, with their text."""
    declared = [] if settings is None else settings.declared()
    return {
        setting.name: (setting, getattr(settings, setting.name))
        for setting in declared
        if setting.table == key
        and setting.kind in (Kind.FIELD, Kind.VALUE)
        and getattr(settings, setting.name)
    }


def unquoted(settings: Any) -> Any:
    """Return the settings with "name" as a plain field, whose unit and AB/BA twin then count."""
    names = {}
    for setting in [] if settings is None else settings.declared():
        text = getattr(settings, setting.name)
        if setting.kind in (Kind.FIELD, Kind.VALUE) and text.strip().startswith('"'):
            expression = QgsExpression(text)
            if expression.isField():
                (names[setting.name],) = expression.referencedColumns()
    return dataclasses.replace(settings, **names) if names else settings


class Formula:
    """One expression, ready to be evaluated for the features of one layer."""

    def __init__(self, setting: Setting, text: str, table: str, context: QgsExpressionContext):
        self.text = text
        self._setting = setting
        self._table = table
        self._context = context
        self._expression = QgsExpression(text)
        if self._expression.hasParserError():
            raise self._error(table, self._expression.parserErrorString())
        self._expression.prepare(context)
        if self._expression.hasEvalError():
            raise self._error(table, self._expression.evalErrorString())

    def value(self, feature: QgsFeature) -> Any:
        self._context.setFeature(feature)
        value = self._expression.evaluate(self._context)
        if self._expression.hasEvalError():
            place = tr("{table}, feature {number}", table=self._table, number=feature.id())
            raise self._error(place, self._expression.evalErrorString())
        return value

    def _error(self, place: str, reason: str) -> InputError:
        message = tr(
            "{place}: the expression {expression} for “{label}” cannot be worked out: {reason}",
            place=place,
            expression=self.text,
            label=tr(self._setting.label),
            reason=reason.strip(),
        )
        return InputError(message, self._setting.name)


def expressions_among(
    given: Iterable[tuple[Setting, str]], fields: QgsFields
) -> list[tuple[Setting, str]]:
    """Leave out field names and plain values such as "30 mph", which the engine reads itself."""
    names = {simple_name(name) for name in fields.names()}
    return [
        (setting, text)
        for setting, text in given
        if setting.kind is Kind.VALUE and simple_name(text) not in names and _is_expression(text)
    ]


def _is_expression(text: str) -> bool:
    if _NUMBER.fullmatch(text.strip()):
        return False
    if any(mark in text for mark in "\"'()$@*"):
        return True
    expression = QgsExpression(text)
    if expression.hasParserError() or expression.isField():
        return False
    # Without a field, "1800 / 2" is a sum to work out, but "true" is a value.
    return bool(expression.referencedColumns()) or any(mark in text for mark in "+-/^")

"""CSV and xlsx layers, which QGIS may misread without a word.

It takes a title for the header, renames numbered columns, leaves out rows that it cannot parse and
reads 1.234 as a fraction whatever the file's other numbers say. So the engine reads the file too.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...engine.core import (
    InputError,
    Progress,
    Table,
    as_text,
    blanks,
    listed,
    numbers,
    simple_name,
    tr,
)
from ...engine.formats.kinds import is_native
from ...engine.formats.sheets import is_unnamed, without_total_rows
from .crs import engine_crs, qgis_crs

WORKBOOKS = ("XLSX", "XLS", "ODS")


@dataclass(frozen=True)
class Spreadsheet:
    """The file behind a layer, and what the layer adds to it."""

    name: str
    path: str
    sheet: str
    role: str  # the input that it is
    encoding: str  # "" unless the user has chosen one
    own_fields: list[str]  # those that QGIS read from the file
    filtered: bool
    edited: bool
    extended: bool  # by geometry, joins or virtual fields

    @classmethod
    def behind(
        cls, layer: QgsVectorLayer, path: str | None, sheet: str, role: str = ""
    ) -> Spreadsheet | None:
        """Return None for other formats, and where the user has told QGIS how to read the file."""
        if path is None or not layer.isValid():
            return None
        if layer.providerType() == "delimitedtext":
            if _has_own_format(layer.source()):
                return None
        elif layer.providerType() != "ogr" or layer.storageType() not in ("CSV", *WORKBOOKS):
            return None
        if path.lower().endswith((".zip", ".tar")):
            return None
        own_fields = layer.dataProvider().fields().names()
        extended = layer.isSpatial() or layer.fields().names() != own_fields
        filtered = bool(layer.subsetString())
        encoding = QUrlQuery(QUrl(layer.source())).queryItemValue("encoding")
        encoding = "" if encoding.lower() in ("utf-8", "system") else encoding
        return cls(
            layer.name(),
            path,
            sheet,
            role,
            encoding,
            own_fields,
            filtered,
            layer.isModified(),
            extended,
        )

    def read(
        self,
        read_layer: Callable[[Progress | None], Table],
        named: list[str],
        whole: bool,
        progress: Progress | None,
    ) -> Table:
        """Return the file's table or, where the layer changes it, the layer's once it is checked.

        `named` are the fields that the settings ask for, as QGIS calls them.
        """
        saved = self.read_file(progress)
        if is_native(Path(self.path)):  # QGIS opens any .txt as a table
            return saved
        renamed = {name for name in self.own_fields if self._saved_name(name, saved) != name}
        as_saved = whole and not (self.filtered or self.edited or self.extended)
        if as_saved and not renamed.intersection(named):
            return saved
        seen = read_layer(progress)
        if any(each.kind == "totals" for each in saved.notes.assumptions):
            seen = without_total_rows(seen)
        names = self._matched_fields(seen, saved)
        if not self.edited:
            self._check_cells(seen, saved, names)
        if whole and not (self.filtered or self.edited) and len(seen) < len(saved):
            reason = tr("It has {seen} of the {saved} rows.", seen=len(seen), saved=len(saved))
            raise self._misread(reason)
        columns = {
            name if name in named else names.get(name, name): column
            for name, column in seen.columns.items()
        }
        return replace(seen, columns=columns, hints=saved.hints)

    def read_file(self, progress: Progress | None = None) -> Table:
        from ...engine.sources import read_table  # loads shapely

        table = read_table(
            self.path, role=self.role, layer=self.sheet, encoding=self.encoding, progress=progress
        )
        return replace(table, name=self.name, crs=engine_crs(qgis_crs(table.crs)))

    def _saved_name(self, name: str, saved: Table) -> str | None:
        """Return the file's name for a field. QGIS turns the header 12 into field_12."""
        for column in saved.columns:
            if simple_name(name) in (simple_name(column), simple_name(f"field_{column}")):
                return column
        return None

    def _matched_fields(self, seen: Table, saved: Table) -> dict[str, str]:
        found = {name: self._saved_name(name, saved) for name in self.own_fields}
        names = {name: column for name, column in found.items() if column is not None}
        # A matrix has no name in its corner, and a WKT column is now geometry.
        strange = [
            name
            for name in self.own_fields[1:]
            if name not in names
            and name in seen.columns
            and not (is_unnamed(name) and blanks(seen, name).all())
            and (saved.geometry is None or is_unnamed(name))
        ]
        if strange or not names:
            reason = tr(
                "It has the fields {seen}, but the file has {saved}.",
                seen=listed(self.own_fields),
                saved=listed(saved.columns),
            )
            raise self._misread(reason)
        return names

    def _check_cells(self, seen: Table, saved: Table, names: dict[str, str]) -> None:
        for name, column in names.items():
            if name not in seen.columns or seen.columns[name].dtype.kind != "f":
                continue
            try:
                stated = np.sort(np.append(numbers(saved, column, infinite=True), np.inf))
            except InputError as error:
                seen.notes.warn(str(error))
                continue
            values = seen.columns[name]
            # Two parsers may differ in the last bit.
            nearest = stated[np.searchsorted(stated[~np.isnan(stated)], _just_below(values))]
            wrong = np.isfinite(values) & ~np.isclose(nearest, values, rtol=1e-12, atol=0)
            if wrong.any():
                row = int(np.argmax(wrong))
                reason = tr(
                    "{place} has {value} in the field “{field}”, but the file does not.",
                    place=seen.place(row),
                    value=as_text(values[row]),
                    field=name,
                )
                raise self._misread(reason)

    def _misread(self, reason: str) -> InputError:
        return InputError(
            tr(
                "QGIS has misread the file behind {table}. {reason} Add the file again with "
                "Layer > Add Layer > Add Delimited Text Layer, and state its separator, its "
                "decimal mark and the lines to skip.",
                table=self.name,
                reason=reason,
            )
        )


def _just_below(values: np.ndarray) -> np.ndarray:
    finite = np.nan_to_num(values, posinf=0, neginf=0)
    return finite - 1e-13 * np.abs(finite)


def _has_own_format(uri: str) -> bool:
    query = QUrlQuery(QUrl.fromEncoded(uri.encode()))
    return (
        query.queryItemValue("skipLines") not in ("", "0")
        or query.queryItemValue("useHeader").lower().startswith("n")
        or query.queryItemValue("type") in ("regexp", "whitespace")
        or query.hasQueryItem("decimalPoint")
    )

"""The dialogs for road classes and for vehicle classes."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import InputError, as_text, tr
from ...engine.settings import DELAY_FUNCTIONS
from ...engine.sources.standard import road_classes as roads
from ..forms import Cells, TableColumn, TableDialog, read_number
from ..project import Choices
from ..session import Session

_MOST_CLASSES = 100  # a field with more values than this holds no classes


def road_class_dialog(parent: QWidget, study: Choices) -> TableDialog:
    def take(rows: list[Cells]) -> None:
        classes = [roads.road_class_from_cells(cells) for cells in rows]
        named = {row.name.casefold() for row in classes}
        # A built-in class cannot cease to exist, so removing it means leaving its roads out.
        classes += [row._replace(use=False) for row in roads.BUILT_IN if row.name not in named]
        built_in = {row.name: row for row in roads.BUILT_IN}
        changes = [_changes(row, built_in.get(row.name.casefold())) for row in classes]
        text = roads.format_road_classes(row for row in changes if row[1:] != _BLANK[1:])
        roads.parse_road_classes(text)
        study.set_value("road_classes", text)

    def show(text: str) -> None:
        classes = roads.road_classes(text)
        known = {row.name.casefold() for row in classes}
        unlisted = [name for name in _classes_in_layer(study) if name.casefold() not in known]
        built_in = {row.name for row in roads.BUILT_IN}
        classes = [*map(roads.RoadClass, unlisted), *classes]
        classes.sort(key=lambda row: row.name.casefold() in built_in)
        dialog.set_rows([dict(zip(roads.COLUMNS, roads.road_class_cells(row))) for row in classes])

    explanation = tr(
        "A road takes these values from its class where its own fields give none. The "
        "OpenStreetMap classes are built in, and the other classes of your roads are listed first."
    )
    columns = [_road_column(key, label) for key, label in roads.COLUMNS.items()]
    dialog = TableDialog(parent, tr("Road classes"), explanation, columns, take)
    dialog.add_action(tr("Restore defaults"), tr("Undo all changes."), lambda: show(""))
    try:
        show(study.value("road_classes"))
    except InputError as error:
        show("")
        dialog.notice.say(str(error))
    return dialog


_BLANK = roads.RoadClass("")


def _changes(row: roads.RoadClass, built_in: roads.RoadClass | None) -> roads.RoadClass:
    """Keep only the cells that were edited: a stated "one-way" would bind other data than OSM."""
    cells = zip(row[1:], (built_in or _BLANK)[1:])
    return roads.RoadClass._make([row.name, *(None if new == old else new for new, old in cells)])


def _road_column(key: str, label: str) -> TableColumn:
    if key in roads.FLAG_COLUMNS:
        return TableColumn(key, tr(label), options={"yes": tr("Yes"), "no": tr("No")})
    if key == "delay":
        return TableColumn(key, tr(label), options={k: tr(v) for k, v in DELAY_FUNCTIONS.items()})
    return TableColumn(key, tr(label), numeric=key != "class")


def _classes_in_layer(study: Choices) -> list[str]:
    layer = study.source("roads").layer()
    name = study.value("road_class_field") or study.guesses.get("road_class_field", "")
    field = -1 if layer is None else layer.fields().lookupField(name)
    if layer is None or field < 0:
        return []
    values = layer.uniqueValues(field, _MOST_CLASSES)
    return sorted(
        {as_text(value) for value in values if isinstance(value, (str, int, float))} - {""}
    )


def vehicle_class_dialog(parent: QWidget, session: Session) -> TableDialog:
    columns = _vehicle_columns(session.study)

    def take(rows: list[Cells]) -> None:
        for number, cells in enumerate(rows, 1):
            if not cells["name"]:
                raise InputError(tr("The class in row {number} needs a name.", number=number))
            for column in columns:
                cell = cells[column.key]
                if column.numeric and cell and isinstance(read_number(cell), str):
                    message = tr(
                        "In row {number}, “{column}” is “{value}”, but must be a number.",
                        number=number,
                        column=column.label,
                        value=cell,
                    )
                    raise InputError(message)
        session.set_classes(rows)

    explanation = tr(
        "The classes share the roads and their congestion. Each needs a name and its demand; the "
        "other cells may stay empty. With no rows, all trips are cars."
    )
    dialog = TableDialog(parent, tr("Vehicle classes"), explanation, columns, take)
    dialog.set_rows(session.classes or [{}, {}])
    return dialog


def _vehicle_columns(study: Choices) -> list[TableColumn]:
    def field(key: str, label: str, help: str, table: str) -> TableColumn:
        names = {name: name for name in study.columns.get(table, [])}
        return TableColumn(key, label, help, options=names, editable=True)

    return [
        TableColumn("name", tr("Name"), tr("Names the class's flow field in the result.")),
        field(
            "demand",
            tr("Demand"),
            tr("A column or matrix of the demand, another layer's name, or “layer|column”."),
            "demand",
        ),
        TableColumn("factor", tr("Factor"), tr("Multiplies the class's trips."), numeric=True),
        TableColumn(
            "car_units",
            tr("Car units"),
            tr("How many cars one vehicle counts as: about 2 for a lorry."),
            numeric=True,
        ),
        TableColumn(
            "value_of_time",
            tr("Value of time"),
            tr("Money per hour, in the unit of the tolls. It turns tolls into minutes."),
            numeric=True,
        ),
        field("toll_field", tr("Toll"), tr("The roads' field with this class's tolls."), "roads"),
        field(
            "barred",
            tr("Barred from"),
            tr("A roads field that is true where the class may not drive, or “field=value,value”."),
            "roads",
        ),
    ]

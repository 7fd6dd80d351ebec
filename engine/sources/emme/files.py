"""A scenario's transaction files, which lie in one folder, as tables of links, zones and turns."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core import Array, InputError, Longs, Notes, Table, listed, match, numbers, texts, tr
from ...formats import points
from ...formats.emme import read_extra_attributes, read_transactions
from ...formats.kinds import files_beside, nothing_for
from ...formats.records import Places, lines_between, places_of, stated_crs
from .functions import add_delays
from .turns import turn_rules

ENDS = ("inode", "jnode")
_CAR_NAME = re.compile(r"\b(cars?|autos?|sov|pkw|bil|personbil|voitures?|coches?)\b", re.IGNORECASE)
_AUTO_TYPES = ("1", "4")  # the auto mode, and the auxiliary ones


class Scenario:
    """A base network and the files beside it that belong to it."""

    def __init__(self, path: Path, encoding: str = "") -> None:
        self.path = path
        self.notes = Notes()
        self.files: list[Path] = []
        self._encoding = encoding
        self._own = read_transactions(path, self.notes, encoding)
        self._beside = files_beside(path)

    def part(self, section: str) -> Table:
        """Return the file's own section, or else that of its companion, which may be empty."""
        if len(self._own[section]):
            return self._own[section]
        files = self._belonging("emme" if section in ("nodes", "links") else f"emme {section}")
        read = {file: read_transactions(file, Notes(), self._encoding)[section] for file in files}
        found = {file: table for file, table in read.items() if len(table)}
        if len(found) > 1:
            message = tr(
                "Several files could belong to {file}: {files}. Keep only one of them in its "
                "folder.",
                file=self.path.name,
                files=listed(file.name for file in found),
            )
            raise InputError(message)
        self.files += found
        return next(iter(found.values()), self._own[section])

    def extra_attributes(self) -> list[Table]:
        """Links, nodes and lines each have a file; only those of links yield a table."""
        files = self._belonging("emme extra_attributes")
        tables = [read_extra_attributes(file, Notes(), self._encoding) for file in files]
        self.files += [file for file, table in zip(files, tables) if table.columns]
        return [table for table in tables if table.columns]

    def _belonging(self, kind: str) -> list[Path]:
        """Where a folder has several scenarios, their files end in the same word or number."""
        files = [file for file in self._beside.get(kind, []) if file.name != self.path.name]
        alike = [file for file in files if _tag(file) == _tag(self.path)]
        others = {_tag(file) for file in self._beside.get("emme", [])}
        return alike or [file for file in files if kind == "emme" or _tag(file) not in others]


def _tag(path: Path) -> str:
    stem = path.name.lower().removesuffix(".gz").rsplit(".", 1)[0]
    return next(iter(re.findall("[0-9]+$", stem)), re.split(r"[_\W]", stem)[-1])


def read_file(path: Path, role: str, encoding: str) -> Table:
    if role == "demand":
        raise nothing_for(path, role)
    scenario = Scenario(path, encoding)
    if role == "turns":
        table = read_turns(scenario)
    else:
        table = _points(scenario, role) if role in ("zones", "nodes") else _links(scenario)
    table.notes = scenario.notes
    table.hints["files"] = os.pathsep.join(map(str, scenario.files))
    return table


def read_turns(scenario: Scenario) -> Table:
    turns = scenario.part("turns")
    if not len(turns):
        return turn_rules(turns, None, None, scenario.notes)
    return turn_rules(turns, scenario.part("links"), scenario.part("functions"), scenario.notes)


def _points(scenario: Scenario, role: str) -> Table:
    nodes = scenario.part("nodes")
    places = places_of(nodes, "inode", "xi", "yi")
    nodes = replace(nodes, geometry=points(places.x, places.y), crs=stated_crs("", places))
    if role == "nodes":
        return nodes
    zones = nodes.take(nodes.columns["centroid"] == 1)
    ids, flag = zones.columns.pop("inode"), zones.columns.pop("centroid")
    own = {"zone_id": ids, "node_id": ids, "is_centroid": flag}
    return replace(zones, columns={**own, **zones.columns})


def _links(scenario: Scenario) -> Table:
    links, nodes = scenario.part("links"), scenario.part("nodes")
    if not len(links):
        raise nothing_for(scenario.path, "roads")
    tail, head = (links.columns[end] for end in ENDS)
    links.columns = {"id": _keys(links), **links.columns}
    places = places_of(nodes, "inode", "xi", "yi")
    links.geometry = lines_between(tail, head, places, _bends(links, scenario.part("linkvertices")))
    links.crs = stated_crs("", places)
    centroids = nodes.columns["inode"][nodes.columns["centroid"] == 1]
    for name, end in (("izone", tail), ("jzone", head)):
        links.columns[name] = (match(end, centroids) >= 0).astype(np.int64)
    for extra in scenario.extra_attributes():
        at = _rows(extra, links)
        for name in list(extra.columns)[2:]:
            links.columns[name] = np.append(numbers(extra, name), np.nan)[at]
    modes, functions = texts(links, "modes"), scenario.part("functions")
    if car := _car(scenario.part("modes")):
        links.columns["car_mode"] = np.full(len(links), car, dtype=object)
    if any(name.startswith("fd") for name in texts(functions, "name")):
        car = car or ("c" if any("c" in text for text in modes) else "a")
        add_delays(links, np.array([car in text for text in modes]), functions, scenario.notes)
    scenario.part("turns")  # so that their file is named too
    message = tr(
        "Files that were read along with {file}: {files}.",
        file=scenario.path.name,
        files=listed(file.name for file in scenario.files),
    )
    scenario.notes.assume("companion_files", len(scenario.files), message)
    links.hints.update(source="emme", format="emme")
    return links


def _keys(table: Table) -> Array:
    return texts(table, "inode") + "-" + texts(table, "jnode")


def _rows(table: Table, wanted: Table) -> Longs:
    """Return the row of `table` that has the nodes of each row of `wanted`, or -1."""
    return match(_keys(wanted), _keys(table))


def _bends(links: Table, vertices: Table) -> Places:
    vertices = vertices.take(np.argsort(numbers(vertices, "vertex"), kind="stable"))
    return Places(_rows(links, vertices), numbers(vertices, "x"), numbers(vertices, "y"))


def _car(modes: Table) -> str:
    """Emme's one auto mode may stand for every link that any class uses, even cycle paths."""
    rows = zip(*(texts(modes, name) for name in ("mode", "description", "type")))
    auto = sorted((kind, mode, name) for mode, name, kind in rows if kind in _AUTO_TYPES)
    named = [mode for _, mode, name in auto if _CAR_NAME.search(name)]
    pool = named or [mode for _, mode, _ in auto]
    return "c" if "c" in pool else next(iter(pool), "")

"""Finds the source of a table, and has it translated."""

from __future__ import annotations

import contextlib
import importlib
import pkgutil
from functools import cache
from pathlib import Path

from ..core import InputError, Notes, Progress, Table, tr
from ..settings import Settings, TurnSettings
from .standard import RoadTable, Source, TurnTable

PLAIN = Source("plain", lambda table: True, lambda roads: None)


@cache
def sources() -> dict[str, Source]:
    """Return each module's SOURCE by its key, in the order in which they are asked."""
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    offered = (
        getattr(importlib.import_module(f".{module.name}", __package__), "SOURCE", None)
        for module in modules
    )
    ranked = sorted(filter(None, offered), key=lambda source: (-source.rank, source.key))
    return {source.key: source for source in (*ranked, PLAIN)}


def source_of(roads: Table, settings: Settings) -> Source:
    """Return the source that the user chose, or that the file states, or that owns the fields."""
    stated = roads.hints.get("source") if settings.source == "auto" else settings.source
    if stated in sources():
        return sources()[stated]
    return next(source for source in sources().values() if source.owns(roads))


def standard_roads(table: Table, settings: Settings, notes: Notes) -> RoadTable:
    """Return the standard road table, or raise InputError."""
    source = source_of(table, settings)
    roads = RoadTable(table, settings, notes, source.key)
    source.translate(roads)
    roads.complete()
    return roads


def recognise(table: Table, settings: Settings, notes: Notes) -> RoadTable:
    """Find the source and the fields, even where their values cannot be read."""
    source = source_of(table, settings)
    roads = RoadTable(table, settings, notes, source.key)
    with contextlib.suppress(InputError):
        source.translate(roads)
    roads.complete()
    return roads


def own_zones(roads: Table, notes: Notes) -> Table | None:
    """Return the zones that come with the roads. `notes` are those of their network."""
    source = _recorded(notes)
    return source.zones(roads, notes) if source.zones else None


def own_turns(roads: Table, notes: Notes) -> Table | None:
    """Return the turns that come with the roads. `notes` are those of their network."""
    source = _recorded(notes)
    turns = source.turns(roads, notes) if source.turns else None
    if turns is None and "own_turns" in roads.columns:
        message = tr(
            "{table} was imported from a model with banned or slow turns, which are not in this "
            "run. Give the imported turns too.",
            table=roads.name,
        )
        notes.warn(message)
    return turns


def _recorded(notes: Notes) -> Source:
    return sources().get(notes.chosen.get("source", ""), PLAIN)


def standard_turns(table: Table, settings: TurnSettings, progress: Progress | None) -> TurnTable:
    """Return a table of turns with what its source says about it."""
    readers = (source.read_turns for source in sources().values() if source.read_turns)
    return next(
        filter(None, (read(table, settings, progress) for read in readers)), TurnTable(table)
    )

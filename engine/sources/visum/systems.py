"""Which of a model's transport systems is the car."""

from __future__ import annotations

import re

import numpy as np

from ...core import Flags, Table, texts
from .names import each_text

# Each model chooses its own codes. These are Visum's defaults in several languages.
CAR_CODES = ("CAR", "PKW", "AUTO", "C", "SO", "SOV", "VL", "VP", "LV", "P", "V")
TRUCK_CODES = ("HGV", "LKW", "TRUCK", "H", "SC", "PL", "HV")
_CAR_NAME = re.compile(
    r"\b(cars?|pkw|autos?|automobiles?|autom[oó]vil|coches?|voitures?|osobow\w+|osobní|personbil"
    r"|personenauto|autovettur[ae])\b",
    re.IGNORECASE,
)
_PRIVATE = ("prt", "iv", "ti")


def car_among(codes: list[str], names: list[str]) -> str:
    """Return the code whose name or own letters say that it is the car, or nothing."""
    named = [code for code, name in zip(codes, names) if _CAR_NAME.search(name)]
    pool = {code.upper(): code for code in named or codes}
    usual = next((pool[code] for code in CAR_CODES if code in pool), "")
    return usual or (next(iter(pool.values())) if named or len(pool) == 1 else "")


def car_of(systems: Table) -> str:
    """Return the car's code in the table TSYS; "?" if it lists systems but none is clearly it."""
    if "CODE" not in systems.columns or not len(systems):
        return ""
    if "TYPE" in systems.columns:
        systems = systems.take(np.array([t.lower() in _PRIVATE for t in texts(systems, "TYPE")]))
    names = texts(systems, "NAME" if "NAME" in systems.columns else "CODE")
    return car_among(texts(systems, "CODE").tolist(), names.tolist()) or "?"


def listed_codes(text: str) -> list[str]:
    return [code.strip() for code in text.upper().split(",")]


def open_to(table: Table, code: str) -> Flags:
    """Return the rows whose TSYSSET has this code, or all if the table has no such field."""
    if "TSYSSET" not in table.columns:
        return np.ones(len(table), dtype=bool)
    return each_text(table, "TSYSSET", lambda text: code.upper() in listed_codes(text)).astype(bool)

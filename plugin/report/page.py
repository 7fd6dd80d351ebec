"""The page around the report's sections."""

from __future__ import annotations

import configparser
from collections.abc import Sequence
from datetime import datetime, timezone
from pathlib import Path

from qgis.core import Qgis

from ...engine.core import tr
from ..core import Record, language
from .markup import Html, element, remark

_HERE = Path(__file__).resolve().parent
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def page(title: str, study_name: str, record: Record, sections: Sequence[Html]) -> str:
    head = element(
        "head",
        element("meta", charset="utf-8"),
        element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        element("meta", http_equiv="Content-Security-Policy", content=_POLICY),
        element("title", title),
        element("style", Html((_HERE / "report.css").read_text("utf-8"))),
    )
    header = element(
        "header",
        element("h1", title),
        element("p", study_name),
        remark(provenance(record)),
    )
    body = element("body", header, Html("\n".join(sections)))
    return f"<!DOCTYPE html>\n{element('html', head, body, lang=language())}\n"


def provenance(record: Record | None) -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(_HERE.parents[1] / "metadata.txt", encoding="utf-8")
    written = tr(
        "Written on {date} by Wardrop {version} in QGIS {qgis}.",
        date=_local(datetime.now(timezone.utc)),
        version=metadata["general"]["version"],
        qgis=Qgis.version().partition("-")[0],
    )
    if record is None:
        return written
    run = tr("The run is of {date}.", date=_local(datetime.fromisoformat(record.created)))
    return f"{written} {run}"


def _local(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"

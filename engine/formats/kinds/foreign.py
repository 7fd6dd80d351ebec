"""Names the formats that cannot be read, and says what to export in their place."""

from __future__ import annotations

from pathlib import Path

from ...core import InputError, tr, translatable

_VISUM = translatable(
    "In Visum, save the network as a .net file, and the demand as a .dmd file or as OMX."
)
_VISUM_MATRIX = translatable("In Visum, save the matrix in the format V or O, or as OMX.")
_LAYERS = translatable("Export the links and nodes as shapefiles, and the matrices as OMX or CSV.")
_MATRIX = translatable("Export the matrix as OMX, or as CSV with origin, destination and trips.")
_EMME = translatable(
    "In Emme, export the base network, modes, turns and functions as transaction files into one "
    "folder, and the matrices as OMX."
)
_UNPACK = translatable("Unpack it as a ZIP file, and choose base.211.")
_PAIRS = translatable("Add its trips up by zone, as CSV with origin, destination and trips.")
_NETCONVERT = translatable("Build a .net.xml file from it with netconvert.")

_BY_SUFFIX = {
    ".ver": ("Visum", _VISUM),
    ".vpdb": ("Visum", _VISUM),
    ".net": ("Cube", _LAYERS),
    ".vpr": ("Cube", _LAYERS),
    ".mat": ("Cube", _MATRIX),
    ".tpp": ("Cube", _MATRIX),
    ".mtx": ("TransCAD", _MATRIX),
    ".dbd": ("TransCAD", _LAYERS),
    ".cdf": ("TransCAD", _LAYERS),
    ".dcb": ("TransCAD", _LAYERS),
    ".emp": ("Emme", _EMME),
    ".emx": ("Emme", _MATRIX),
    "emmebank": ("Emme", _EMME),
    ".nwp": ("Emme", _UNPACK),
    ".ufn": ("SATURN", _LAYERS),
    ".ufs": ("SATURN", _LAYERS),
    ".ufm": ("SATURN", _MATRIX),
    ".ang": ("Aimsun", _LAYERS),
    ".inpx": ("Vissim", _LAYERS),
}
_BY_KIND = {
    "xml population": ("MATSim", _PAIRS),
    "xml plans": ("MATSim", _PAIRS),
    "xml routes": ("SUMO", _PAIRS),
    "xml edges": ("SUMO", _NETCONVERT),
    "xml nodes": ("SUMO", _NETCONVERT),
    "xml connections": ("SUMO", _NETCONVERT),
}
_BY_START = {
    "MATLAB": ("MATLAB", _MATRIX),
    "%%MatrixMarket": ("Matrix Market", _MATRIX),
    "*Vertices": ("Pajek", _LAYERS),
    "$B": ("Visum", _VISUM_MATRIX),
}


def refuse_foreign(path: Path, kind: str) -> None:
    """Raise an error that names the program, if this file is in a format that we do not read."""
    ending = path.suffix.lower() or path.name.lower()
    found = _BY_KIND.get(kind) or _BY_SUFFIX.get(ending)
    if path.is_file() and not path.stat().st_size:
        raise InputError(tr("{file} is empty.", file=path.name))
    if found is None or not path.is_file():
        return
    with path.open("rb") as file:
        start = file.read(100).decode("latin-1")
    # Visum's binary matrices have two bytes of length before their mark.
    marked = (value for mark, value in _BY_START.items() if mark in start[: len(mark) + 2])
    program, advice = next(marked, found)
    if ending == ".net" and program == "Cube":
        program = "Cube / TransCAD"
    message = tr(
        "{file} is a file of {program} that Wardrop cannot read. {advice}",
        file=path.name,
        program=program,
        advice=tr(advice),
    )
    raise InputError(message)


def nothing_for(path: Path, role: str) -> InputError:
    """Return the error for a model's file that was given as an input that it does not hold."""
    message = tr(
        "{file} is part of a model, but not the part that this input needs. Choose another file.",
        file=path.name,
    )
    return InputError(message, role or None)

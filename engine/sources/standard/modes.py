"""Which vehicles may use a road, from cells that list modes as words, codes or letters."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence

import numpy as np

from ...core import Flags, InputError, Notes, Table, distinct, find_column, listed, texts, tr
from ...settings import Settings
from ..columns import Pair, words

CAR = "car"
Sides = tuple[Flags, Flags]  # along and against each row

CLASS_NAME_FIELDS = ("name", "class", "class_name", "vehicle_class", "vehicle")
CLASS_MODE_FIELDS = ("mode",)
_WORDS = {
    CAR: "car cars auto autos sov da drive motorcar motor_vehicle pkw coche coches",
    "truck": "truck trucks lorry lorries hgv hgvs ogv freight lkw camion camión camiones",
    "bus": "bus buses coach psv autobus autobús",
    "hov": "hov hov2 hov2+ hov3 hov3+ sr2 sr3 carpool",
    "taxi": "taxi taxis",
}
_KIND = {word: kind for kind, spellings in _WORDS.items() for word in spellings.split()}
_ANY_CAR = {"car", "auto"}  # which a shared car or a taxi is too
_NO_TRAFFIC = {
    *("walk", "ped", "pedestrian", "foot", "bike", "bicycle", "cycle", "none"),
    *("transit", "pt", "rail", "railway", "train", "tram", "subway", "metro", "light_rail"),
}
_EVERY = {"all", "any"}
_YES, _NO = {"1", "yes", "y", "true", "t"}, {"0", "no", "n", "false", "f"}
_CLOSED = re.compile(
    r"^no |\b(closed|private|gesperrt|banned|barred|prohib\w*|phb|restricted)\b"
    r"|(bus|ped|walk|hov|transit) ?only"
)
_RULE = re.compile(r"\s*(!=|<>|=).*")


class _Lists:
    """The different cells of a pair of fields, each as a set of modes."""

    def __init__(self, table: Table, pair: Pair) -> None:
        cells = [texts(table, column) for column in dict.fromkeys(pair)]
        found, position = distinct(np.concatenate(cells))
        self.texts = ["" if text.casefold() == "nan" else text for text in found.tolist()]
        self._positions = position[: len(table)], position[len(position) - len(table) :]
        self.sets: list[set[str]] = []

    def split(self, letters: bool) -> set[str]:
        """Return all the modes that occur."""
        pattern = r"\w" if letters else r"[\w+]+"
        self.sets = [set(re.findall(pattern, text)) for text in self.texts]
        return set().union(*self.sets)

    def where(self, rule: Callable[[set[str]], object]) -> Sides:
        holds = np.array([bool(rule(modes)) for modes in self.sets], dtype=bool)
        return holds[self._positions[0]], holds[self._positions[1]]

    def having(self, wanted: Collection[str], blank: bool) -> Sides:
        return self.where(lambda modes: modes.intersection(wanted) if modes else blank)


def listed_modes(
    table: Table,
    pair: Pair,
    settings: Settings,
    notes: Notes,
    codes: Mapping[str, Sequence[str]],
    letters: bool,
    blank_is_open: bool,
) -> dict[str, Sides]:
    """Return the roads of each code, and of each kind of vehicle that has one of its `codes`."""
    lists = _Lists(table, pair)
    if blank_is_open:
        lists.texts = ["" if text.casefold() in _EVERY else text for text in lists.texts]
    present = lists.split(letters)
    modes = {code: lists.having([code], blank_is_open) for code in sorted(present)}
    spelt = {code if letters else code.casefold(): code for code in sorted(present)}
    chosen = settings.car_mode.strip()
    for kind, candidates in {CAR: (), **codes, **({CAR: [chosen]} if chosen else {})}.items():
        known = (spelt.get(code if letters else code.casefold()) for code in candidates)
        code = next(filter(None, known), None)
        if code:
            modes[kind] = modes[code]
        if kind == CAR:
            if code is None:
                raise _no_car(table, pair, present)
            notes.chosen["car_mode"] = code
    return modes


def _no_car(table: Table, pair: Pair, present: Collection[str]) -> InputError:
    message = tr(
        "{table}: it is not known which mode in the field “{field}” is the car. Set “Mode of the "
        "cars” to one of: {modes}.",
        table=table.name,
        field=pair.ab,
        modes=listed(sorted(present), 40),
    )
    return InputError(message, "car_mode")


def usual_modes(table: Table, pair: Pair, settings: Settings, notes: Notes) -> dict[str, Sides]:
    """Read words such as auto, yes or no, or letters of which c is the car; blank is open to all.

    Nothing is returned if no reading fits.
    """
    lists, chosen = _Lists(table, pair), settings.car_mode.strip()
    lists.split(letters=False)
    lists.sets = [{mode.casefold() for mode in modes} for modes in lists.sets]
    present = set().union(*lists.sets)
    has_words = bool(present & {*_KIND, *_NO_TRAFFIC, *_EVERY})
    if not present:
        return {}
    if has_words and not chosen:
        return _by_words(lists, present, pair, notes)
    if present <= _YES | _NO and not chosen:
        says_closed = _CLOSED.search(" ".join(words(pair.ab)))
        return {CAR: lists.having(_NO if says_closed else _YES, blank=True)}
    letters = all(map(_is_letters, lists.texts)) and not has_words and len(chosen) <= 1
    if chosen or settings.modes_field or (letters and "c" in "".join(lists.texts)):
        return listed_modes(table, pair, settings, notes, {CAR: ["c"]}, letters, True)
    return {}


def lists_modes(cells: Collection[str]) -> bool:
    """Say whether texts in small letters name nothing but modes, and differ in the car."""
    lists = [set(re.findall(r"[\w+]+", cell)) for cell in cells]
    with_car = {any(_KIND.get(mode) == CAR for mode in modes) for modes in lists}
    return set().union(*lists) <= {*_KIND, *_NO_TRAFFIC, *_EVERY} and len(with_car) == 2


def _is_letters(text: str) -> bool:
    is_word = len(text) > 3 and text.istitle()
    return bool(re.fullmatch("[a-zA-Z]*", text)) and not is_word


def _by_words(lists: _Lists, present: set[str], pair: Pair, notes: Notes) -> dict[str, Sides]:
    cars = {word for word in present if _KIND.get(word) == CAR} | _EVERY
    if not cars & present:  # then whatever is not plainly for others is the road traffic
        cars = {word for word in present - _NO_TRAFFIC if _KIND.get(word) != "bus"}
    modes = {word: lists.having({word, *_EVERY}, True) for word in sorted(present - _EVERY)}
    for kind in ("truck", "bus", "hov", "taxi"):
        own = {word for word in present if _KIND.get(word) == kind}
        also = _EVERY | (_ANY_CAR if kind in ("hov", "taxi") else set())
        for word in own if kind == "hov" else ():
            modes[word] = lists.having({word, *also}, True)
        if own:
            modes[kind] = lists.having(own | also, True)
    unknown = set().union(*(own for own in lists.sets if not own & cars)) - {*_KIND, *_NO_TRAFFIC}
    if unknown:
        message = tr(
            "The field “{field}” has modes that are not known: {modes}. Roads that list no mode "
            "for cars beside them were closed to cars. If one is the car, set “Mode of the cars”.",
            field=pair.ab,
            modes=listed(sorted(unknown)),
        )
        notes.warn(message)
    return {**modes, CAR: lists.having(cars, True)}


def mode_of(name: str, modes: Collection[str]) -> str | None:
    """Return the one of the roads' modes that a class's name or mode stands for, if any."""
    if _KIND.get(name.casefold()) == CAR:
        return CAR
    alike = [mode for mode in modes if mode.casefold() == name.casefold() and len(name) > 1]
    kinds = [_KIND[word] for word in words(name) if word in _KIND]
    return next((mode for mode in (name, *alike, *kinds) if mode in modes), None)


def class_modes(classes: Table) -> list[tuple[str, bool]]:
    """Return each vehicle class's mode, or else its name, and whether it is the mode."""
    name, mode = (
        texts(classes, column) if column else [""] * len(classes)
        for column in (
            find_column(classes, CLASS_NAME_FIELDS),
            find_column(classes, CLASS_MODE_FIELDS),
        )
    )
    return [(own or called, bool(own)) for called, own in zip(name, mode)]


def class_fields(classes: Table) -> set[str]:
    """Return the texts of a table of vehicle classes that may name fields of the roads."""
    cells = (cell for column in classes.columns for cell in texts(classes, column))
    return {_RULE.sub("", cell).strip('"') for cell in cells}

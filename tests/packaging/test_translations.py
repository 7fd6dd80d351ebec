"""German and Spanish are complete, and reach the user."""

import ast

import pytest
from wardrop.engine.core.messages import tr
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin.core import translation

from scripts import ROOT
from scripts.translations import batch, catalogue, extract

CATCH_UP = "see Translations in docs/development.md"


@pytest.fixture(scope="module")
def texts():
    return extract.all_texts()


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("i18n")
    catalogue.compile_all(folder)
    return folder


@pytest.fixture
def install(compiled):
    yield lambda locale: translation.install(locale, compiled)
    translation.uninstall()


def test_the_extractor_finds_each_form():
    source = """
tr("One {x}" " joined", x="not this")
messages.translatable("Two" if flag else "Three")
setting(Kind.CHOICE, "a", "Label", help="Help", choices={"a": "Choice"})
Output("key", "Name", "", "line")
tr(variable)
"""
    expected = ["One {x} joined", "Two", "Three", "Label", "Help", "Choice", "Name"]
    assert extract.texts_in(source) == expected


def test_no_text_is_built_before_it_is_translated():
    built = [
        f"{path.relative_to(ROOT)}:{argument.lineno}"
        for path in extract.source_files()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
        for argument in extract.text_arguments(node)
        if isinstance(argument, (ast.JoinedStr, ast.BinOp))
    ]
    assert built == []


def test_all_that_the_tools_declare_is_extracted(texts):
    declared = set()
    for tool in all_tools().values():
        for part in (tool, *tool.inputs, *tool.outputs, *tool.figures, *tool.settings.declared()):
            declared |= {getattr(part, name, "") for name in ("label", "help", "group")}
            declared |= set(getattr(part, "choices", {}).values())
    assert declared - {"", *texts} == set()


@pytest.mark.parametrize("language", ["de", "es"])
def test_every_text_is_translated(language, texts):
    known = catalogue.read(catalogue.path_of(language))
    assert [text for text in texts if text not in known or not known[text].text] == [], CATCH_UP


@pytest.mark.parametrize("language", catalogue.languages())
def test_translations_keep_their_places_and_come_back_from_qt(language, install):
    install(language)
    for source, translated in catalogue.read(catalogue.path_of(language)).items():
        assert tr(source) == (translated.text or source)
        assert catalogue.places(tr(source)) == catalogue.places(source)


@pytest.mark.parametrize(
    ("locale", "language", "word"),
    [("de_AT", "de", "Straßen"), ("es", "es", "Vías"), ("ja", "en", "Roads"), ("C", "en", "Roads")],
)
def test_the_locale_picks_the_language(locale, language, word, install):
    install(locale)
    assert (translation.language(), tr("Roads")) == (language, word)
    assert tr("Not in the file: {x}", x=1) == "Not in the file: 1"


def test_a_batch_keeps_good_lines_and_names_the_others():
    texts = [" km", "Two\nlines", "Row {n}", "Short"]
    keys = [batch.key_of(text) for text in texts]
    cells = ["Km | Kms", "A\\nB | C\\nD", "Zeile {m} | Fila {n}", "Kurz"]
    lines = [f"{key} | {cell}" for key, cell in zip(keys, cells)]
    translations, complaints = batch.parse([*lines, "", "abcdef | Alt | Viejo"], texts, 2)
    assert translations == {" km": [" Km", " Kms"], "Two\nlines": ["A\nB", "C\nD"]}
    assert [complaint[:6] for complaint in complaints] == [*keys[2:], "abcdef"]

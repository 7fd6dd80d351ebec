"""The source uses only what Qt 5 and Qt 6 both offer."""

import ast
import enum
import importlib

import pytest

from scripts import ROOT
from scripts.translations.extract import source_files

BINDINGS = ("PyQt5", "PyQt6", "PySide2", "PySide6", "sip")
GONE_IN_QT6 = {
    "exec_",
    "print_",
    "QRegExp",
    "QRegExpValidator",
    "QDesktopWidget",
    "QTextCodec",
    "QMatrix",
    "QtWebKit",
    "QtWebKitWidgets",
    "MidButton",
    "setResizeMode",
    "toTime_t",
    "qApp",
}


def is_enum_type(value):
    return isinstance(value, enum.EnumMeta) or type(value).__name__ == "enumtype"


def imported_from_qgis(tree):
    names = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").split(".")[0] == "qgis":
            module = importlib.import_module(node.module)
            names |= {
                each.asname or each.name: getattr(module, each.name, None) for each in node.names
            }
    # QGIS itself keeps QVariant.Int and its like alive on Qt 6.
    names.pop("QVariant", None)
    return names


def value_of(node, names):
    if isinstance(node, ast.Attribute):
        return getattr(value_of(node.value, names), node.attr, None)
    return names.get(getattr(node, "id", None))


def is_fault(node, names):
    if isinstance(node, (ast.Import, ast.ImportFrom)):
        imported = [alias.name for alias in node.names]
        modules = imported if isinstance(node, ast.Import) else [node.module or ""]
        parts = {part for name in modules + imported for part in name.split(".")}
        return any(name.split(".")[0] in BINDINGS for name in modules) or bool(parts & GONE_IN_QT6)
    if isinstance(node, ast.Attribute):
        is_member = is_enum_type(type(value_of(node, names)))
        return node.attr in GONE_IN_QT6 or (
            is_member and not is_enum_type(value_of(node.value, names))
        )
    return False


def faults(source):
    tree = ast.parse(source)
    names = imported_from_qgis(tree)
    return [
        f"{node.lineno}: {ast.unparse(node)}" for node in ast.walk(tree) if is_fault(node, names)
    ]


@pytest.mark.parametrize(
    ("line", "count"),
    [
        ("Qt.AlignLeft", 1),
        ("Qt.AlignmentFlag.AlignLeft", 0),
        ("QgsTask.CanCancel", 1),
        ("QgsTask.Flag.CanCancel", 0),
        ("dialog.exec_()", 1),
        ("from PyQt5.QtCore import QObject", 1),
        ("import sip", 1),
        ("from qgis.PyQt import sip", 0),
        ("from qgis.PyQt.QtCore import QRegExp", 1),
    ],
)
def test_the_check_tells_right_from_wrong(line, count):
    head = "from qgis.PyQt.QtCore import Qt\nfrom qgis.core import QgsTask\n"
    assert len(faults(head + line)) == count


def test_source_is_valid_on_qt6():
    found = [
        f"{path.relative_to(ROOT)}:{fault}"
        for path in source_files()
        for fault in faults(path.read_text("utf-8"))
    ]
    assert found == []

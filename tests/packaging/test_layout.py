"""Each folder imports only those below it, and only the names that their `__init__.py` offers."""

import ast
import graphlib
import importlib
from collections import defaultdict
from typing import NamedTuple

import pytest

from scripts import ROOT
from scripts.translations.extract import source_files

# From the top down, as docs/development.md draws them. Deeper folders must merely form no circle.
ORDER = {
    "": "ui plugin engine",
    "engine": "cli remote tools example modelling analysis results equilibrium checks routing "
    "demand network sources formats model settings compiled core",
    "plugin": "report processing running styles dependencies layers core",
    "ui": "main panel compare counts explore whatif result model demand session runs forms "
    "project widgets",
}
MOST_FILES = 14
CATALOGUES = ("engine/tools", "engine/sources")  # a file for each tool or source, all alike
OPTIONAL = ("numba", "scipy", "shapely", "pyproj", "pyogrio", "osgeo", "h5py", "distributed")


class Import(NamedTuple):
    file: tuple  # the importer's path, without .py
    target: tuple  # the file or folder that it imports from
    name: str
    place: str


def is_folder(parts):
    return (ROOT.joinpath(*parts) / "__init__.py").exists()


def imports():
    for path in source_files():
        file = path.relative_to(ROOT).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                source = (*file[: -node.level], *filter(None, (node.module or "").split(".")))
                for each in node.names:
                    inside = (*source, each.name)
                    is_own_file = source == file[: len(source)] and is_module(inside)
                    target = inside if is_folder(inside) or is_own_file else source
                    yield Import(file, target, each.name, f"{'/'.join(file)}.py:{node.lineno}")


def is_module(parts):
    return ROOT.joinpath(*parts).with_suffix(".py").exists()


def steps():
    """For each folder, which of its files and folders import which others."""
    found = defaultdict(lambda: defaultdict(dict))
    for each in imports():
        apart = [at for at, (a, b) in enumerate(zip(each.file, each.target)) if a != b]
        assert apart, f"{each.place} imports from a folder that it lies in"
        at = apart[0]
        found["/".join(each.file[:at])][each.file[at]][each.target[at]] = each.place
    return found


def test_no_files_or_folders_form_a_circle():
    found = steps()
    assert "ordering" in found["engine/routing"]["hierarchy"]
    for needs in found.values():
        graphlib.TopologicalSorter(needs).prepare()


@pytest.mark.parametrize("folder", ORDER)
def test_folders_import_only_those_below_them(folder):
    order = ["__init__", *ORDER[folder].split()]
    upward = [
        place
        for importer, targets in steps()[folder].items()
        for target, place in targets.items()
        if order.index(target) < order.index(importer)
    ]
    assert upward == []


def test_nothing_reaches_into_another_folder():
    reaching = [
        each.place
        for each in imports()
        if not is_folder(each.target) and each.target[:-1] != each.file[: len(each.target) - 1]
    ]
    assert reaching == []


def offered(folder):
    tree = ast.parse((ROOT.joinpath(*folder) / "__init__.py").read_text("utf-8"))
    lines = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.level]
    return {each.asname or each.name: line.module for line in lines for each in line.names}


def test_each_name_that_is_used_is_offered_and_can_be_had(qgis_app):
    for each in imports():
        if is_folder(each.target) and each.name != each.target[-1]:
            assert each.name in offered(each.target), each.place
    for path in source_files():
        if path.name == "__init__.py":
            folder = path.parent.relative_to(ROOT).parts
            package = importlib.import_module(".".join(("wardrop", *folder)))
            for name, module in offered(folder).items():
                if name != "on_first_use":
                    assert hasattr(package, name)
                    assert not (module and is_module((*folder, name))), f"{name}.py hides {name}"


def test_each_folder_is_small_and_says_what_it_is_for():
    for folder in {path.parent for path in source_files()}:
        assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text("utf-8")))
        files = [path for path in folder.glob("*.py") if path.name != "__init__.py"]
        is_catalogue = folder.relative_to(ROOT).as_posix() in CATALOGUES
        assert is_catalogue or len(files) <= MOST_FILES, folder


def test_an_import_inside_a_function_names_the_library_that_it_keeps_from_loading():
    silent = []
    for path in source_files():
        source = path.read_text("utf-8")
        lines = source.splitlines()
        late = {
            node
            for function in ast.walk(ast.parse(source))
            if isinstance(function, ast.FunctionDef)
            for node in ast.walk(function)
            if isinstance(node, (ast.Import, ast.ImportFrom))
        }
        for node in late:
            comment = lines[node.lineno - 1].partition("# loads ")[2]
            if not any(library in comment for library in OPTIONAL):
                silent.append(f"{path.relative_to(ROOT)}:{node.lineno}")
    assert sorted(silent) == []

"""Today's public names, as facts: (kind, whose it is, the name with what is fixed about it)."""

import argparse
import dataclasses
import enum
import inspect
import json
import re
from pathlib import Path

from support.files import read_csv
from wardrop import engine
from wardrop.engine.cli.arguments import build_parser
from wardrop.engine.cli.main import main
from wardrop.engine.core.notes import Assumption, Notes, Problem
from wardrop.engine.core.progress import Iteration
from wardrop.engine.model.problems import KINDS
from wardrop.engine.model.result import Trips
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin.processing.provider import WardropProvider

STUDY = "--classes classes.csv --turns turns.csv roads.geojson trips.csv"
# Between them, the options bring out every optional field.
COMMANDS = {
    "assign": f"{STUDY} --select-link 1,2 --optimum system",
    "check": STUDY.replace("trips.csv", "--demand trips.csv"),
    "compare": "flows.gpkg flows.gpkg",
    "counts": "flows.gpkg counts.csv",
    "desire_lines": f"{STUDY} --both-ways",
    "distribute": "zones.csv --roads roads.geojson --feedback",
    "estimate": f"{STUDY} counts.csv",
    "first_model": "roads.geojson --population 5000",
    "generate": "roads.geojson",
    "import": "tiny_net.tntp",
    "rank": f"{STUDY} --busiest 1",
    "reach": f"{STUDY} --zone 1",
    "scenarios": f"{STUDY} changes.csv",
    "select_link": f"{STUDY} --select-road 11",
    "select_zone": f"{STUDY} --zone 1",
    "skims": STUDY,
    "whatif": f"{STUDY} --changed-roads 12",
}
_KEYED_BY_DATA = ("settings", "chosen", "inputs", "problems", "assumptions")


def python_facts(manual):
    """Arguments and attributes are public if the manual's page on Python has them in a table."""
    rows = "\n".join(line for line in manual.splitlines() if line.startswith("|"))
    for name in engine.__all__:
        yield "python", "wardrop.engine", name
        thing = getattr(engine, name)
        if inspect.isfunction(thing) or name == "Table":
            shown = _words(rf"`{name}\([^`]*`", rows)
            yield from (("arguments", name, word) for word in _arguments(thing, shown))
    results = _words(r"`\w+`", rows.partition("| Attribute |")[2])
    shown = {engine.Table: _words(r"`Table\([^`]*`", rows), engine.Result: results, Notes: results}
    for kind in shown:
        names = {*dir(kind), *(field.name for field in dataclasses.fields(kind))}
        yield from (("attributes", kind.__name__, name) for name in names & shown[kind])
    for kind in (engine.Status, engine.Command, Iteration, Trips, Assumption, Problem):
        names = kind.__members__ if issubclass(kind, enum.Enum) else kind.__annotations__
        yield from (("attributes", kind.__name__, name) for name in names)
    yield from (("attributes", "InputError", name) for name in vars(engine.InputError("")))
    yield from (("settings", "Settings", word) for word in _settings(engine.Settings))
    yield from (("kinds", "problems", kind) for kind in KINDS)


def _words(pattern, text):
    return set(re.findall(r"\w+", " ".join(re.findall(pattern, text))))


def _arguments(call, shown):
    parameters = inspect.signature(call).parameters.values()
    yield "requires:" + ",".join(each.name for each in parameters if each.default is each.empty)
    for position, each in enumerate(parameters, 1):
        if each.name in shown:
            yield each.name if each.kind is each.KEYWORD_ONLY else f"{position}:{each.name}"


def _settings(group):
    """A project stores only what differs from the defaults, so these are public too."""
    for each in group.declared():
        stated = each.default not in (None, "") and not re.search(r"\s", str(each.default))
        yield f"{each.name}={each.default}" if stated else each.name


def command_facts():
    parser = build_parser(all_tools().values())
    yield from (("flags", "wardrop", flag) for flag in parser._option_string_actions)
    (commands,) = (each for each in parser._actions if isinstance(each, argparse._SubParsersAction))
    for name, command in commands.choices.items():
        yield "commands", "wardrop", name
        tool = command.get_default("tool")
        yield from (("settings", tool.name, word) for word in _settings(tool.settings))
        required = [
            each.option_strings or [each.metavar] for each in command._actions if each.required
        ]
        yield "flags", tool.name, "requires:" + ",".join(names[0] for names in required)
        for flag, action in command._option_string_actions.items():
            words = [f"{flag}={choice}" for choice in action.choices or ()] or [flag]
            yield from (("flags", tool.name, word) for word in words)


def processing_facts():
    provider = WardropProvider()
    provider.refreshAlgorithms()
    for algorithm in provider.algorithms():
        name = algorithm.name()
        yield "algorithms", "Processing", algorithm.id()
        choices = {each.name.upper(): each.choices for each in algorithm.tool.settings.declared()}
        required = []
        for each in algorithm.parameterDefinitions():
            key = each.name()
            required += [] if each.flags() & each.Flag.FlagOptional else [key]
            if each.type() != "enum":
                yield "parameters", name, f"{key}:{each.type()}"
                continue
            values = {label: value for value, label in choices[key].items()}
            for position, label in enumerate(each.options()):
                yield "parameters", name, f"{key}[{position}]={values[label]}"
        yield "parameters", name, "requires:" + ",".join(sorted(required))
        for each in algorithm.outputDefinitions():
            yield "returns", name, f"{each.name()}:{each.type().removeprefix('output').lower()}"


def output_facts(folder):
    """Run every command on the sample study, which must be in the working folder."""
    Path("zones.csv").write_text("zone_id,productions,attractions\n1,10,0\n2,0,10\n")
    for name, tool in all_tools().items():
        files = {
            each.key: folder / f"{name}-{each.key}.csv"
            for each in tool.outputs
            if not each.extension
        }
        summary = folder / f"{name}.json"
        flags = [f"--{key.replace('_', '-')}={path}" for key, path in files.items()]
        flags += [f"--folder={folder}"] * tool.batch
        assert main([name, *COMMANDS[name].split(), *flags, f"--summary={summary}", "-q"]) == 0
        for key, path in files.items():
            if path.exists():
                fields = path.read_text("utf-8-sig").splitlines()[0].split(",")
                yield from (("fields", f"{name}.{key}", field) for field in fields)
        if "totals" in files:
            yield from (("measures", name, row["measure"]) for row in read_csv(files["totals"]))
        yield from (("summary", name, key) for key in _keys(json.loads(summary.read_text("utf-8"))))


def _keys(value, prefix=""):
    """Yield the path of each value, with the items of a list taken together."""
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, prefix)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield prefix + key
            if key not in _KEYED_BY_DATA:
                yield from _keys(item, f"{prefix}{key}.")

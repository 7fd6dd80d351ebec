"""The command's arguments, made from the tools' declarations."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from typing import Any

from ..core import tr
from ..settings import Kind, Setting
from ..tools import Input, Tool
from .brief import BriefHelp

_TYPES: dict[Kind, Any] = {Kind.NUMBER: float, Kind.INTEGER: int}
_PLACEHOLDERS = {Kind.NUMBER: "X", Kind.INTEGER: "N", Kind.TEXT: "TEXT"}
_READING_OPTIONS = ("encoding", "decimal", "crs")


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def build_parser(tools: Iterable[Tool]) -> argparse.ArgumentParser:
    """Return a parser with a command for each tool, which it leaves in `tool`."""
    parser = argparse.ArgumentParser(
        prog="wardrop",
        description=tr("Assigns trips to roads. Each command has its own --help."),
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help=tr("Show the version."))
    commands = parser.add_subparsers(metavar="COMMAND")
    for tool in tools:
        spelling = tool.name.replace("_", "-")
        command = commands.add_parser(
            spelling,
            aliases=[tool.name] if spelling != tool.name else [],
            help=_help(tool.label),
            description=_help(tool.help),
            usage=_usage(tool),
            epilog=tr(
                "Exit status: 0 done; 3 written, but not converged; 2 bad input; 130 interrupted."
            ),
            allow_abbrev=False,
            add_help=False,
        )
        command.set_defaults(tool=tool)
        _add_help(command)
        _add_inputs(command, tool)
        _add_outputs(command, tool)
        _add_settings(command, tool)
    return parser


def option_for(name: str | None, tool: Tool) -> str | None:
    """Return how the command line spells a setting or an input that an error points at."""
    for item in tool.inputs:
        if name == item.key:
            return None if item.required else flag(item.key)
    options = {declared.name for declared in tool.settings.declared()}
    options |= {*_READING_OPTIONS, *(f"{item.key}_layer" for item in tool.inputs)}
    return flag(name) if name and name in options else None


def _help(text: str) -> str:
    return tr(text).replace("%", "%%")


def _usage(tool: Tool) -> str:
    positionals = [item.key.upper() for item in tool.inputs if item.required]
    return " ".join(["wardrop", tool.name.replace("_", "-"), *positionals, "-o OUT [options]"])


def _add_help(command: argparse.ArgumentParser) -> None:
    text = tr("Show the options that most runs need.")
    command.add_argument("-h", "--help", action=BriefHelp, nargs=0, help=text)
    command.add_argument("--help-all", action="help", help=tr("Show all options, by topic."))


def _add_inputs(command: argparse.ArgumentParser, tool: Tool) -> None:
    group = command.add_argument_group(tr("Input"))
    for item in tool.inputs:
        shown = {"metavar": item.key.upper(), "help": _help(item.help)}
        if item.required:
            group.add_argument(f"in_{item.key}", **shown)  # type: ignore[arg-type]
        else:
            group.add_argument(flag(item.key), dest=f"in_{item.key}", **shown)  # type: ignore
    tables = [item for item in tool.inputs if not item.is_path]
    if tables:
        _add_reading_options(command, tables)


def _add_reading_options(command: argparse.ArgumentParser, inputs: list[Input]) -> None:
    group = command.add_argument_group(tr("Reading files"))
    for item in inputs:
        text = tr("The layer, sheet or matrix of {input}.", input=item.key.upper())
        group.add_argument(flag(f"{item.key}_layer"), default="", metavar="NAME", help=text)
    text = tr("The encoding of text files that are not UTF-8, such as cp1250.")
    group.add_argument("--encoding", default="", metavar="NAME", help=text)
    text = tr("The decimal mark, where a file leaves it in doubt.")
    group.add_argument("--decimal", choices=("point", "comma"), help=text)
    text = tr("The CRS of geometry that has none, such as EPSG:27700.")
    group.add_argument("--crs", metavar="CODE", help=text)


def _add_outputs(command: argparse.ArgumentParser, tool: Tool) -> None:
    group = command.add_argument_group(tr("Output"))
    for output in tool.outputs:
        main = output.key == "output"
        group.add_argument(
            *(["-o"] if main else []),
            flag(output.key),
            dest=f"out_{output.key}",
            required=main,
            metavar="OUT" if main else "FILE",
            help=_help(output.help),
        )
    group.add_argument("--summary", metavar="FILE", help=tr("The record of the run, as JSON."))
    group.add_argument(
        "-q", "--quiet", action="store_true", help=tr("Show only warnings and errors.")
    )
    if tool.batch:
        text = tr("Run the scenarios on the Dask scheduler at this address.")
        command.add_argument("--scheduler", metavar="ADDRESS", help=text)


def _add_settings(command: argparse.ArgumentParser, tool: Tool) -> None:
    groups: dict[str, Any] = {}
    for declared in tool.settings.declared():
        if declared.group not in groups:
            groups[declared.group] = command.add_argument_group(tr(declared.group))
        groups[declared.group].add_argument(
            flag(declared.name),
            dest=f"set_{declared.name}",
            default=argparse.SUPPRESS,
            help=_setting_help(declared),
            **_parsing(declared),
        )


def _setting_help(declared: Setting) -> str:
    text = f"{_help(declared.label)}. {_help(declared.help)}"
    if declared.default in (None, "") or declared.kind is Kind.FLAG:
        return text
    return f"{text} [{str(declared.default)[:40].replace('%', '%%')}]"


def _parsing(declared: Setting) -> dict[str, Any]:
    if declared.kind is Kind.FLAG:
        return {"action": argparse.BooleanOptionalAction if declared.default else "store_true"}
    if declared.kind is Kind.CHOICE:
        return {"choices": list(declared.choices)}
    return {
        "type": _TYPES.get(declared.kind, str),
        "metavar": _PLACEHOLDERS.get(declared.kind, "FIELD"),
    }

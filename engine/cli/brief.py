"""`--help`, which shows only the flags that most runs need."""

from __future__ import annotations

import argparse
from typing import Any

from ..core import tr
from ..settings import Settings
from ..tools import ASSIGN, Tool

_DOZEN = 12
_FEW_OUTPUTS = 4
# What any command that assigns needs most, as far as there is room beside its own flags.
_USUAL = (
    *("in_zones", "set_trips_field", "set_gap", "set_capacity_field", "set_speed_field"),
    *("set_time_field", "set_capacity_factor", "set_demand_factor", "in_turns", "in_classes"),
)


class BriefHelp(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_given: Any, **_named: Any) -> None:
        flags = [action for action in parser._actions if action.option_strings]
        shown = _most_needed(parser.get_default("tool"), {action.dest for action in flags})
        formatter = argparse.HelpFormatter(parser.prog)
        formatter.add_usage(parser.usage, [], [])
        formatter.add_text(parser.description)
        formatter.start_section(tr("Most runs need only these"))
        formatter.add_arguments(action for action in parser._actions if not action.option_strings)
        formatter.add_arguments(next(a for a in flags if a.dest == name) for name in shown)
        formatter.end_section()
        formatter.add_text(tr("--help-all shows all options, by topic."))
        formatter.add_text(parser.epilog)
        print(formatter.format_help(), end="")
        parser.exit()


def _most_needed(tool: Tool, offered: set[str]) -> list[str]:
    common = {*(item.key for item in ASSIGN.inputs), *(each.name for each in Settings.declared())}
    main = [each for each in tool.settings.declared() if not each.advanced]
    own = [
        "out_output",
        *(f"in_{item.key}" for item in tool.inputs if item.key not in common),
        *(f"set_{each.name}" for each in main if each.name not in common),
    ]
    outputs = [f"out_{each.key}" for each in tool.outputs if len(tool.outputs) <= _FEW_OUTPUTS]
    own = [name for name in own if name in offered]
    others = [name for name in (*_USUAL[:1], *outputs, *_USUAL[1:]) if name in offered]
    return [*list(dict.fromkeys(own + others))[: max(_DOZEN - 1, len(own))], "summary"]

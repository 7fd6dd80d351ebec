"""--help is short, and --help-all complete."""

import re

import pytest
from wardrop.engine.cli.arguments import flag
from wardrop.engine.cli.main import main
from wardrop.engine.tools import all_tools


def flags_in(capsys, *command):
    with pytest.raises(SystemExit, match="0"):
        main(command)
    return set(re.findall(r"^  (?:-\w[^,\n]*, )?(--[\w-]+)", capsys.readouterr().out, re.MULTILINE))


@pytest.mark.parametrize("name", all_tools())
def test_help_shows_a_few_flags_and_help_all_every_setting(name, capsys):
    few, every = (flags_in(capsys, name, option) for option in ("--help", "--help-all"))
    assert {"--output", "--summary"} <= few < every
    assert len(few) <= 16
    assert {flag(each.name) for each in all_tools()[name].settings.declared()} <= every


def test_a_command_s_own_flags_come_before_those_of_any_run(capsys):
    assert len(flags_in(capsys, "assign", "-h")) == 12
    assert {"--changed-roads", "--action", "--new-roads"} <= flags_in(capsys, "whatif", "-h")

"""The `wardrop` command."""

from __future__ import annotations

import configparser
import contextlib
import io
import re
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from importlib import metadata
from pathlib import Path

from ..core import Cancelled, InputError, tr
from ..model import Outcome
from ..tools import Tool, all_tools
from .arguments import build_parser, flag, option_for
from .bar import Bar

DONE, BAD_INPUT, NOT_CONVERGED, INTERRUPTED = 0, 2, 3, 130
_RULE = "!" * 72


def _with_places_attached(words: Sequence[str]) -> list[str]:
    """argparse would take a place west of Greenwich, such as -2.6,51.4, for an option."""
    joined: list[str] = []
    for word in words:
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.match(r"-[\d.]+[,;]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an old console lacks some of our letters
    parser = build_parser(all_tools().values())
    arguments = parser.parse_args(_with_places_attached(sys.argv[1:] if argv is None else argv))
    if arguments.version:
        print(f"wardrop {_version()}")
        return DONE
    if "tool" not in arguments:
        parser.print_help(sys.stderr)
        return BAD_INPUT
    tool = arguments.tool
    bar = Bar(None if arguments.quiet else sys.stderr)
    try:
        with _interruptible(bar):
            from .run import run_tool  # loads shapely

            outcome = run_tool(tool, arguments, bar)
    except (Cancelled, KeyboardInterrupt):
        return _fail(INTERRUPTED, tr("Interrupted. Nothing was written."))
    except InputError as error:
        return _fail(BAD_INPUT, _explained(error, tool))
    except MemoryError:
        return _fail(BAD_INPUT, tr("There is not enough memory. Nothing was written."))
    with contextlib.suppress(BrokenPipeError):
        _report(outcome, arguments.quiet)
    return DONE if outcome.converged else NOT_CONVERGED


@contextlib.contextmanager
def _interruptible(bar: Bar) -> Iterator[None]:
    """Ctrl-C also cancels through the bar, since compiled code can swallow the exception."""

    def interrupt(*_signal: object) -> None:
        bar.interrupted = True
        raise KeyboardInterrupt

    handled = (signal.SIGINT, signal.SIGTERM)
    on_main_thread = threading.current_thread() is threading.main_thread()
    before = {number: signal.signal(number, interrupt) for number in handled if on_main_thread}
    try:
        yield
    except Exception:
        if bar.interrupted:  # a library has turned the interruption into an error of its own
            raise Cancelled from None
        raise
    finally:
        bar.clear()
        for number, handler in before.items():
            signal.signal(number, handler)


def _fail(status: int, message: str) -> int:
    print(message, file=sys.stderr)
    return status


def _explained(error: InputError, tool: Tool) -> str:
    if option := option_for(error.setting, tool):
        return tr("Error: {message} (See {option}.)", message=error, option=option)
    return tr("Error: {message}", message=error)


def _report(outcome: Outcome, quiet: bool) -> None:
    """Doubts and the verdict go to standard output, and all else to standard error."""
    notes = outcome.notes
    lines = []
    if notes.chosen and not quiet:
        chosen = ", ".join(f"{flag(name)} {value}" for name, value in notes.chosen.items())
        lines.append(tr("Read with: {settings}", settings=chosen))
    for item in [] if quiet else notes.assumptions:
        if item.message not in notes.warnings:
            lines.append(tr("Note: {message}", message=item.message))
    lines += [tr("Warning: {message}", message=message) for message in notes.warnings]
    for line in lines:
        print(line, file=sys.stderr)
    for doubt in outcome.doubts:
        print(tr("DOUBTFUL: {doubt}", doubt=doubt), file=sys.stderr if quiet else None, flush=True)
    for sentence in [] if quiet else outcome.verdict:
        print(sentence, flush=True)
    if not outcome.converged:
        heading = tr("The results were written, but the run has NOT CONVERGED.")
        print(_RULE, heading, *outcome.verdict[:1] * quiet, _RULE, sep="\n", file=sys.stderr)


def _version() -> str:
    plugin = configparser.ConfigParser(interpolation=None)
    if plugin.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8"):
        return plugin["general"]["version"]
    return metadata.version("wardrop")

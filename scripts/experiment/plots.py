"""The experiment's plots."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from .convergence import PAPER


def draw(results: dict[str, Any], folder: Path) -> None:
    for plot in (changes, router, implosion, methods):
        figure = Figure(figsize=(5.5 if plot is implosion else 9, 3.3), layout="tight")
        plot(figure, results)
        for axes in figure.axes:
            axes.grid(alpha=0.25)
            axes.spines[["top", "right"]].set_visible(False)
        figure.savefig(folder / f"{plot.__name__}.png", dpi=90, metadata={"Software": None})


def changes(figure: Figure, results: dict[str, Any]) -> None:
    titles = {"largest_change": "Largest change in a trip's cost", "mean_change": "Mean change"}
    panels = figure.subplots(1, 2, sharey=True)
    for axes, (name, title) in zip(panels, titles.items()):
        for size, run in results["frank_wolfe"].items():
            axes.semilogy(*_numbered(run[name]), label=_trips(size), linewidth=1)
        axes.set(title=title, xlabel="Iteration")
    panels[0].axhline(PAPER.max_change, color="grey", linestyle="--")
    panels[0].annotate("The paper stops here", (1, 1.5 * (PAPER.max_change or 0)), color="grey")
    panels[0].set(ylabel="Share of the cost before")
    panels[1].legend(frameon=False)


def router(figure: Figure, results: dict[str, Any]) -> None:
    titles = {
        "contraction_seconds": "Contraction (CPU seconds)",
        "query_microseconds": "One query (CPU microseconds)",
    }
    for axes, (name, title) in zip(figure.subplots(1, 2), titles.items()):
        for size, run in results["router"].items():
            axes.plot(run["iteration"], run[name], marker="o", label=_trips(size))
            axes.set_xticks(run["iteration"])
        axes.set(title=title, xlabel="Iteration (0 is free flow)", ylim=(0, None))
    axes.legend(frameon=False)


def implosion(figure: Figure, results: dict[str, Any]) -> None:
    axes, run = figure.subplots(), results["loading"]
    labels = {"unpacking": "Unpacking each path", "implosion": "Implosion"}
    for name, label in labels.items():
        axes.loglog(run["trips"], run[name], marker="o", label=label)
    axes.loglog(run["trips"], run["queries"], "--", color="grey", label="The queries before either")
    axes.set(title="From packed routes to link flows", xlabel="Trips", ylabel="CPU seconds")
    axes.legend(frameon=False)


def methods(figure: Figure, results: dict[str, Any]) -> None:
    for axes, (title, run) in zip(figure.subplots(1, 2), results["simpler_methods"].items()):
        axes.semilogy(*_numbered(run["iterated"]), label="Iterated all-or-nothing")
        axes.semilogy(run["increments"], run["incremental"], "o-", label="Incremental loading")
        axes.semilogy(*_numbered(run["fw"]), label="Frank-Wolfe")
        axes.semilogy(*_numbered(run["bfw"]), label="Bi-conjugate Frank-Wolfe")
        axes.set(title=title, xlabel="Loadings", ylabel="Relative gap")
    figure.axes[0].legend(frameon=False)


def _numbered(values: list[float]) -> tuple[range, list[float]]:
    return range(1, len(values) + 1), values


def _trips(size: int | str) -> str:
    return f"{int(size):,} trips"

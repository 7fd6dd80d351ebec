"""A scatter plot of modelled flows against counts, as self-contained SVG."""

from __future__ import annotations

import math
import re
from html import escape

import numpy as np

from ...core import Array, Floats, Table, amount, grouped, tr
from .agreement import GOOD_GEH, POOR_GEH, fit

_SIDE, _LEFT, _TOP, _WIDTH, _HEIGHT = 440, 80, 44, 550, 570
_COLOURS = ("#0072b2", "#e69f00", "#d55e00")  # told apart with any colour blindness
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def scatter_svg(sites: Table) -> str:
    """Plot the table that `Placed.compared` returns, with the band in which GEH is under 5."""
    flow, count, statistic = (sites.columns[name] for name in ("flow", "count", "geh"))
    step = _tick_step(max(flow.max(), count.max(), 1.0))
    top = step * math.ceil(max(flow.max(), count.max(), 1.0) / step)
    found = fit(flow, count, statistic)
    heading = tr(
        "{sites} counts; GEH under 5: {share}%; RMSE: {rmse}%; R²: {r_squared}",
        sites=found.sites,
        share=shown_share(found.geh_under_5),
        rmse=shown(found.percent_rmse, 1),
        r_squared=shown(found.r_squared, 3),
    )
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{_HEIGHT}" role="img" '
        f'viewBox="0 0 {_WIDTH} {_HEIGHT}" font-family="sans-serif" font-size="12">',
        f"<title>{escape(tr('Modelled flows against counts'))}</title>",
        f'<rect width="{_WIDTH}" height="{_HEIGHT}" fill="#fff"/>',
        _text(_LEFT + _SIDE / 2, 26, heading),
        _band(top, float(sites.hints.get("hours", 1))),
        *_axes(top, step),
        *_points(sites, top),
        *_legend(),
        "</svg>\n",
    ]
    return "\n".join(parts)


def shown(value: float, decimals: int) -> str:
    """Return a statistic as text, with a dash if it is undefined."""
    return grouped(value, decimals) if math.isfinite(value) else "–"


def shown_share(percent: float) -> str:
    """Round down, so that a share just short of the guidance's 85% does not seem to meet it."""
    return shown(math.floor(percent * 10 + 1e-9) / 10, 1)


def _tick_step(largest: float) -> float:
    power = 10 ** math.floor(math.log10(largest / 6))
    return next(power * factor for factor in (1, 2, 5, 10) if 6 * power * factor >= largest)


def _position(count: Floats, flow: Floats, top: float) -> tuple[Array, Array]:
    return _LEFT + _SIDE * count / top, _TOP + _SIDE * (1 - flow / top)


def _band(top: float, hours: float) -> str:
    count = top * np.linspace(0, 1, 80) ** 2
    # The flows at which 2 (flow - count)² = limit (flow + count).
    limit = GOOD_GEH**2 * hours
    half_width = np.sqrt(limit * count + limit**2 / 16)
    edge = np.concatenate([count + half_width, (count - half_width)[::-1]]) + limit / 4
    x, y = _position(np.concatenate([count, count[::-1]]), edge.clip(0, top), top)
    corners = " ".join(f"{across:.1f},{down:.1f}" for across, down in zip(x, y))
    return f'<polygon points="{corners}" fill="#deebf7"/>'


def _axes(top: float, step: float) -> list[str]:
    bottom, right = _TOP + _SIDE, _LEFT + _SIDE
    ticks = np.linspace(0, top, round(top / step) + 1)
    parts = []
    for tick, x, y in zip(ticks, *_position(ticks, ticks, top)):
        parts += [
            f'<path d="M{x:.1f} {_TOP}V{bottom}M{_LEFT} {y:.1f}H{right}" stroke="#ddd"/>',
            _text(x, bottom + 16, amount(tick)),
            _text(_LEFT - 6, y + 4, amount(tick), "end"),
        ]
    upright = _text(-_TOP - _SIDE / 2, 18, tr("Modelled flow"))
    return [
        *parts,
        f'<path d="M{_LEFT} {_TOP}V{bottom}H{right}M{_LEFT} {bottom}L{right} {_TOP}" '
        'fill="none" stroke="#555"/>',
        _text(_LEFT + _SIDE / 2, bottom + 38, tr("Count")),
        f'<g transform="rotate(-90)">{upright}</g>',
    ]


def _points(sites: Table, top: float) -> list[str]:
    site, count, flow, statistic = (sites.columns[key] for key in ("site", "count", "flow", "geh"))
    x, y = _position(count, flow, top)
    grade = np.digitize(statistic, [GOOD_GEH, POOR_GEH])
    parts = []
    for row in range(len(sites)):
        tip = tr(
            "{site}: count {count}, flow {flow}, GEH {geh}",
            site=site[row],
            count=amount(count[row]),
            flow=amount(flow[row]),
            geh=shown(statistic[row], 1),
        )
        parts.append(
            f'<circle cx="{x[row]:.1f}" cy="{y[row]:.1f}" r="3" fill="{_COLOURS[grade[row]]}" '
            f'fill-opacity="0.75"><title>{escape(_NOT_XML.sub("", tip))}</title></circle>'
        )
    return parts


def _legend() -> list[str]:
    labels = (tr("GEH under 5"), tr("GEH 5 to 10"), tr("GEH 10 or more"))
    parts = []
    for position, (label, colour) in enumerate(zip(labels, _COLOURS)):
        x, y = _LEFT + 20 + 145 * position, _HEIGHT - 20
        parts.append(f'<rect x="{x}" y="{y - 9}" width="9" height="9" rx="5" fill="{colour}"/>')
        parts.append(_text(x + 14, y, label, "start"))
    return parts


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="#222">{escape(text)}</text>'

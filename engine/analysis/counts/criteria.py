"""Which counts are met, by the criteria of the UK's TAG unit M3.1 or the user's own."""

from __future__ import annotations

import numpy as np

from ...core import Flags, Table, amount, listed, tr
from ...settings import Criteria
from .scatter import shown_share


def judged(sites: Table, criteria: Criteria) -> Table:
    """Add `meets` to a table of counts and flows. Either of the two criteria is enough."""
    sites.columns["meets"] = np.logical_or(*_tests(sites, criteria)).astype(np.int64)
    return sites


def shares_met(sites: Table, criteria: Criteria) -> dict[str, float]:
    by_geh, by_flow = _tests(sites, criteria)
    tests = {"percent_geh": by_geh, "percent_within": by_flow, "percent_met": by_geh | by_flow}
    return {name: 100 * float(met.mean()) for name, met in tests.items()}


def _tests(sites: Table, criteria: Criteria) -> tuple[Flags, Flags]:
    count, change = (
        sites.columns[key] / float(sites.hints["hours"]) for key in ("count", "change")
    )
    allowed = np.select(
        [count < criteria.low_count, count > criteria.high_count],
        [criteria.low_tolerance, criteria.high_tolerance],
        count * criteria.middle_tolerance / 100,
    )
    return sites.columns["geh"] < criteria.geh_limit, np.abs(change) <= allowed + 1e-9


def met_sentence(share: float, criteria: Criteria) -> str:
    return tr(
        "{share}% of the counts are met, by GEH or within their tolerance. The guideline is "
        "{required}%.",
        share=shown_share(share),
        required=amount(criteria.required_share),
    )


def screenline_sentences(lines: Table, criteria: Criteria) -> list[str]:
    meets = lines.columns["meets"] > 0
    sentences = [
        tr(
            "Screenline totals within {tolerance}%: {met} of {count}.",
            tolerance=amount(criteria.screenline_tolerance),
            met=amount(meets.sum()),
            count=amount(len(meets)),
        )
    ]
    if not meets.all():
        names = listed(dict.fromkeys(lines.columns["site"][~meets]))
        sentences.append(tr("Screenlines that miss: {names}.", names=names))
    return sentences

"""A result as tables, a summary and a verdict."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .details import details_of
    from .findings import caveats, qualified, verdict
    from .fingerprint import fingerprints
    from .network_tables import link_table, node_table
    from .noise import Noise, noise_in, noise_of
    from .plausibility import doubts, judgement
    from .summary import FORMAT, STABLE_ITERATIONS, plain, record_of, summarise, to_json
    from .sums import totals
    from .tables import class_suffixes, connector_table, flow_table, problem_table
    from .turn_volumes import turn_table
    from .winners import NOTICED_MINUTES
    from .worst_links import bottlenecks
else:
    __getattr__ = on_first_use(__name__, __file__)

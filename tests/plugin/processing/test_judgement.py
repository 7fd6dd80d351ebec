"""A model can branch on whether the answer is plausible."""

import pytest
from support.qgis_layers import Log, assignment, process, two_routes

pytestmark = pytest.mark.usefixtures("project", "provider")


@pytest.mark.parametrize(("trips", "plausible"), [(1000, True), (20_000, False)])
def test_an_algorithm_returns_and_logs_its_doubts(trips, plausible):
    log = Log()
    results = process("wardrop:assign", assignment(two_routes(trips)), log)
    assert (results["CONVERGED"], results["PLAUSIBLE"]) == (True, plausible)
    assert ("for a day" in results["DOUBTS"]) is not plausible
    assert (f"DOUBTFUL: {results['DOUBTS']}" in log.warnings) is not plausible

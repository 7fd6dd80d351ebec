"""The report shows the run's own numbers, stands alone, and keeps users' text as text."""

import base64
import math
import re
from dataclasses import replace
from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.core import QgsExpression
from qgis.PyQt.QtGui import QImage
from support.qgis_layers import (
    full_disk,
    memory_layer,
    result_layers,
    started,
    tool_task,
    two_routes,
)
from wardrop.engine.core.notes import Problem
from wardrop.engine.core.progress import Iteration
from wardrop.engine.core.table import Table
from wardrop.engine.model.job import Outcome
from wardrop.engine.results import details_of
from wardrop.plugin import styles
from wardrop.plugin.report import Reported, pdf
from wardrop.plugin.report.gap_plot import gap_plot
from wardrop.plugin.report.task import ReportTask
from wardrop.plugin.running.outputs import add_results, record_of

MARKUP = "<script>x('&amp;')</script>\" onload=\"y {z}"


class Page(HTMLParser):
    """A report's tags, its text, and the cells of each table row."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.texts, self.rows = [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag in ("tr", "dl"):
            self.rows.append([])

    def handle_data(self, data):
        self.texts.append(data)
        if self.tags and self.tags[-1][0] in ("td", "dt", "dd") and data.strip():
            self.rows[-1].append(data)

    def attributes(self, name):
        return [attributes for tag, attributes in self.tags if tag == name]


def run(layers, **settings):
    layer = result_layers("assign", layers, **settings)["output"]
    return record_of(layer), layer


@pytest.fixture
def report(project, tmp_path):
    def write(record, layer, counts=None, scenarios=(), stale=False):
        runs = [Reported(layer.name(), record, layer, None, counts, stale), *scenarios]
        task = started(ReportTask(tmp_path / "report.html", runs))()
        assert task.error is None, task.details
        return Page((tmp_path / "report.html").read_text("utf-8"))

    return write


def counts_at(*sites):
    columns = {
        "site": np.array(sites, dtype=object),
        "road_id": np.array([1, 2]),
        "direction": np.array(["AB", "AB"], dtype=object),
        "count": np.array([750.0, 150.0]),
        "flow": np.array([750.0, 250.0]),
        "geh": np.array([0, math.sqrt(50)]),
    }
    return Outcome({"output": Table("counts", columns)})


def test_it_shows_the_numbers_of_a_case_solved_by_hand(report):
    page = report(*run(two_routes(), gap=1e-10))
    totals = next(row for row in page.rows if row[:1] == ["Vehicle-hours"])
    # 1,000 trips take 17.5 minutes; 750 lose 7.5 minutes and 250 lose 2.5.
    assert (totals[1], totals[5]) == ("292", "104")
    assert ["Assigned", "1,000"] in page.rows
    worst = [row[2:] for row in page.rows if "AB" in row]
    assert [row[:5] for row in worst] == [
        ["AB", "750", "1,000", "0.75", "7.50"],
        ["AB", "250", "1,000", "0.25", "2.50"],
    ]
    assert ["Roads", "roads", "–"] in [row[:3] for row in page.rows]
    assert ["Convergence", "Relative gap", "1e-10", "set by the user"] in page.rows
    assert ["Roads", "Capacity", "capacity", "chosen by Wardrop"] in page.rows
    assert ["Costs", "Delay function", "BPR", "default"] in page.rows
    assert {"class": "verdict"} in page.attributes("div")


def test_it_needs_no_other_file_and_holds_a_map(report):
    page = report(*run(two_routes()))
    addresses = [tag[key] for _, tag in page.tags for key in ("src", "href") if key in tag]
    assert [address[:22] for address in addresses] == ["data:image/png;base64,"]
    image = QImage.fromData(base64.b64decode(addresses[0][22:]))
    across_the_map = {image.pixel(300, y) for y in range(image.height())}
    assert len(across_the_map) > 2


def test_a_run_that_did_not_converge_says_so_first(report):
    page = report(*run(two_routes(), max_iterations=1))
    assert page.texts.count("Traffic assignment report (NOT CONVERGED)") == 2
    assert {"class": "verdict doubtful"} in page.attributes("div")


def test_trips_that_were_not_assigned_stand_out(report):
    fields = "origin:integer destination:integer trips:double"
    demand = memory_layer("None", fields, [(1, 2, 1000), (2, 1, 0.25), (1, 9, 40)])
    record, layer = run({**two_routes(), "demand": demand})
    page = report(record, layer)
    assert ["Without a route", "0.250"] in page.rows
    assert ["With an end that is not in the network", "40.0"] in page.rows
    assert {"class": "verdict doubtful"} in page.attributes("div")
    assert record.summary["warnings"]
    assert set(record.summary["warnings"]) <= set(page.texts)


def test_users_text_stays_text(report, project):
    layers = two_routes()
    layers["roads"].setName(MARKUP)
    literal = QgsExpression.quotedString(MARKUP)
    layers["roads"].addExpressionField(literal, memory_layer("None", "name:string", []).fields()[0])
    record, layer = run(layers)
    record.summary["warnings"].append(MARKUP)
    record.summary["assumptions"].append({"message": MARKUP})
    layer.setName(MARKUP)
    project.setTitle(MARKUP)
    page = report(record, layer, counts_at(MARKUP, "b"))
    assert page.attributes("script") == []
    assert not any("onload" in attributes for _, attributes in page.tags)
    # The title, a warning, two bottlenecks, a count site, the run, an input and an assumption.
    assert page.texts.count(MARKUP) == 8
    assert page.attributes("img")[0]["alt"] == f"{MARKUP}: flows"


def test_counts_are_plotted_and_listed_worst_first(report):
    page = report(*run(two_routes()), counts=counts_at("north", "south"))
    assert [row for row in page.rows if row[:1] in (["north"], ["south"])] == [
        ["south", "2", "AB", "150", "250", "7.1"],
        ["north", "1", "AB", "750", "750", "0.0"],
    ]
    # The errors are 0 and 100, and the mean count is 450.
    statistics = next(row for row in page.rows if row[:1] == ["Count sites"])
    assert statistics[1::2] == ["2", "50.0", "15.7", "1.000"]
    assert len(page.attributes("svg")) == 2


def test_many_problems_of_a_kind_are_counted(report):
    task = started(tool_task("assign", two_routes()))()
    result, layer = task.outcome.result, add_results(task.results)["output"]
    result.notes.problems += [Problem("k", "warning", f"Island {n}") for n in range(12)]
    page = report(replace(record_of(layer), details=details_of(task.outcome)), layer)
    assert sum(text.startswith("Island") for text in page.texts) == 5
    assert any(text.endswith("problems: 7") for text in page.texts)


def test_a_filter_on_the_map_is_stated(report):
    record, layer = run(two_routes())
    layer.setSubsetString("flow > 500")
    assert any(text.endswith("flow > 500") for text in report(record, layer).texts)


def test_the_gap_is_plotted_on_a_log_scale():
    gaps = [1e-1, 1e-2, math.nan, 1e-4, 0.0]
    history = [Iteration(number, gap, *[0.0] * 7) for number, gap in enumerate(gaps, 1)]
    points = Page(gap_plot(history, 0)).attributes("polyline")[0]["points"].split()
    y = np.array([float(point.split(",")[1]) for point in points])
    assert np.diff(y) / (y[1] - y[0]) == pytest.approx([1, 2, 8], abs=0.1)


def test_a_failure_or_cancelling_leaves_the_earlier_report(project, tmp_path):
    made = [Reported("Base", *run(two_routes()))]
    path = tmp_path / "report.html"
    path.write_text("earlier")
    with full_disk(1000):
        assert "could not be written" in started(ReportTask(path, made))().message
    cancelled = ReportTask(path, made)
    wait = started(cancelled)
    cancelled.cancel()
    wait()
    assert [(file, file.read_text()) for file in tmp_path.iterdir()] == [(path, "earlier")]
    absent = tmp_path / "absent" / "report.html"
    assert "folder does not exist" in started(ReportTask(absent, made))().message


def test_the_layer_may_be_removed_while_the_report_is_made(project, tmp_path):
    record, layer = run(two_routes())
    wait = started(ReportTask(tmp_path / "report.html", [Reported("Base", record, layer)]))
    project.removeMapLayer(layer)
    assert wait().error is None
    assert len(Page((tmp_path / "report.html").read_text("utf-8")).attributes("img")) == 1


def test_a_doubt_and_being_out_of_date_come_before_the_verdict(report):
    page = report(*run(two_routes(trips=20_000)), stale=True)
    start = page.texts.index("Summary") + 1
    assert [text[:9] for text in page.texts[start : start + 3]] == [
        *("OUT OF DA", "DOUBTFUL:", "Converged")
    ]
    assert {"class": "verdict doubtful"} in page.attributes("div")


def scenario(name, layers, **change):
    made = result_layers("whatif", layers, ["flows"], gap=1e-9, **change)
    return Reported(name, record_of(made["flows"]), made["flows"], made["output"])


def test_a_scenario_stands_beside_the_base_with_its_winners_and_losers(report):
    layers = two_routes()
    closed = scenario("Shut", layers, changed_links="1,2")
    page = report(*run(layers, gap=1e-9), scenarios=[closed])
    # All 1,000 trips now take 25 minutes in place of 17.5.
    assert ["Shut", "plausible", "417", "+125"] in [row[:4] for row in page.rows]
    assert ["All trips that lose", "1,000", "+125", "+7.5"] in page.rows
    assert ["Trips from zone 1", "1,000", "+125", "+7.5"] in page.rows
    assert ["–", "1", "AB", "750", "0", "−750"] in page.rows
    assert len(page.attributes("img")) == 3
    order = ["Summary", "Maps", "Winners and losers", "Plausibility", "Assumptions", "Inputs"]
    assert [text for text in page.texts if text in order] == order


def test_fingerprints_show_that_a_scenario_ran_on_other_data(report):
    other = scenario("Later", two_routes(trips=1001), changed_links="1,2")
    page = report(*run(two_routes()), scenarios=[other])
    prints = {row[0]: row[3] for row in page.rows if row[1:2] in (["roads"], ["demand"])}
    assert list(prints) == ["Roads", "Demand", "Demand (Later)"]
    assert len(set(prints.values())) == 3


def test_miles_are_shown_where_the_project_has_chosen_them(report):
    record, layer = run(two_routes())
    styles.set_units("mi")
    totals = next(row for row in report(record, layer).rows if row[:1] == ["Vehicle-hours"])
    miles = record.summary["totals"]["vehicle_km"] / 1.609344
    assert (totals[2], totals[3], totals[6]) == (
        "Vehicle-miles",
        f"{miles:,.0f}",
        "Mean speed (mph)",
    )


def test_a_pdf_holds_the_maps_and_every_text_within_its_pages(report, tmp_path, monkeypatch):
    layers, made = two_routes(), []
    record, layer = run(layers)
    record.summary["warnings"] += [MARKUP, *(f"Warning number {n}." for n in range(90))]
    closed, counts = scenario("Shut", layers, changed_links="1,2"), counts_at("north", "south")

    class Kept(pdf._Pages):
        def _place(self, space, piece):
            made.append(self)
            super()._place(space, piece)

    monkeypatch.setattr(pdf, "_Pages", Kept)
    runs = [Reported(layer.name(), record, layer, None, counts), closed]
    task = started(ReportTask(tmp_path / "report.pdf", runs))()
    assert task.error is None, task.details
    written, laid = (tmp_path / "report.pdf").read_bytes(), made[0]
    assert len(re.findall(rb"/Type /Page\b", written)) == len(laid.pages) > 4
    assert written.count(b"/Subtype /Image") == 3
    placed = [each for pieces in laid.pages for each in pieces]
    assert max(top + piece.height for top, piece in placed) <= laid.height + 1e-6
    documents = [getattr(piece.draw, "__self__", None) for _, piece in placed]
    printed = "\n".join(document.toPlainText() for document in documents if document)
    assert all(printed.count(text) == 1 for text in record.summary["warnings"])
    for text in ("Winners and losers", "Fingerprint", "south"):
        assert text in printed


def test_the_doubt_of_one_scenario_comes_before_all_figures(report):
    layers = two_routes()
    choked = scenario("Choked", layers, changed_roads="1,2", action="capacity", factor=0.1)
    texts = report(*run(layers), scenarios=[choked]).texts
    assert texts[texts.index("Summary") + 1].startswith("Choked: DOUBTFUL:")
    assert sum("DOUBTFUL" in text for text in texts) == 1

"""Every setting is reachable, by keyboard too, and numbers follow the user's language."""

import math

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QToolButton
from support.panel import enter
from support.qgis_layers import two_routes
from wardrop.engine.core import set_translator
from wardrop.engine.core.progress import Iteration
from wardrop.engine.settings.study import Settings
from wardrop.ui.widgets.plots import GapPlot


def test_every_setting_has_an_editor_with_help(user):
    names = {declared.name for declared in Settings.declared()}
    assert names - set(user.editors) == {"road_classes"}  # which has a table
    assert all(editor.control.toolTip() for editor in user.editors.values())


def test_the_first_view_is_three_inputs_and_run(user):
    assert not any(editor.isVisible() for editor in user.editors.values())
    shown = [key for key, picker in user.model.pickers.items() if picker.isVisible()]
    assert shown == ["roads", "demand", "zones"]


@pytest.mark.parametrize("page", ["model", "result", "whatif", "explore", "counts"])
def test_the_tab_key_goes_down_each_page(user, routes, page):
    user.run()
    page = getattr(user.pages, page)
    user.pages.tabs.setCurrentWidget(page)
    for arrow in page.findChildren(QToolButton, "collapseButton"):
        arrow.click()
    user.wait()
    tops, widget = [], user.pages.tabs
    while (widget := widget.nextInFocusChain()) is not user.pages.tabs:
        stop = widget.focusPolicy() not in (Qt.FocusPolicy.NoFocus, Qt.FocusPolicy.ClickFocus)
        if stop and widget.isVisible() and page.isAncestorOf(widget) and not widget.focusProxy():
            part = page.footer if page.footer.isAncestorOf(widget) else page.widget()
            above = page.widget().height() * (part is page.footer)
            tops.append(above + widget.mapTo(part, widget.rect().center()).y())
    assert len(tops) >= 4
    assert all(later > earlier - 8 for earlier, later in zip(tops, tops[1:]))


def test_a_changed_setting_shows_on_its_folded_group(user):
    enter(user.editors["gap"], "0.001")
    titles = [box.title() for box in user.model.findChildren(type(user.model.folds.turns_fold))]
    assert [title for title in titles if "set" in title] == ["Convergence (1 set)"]
    enter(user.editors["gap"], "")
    assert user.session.study.values == {}


@pytest.mark.parametrize("typed", ["0,001", "0.001", "1e-3"])
def test_a_german_user_may_type_a_comma_or_a_point(user, typed):
    set_translator(lambda text: {"1,000.5": "1 000,5"}.get(text, text))
    try:
        enter(user.editors["gap"], typed)
    finally:
        set_translator(None)
    assert user.session.study.value("gap") == 0.001
    assert user.editors["gap"].control.text() == "0,001"


def test_users_text_stays_text(user):
    layers = two_routes()
    layers["roads"].dataProvider().renameAttributes({2: "<img src=x>"})
    layers["roads"].updateFields()
    user.choose(**layers)
    user.session.study.set_value("capacity_field", "<img src=x>")
    user.wait()
    assert user.model.pickers["roads"].guesses["Capacity"] == "<img src=x>"
    marked_up = [label for label in user.pages.findChildren(QLabel) if "<img" in label.text()]
    assert all(label.textFormat() == Qt.TextFormat.PlainText for label in marked_up)


@pytest.mark.parametrize("target", [0, 1e-4, 1])
@pytest.mark.parametrize("gaps", [[], [0.0], [math.nan, -1e-16], [0.5, 1e-3, 1e-30]])
def test_the_gap_plot_holds_every_point(qgis_app, target, gaps):
    plot = GapPlot()
    plot.reset(target, [Iteration(n, gap, *[0.0] * 7) for n, gap in enumerate(gaps, 1)])
    plot.grab()
    assert len(plot.points) == sum(map(math.isfinite, gaps))
    assert all(plot.rect().contains(plot.at(*point).toPoint()) for point in plot.points)


def test_the_editors_show_the_presets_values_and_can_overrule_them(user):
    study, gap, delay = user.session.study, user.editors["gap"], user.editors["delay"]
    enter(user.editors["preset"], "Luxen and Sanders's paper")
    assert (gap.control.placeholderText(), delay.control.currentData()) == ("0", "davidson")
    enter(delay, "BPR")
    enter(gap, "0.0001")
    assert (study.settings().delay, study.settings().gap) == ("bpr", 1e-4)
    enter(gap, "")
    assert study.settings().gap == 0


def test_every_tab_stays_in_sight_however_long_its_title(user):
    tabs = user.pages.tabs
    for index in range(tabs.count()):
        tabs.setTabText(index, "Verkehrszählungen")
    user.wait()
    assert tabs.tabBar().tabRect(tabs.count() - 1).right() <= tabs.width() <= 420

"""The install view's ways out other than its button, which the desktop tests press."""

import pytest
from qgis.PyQt.QtWidgets import QPushButton
from support.panel import click
from wardrop.plugin import dependencies
from wardrop.plugin.dependencies import choice
from wardrop.ui.panel.install_view import InstallView


@pytest.fixture
def lacks(qgis_app, monkeypatch):
    lacking = []
    monkeypatch.setattr(choice, "unmet", lambda _host: lacking)
    return lacking


def test_a_package_that_is_too_old_gets_steps_and_no_button(lacks):
    lacks.append(dependencies.Lack("shapely", "2.0", "1.8.5"))
    view = InstallView()
    view.show()
    assert view.steps.isVisible()
    assert not view.install_button.isVisible()


def test_an_installation_by_hand_is_found_without_a_restart(lacks):
    lacks.append(dependencies.Lack("numba", "0.60", ""))
    view, ends = InstallView(), []
    view.installed.connect(lambda: ends.append(True))
    view.show()
    (again,) = [each for each in view.findChildren(QPushButton) if each.text() == "Check again"]
    click(again)
    assert (view.notice.text(), ends) == ("Still missing: numba.", [])
    lacks.clear()
    click(again)
    assert ends == [True]

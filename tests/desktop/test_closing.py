"""QGIS asks about a project with our layers only when something would be lost."""

from pathlib import Path

from support.desktop import Desktop

STEPS = Path(__file__).with_name("closing_steps.py")


def test_closing_warns_of_what_would_be_lost_and_of_nothing_else(plugin_zip, tmp_path):
    project = tmp_path / "town.qgz"
    with Desktop(tmp_path / "qgis") as qgis:
        qgis.play(STEPS, "install", path=plugin_zip)
        qgis.play(STEPS, "save_the_example", path=project)
        assert qgis.play(STEPS, "close") == []
        assert qgis.play(STEPS, "close", path=project) == []
        assert qgis.play(STEPS, "close", path=project, change="edit") == ["save"]
        assert qgis.play(STEPS, "close", path=project, change="scratch") == ["temporary", "save"]
        assert qgis.play(STEPS, "first_capacity", path=project) == 123
        qgis.play(STEPS, "leave")
        assert qgis.exit_status() == 0

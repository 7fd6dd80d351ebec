"""A planner compares two schemes, quits, comes back, mends a road, and prints."""

from pathlib import Path

from support.desktop import Desktop

STEPS = Path(__file__).with_name("study_steps.py")


def hours(table):
    return [int(row[1].split()[0].replace(",", "")) for row in table]


def test_from_the_example_to_a_printed_report(plugin_zip, tmp_path):
    project = tmp_path / "study.qgz"
    with Desktop(tmp_path) as qgis:
        qgis.play(STEPS, "install", path=plugin_zip)
        for step in ("open_and_run", "draw_a_bypass", "close_a_bridge"):
            qgis.play(STEPS, step)
        qgis.play(STEPS, "select_link_in_the_scenario")
        saved = qgis.play(STEPS, "save", path=project)
        qgis.play(STEPS, "quit_qgis")
        assert qgis.exit_status() == 0
    base, bypass, shut = hours(saved)
    assert bypass < base < shut

    with Desktop(tmp_path) as qgis:
        assert qgis.play(STEPS, "reopen", path=project) == saved
        assert qgis.play(STEPS, "edit_a_road") == [
            "Base",
            "Select link: Old Bridge shut",
            "What if: Bypass",
            "What if: Old Bridge shut",
        ]
        wider = qgis.play(STEPS, "run_all")
        assert all(now < before for now, before in zip(hours(wider), hours(saved)))
        assert "Old Bridge shut" in qgis.play(STEPS, "print_it", folder=tmp_path)
        assert qgis.play(STEPS, "open_a_processing_dialog") == ["Roads", "Zones"]
        qgis.play(STEPS, "quit_qgis")
        assert qgis.exit_status() == 0
    report = (tmp_path / "study.html").read_text("utf-8")
    assert all(row[0] in report and row[1].split()[0] in report for row in wider)
    for name in ("study.pdf", "map.pdf"):
        assert (tmp_path / name).read_bytes().startswith(b"%PDF")

"""From the ZIP to a map, on a fresh profile, without numba and without compiled kernels."""

from pathlib import Path

from support.desktop import Desktop

STEPS = Path(__file__).with_name("first_use_steps.py")


def test_from_the_zip_to_a_styled_layer(plugin_zip, tmp_path):
    environment = {"WARDROP_CACHE": str(tmp_path / "cache")}
    with Desktop(tmp_path, bare=True, environment=environment) as qgis:
        qgis.play(STEPS, "install_the_zip", path=plugin_zip)
        qgis.play(STEPS, "fail_to_install_the_packages")
        qgis.play(STEPS, "install_the_packages")
        stall = qgis.play(STEPS, "run_the_example")
        print(f"The longest stall of the event loop was {1000 * stall:.0f} ms.")
        assert stall < 0.25
        qgis.play(STEPS, "quit_qgis")
        assert qgis.exit_status() == 0

    # The next start finds the packages, opens the panel as it was left, and may end in mid-compile.
    environment = {"WARDROP_CACHE": str(tmp_path / "another cache")}
    with Desktop(tmp_path, bare=True, environment=environment) as qgis:
        qgis.play(STEPS, "wait_for_the_compile_note")
        qgis.play(STEPS, "quit_qgis")
        assert qgis.exit_status() == 0

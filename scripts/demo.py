"""Assigns the example town in QGIS without a window, and leaves a GeoPackage, a project and a map.

python -m scripts.demo [FOLDER]
"""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from wardrop.plugin import styles
from wardrop.plugin.processing.provider import WardropProvider
from wardrop.plugin.report.maps import render_map
from wardrop.plugin.running.example import add_town, write_town

from . import ROOT
from .headless import headless_qgis


class Printer(QgsProcessingFeedback):
    """Shows the algorithm's log on the terminal."""

    def setProgressText(self, text: str) -> None:
        print(f"{text} …", flush=True)

    def pushInfo(self, text: str) -> None:
        print(text, flush=True)

    def pushWarning(self, text: str) -> None:
        print(text, file=sys.stderr)

    def reportError(self, text: str, fatal: bool = False) -> None:
        print(text, file=sys.stderr)


def make_demo(folder: Path, project: QgsProject) -> list[Path]:
    """Return the files made. Wardrop's provider must be registered."""
    folder.mkdir(parents=True, exist_ok=True)
    package, saved, picture = (folder / f"town.{ending}" for ending in ("gpkg", "qgz", "png"))
    package.unlink(missing_ok=True)
    write_town(package)
    town = add_town(package, project)
    flows = _assign(town, package, project)
    project.addMapLayer(flows, False)
    root = project.layerTreeRoot()
    root.insertLayer(0, flows)
    root.findLayer(town["roads"]).setItemVisibilityChecked(False)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(flows.extent(), flows.crs()))
    image = render_map(root.checkedLayers(), "Example town, morning peak")
    if not (project.write(str(saved)) and image.save(str(picture))):
        raise SystemExit(f"Could not write to {folder}")
    return [package, saved, picture]


def _assign(town: dict[str, QgsVectorLayer], package: Path, project: QgsProject) -> QgsVectorLayer:
    parameters = {key.upper(): layer for key, layer in town.items()}
    parameters["OUTPUT"] = f"{package}|layername=flows"
    context = QgsProcessingContext()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById("wardrop:assign")
    results, succeeded = algorithm.run(parameters, context, Printer())
    if not (succeeded and results["CONVERGED"]):
        raise SystemExit("The assignment failed")
    flows = QgsVectorLayer(results["OUTPUT"], "Flows", "ogr")
    styles.restore_views(flows)
    return flows


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "demo"
    with headless_qgis() as application:
        provider = WardropProvider()
        application.processingRegistry().addProvider(provider)
        for path in make_demo(folder.absolute(), QgsProject.instance()):
            print(f"Wrote {path}")
        application.processingRegistry().removeProvider(provider)


if __name__ == "__main__":
    main()

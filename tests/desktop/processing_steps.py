"""Steps in Processing's own dialogs. Wardrop is importable only after `install`."""

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.utils import iface
from support.panel import install_zip

PROJECT = QgsProject.instance()


def install(path):
    install_zip(path)
    yield None


def algorithm():
    return QgsApplication.processingRegistry().createAlgorithmById("wardrop:assign")


def results():
    """Return the first flow, the view and the number of styles of each layer of flows."""
    from wardrop.plugin import styles

    return sorted(
        [
            round(next(layer.getFeatures())["flow"]),
            styles.current_view(layer),
            len(layer.styleManager().styles()),
        ]
        for layer in filter(styles.is_flow_layer, PROJECT.mapLayers().values())
    )


def study(trips):
    from support.qgis_layers import two_routes

    return {
        key.upper(): PROJECT.addMapLayer(layer).id() for key, layer in two_routes(trips).items()
    }


def toolbox(**parameters):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    iface.newProject(False)
    given = {**study(1000 * 2**0.5 if parameters else 1000), **parameters}
    dialog = AlgorithmDialog(algorithm(), parent=iface.mainWindow())
    dialog.show()
    dialog.setParameters(given)
    dialog.runButton().click()
    return dialog


def run_from_the_toolbox():
    dialog = toolbox()
    yield results
    dialog.close()
    return results()


def cancel_from_the_toolbox():
    dialog = toolbox(GAP=0, METHOD=3, MAX_ITERATIONS=10**9)
    manager = QgsApplication.taskManager()
    yield lambda: any(task.progress() >= 35 for task in manager.activeTasks())
    dialog.cancelButton().click()
    yield lambda: not manager.countActiveTasks()
    dialog.close()
    return results()


def run_a_batch(folder):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    iface.newProject(False)
    dialog = BatchAlgorithmDialog(algorithm(), parent=iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    panel.addRow()
    context = QgsProcessingContext()
    context.setProject(PROJECT)
    for row, trips in enumerate((1000, 2000)):
        for key, layer in study(trips).items():
            panel.wrappers[row][panel.parameter_to_column[key]].setParameterValue(layer, context)
        cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        cell.setValue(f"{folder}/{trips}.gpkg")
    dialog.runButton().click()
    yield lambda: len(results()) == 2 and dialog.runButton().isEnabled()
    dialog.close()
    return results()

"""Takes the manual's pictures in desktop QGIS: `python -m scripts.screenshots`."""

"""Wardrop inside QGIS, without widgets."""

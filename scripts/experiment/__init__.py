"""Repeats Luxen and Sanders's experiment on New York: `python -m scripts.experiment`."""

"""SUMO: its networks, zones and relations between zones, and tables of its edges."""

from .files import read_file
from .source import SOURCE

"""PTV Visum: its network and demand files, and the tables that it exports."""

from .files import read_file
from .source import SOURCE

"""The names under which the panel still asks for the standard road table."""

from ...sources import recognise
from ...sources.standard import road_classes

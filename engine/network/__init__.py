"""A table of roads becomes a network."""

"""A table of trips becomes demand."""

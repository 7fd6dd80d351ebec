"""A made-up town with a morning peak, drawn by seeded code."""

"""Makes demand where there is none."""

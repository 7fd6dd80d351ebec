"""Results in GeoPackages, with their styles and the settings that made them."""

"""All that touches QGIS: the provider and its algorithms."""

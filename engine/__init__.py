"""The adjustment engine. It never imports QGIS or Qt."""

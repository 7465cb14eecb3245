# GeoGebra files.

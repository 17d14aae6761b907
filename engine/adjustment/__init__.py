"""Least squares: unknowns, datum, Gauss-Newton, tests and reliability."""

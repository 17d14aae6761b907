"""Trends, steps and alarms of points that were measured many times."""

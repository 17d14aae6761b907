"""Congruence, strain and trends between epochs."""

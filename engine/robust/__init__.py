"""Losses, the ways of minimising them, and the search for blunders."""

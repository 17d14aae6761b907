"""Checks before any adjustment: misclosures against their tolerances, and faults of structure and naming."""

"""Points and observations as columns, read and validated from tables."""

"""Delimited text and field files, to tables and back."""

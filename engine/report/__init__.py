"""Results as sheets of columns, map shapes and HTML reports."""

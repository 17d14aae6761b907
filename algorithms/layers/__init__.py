"""Features to engine tables and back, and the styles of the outputs."""

"""What a network will give before it is measured, and what would improve it."""

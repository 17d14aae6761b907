"""The user's tables, read into a network or refused with every fault named."""

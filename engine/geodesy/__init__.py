"""Frames, observation equations and starting coordinates."""

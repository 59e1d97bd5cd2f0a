"""Deadlines, the times to inspect and to repair, and their dates."""

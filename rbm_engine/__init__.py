"""Repair by condition."""

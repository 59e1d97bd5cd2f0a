"""Many specs at once: running them in parallel, and the maintenance plan."""

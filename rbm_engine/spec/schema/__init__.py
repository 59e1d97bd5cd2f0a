"""The second stage: every key of a spec, checked against its type."""

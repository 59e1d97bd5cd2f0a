"""The third stage: the files and tables that a spec names."""

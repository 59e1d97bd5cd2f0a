"""One column of text cells to its type."""

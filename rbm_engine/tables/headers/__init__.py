"""Where the header is, and which column is which."""

"""Which rows under a header are data, and which of them the spec chooses."""

"""Methods for readings of wear: the papers' trend, the sisters, and the choice of a planning method."""

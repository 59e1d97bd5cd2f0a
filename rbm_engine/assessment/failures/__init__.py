"""A node's failure data: the law that plans by them, and the dates that it gives."""

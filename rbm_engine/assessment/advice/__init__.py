"""What to do about each node, and what it takes in spares, downtime and money."""

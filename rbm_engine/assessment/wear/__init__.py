"""A node's condition parameters: their trends, forecasts, sisters and findings."""

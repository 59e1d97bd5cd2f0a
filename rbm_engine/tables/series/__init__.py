"""Rules that need all the rows of a table: joining files, and telling series apart."""

"""What the words of a table mean: its columns, its headings and its units."""

"""Text as people write it: encodings, dates, numbers and units."""

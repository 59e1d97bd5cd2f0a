"""The steps that turn a sheet as people lay it out into a plain table: a header, and a row for each reading."""

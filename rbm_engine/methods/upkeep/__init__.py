"""Methods for keeping equipment in service: spares, availability, renewal, tests and redundancy."""

"""Methods for records of failures: fitted laws, rates, groups and stress."""

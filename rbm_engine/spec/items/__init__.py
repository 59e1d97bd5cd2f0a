"""One spec for many items: `for_each`, `{column: HEADER}` and `overrides`."""

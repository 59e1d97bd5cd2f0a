"""The first stage: YAML text to a tree of values with positions, merged over its profiles."""

"""The equipment as a whole: its structure, its chance of lasting and its own dates."""

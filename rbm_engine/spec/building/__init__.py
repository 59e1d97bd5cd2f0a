"""The last stage: checked keys and tables to the model, on one time axis."""

"""Calculations: arrays in, small frozen results out. Nothing here sees YAML, a date or a language."""

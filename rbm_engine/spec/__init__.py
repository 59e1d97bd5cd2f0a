"""Files to a checked `Spec`: YAML with positions, profiles, tables and the time axis."""

from rbm_engine.spec.discovery import (
    SpecFile,
    find_specs,
    load_found,
    load_found_items,
    load_items,
    load_spec,
    repeated_ids,
)
from rbm_engine.spec.loader import LoadedItem, load_from, load_items_from
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.schema.json_schema import json_schema
from rbm_engine.spec.sources.stores import DiskStore, MemoryStore, Store, UnreadableError

__all__ = [
    "DiskStore",
    "LoadedItem",
    "MemoryStore",
    "Spec",
    "SpecFile",
    "Store",
    "UnreadableError",
    "find_specs",
    "json_schema",
    "load_found",
    "load_found_items",
    "load_from",
    "load_items",
    "load_items_from",
    "load_spec",
    "repeated_ids",
]

"""From a loaded spec to its result: the category, the roll-up, findings and recommendations."""

from rbm_engine.assessment.equipment import assess, outline

__all__ = ["assess", "outline"]

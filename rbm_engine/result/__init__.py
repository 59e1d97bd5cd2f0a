"""The result of an assessment. Its JSON is a stored format: fields may be added, but never renamed or removed."""

from rbm_engine.result.equipment import Finding, Recommendation, Result
from rbm_engine.result.node import NodeResult
from rbm_engine.result.parameter import ParameterResult

__all__ = ["Finding", "NodeResult", "ParameterResult", "Recommendation", "Result"]

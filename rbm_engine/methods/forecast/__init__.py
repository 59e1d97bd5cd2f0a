"""`planning: forecast`: the life that a unit's own readings support. docs/methods/forecast.md gives each step."""

from rbm_engine.methods.forecast.life import Forecast, forecast
from rbm_engine.methods.forecast.outlook import Cycle, Outlook
from rbm_engine.methods.forecast.readings import Axis, Scale

__all__ = ["Axis", "Cycle", "Forecast", "Outlook", "Scale", "forecast"]

import logging
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Without HarfBuzz's subsetter, WeasyPrint says so and makes as good a PDF with fontTools.
logging.getLogger("weasyprint").addFilter(lambda record: "instead of HarfBuzz-Subset" not in record.getMessage())


@pytest.fixture(scope="session")
def public_data():
    """The folder of public data sets beside the checkout. Their licences keep them out of the project."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public data sets are not beside this checkout")
    return folder

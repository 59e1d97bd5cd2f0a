"""The source of 0.2.0, taken from git, for benchmarks that compare with it."""

import io
import subprocess
import sys
import tarfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "8dddd62"


def unpacked_release(folder: Path) -> Path:
    """Both trees are compiled, so that neither pays for it in a timed run."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder / "rbm_engine", ROOT / "rbm_engine"], check=True)
    return folder


def rbm_of(tree: Path) -> tuple[str, ...]:
    """The command of that tree. `python -P` keeps the working folder's rbm_engine from being found first."""
    return "env", f"PYTHONPATH={tree}", sys.executable, "-P", "-m", "rbm_engine"

"""Small synthetic specs for tests."""

import json
import subprocess
from pathlib import Path

from click.testing import CliRunner

from rbm_engine import assess
from rbm_engine.cli import main
from rbm_engine.spec import MemoryStore, load_from

ROOT = Path(__file__).resolve().parents[1]
# The 5 % quantile of DN(1, 0.75), from the inverse Gaussian tables.
X95 = 0.26984127


def parameter(readings=((0, 0), (100, 1)), **keys):
    return {"id": "p", "limit": {"max": 10}, "readings": readings, **keys}


def node(*parameters, **keys):
    return {"id": "n", **({"parameters": parameters} if parameters else {}), **keys}


def document(*nodes, **keys):
    top = {"equipment": {"id": "E"}, "as_of": "2026-01-01", "time_unit": "hours", "nodes": nodes or [node(parameter())]}
    return json.dumps(top | keys, ensure_ascii=False, indent=1)


def loaded(*nodes, **keys):
    return load_from(MemoryStore({"spec.yaml": document(*nodes, **keys).encode()}), "spec.yaml")


def assessed(*nodes, **keys):
    return assess(loaded(*nodes, **keys))


def written(path, *nodes, **keys):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(document(*nodes, **keys), encoding="utf-8")
    return path


def codes(result):
    return {finding.code for finding in result.findings}


def rbm(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def commit(folder):
    """Commit everything in a folder, making it a repository if need be, and return the commit's id."""

    def git(*arguments):
        settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        return subprocess.run(["git", *settings, *arguments], cwd=folder, check=True, capture_output=True, text=True)

    git("init", "-q")
    git("add", "-A")
    git("commit", "-q", "-m", "change")
    return git("rev-parse", "HEAD").stdout.strip()

"""The commits that a spec's files, and rbm itself, come from."""

import json
import logging
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import metadata
from pathlib import Path

from rbm_engine.errors import RbmError
from rbm_engine.git import GitStore, git_line, top_of
from rbm_engine.spec.model.sources import Sources


@dataclass(frozen=True)
class Revision:
    """`uncommitted`: an input differs from the commit, or is not in it."""

    commit: str
    uncommitted: bool


def revision_of(sources: Sources) -> Revision | None:
    """Compare the bytes that were read with the commit's.

    `git status` would miss an edit inside a submodule or under `assume-unchanged`. Only the inputs count as changes,
    so writing a report does not alter the next one.
    """
    if sources.base is None:
        return None
    try:
        top = top_of((sources.base / sources.spec).parent)
        commit = top and git_line(top, "rev-parse", "--verify", "--quiet", "HEAD")
        if top is None or not commit:
            return None
        store, files = _store_at(top, commit), {sources.base / name: data for name, data in sources.files.items()}
        committed = all(
            path.is_relative_to(top) and store.holds(path.relative_to(top).as_posix(), data)
            for path, data in files.items()
        )
    except RbmError as error:
        _warn_once(f"warning: the report names no commit, since {error}")
        return None
    return Revision(commit, uncommitted=not committed)


@cache
def own_revision() -> str | None:
    """Known in an unedited clone, and where pip installed from git."""
    project = Path(__file__).resolve().parents[1]
    with suppress(RbmError, metadata.PackageNotFoundError, ValueError, KeyError):
        if not (project / ".git").exists():
            return str(
                json.loads(metadata.distribution("rbm-engine").read_text("direct_url.json") or "")["vcs_info"][
                    "commit_id"
                ]
            )
        if not git_line(project, "status", "--porcelain", "--", "rbm_engine", "templates"):
            return git_line(project, "rev-parse", "--verify", "--quiet", "HEAD") or None
    return None


@lru_cache(maxsize=4)
def _store_at(top: Path, commit: str) -> GitStore:
    return GitStore(top, commit, commit)


@cache
def _warn_once(message: str) -> None:
    logging.getLogger(__name__).warning("%s", message)

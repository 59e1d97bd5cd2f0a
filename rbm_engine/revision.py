"""Ask git about a spec's files. Nothing here changes a repository, runs its hooks or reaches a remote."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from rbm_engine.spec.model.sources import Sources

_GIT = ("git", "--no-optional-locks", "--literal-pathspecs", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never")
# A hook inherits these, and they would point git at the hook's repository from any folder.
_REDIRECTS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")


@dataclass(frozen=True)
class Revision:
    """`uncommitted`: an input differs from the commit, or is not in it."""

    commit: str
    uncommitted: bool


def git(folder: Path, *arguments: str) -> bytes | None:
    """What git prints, or None where it fails or is not installed."""
    environment = {name: value for name, value in os.environ.items() if name not in _REDIRECTS}
    try:
        done = subprocess.run(
            [*_GIT, *arguments],
            cwd=folder,
            env={**environment, "GIT_NO_LAZY_FETCH": "1"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=120,
            check=False,
        )
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return None
    return done.stdout if done.returncode == 0 else None


def revision_of(sources: Sources) -> Revision | None:
    """Only the inputs count as changes, so writing a report does not alter the next one."""
    if sources.base is None:
        return None
    folder = (sources.base / sources.spec).parent
    commit = git(folder, "rev-parse", "--verify", "--quiet", "HEAD")
    if commit is None:
        return None
    paths = [sources.base / name for name in sources.files]
    status = git(
        folder,
        "status",
        "--porcelain",
        "--ignored",
        "--untracked-files=all",
        "--",
        *(str(path.resolve()) for path in paths),
    )
    return Revision(commit.decode().strip(), uncommitted=status != b"" or not _still_on_disk(sources, paths))


def _still_on_disk(sources: Sources, paths: list[Path]) -> bool:
    """Git speaks of the files as they are now, which may not be as they were read."""
    try:
        return all(path.read_bytes() == data for path, data in zip(paths, sources.files.values(), strict=True))
    except OSError:
        return False

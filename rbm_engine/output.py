"""Write files whole or not at all, under names that are safe on every system."""

import hashlib
import os
import re
import secrets
import shutil
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from rbm_engine.errors import RbmError

_UNSAFE = re.compile(r"""[\x00-\x1f\x7f-\x9f/\\:*?"<>|%~\u200e\u200f\u202a-\u202e\u2066-\u2069]|^[.\- ]|[. ]$""")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_STEM = 200


def file_stem(name: str) -> str:
    """`name` as a file name. Unsafe characters are percent-encoded, so different names never share a file."""
    stem = _UNSAFE.sub(lambda match: _encoded(match[0]), name)
    if _WINDOWS_DEVICE.match(stem):
        stem = _encoded(stem[0]) + stem[1:]
    data = stem.encode()
    if len(data) > _LONGEST_STEM:
        return f"{data[: _LONGEST_STEM - 17].decode(errors='ignore')}~{hashlib.sha256(data).hexdigest()[:16]}"
    return stem


def _encoded(text: str) -> str:
    return "".join(f"%{byte:02X}" for byte in text.encode())


def write_whole(files: Mapping[Path, bytes | Path]) -> None:
    """Replace the files together. If any cannot be written, every earlier version stays as it was.

    A path in place of the bytes is a finished file on the same disk, which is moved.
    """
    staged: dict[Path, Path] = {}
    backups: dict[Path, Path] = {}
    replaced: list[Path] = []
    path = None
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.is_dir():
                raise RbmError(f"{path}: a folder has this name; move it, or write elsewhere")
            if isinstance(data, Path):
                staged[path] = data
                continue
            staged[path] = _temporary_beside(path)
            with staged[path].open("xb") as stream:
                stream.write(data)
                stream.flush()
                # A full disk may show only now, and must show before the earlier file is replaced.
                os.fsync(stream.fileno())
        # Nothing can fail after the last file is replaced, so it needs no backup.
        for path in filter(os.path.lexists, list(files)[:-1]):
            backups[path] = _temporary_beside(path)
            _link_or_copy(path, backups[path])
        with _uninterrupted():
            try:
                for path, temporary in staged.items():
                    temporary.replace(path)
                    replaced.append(path)
            except OSError:
                _roll_back(replaced, backups)
                raise
    except OSError as error:
        remedy = "free some space, close the file if it is open, or choose another folder"
        raise RbmError(f"{path}: cannot be written ({error.strerror or error}); {remedy}") from None
    finally:
        with _uninterrupted():
            for temporary in (*staged.values(), *backups.values()):
                with suppress(OSError):
                    temporary.unlink(missing_ok=True)


def _temporary_beside(path: Path) -> Path:
    return path.with_name(f".rbm-{secrets.token_hex(6)}.tmp")


def _link_or_copy(source: Path, target: Path) -> None:
    try:
        os.link(source, target, follow_symlinks=False)
    except (OSError, NotImplementedError):  # FAT and many network shares have no hard links
        shutil.copy2(source, target, follow_symlinks=False)


def _roll_back(replaced: list[Path], backups: dict[Path, Path]) -> None:
    """Put the earlier files back. A backup that cannot be put back leaves `backups`, so that it is not deleted."""
    stranded = []
    for path in replaced:
        backup = backups.pop(path, None)
        try:
            if backup:
                backup.replace(path)
            else:
                path.unlink()
        except OSError:
            stranded.append(f"{path} is new" + (f", and its earlier version is {backup}" if backup else ""))
    if stranded:
        raise RbmError(f"only some files could be replaced: {'; '.join(stranded)}; close them all and run again")


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold Ctrl-C back, so that a new PDF is never left beside an old JSON."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    received: list[int] = []
    handlers = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    held = {number: handler for number, handler in handlers.items() if handler is not None}
    for number in held:
        signal.signal(number, lambda got, _: received.append(got))
    try:
        yield
    finally:
        for number, handler in held.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])

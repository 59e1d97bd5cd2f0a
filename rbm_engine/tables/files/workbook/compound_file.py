"""A stream of a compound file, the container of xls ([MS-CFB])."""

import struct
from collections.abc import Sequence

_LAST_SECTOR = 0xFFFFFFF9  # larger numbers end a chain
_ENTRY_BYTES, _SMALL_SECTOR_BYTES = 128, 64


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f"<{len(data) // 4}I", data[: len(data) // 4 * 4])


def _chain(data: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    """The sectors from the given one, each followed by the one that `table` names."""
    parts: list[bytes] = []
    while sector <= _LAST_SECTOR:
        if len(parts) > len(data) // size:
            raise ValueError("a chain of sectors runs in a circle")
        parts.append(data[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(parts)


def read_stream(data: bytes, name: str) -> bytes | None:
    """None if there is no stream of that name. Damaged bytes raise whatever they lead to."""
    size = {9: 512, 12: 4096}[data[30]]
    directory, _, small_below, small_table, _, more = struct.unpack_from("<6I", data, 48)
    sectors = data[size:]
    table_sectors = list(_numbers(data[76:512]))
    while more <= _LAST_SECTOR and len(table_sectors) < len(data) // size:
        *listed, more = _numbers(sectors[more * size : (more + 1) * size])
        table_sectors += listed
    table = _numbers(b"".join(sectors[n * size : (n + 1) * size] for n in dict.fromkeys(table_sectors)))
    entries = _chain(sectors, size, table, directory)
    for at in range(0, len(entries) - _ENTRY_BYTES + 1, _ENTRY_BYTES):
        if entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].casefold() == name.casefold():
            first, length = struct.unpack_from("<II", entries, at + 116)
            if length >= small_below:
                return _chain(sectors, size, table, first)[:length]
            container = _chain(sectors, size, table, struct.unpack_from("<I", entries, 116)[0])
            small = _numbers(_chain(sectors, size, table, small_table))
            return _chain(container, _SMALL_SECTOR_BYTES, small, first)[:length]
    return None

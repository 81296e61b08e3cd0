"""Text and JSON, in whatever encoding they were saved."""

import codecs
import hashlib
import json
import re
import stat
from collections import Counter
from functools import lru_cache
from pathlib import Path
from typing import Any

from engine.base.disk import reachable
from engine.base.errors import InputError, unreadable
from engine.base.text import _

MEGABYTE = 1024**2
TEXT_LIMIT = 10 * MEGABYTE
NESTING_LIMIT = 40

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def head(path: Path, size_limit: int, length: int) -> bytes:
    """The first bytes of a file that is there, is not empty and is not too large."""
    try:
        status = reachable(path).stat()
        start = b""
        if stat.S_ISREG(status.st_mode) and status.st_size <= size_limit:
            with reachable(path).open("rb") as file:
                start = file.read(length)
    except OSError as error:
        raise unreadable(path, error) from error
    except ValueError:  # a name that no file can have
        raise unreadable(path, FileNotFoundError()) from None
    if not stat.S_ISREG(status.st_mode):
        raise InputError(_("This is not a file. Choose a file."), file=path)
    if status.st_size > size_limit:
        text = _("The file is larger than {limit} MB. Check that it is the right one.", limit=size_limit // MEGABYTE)
        raise InputError(text, file=path)
    if not start:
        raise InputError(_("The file is empty. Save or download it again."), file=path)
    return start


def encoding_of(start: bytes) -> str:
    """The encoding of a file that starts with these bytes. Decode with `errors=OR_WINDOWS`.

    A byte order mark decides. Without one it is UTF-16 if every other byte is 0, and otherwise UTF-8.
    """
    for mark, name in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return name
    sample = start[:400]
    for name, zeros in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if zeros.count(0) > len(sample) / 4:
            return name
    return "utf-8"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """A decoding error handler that reads a byte that is no UTF-8 as Windows-1252.

    That reads a whole file in Windows-1252, and also a line pasted from one.
    """
    if not isinstance(error, UnicodeDecodeError) or error.encoding != "utf-8":
        raise error
    return bytes(error.object[error.start : error.start + 1]).decode("cp1252"), error.start + 1


OR_WINDOWS = "pensioenweger.windows-1252"
codecs.register_error(OR_WINDOWS, _as_windows)


def not_text(path: Path) -> InputError:
    return InputError(_("The file is not readable text, or it is cut off. Save it again as UTF-8."), file=path)


def read_text(path: Path) -> str:
    content = head(path, TEXT_LIMIT, TEXT_LIMIT)
    try:
        return content.decode(encoding_of(content), OR_WINDOWS).lstrip("\N{ZERO WIDTH NO-BREAK SPACE}")
    except UnicodeError:
        raise not_text(path) from None


def too_deep(path: Path) -> InputError:
    text = _("The file is nested more than {limit} levels deep. Check that it is the right one.", limit=NESTING_LIMIT)
    return InputError(text, file=path)


def entities_refused(path: Path | None = None) -> InputError:
    return InputError(_("The file declares XML entities, which no real one does. Get a new copy."), file=path)


def first_character(start: bytes) -> str:
    """The first character of a file that is not white space or a byte order mark."""
    return start.decode(encoding_of(start), errors="ignore").lstrip("\N{ZERO WIDTH NO-BREAK SPACE} \t\r\n")[:1]


def parse_json(text: str, path: Path) -> Any:
    """Parse JSON, refusing duplicate keys and deep nesting. `path` is for the messages."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(mapping := dict(pairs)) < len(pairs):
            twice = Counter(key for key, _value in pairs).most_common(1)[0][0]
            raise InputError(_("The key {key} appears twice. Keep one.", key=repr(twice[:40])), file=path)
        return mapping

    depth = 0
    for token in re.finditer(r'"(?:[^"\\]|\\.)*+"?|[][{}]', text, re.DOTALL):
        depth += {"[": 1, "{": 1, "]": -1, "}": -1}.get(token[0][0], 0)
        if depth > NESTING_LIMIT:
            raise too_deep(path)
    try:
        return json.loads(text, object_pairs_hook=unique, parse_int=lambda digits: int(digits[:30]))
    except json.JSONDecodeError as error:
        problem = _(
            "This is not valid JSON at line {line}, column {column}. Mend it there; the file may be cut off.",
            line=error.lineno,
            column=error.colno,
        )
        raise InputError(problem, file=path) from None


def content_hash(path: Path) -> str:
    """The SHA-256 hash of a file. It is worked out again only when the file's size or times change."""
    head(path, 2**62, 1)
    try:
        status = reachable(path).stat()
        return _hash(reachable(path), status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    except OSError as error:
        raise unreadable(path, error) from error


@lru_cache(maxsize=32)
def _hash(path: Path, *version: int) -> str:
    """The SHA-256 hash of a file. `version` serves only as part of the cache's key."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()

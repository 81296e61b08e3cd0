"""Files that a case refers to. Each is known by its content, so that another can never take its place unnoticed."""

from pathlib import Path
from typing import ClassVar, Self

from engine.base.errors import FieldMessage, InputError, LinkedFileError
from engine.base.inputs import Inputs, described
from engine.base.memo import remember
from engine.base.text import Text, _
from engine.files.tables.text_file import content_hash
from engine.life.mortality import MortalityTable


def verified_hash(path: Path, expected: str | None, *field: str) -> str:
    """The hash of a file's content. A file that is unreadable, or has another hash than expected, is refused."""
    try:
        found = content_hash(path)
    except InputError as error:
        raise LinkedFileError(FieldMessage(error.problems[0].text, field), file=path) from None
    if expected not in (None, found):
        text = _("This file has changed since the case was saved. Find the original, or choose the file anew.")
        raise LinkedFileError(FieldMessage(text, field), file=path)
    return found


class LinkedFile(Inputs):
    file: Path = described(..., _("File"))
    sha256: str | None = None

    def pinned(self) -> Self:
        """A copy with the hash of what the file holds now, if it has none yet and the file is there."""
        try:
            return self if self.sha256 else self.changed(sha256=content_hash(self.file))
        except InputError:
            return self


class MortalityFile(LinkedFile):
    title: ClassVar[Text] = _("AG table from a file")

    second_file: Path | None = None  # the other sex of a pair of CSV files; found by its name if left out
    second_sha256: str | None = None

    @property
    def second(self) -> Path | None:
        """The file for the other sex, if the table is a pair of CSV files."""
        from engine.files.mortality import other_half

        return self.second_file or (None if self.file.suffix.lower().startswith(".xls") else other_half(self.file))

    def pinned(self) -> Self:
        first = super().pinned()
        second = self.second
        if second is None:
            return first
        return first.changed(
            second_file=second, second_sha256=LinkedFile(file=second, sha256=self.second_sha256).pinned().sha256
        )

    def hashes(self) -> dict[Path, str]:
        """The verified hash of each of the table's files."""
        hashes = {self.file: verified_hash(self.file, self.sha256, "assumptions", "mortality", "file")}
        if second := self.second:
            hashes[second] = verified_hash(second, self.second_sha256, "assumptions", "mortality", "second_file")
        return hashes

    def table(self) -> MortalityTable:
        from engine.files.mortality import read_mortality

        return remember(("mortality", *self.hashes().values()), lambda: read_mortality(self.file, self.second))

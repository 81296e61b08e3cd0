"""What can be wrong with an input, said so that the user can mend it."""

from dataclasses import dataclass
from pathlib import Path

from engine.base.text import ENGLISH, Text, Wording, _

FieldPath = tuple[str | int, ...]
OUT_OF_MEMORY = _("There is not enough memory. Close other programs, or use fewer scenarios or a smaller file.")


def spell(path: FieldPath) -> str:
    """A field's path as it is found in a case file, such as `contracts[0].payout.type`."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


@dataclass(frozen=True)
class FieldMessage:
    """A refusal or a warning, with the field of the case that it concerns, if any."""

    text: Text
    field: FieldPath = ()

    def describe(self, wording: Wording = ENGLISH) -> str:
        return (f"{spell(self.field)}: " if self.field else "") + wording.say(self.text)

    def under(self, *parents: str | int) -> "FieldMessage":
        """The same message, with `parents` put in front of its field's path."""
        return FieldMessage(self.text, (*parents, *self.field))


class InputError(ValueError):
    """Bad input. The message names the file, the field or cell, and the mend."""

    def __init__(self, *problems: FieldMessage | Text, file: Path | str | None = None) -> None:
        super().__init__()
        self.problems = tuple(item if isinstance(item, FieldMessage) else FieldMessage(item) for item in problems)
        self.file = file

    def describe(self, wording: Wording = ENGLISH) -> str:
        return (f"{self.file}: " if self.file else "") + " ".join(item.describe(wording) for item in self.problems[:5])

    def __str__(self) -> str:
        return self.describe()


class LinkedFileError(InputError):
    """A file that the case refers to is gone, or no longer has the content it had."""


class ContractError(Exception):
    """One contract cannot be offered on these terms. The others still can."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


def unreadable(path: Path, error: OSError) -> InputError:
    """The error that tells the user why a file could not be opened."""
    if isinstance(error, FileNotFoundError):
        return InputError(_("The file was not found. Check its name and folder."), file=path)
    if isinstance(error, PermissionError):
        text = _(
            "The file is in use, or you may not open it. Close it in other programs, "
            "wait until it has been synchronised, or ask for access."
        )
        return InputError(text, file=path)
    reason = error.strerror or type(error).__name__
    return InputError(
        _("The file cannot be read ({reason}). Choose a file that you may open.", reason=reason), file=path
    )

"""A person's age that can be typed as a date, and a date that can be typed as an age. Each shows the other."""

from datetime import date
from typing import Any

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Unit, _
from engine.files.tables.ages import age_in_month_of, day_of_age, read_age_or_date, read_date_or_age
from engine.life.mortality import LAST_AGE
from gui.document.document import Document
from gui.document.household_edits import as_date
from gui.editors.typed_fields import DateField, NumberField
from gui.shell.language import as_tooltip, say, wording

# Whose ages each part of a case holds.
PERSONS = {"participant": "participant", "choices": "participant", "income": "participant", "partner": "partner"}


def birth_date_for(document: Document, path: FieldPath) -> date | None:
    """The date of birth of the person whom this field is about, if one has been typed."""
    born = as_date(document.get((PERSONS[str(path[0])], "birth_date")))
    return born if born and 1850 < born.year < 2150 else None


class AgeField(NumberField):
    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        self._explained: Any = None
        super().__init__(document, path, about)
        also = _("You can also type a date, such as 07-2029.")
        self.setToolTip(as_tooltip(_("{first} {second}", first=about.help, second=also) if about.help else also))
        self.edit.returnPressed.connect(self._read_again)

    def read(self, text: str) -> Any:
        return read_age_or_date(text, birth_date_for(self.document, self.path)) if text.strip() else None

    def refresh(self) -> None:
        super().refresh()
        age = self.value()
        born = birth_date_for(self.document, self.path)
        if (age, born) != self._explained:
            self._explained = (age, born)
            is_age = isinstance(age, int | float) and 0 < age <= LAST_AGE
            self.show_aside(f"{day_of_age(age, born):%m-%Y}" if born and is_age else "")

    def _read_again(self) -> None:
        """Read what was refused once more, since the date of birth that it lacked may be there now."""
        if isinstance(self._shown, str):
            self._hand_in()


class DateOrAgeField(DateField):
    def __init__(self, document: Document, path: FieldPath, about: About) -> None:
        self._explained: Any = None
        super().__init__(document, path, about)
        also = _("You can also type the participant's age, such as 80.")
        self.setToolTip(as_tooltip(_("{first} {second}", first=about.help, second=also) if about.help else also))

    def read(self, text: str) -> Any:
        return read_date_or_age(text, birth_date_for(self.document, self.path)).isoformat() if text.strip() else None

    def refresh(self) -> None:
        super().refresh()
        day = as_date(self.value())
        born = birth_date_for(self.document, self.path)
        if (day, born) != self._explained:
            self._explained = (day, born)
            age = wording().digits(age_in_month_of(day, born), Unit.AGE) if day and born and day > born else ""
            self.show_aside(age and say(_("age {age}", age=age)))

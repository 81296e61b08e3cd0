"""The publications that the contracts come from."""

from dataclasses import dataclass

from engine.base.text import Text, _


@dataclass(frozen=True)
class Publication:
    authors: str
    title: str
    short: str  # how it is referred to

    @property
    def citation(self) -> Text:
        return _("{authors}, “{title}”", authors=self.authors, title=self.title)

    def section(self, number: int) -> Text:
        return _("{source}, section {number}", source=self.citation, number=number)

    def appendix(self, letter: str) -> Text:
        return _("{source}, appendix {letter}", source=self.citation, letter=letter)


LEE = Publication(
    "Kin Lee, Jan Oudenaarden & Michel Wetser",
    "Risicobeperkende Lifecycle: Beheersing van Neerwaarts risico",
    "Lee, Oudenaarden & Wetser",
)
VAN_BILSEN = Publication(
    "Servaas van Bilsen, Roger Laeven & Theo Nijman (2013)",
    "Escalerende garantietoezeggingen: Een alternatief voor het StAr RAM-contract? Technische uitwerking",
    "Van Bilsen, Laeven & Nijman",
)
NIJMAN = Publication(
    "Theo Nijman & Bas Werker (2012)", "Marktconsistente waardering van zachte pensioenrechten", "Nijman & Werker"
)
VAN_EWIJK = Publication(
    "Casper van Ewijk & Coen Teulings",
    "Efficiëntie en continuïteit in pensioenen: het FTK nader bezien",
    "Van Ewijk & Teulings",
)
COMMITTEE = Publication("Commissie Parameters (2014)", "Advies Commissie Parameters", "Commissie Parameters 2014")

"""A `Wording` from Qt's translation file, for where Qt is not loaded."""

from functools import cache

import resources
from engine.base.text import ENGLISH, Wording

LANGUAGES = {"nl": "Nederlands", "en": "English"}
CONTEXT = "Pensioenweger"


@cache
def wording_in(language: str) -> Wording:
    if language == "en":
        return ENGLISH
    from defusedxml import ElementTree  # English needs no parser

    messages = ElementTree.parse(resources.FOLDER / "translations" / f"{language}.ts").iter("message")
    known = {message.findtext("source"): message.findtext("translation") for message in messages}
    return Wording(language, lambda template: known.get(template) or template)

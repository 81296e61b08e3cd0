"""The conversation on what suits, held in the window."""

from engine.advice.utility import interview_of
from engine.case.storage import load_case, save_case
from gui.editors.fields import Field
from gui.results.interview import InterviewDialog

ANSWERS = {"finances": "tight", "knowledge": "some", "experience": "none", "aim": "get_by", "willingness": "low"}


def test_the_conversation_ends_in_an_advice_that_is_saved(app, tmp_path):
    app.go_to("What suits")
    for topic, answer in ANSWERS.items():
        app.field(f"preferences.background.{topic}").buttons[answer].click()
    page = app.click("Next step").controller.results.page
    (needs,) = [field for field in app.visible(Field, "income.needs") if page.isAncestorOf(field)]
    needs.put(18_000)
    assert "You can bear the risk" in app.words
    app.click("Next step").click("I choose").click("Next step")
    chosen = app.document.case.by_id(app.document.case.preferences.choice.contract)
    assert f"{chosen.name} fits what you can bear and what you want" in app.words and "Cautious" in app.words
    app.choose(app.field("preferences.advice.contract"), chosen.id)
    assert "has no reasons yet" in app.words
    app.field("preferences.advice.reasons").edit.setPlainText("She needs all of it.")
    assert "For the advisor" not in app.words
    save_case(app.document.case, tmp_path / "case.json")
    saved = load_case(tmp_path / "case.json").preferences
    assert saved.background.model_dump(exclude={"notes"}) == ANSWERS
    assert (saved.choice.contract, saved.advice.contract) == (chosen.name, chosen.name)
    assert saved.advice.reasons == "She needs all of it." and saved.advice.given_on


def test_an_answer_can_be_undone(app):
    answers = app.go_to("What suits").field("preferences.background.aim")
    answers.buttons["more"].click()
    app.document.history.undo()
    assert not any(answer.isChecked() for answer in answers.buttons.values())


def test_the_questions_are_asked_only_while_they_can_change_the_second_opinion(app):
    app.document.apply({("participant", "salary"): 130_000, ("contracts", 0, "return_share"): [[18, 1.5]]})
    (dialog,) = app.go_to("What suits").click("Second opinion").click("Ask at most six").visible(InterviewDialog)
    while not app.document.case.preferences.answers:
        dialog.certain.click()
    assert len(interview_of(app.document.case).took_certain) < 6 and app.document.case.preferences.risk_aversion > 4
    assert "certainty equivalents" in app.words

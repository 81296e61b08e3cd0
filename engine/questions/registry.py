"""All questions, in the order in which the window lists them, and which one a case asks."""

from engine.case.case import Case
from engine.questions import fixed_or_variable, profile, stopping_earlier, transition
from engine.questions.question import Question

QUESTIONS: dict[str, Question] = {
    question.key: question
    for question in (
        profile.QUESTION,
        fixed_or_variable.QUESTION,
        transition.QUESTION,
        stopping_earlier.QUESTION,
    )
}
DEFAULT_QUESTION = profile.QUESTION


def question_of(case: Case) -> Question:
    """The question that the advisor has chosen, or else the one that the inputs suggest."""
    if case.question:
        return QUESTIONS[case.question].for_case(case)
    by_precedence = sorted(QUESTIONS.values(), key=lambda question: question.precedence, reverse=True)
    suggested = next((question for question in by_precedence if question.is_suggested_by(case)), DEFAULT_QUESTION)
    return suggested.for_case(case)

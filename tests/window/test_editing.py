import json

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSlider,
    QComboBox,
    QLabel,
    QLineEdit,
    QScrollBar,
    QTextBrowser,
    QWidget,
)

import engine
from cli.main import main
from engine.base.text import ENGLISH, Unit
from engine.contracts import solidarity
from engine.contracts.registry import CONTRACT_TYPES
from gui.charts.board import BoardView
from gui.charts.chart_view import ChartView
from gui.editors.age_path import PathChart
from gui.editors.contracts_tab import ContractsTab
from gui.results.client_view import ClientPage
from gui.results.pages import VIEWS
from gui.shell.widgets import Section
from tests.helpers import AWKWARD_NAMES, TYPES, write_case
from tests.window.driver import PATIENCE_MS

LEFT = Qt.MouseButton.LeftButton


def amounts_for(result):
    """To ten euros where the sampling error passes €1.50 a month."""
    spreads = {item["name"]: item["real_pension_by_age"]["68"] for item in result["contracts"]}
    digits = -1 if any(spread["p50_error"] > 18 for spread in spreads.values()) else 0
    return {
        name: [ENGLISH.number(round(spread[key] / 12, digits), Unit.EURO) for key in ("p5", "p50", "p95")]
        for name, spread in spreads.items()
    }


def assert_shows_its_case(app):
    assert app.settled().amounts == amounts_for(engine.compare(app.document.case).to_dict())
    assert not app.controller.results.is_dimmed


def test_it_opens_on_the_worked_example(start):
    app = start(None).settled()
    assert list(app.amounts) == ["Lifecycle", "Protected lifecycle", "Escalating guarantee"]
    assert all(row.ridge for row in app.visible(BoardView)[0].board.rows)
    assert len(app.go_to("Distribution").visible(ChartView)[0].chart.lines) == 3


def test_first_screen_table_and_command_line_agree(app, case_file, capsys):
    main(["compare", str(case_file), "--json"])
    result = json.loads(capsys.readouterr().out)
    assert app.amounts == amounts_for(result)
    table = app.go_to("Table").table
    assert table[2][1:] == [
        ENGLISH.number(item["real_pension_by_age"]["68"]["p50"], Unit.MONTHLY) for item in result["contracts"]
    ]
    assert table[6][1:] == [f"{item['replacement_ratio']['p5']:.1%}" for item in result["contracts"]]


@pytest.mark.parametrize("language", ["nl", "en"])
def test_fields_take_either_way_of_writing(app, language):
    app.controller.choose_language(language)
    app.settled().type("participant.salary", "54.000")
    app.unfold("More about the participant", "Meer over de deelnemer").type("participant.career_growth", "2,5")
    app.type("scheme.premium_rate", "22.5")
    app.type("participant.birth_date", "4-3-1985")
    person, scheme = app.document.case.participant, app.document.case.scheme
    assert (person.salary, person.career_growth, scheme.premium_rate, str(person.birth_date)) == (
        54_000,
        0.025,
        0.225,
        "1985-03-04",
    )
    assert app.field("scheme.premium_rate").edit.text() == {"nl": "22,5", "en": "22.5"}[language]


def test_typing_recalculates_without_leaving_the_field(app, qtbot):
    before = app.amounts
    qtbot.keyClicks(app.field("participant.capital").edit, "5000")
    qtbot.waitUntil(lambda: app.amounts != before)
    assert_shows_its_case(app)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("participant.salary", "-5", "from €"),
        ("participant.salary", "much", "not a number"),
        ("participant.salary", "", "required"),
        ("participant.birth_date", "1-1-2040", "after the valuation date"),
        ("participant.birth_date", "31-31-1990", "day first"),
        ("scheme.premium_rate", "250", "0% to 100%"),
    ],
)
def test_bad_input_is_explained_at_its_field_and_loses_nothing(app, name, text, words):
    before, was = app.amounts, app.field(name).edit.text()
    field = app.type(name, text)
    app.type("participant.capital", "7000")
    assert words in field.error.text() and field.error.isVisible()
    assert (app.settled().amounts, app.controller.results.is_dimmed) == (before, True)
    assert field.label.text() in app.menu("Save").message()
    app.type(name, was)
    assert (field.error.isVisible(), app.document.case.participant.capital) == (False, 7_000)
    assert_shows_its_case(app)


def test_a_legal_limit_warns_at_its_field_and_still_calculates(app):
    field = app.type("scheme.premium_rate", "35")
    assert_shows_its_case(app)
    assert "at most 30%" in field.warning.text()


def test_a_drag_of_the_slider_ends_on_the_last_level_and_is_undone_as_one(app):
    before, slider = app.amounts, app.go_to("Lifecycle and protection").field("slider").slider
    for percent in range(61, 91):
        slider.setValue(percent)
    assert app.document.case.contracts[1].protection_level == 0.9
    assert_shows_its_case(app)
    assert app.amounts["Protected"] != before["Protected"] and app.amounts["Plain"] == before["Plain"]
    assert (app.menu("Undo").amounts, slider.value(), app.document.is_modified) == (before, 60, False)
    assert app.menu("Redo").document.case.contracts[1].protection_level == 0.9


def test_the_glide_path_follows_a_drag_its_table_and_a_preset(app, qtbot):
    chart = app.go_to("Lifecycle and protection").visible(PathChart)[0]
    qtbot.mousePress(chart.viewport(), LEFT, pos=chart.position_of(35, 0.8).toPoint())
    qtbot.mouseMove(chart.viewport(), chart.position_of(45, 1.0).toPoint())
    qtbot.mouseRelease(chart.viewport(), LEFT)
    assert app.document.case.contracts[1].return_share[0] == pytest.approx((45, 1.0), abs=0.011)
    chart.parent().table.item(1, 1).setText("12,5")
    assert app.document.case.contracts[1].return_share[1] == (68, 0.125)
    assert len(app.click("Add point").document.case.contracts[1].return_share) == 3
    app.choose(app.field("contracts[1].return_share").choice, "borrowing")
    assert app.document.case.contracts[1].return_share == ((35, 1.2), (68, 0.35))
    assert_shows_its_case(app)


def test_a_solidary_fund_follows_a_drag_only_when_the_hand_stops(start, tmp_path, qtbot, monkeypatch):
    app, funds = start(write_case(tmp_path / "case.json", "solidarity", count=2_000)).settled(), []
    before, run_fund = app.amounts, solidarity.run_fund
    monkeypatch.setattr(solidarity, "run_fund", lambda terms, fund: funds.append(terms) or run_fund(terms, fund))
    with qtbot.waitSignal(app.controller.calculation.previewed, timeout=PATIENCE_MS):
        app.document.set(("contracts", 0, "return_share"), [[35, 0.3], [68, 0.1]])
    assert app.amounts != before and app.controller.results.page.pane.is_outdated
    assert_shows_its_case(app)
    assert [terms.return_share[0] for terms in funds[:2]] == [(35, 0.8), (35, 0.3)]
    assert not app.controller.results.page.pane.is_outdated


def test_pointing_reads_a_chart_and_a_click_picks_a_protection_level(app, qtbot):
    chart = app.go_to("Protection").visible(ChartView)[0]
    qtbot.mouseClick(
        chart.viewport(), LEFT, pos=QPoint(round(chart.position_of(0.8, 0).x()), round(chart.area.center().y()))
    )
    assert app.settled().document.case.contracts[1].protection_level == 0.8
    assert "Protection level: 80%" in chart.readout.text()
    ratio = engine.compare(app.document.case).to_dict()["contracts"][1]["replacement_ratio"]["p50"]
    assert f"Expected: {ratio:.0%}" in chart.readout.text()


def test_contracts_are_added_copied_renamed_hidden_and_removed(app):
    tab = app.go_to("Contracts").visible(ContractsTab)[0]
    app.click("Copy")
    assert list(app.amounts)[-1] == "Protected 2"
    for kind in CONTRACT_TYPES[2:]:
        tab.add(kind, kind.tag())
    assert (
        len(app.settled().amounts) == 10
        and not next(item for item in app.visible(QAbstractButton) if item.text() == "Copy").isEnabled()
    )
    tab.list.item(0).setText("Renamed")
    tab.list.item(1).setCheckState(Qt.CheckState.Unchecked)
    assert list(app.click("Remove").amounts)[:2] == ["Renamed", "Guarantee"]
    assert len(app.amounts) == 8
    assert_shows_its_case(app)


def test_an_added_contract_takes_the_glide_path_in_use_and_a_preset_keeps_its_own(start, tmp_path):
    own = {"return_share": [[30, 0.9], [67, 0.1]], "rate_hedge": [[30, 0.2]], "path_retirement_age": 67}
    mix = {"payout": {"type": "variable", "fixed_share": 0.5, "variable_from": "contract 1"}}
    contracts = {"return_share": [[30, 0.4]]}, own | {"payout": {"type": "variable"}, "protection_level": 0.7}, mix
    app = start(write_case(tmp_path / "case.json", *contracts, "ftk", format=3)).settled().go_to("Contracts")

    def added(selected, title):
        app.document.select(selected)
        return app.pick("Add", title).document.case.contracts[-1].model_dump(mode="json")

    inherited = added(1, "Solidary scheme")
    assert {key: inherited[key] for key in own} == own and inherited["protection_level"] is None
    assert added(2, "Flexible scheme (lifecycle)")["return_share"] == own["return_share"]
    assert added(3, "Flexible scheme (lifecycle)")["return_share"] == [[30, 0.4]]
    assert added(1, "Solidary scheme, a published design")["return_share"] == [[55, 1.0], [65, 0.5]]


def test_the_form_follows_the_payout_and_the_economy(app):
    app.choose(app.go_to("Contracts").field("contracts[1].payout.type").choice, "variable")
    app.type("contracts[1].payout.smoothing_years", "5")
    app.choose(app.go_to("Assumptions").field("assumptions.scenarios").choice, "deterministic")
    case = app.document.case
    assert (case.contracts[1].payout.smoothing_years, case.assumptions.real_wage_growth) == (5, 0.004)
    assert app.field("assumptions.scenarios.edition") and not app.visible(QWidget, "assumptions.scenarios.count")
    assert_shows_its_case(app)


@pytest.mark.parametrize(
    ("language", "options"),
    [
        ("nl", {"age": 55}),
        ("en", {"age": 100, "participant": {"salary": 0}}),
        ("en", {"age": 60, "model": "deterministic", "income": {"view": "net"}}),
    ],
)
def test_every_page_and_form_works_for_every_contract(start, tmp_path, language, options):
    app = start(write_case(tmp_path / "all.json", *TYPES, count=20, **options))
    app.controller.choose_language(language)
    for key in VIEWS:
        app.controller.results.tabs.go_to(key)
        assert app.settled().controller.calculation.is_current
        assert app.controller.results.page.pane.exhibits or key == "suitability"  # its first step is a form
        app.window.grab()
    app.controller.results.tabs.go_to("details")
    for index in range(len(TYPES)):
        app.document.select(index)
        for tab in range(4):
            app.controller.editors.setCurrentIndex(tab)
            for section in app.visible(Section):
                section.unfold()
            controls = [item for kind in (QLineEdit, QComboBox, QAbstractSlider) for item in app.visible(kind)]
            assert all(item.accessibleName() for item in controls if not isinstance(item, QScrollBar))
        assert app.settled().controller.calculation.is_current
        assert app.window.grab().width() == app.window.width()
    assert not app.document.is_modified


def test_names_stay_plain_text(start, tmp_path):
    app = start(write_case(tmp_path / "case.json", *({"name": name} for name in AWKWARD_NAMES))).go_to("Goal")
    assert list(app.amounts) == AWKWARD_NAMES
    assert any("<b>IJzer</b> && Çelik" in button.text() for button in app.visible(QAbstractButton))
    labels = [label for label in app.go_to("Details").visible(QLabel) if AWKWARD_NAMES[0] in label.text()]
    assert labels and all(label.textFormat() == Qt.TextFormat.PlainText for label in labels)


def test_the_consultation_feeds_its_answers_back(app):
    app.go_to("Goal").type("goal.pension", "2.500")
    app.settled().click("Use the premium")
    assert app.table[1][1] == "50%"


def test_an_outdated_offer_never_lands_on_another_contract(app):
    app.go_to("Protection").type("participant.salary", "wrong")
    app.go_to("Contracts").click("Remove")
    before = app.document.draft
    assert app.click("Use the level").document.draft == before


def test_clients_view_language_theme_and_help(app, qtbot):
    before = app.amounts
    app.menu("Client's view")
    assert not app.controller.editors.isVisible()
    assert app.visible(ClientPage) and not app.controller.results.tabs.isVisible()
    app.window.activateWindow()
    qtbot.waitUntil(app.window.isActiveWindow)
    qtbot.keyClick(app.window, Qt.Key.Key_Escape)
    assert app.settled().controller.editors.isVisible()
    assert app.menu("Dark").amounts == before
    assert app.menu("Nederlands").amounts["Plain"][1] == before["Plain"][1].replace(",", ".")
    assert "Vervangingsratio" in app.menu("Hulp en begrippen").visible(QTextBrowser)[0].toPlainText()


def test_a_field_leaves_the_shortcut_for_exporting_to_the_menu(app):
    event = QKeyEvent(QEvent.Type.ShortcutOverride, Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
    assert not app.field("participant.salary").edit.event(event)

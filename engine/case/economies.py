"""Where a case's scenarios come from: one of four models, or DNB's file."""

import re
from datetime import date
from functools import partial
from typing import Annotated, Any, ClassVar, Literal, TypeGuard

from pydantic import Discriminator, Field, Tag

from engine.base.arrays import Array
from engine.base.inputs import Inputs, described, number
from engine.base.memo import is_remembered, remember, remembered
from engine.base.text import Exact, Text, Unit, _
from engine.case.linked import LinkedFile, verified_hash
from engine.economy import constant, cp2022, deterministic, knw
from engine.economy.cache import cached_arrays, is_cached
from engine.economy.cp2022_model import Cp2022, Vintage
from engine.economy.curves import ZeroCurve, default_curve, inflation_path
from engine.economy.imported import borrowed_pricing, imported_set
from engine.economy.own_equity import Draw, drawn_with
from engine.economy.portfolio import EDITIONS, Edition, Mix, asset_classes, edition_field
from engine.economy.sample import SAMPLE_COUNT, is_worth_sampling, sample_in_use, sample_of
from engine.economy.scenario_set import USUAL_COUNT, YEARS, ScenarioSet

MOST_SCENARIOS = 200_000
VOLATILITY_HELP = _("How far a year's return usually lies from the average (standard deviation).")


def _curve() -> Any:
    return described(default_curve, _("Zero curve"), _("Today's safe interest rates, by maturity."))


def _first_year_inflation() -> Any:
    help = _("Expected inflation moves from this figure to the long-run one in five years.")
    return number(0.02, Unit.PERCENT, -0.05, 0.15, _("Inflation this year"), help)


class Drawn(Inputs):
    """A model that draws its scenarios."""

    count: int = number(
        USUAL_COUNT, Unit.WHOLE, 10, MOST_SCENARIOS, _("Scenarios"), _("More scenarios give a smaller sampling error.")
    )
    seed: int = number(1, Unit.WHOLE, 0, 2**32 - 1, _("Seed"), _("The same seed always gives the same scenarios."))

    def generate(self, count: int, risk_neutral: bool) -> dict[str, Array]:
        raise NotImplementedError

    def scenario_set(self) -> ScenarioSet:
        return sample_in_use() or remember((Drawn, self), lambda: self._set_of(self._drawn(self.count, False)))

    def is_ready(self) -> bool:
        """Whether its scenarios are in memory or on disk, and need not be drawn."""
        return is_remembered((Drawn, self)) or is_cached(self._key(risk_neutral=False))

    def sample(self) -> ScenarioSet:
        """Its first scenarios. While those have yet to be drawn, a small set of their own comes sooner."""
        return sample_of(self.scenario_set() if self.is_ready() else self._set_of(self.generate(SAMPLE_COUNT, False)))

    def _set_of(self, arrays: dict[str, Array]) -> ScenarioSet:
        return ScenarioSet.from_arrays(
            arrays, make_risk_neutral=lambda: ScenarioSet.from_arrays(self._drawn(max(self.count, USUAL_COUNT), True))
        )

    def _drawn(self, count: int, risk_neutral: bool) -> dict[str, Array]:
        return cached_arrays(self._key(risk_neutral), partial(self.generate, count, risk_neutral))

    def _key(self, risk_neutral: bool) -> str:
        return f"{self!r} {risk_neutral}"


class OnACurve(Drawn):
    """A model that is fitted to a zero curve, and in which the advisor may set equity's return and risk."""

    curve: ZeroCurve = _curve()
    equity_return: float | None = number(
        None,
        Unit.RATE,
        -0.02,
        0.12,
        _("Expected equity return"),
        _("A year over the long run (geometric), before costs and inflation."),
        _("the model's"),
    )
    equity_volatility: float | None = number(
        None,
        Unit.PERCENT,
        0.05,
        0.35,
        _("Equity volatility"),
        VOLATILITY_HELP,
        _("the model's"),
    )

    @property
    def model_source(self) -> Text:
        raise NotImplementedError

    @property
    def source(self) -> Text:
        """A description of the model for the reader, with any equity figures that the advisor has set."""
        text = self.model_source
        if self.equity_return is not None:
            own = Exact(self.equity_return, Unit.RATE)
            text = _("{source}; the advisor's own equity return of {rate}", source=text, rate=own)
        if self.equity_volatility is not None:
            own = Exact(self.equity_volatility, Unit.PERCENT)
            text = _("{source}; the advisor's own equity volatility of {rate}", source=text, rate=own)
        return text

    def fitted(self) -> Draw:
        """A function that draws from the fitted model, given a scale for equity risk, a count and the measure."""
        raise NotImplementedError

    def generate(self, count: int, risk_neutral: bool) -> dict[str, Array]:
        return drawn_with(self.fitted(), count, risk_neutral, self.equity_return, self.equity_volatility)


class Cp2022Economy(OnACurve):
    title: ClassVar[Text] = _("CP2022, built in")
    usual_wage_growth: ClassVar[float] = 0.0

    model: Literal["cp2022"] = "cp2022"
    parameters: Vintage = described(
        "2026Q3",
        _("Parameters"),
        _("Equity swings 15% a year in DNB's set of 2026Q3, and 20% in that of 2024Q1."),
        options={"2026Q3": _("Close to 2026Q3"), "2024Q1": _("DNB's of 2024Q1")},
    )
    first_year_inflation: float = _first_year_inflation()
    long_run_inflation: float = number(0.02, Unit.PERCENT, -0.02, 0.1, _("Inflation in the long run"), None)

    @property
    def model_source(self) -> Text:
        if self.parameters == "2026Q3":
            return _(
                "CP2022 as an approximation of 2026Q3, on the curve {curve}; not an official DNB set",
                curve=self.curve.name,
            )
        return _(
            "CP2022 with DNB's 2024Q1 parameters on the curve {curve}; not an official DNB set", curve=self.curve.name
        )

    def fitted(self) -> Draw:
        forecast = inflation_path(self.first_year_inflation, self.long_run_inflation, YEARS)
        fitted = Cp2022.built_in(self.parameters).fitted_to(self.curve, move_short_rate=True)
        return lambda scale, count, risk_neutral: cp2022.generate(
            fitted.with_equity_risk(scale), forecast, count, self.seed, risk_neutral
        )


class KnwEconomy(OnACurve):
    title: ClassVar[Text] = _("KNW (Commissie Parameters 2014)")
    usual_wage_growth: ClassVar[float] = 0.005

    model: Literal["knw"] = "knw"
    parameters: Literal["calibrated", "estimated", "table_j1"] = described(
        "calibrated",
        _("Parameters"),
        _("The first two are fitted to the zero curve. Table J.1 is the committee's own fit, to its curve of 2013."),
        options={"calibrated": _("Calibrated"), "estimated": _("Estimated"), "table_j1": _("Table J.1")},
    )

    @property
    def model_source(self) -> Text:
        if self.parameters == "table_j1":
            return _("KNW as in table J.1 of the Commissie Parameters 2014; not an official DNB set")
        return _("KNW fitted to the curve {curve}; not an official DNB set", curve=self.curve.name)

    @remembered
    def fitted_model(self) -> knw.Knw:
        if self.parameters == "table_j1":
            return knw.Knw.published("calibrated", "table_j1")
        return knw.Knw.published(self.parameters).fitted_to(self.curve)

    def fitted(self) -> Draw:
        model = self.fitted_model()
        return lambda scale, count, risk_neutral: knw.generate(
            model.with_equity_risk(scale), count, self.seed, risk_neutral
        )


class ConstantEconomy(Drawn):
    title: ClassVar[Text] = _("Constant rate and inflation")
    usual_wage_growth: ClassVar[float] = 0.0

    model: Literal["constant"] = "constant"
    rate: float = number(0.04, Unit.RATE, -0.02, 0.15, _("Interest rate"), _("For every maturity and every year."))
    inflation: float = number(0.02, Unit.RATE, -0.02, 0.1, _("Inflation"), _("In every year."))
    equity_premium: float = number(
        0.04, Unit.RATE, 0, 0.15, _("Equity risk premium"), _("The mean equity return above the interest rate.")
    )
    equity_volatility: float = number(0.2, Unit.PERCENT, 0, 0.5, _("Equity volatility"), VOLATILITY_HELP)

    @property
    def source(self) -> Text:
        return _(
            "A constant rate of {rate} and inflation of {inflation}; it shows equity risk alone",
            rate=Exact(self.rate, Unit.RATE),
            inflation=Exact(self.inflation, Unit.RATE),
        )

    def generate(self, count: int, risk_neutral: bool) -> dict[str, Array]:
        figures = self.rate, self.inflation, self.equity_premium, self.equity_volatility
        return constant.generate(*figures, count, self.seed, risk_neutral)


class DeterministicEconomy(Inputs):
    title: ClassVar[Text] = _("Deterministic, one scenario")

    model: Literal["deterministic"] = "deterministic"
    count: int = Field(1, ge=1, le=MOST_SCENARIOS, strict=True)  # a case may give it; there is one scenario
    seed: int = Field(1, ge=0, lt=2**32, strict=True)  # of the paths that price a guarantee
    pricing: Vintage = "2026Q3"  # the parameters of those paths
    curve: ZeroCurve = _curve()
    edition: Edition = edition_field("2022")
    first_year_inflation: float = _first_year_inflation()
    mix: Mix = described(
        lambda: Mix(listed_equity=1.0), _("Return portfolio"), _("What the return share is invested in.")
    )
    rate_risk_premium: float = number(
        0.0,
        Unit.RATE,
        0,
        0.04,
        _("Rate risk premium"),
        _("What a ten-year bond is expected to earn above the one-year rate. Rates then stay below the forwards."),
    )

    @property
    def usual_wage_growth(self) -> float:
        return asset_classes(self.edition).real_wage_growth

    @property
    def source(self) -> Text:
        return _(
            "One scenario, {edition}, curve {curve}; it shows no risk",
            edition=EDITIONS[self.edition],
            curve=self.curve.name,
        )

    @remembered
    def scenario_set(self) -> ScenarioSet:
        inflation = inflation_path(self.first_year_inflation, 0.02, YEARS)
        arrays = deterministic.generate(
            self.curve, inflation, asset_classes(self.edition), self.mix, self.rate_risk_premium
        )
        pricing = borrowed_pricing(self.pricing, self.curve, inflation, self.seed)
        return ScenarioSet.from_arrays(arrays, equity_is_net=True, make_risk_neutral=pricing)


class ScenarioFile(LinkedFile):
    title: ClassVar[Text] = _("DNB set from a file")
    usual_wage_growth: ClassVar[float] = 0.0

    pricing: Vintage = "2026Q3"  # the parameters that price a guarantee, if the file has none

    @property
    def source(self) -> Text:
        return _("The scenario file {name}", name=self.file.name)

    @property
    def quarter(self) -> tuple[int, int] | None:
        """The year and quarter in the file's name, if any. The set does not hold its date; DNB puts it in the name."""
        match = re.search(r"(20\d\d)[-_ ]?[qk]([1-4])", self.file.name, re.IGNORECASE)
        return (int(match[1]), int(match[2])) if match else None

    def is_outdated(self, today: date) -> bool:
        """Whether the set is older than last quarter's."""
        quarter = self.quarter
        return quarter is not None and 4 * (today.year - quarter[0]) + (today.month + 2) // 3 - quarter[1] > 1

    def verified_hash(self) -> str:
        return verified_hash(self.file, self.sha256, "assumptions", "scenarios", "file")

    def scenario_set(self) -> ScenarioSet:
        key = f"file {self.verified_hash()}"
        return sample_in_use() or remember(
            (key, self.pricing), lambda: imported_set(cached_arrays(key, self._read), self.pricing)
        )

    def _read(self) -> dict[str, Array]:
        from engine.files.economy.dnb import read_scenarios

        return read_scenarios(self.file)

    def is_ready(self) -> bool:
        """True: a file has no part that can be had sooner than the whole."""
        return True

    def sample(self) -> ScenarioSet:
        return sample_of(self.scenario_set())


def is_slow_to_come(economy: "Economy") -> TypeGuard[Drawn]:
    """Whether its scenarios have yet to be drawn, and are so many that a sample is worth showing first."""
    return isinstance(economy, Drawn) and is_worth_sampling(economy.count) and not economy.is_ready()


def _tag(value: Any) -> str | None:
    """Which kind of economy a value is, for the discriminator. Without a `model` or a `file` it is CP2022."""
    if isinstance(value, Inputs):
        return value.tag()
    if isinstance(value, dict):
        return "file" if "file" in value else str(value.get("model", "cp2022"))
    return None


Economy = Annotated[
    Annotated[Cp2022Economy, Tag("cp2022")]
    | Annotated[KnwEconomy, Tag("knw")]
    | Annotated[ConstantEconomy, Tag("constant")]
    | Annotated[DeterministicEconomy, Tag("deterministic")]
    | Annotated[ScenarioFile, Tag("file")],
    Discriminator(_tag),
]

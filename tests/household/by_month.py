"""A riskless household, added up month by month on the law of 2026. It shares no code and no data with the product.

It reads the keys of a case file. Amounts are yearly rates in today's euros, and a moment is a number of months since
the year 0. A month in which something changes is cut in two on that day.
"""

import calendar
import math
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

NEVER = math.inf
TAXED = ("salary", "aow", "pension", "rvu", "lijfrente", "anw")
BEARS_ZVW = ("aow", "pension", "rvu", "lijfrente")
KINDS = (*TAXED, "untaxed")
AOW_MONTHS = {
    "1900-01": 780,
    "1948-01": 781,
    "1948-12": 782,
    "1949-11": 783,
    "1950-10": 786,
    "1951-07": 789,
    "1952-04": 792,
    "1953-01": 796,
    "1955-09": 799,
    "1956-06": 802,
    "1957-03": 804,
    "1961-01": 807,
    "1966-10": 810,
    "1970-07": 813,
    "1973-04": 816,
    "1976-01": 819,
    "1978-10": 822,
    "1982-07": 825,
    "1985-04": 828,
    "1989-01": 831,
}


def moment(day, months_later=0):
    day = date.fromisoformat(day)
    month = 12 * day.year + day.month - 1 + months_later
    days = calendar.monthrange(month // 12, month % 12 + 1)[1]
    return month + (min(day.day, days) - 1) / days


def aow_age(birth_date):
    return max(months for first, months in AOW_MONTHS.items() if birth_date >= first) / 12


def grown(rate, months):
    """Scenarios step by the year, with straight lines between."""
    whole, part = divmod(max(months, 0) / 12, 1)
    return (1 + rate) ** whole * (1 + rate * part)


def part_between(amount, low, high):
    return max(min(amount, high) - low, 0)


def work_credit(earned):
    if earned <= 11_965:
        return 0.08324 * earned
    if earned <= 25_845:
        return 996 + 0.31009 * (earned - 11_965)
    if earned <= 45_592:
        return 5_300 + 0.0195 * (earned - 25_845)
    return max(5_685 - 0.0651 * (earned - 45_592), 0)


def assessment(box_1, box_3, earned, interest, months_before_aow, born, single):
    """What one person owes, and the part of their general credit that the levy leaves unused."""
    rate = (1785 + 1790 * months_before_aow // 12) / 10_000
    limit, total = 41_123 if born < 1946 else 38_883, box_1 + box_3
    levy = rate * part_between(box_1, 0, limit) + 0.3756 * part_between(box_1, limit, 78_426)
    levy += 0.495 * max(box_1 - 78_426, 0) + 0.1194 * min(interest, max(box_1 + interest - 78_426, 0)) + 0.36 * box_3
    if months_before_aow == 0:
        general = max(1_556 - 0.03195 * max(total - 29_736, 0), 0)
    else:
        general = max(3_115 - 0.06398 * max(total - 29_736, 0), 0) * rate / 0.3575
    credits = general + work_credit(earned) * rate / 0.3575
    if months_before_aow < 12:
        credits += max(2_067 - 0.15 * max(total - 46_002, 0), 0) + 540 * single
    return max(levy - credits, 0), max(general - levy, 0)


def box_3_income(bank, invested, investment_return, adults):
    assets = bank + invested
    if assets <= 59_357 * adults:
        return 0
    deemed = (0.0128 * bank + 0.06 * invested) * (assets - 59_357 * adults) / assets
    return min(deemed, max(0.0128 * bank + investment_return * invested, 0))


def home_balance(value, interest, year):
    balance = 0.0035 * min(value, 1_350_000) + 0.0235 * max(value - 1_350_000, 0) - interest
    return balance - max(0.71867 - 0.048 * (year - 2026), 0) * max(balance, 0)


def zorgtoeslag(income, assets, adults):
    share, limit = (0.01912, 146_011) if adults == 1 else (0.04289, 184_633)
    amount = 2_119 * adults - share * 29_736 - 0.1373 * max(income - 29_736, 0)
    return round(amount) if assets <= limit and round(amount) >= 24 else 0


def huurtoeslag(income, assets, adults, rent):
    base, point, taper, limit = (202.52, 23_425, 0.27, 38_479) if adults == 1 else (200.71, 31_500, 0.22, 76_958)
    rent /= 12
    month = part_between(rent, base, 498.20) + 0.65 * part_between(rent, 498.20, 713.02)
    month += 0.4 * part_between(rent, 713.02, 932.93) - taper * max(income - point, 0) / 12
    return 12 * math.floor(month) if assets <= limit and month >= 2 else 0


def anw(earnings):
    """With holiday allowance, which shrinks in step with the rest."""
    left = 1_646.72 - 2 / 3 * max(earnings / 12 - 1_147.20, 0)
    return 12 * (left + 21.77) * (1 + 128.18 / 1_668.49) if left > 0 else 0


@dataclass
class Person:
    """`keys` has a person's own keys of the case together, and `pot` is their pot's pension, level in euros."""

    index: int
    keys: dict
    pot: float
    today: float
    rate: float

    def __post_init__(self):
        self.born = int(self.keys["birth_date"][:4])
        self.aow = self.at(aow_age(self.keys["birth_date"]))
        self.retires = self.at(self.keys.get("retirement_age"), self.aow)
        self.stops = self.at(self.keys.get("stop_age"), self.retires)
        self.others = self.keys.get("other_pensions", [])
        self.died = self.gone = 12 * (self.born + 101)

    def at(self, age, otherwise=NEVER):
        return otherwise if age is None else moment(self.keys["birth_date"], round(12 * age))

    def term(self, other):
        start = self.at(other["start_age"])
        return max(start, self.stops) if other.get("kind") == "rvu" else start, self.at(other.get("end_age"))

    def changes(self):
        phases = [self.at(age) for age, _ in self.keys.get("work", [])]
        terms = [day for other in self.others for day in self.term(other)]
        return [self.aow, self.retires, self.stops, self.gone, self.at(self.keys.get("anw_until")), *phases, *terms]

    def working_time(self, now):
        now = max(now, self.today)
        begun = [share for age, share in self.keys.get("work", []) if self.at(age) <= now]
        return 0 if now >= self.stops else begun[-1] if begun else self.keys.get("part_time", 1)

    def base(self, now):
        return self.working_time(now) * part_between(self.keys["salary"], self.keys.get("franchise", 19_172), 137_800)

    def pension_from_pot(self, wage_growth, is_alive_after):
        """What the capital and each month's premium buy, level and for this life alone. Those who die leave theirs."""

        def worth(now):
            years = (now - self.today) / 12
            return is_alive_after(years) / (1 + self.rate) ** years

        capital = self.keys["capital"]
        for month in range(math.ceil(self.retires - self.today)):
            premium = self.keys["premium_rate"] * self.base(self.today + month) / 12
            capital += premium * (1 + wage_growth) ** (month / 12) * worth(self.today + month)
        return 12 * capital / sum(worth(self.retires + month) for month in range(round(self.at(120) - self.retires)))

    def amount(self, other, prices, term=None):
        if "capital" not in other:
            return other["amount"] / (1 if other.get("indexed") else prices)
        start, end = term or self.term(other)
        start = max(start, self.today)
        payments = [start - self.today + month for month in range(round(end - start))]
        return 12 * other["capital"] / sum((1 + self.rate) ** (-wait / 12) for wait in payments) / prices

    def own_income(self, now, prices, wages, single):
        rates = dict.fromkeys(KINDS, 0.0)
        salary = self.keys["salary"] * self.working_time(now)
        rates["salary"] = wages * (salary - self.keys.get("employee_rate", 0) * self.base(now))
        if now >= self.aow:
            january, july = (20_929.44, 21_203.28) if single else (14_378.64, 14_570.88)
            full = july if self.today >= moment("2026-07-01") else january
            rates["aow"] = wages * full * (1 - 0.02 * self.keys.get("uninsured_years", 0))
        if now >= self.retires:
            rates["pension"] = self.pot / prices
        for other in self.others:
            start, end = self.term(other)
            if start <= now < end:
                rates["untaxed" if other.get("untaxed") else other.get("kind", "pension")] += self.amount(other, prices)
        return rates

    def leaves(self, now, prices):
        """What the survivor gets from this person, by kind."""
        rates = defaultdict(float)
        if self.died >= self.retires:
            rates["pension"] += self.keys.get("partner_share", 0) * self.pot / prices
        for other in self.others:
            start, end = self.term(other)
            kind = "untaxed" if other.get("untaxed") else other.get("kind", "pension")
            if "capital" in other:
                sooner = max(start - self.gone, 0)  # a bank lijfrente that had yet to start does so at once
                rates[kind] += self.amount(other, prices, (start - sooner, end - sooner)) * (now < end - sooner)
            elif self.died < min(start, self.retires):
                rates[kind] += other.get("partner_cover", 0) / (1 if other.get("indexed") else prices)
            elif now < end:
                rates[kind] += other.get("partner_share", 0) * self.amount(other, prices)
        return rates


class Household:
    """`pots` has the first pension of each person's pot, in the euros of its day."""

    def __init__(self, case, pots=(0, 0), dies=None, on=None):
        economy, self.income = case["assumptions"]["scenarios"], case["income"]
        self.today, self.inflation = moment(case["valuation_date"]), economy["inflation"]
        self.wage_growth = case["assumptions"]["real_wage_growth"]
        self.equity = (1 + economy["rate"] + economy["equity_premium"]) * (1 - case["assumptions"]["equity_cost"]) - 1
        first = case["participant"] | case.get("scheme", {}) | case.get("choices", {}) | self.income
        people = [first, case["partner"]] if case.get("partner") else [first]
        self.people = [
            Person(index, keys, pots[index], self.today, economy["rate"]) for index, keys in enumerate(people)
        ]
        if dies:
            person = self.people[["participant", "partner"].index(dies)]
            person.died, person.gone = moment(on), math.floor(moment(on)) + 1
        self.home = self.income.get("home", {"value": 0, "interest": 0})
        self.repaid = moment(self.home["until"]) if "until" in self.home else NEVER
        self.steps = [
            (step["amount"], moment(step.get("start", "1900-01-01")), moment(step.get("until", "2200-01-01")))
            for step in self.income.get("extra_needs", [])
        ]

    def prices(self, year):
        """On the mean of the year's twelve pay days."""
        return 1 if year == self.today // 12 else grown(self.inflation, 12 * year + 5.5 - self.today)

    def real_growth(self, year):
        """Of invested savings, until the end of the year."""
        start, end = (12 * year - self.today, 12 * year + 12 - self.today)
        return (
            grown(self.equity, end)
            / grown(self.equity, start)
            * grown(self.inflation, start)
            / grown(self.inflation, end)
        )

    def alive(self, now):
        return [person for person in self.people if now < person.gone]

    def rates(self, person, now, prices):
        if now >= person.gone:
            return dict.fromkeys(KINDS, 0.0)
        wages = grown(self.wage_growth, now - self.today)
        rates = person.own_income(now, prices, wages, single=len(self.alive(now)) == 1)
        for other in self.people:
            if now >= other.gone:
                if now < min(person.aow, person.at(person.keys.get("anw_until"), 0)):
                    own = person.own_income(now, grown(self.inflation, now - self.today), wages, single=True)
                    rates["anw"] += wages * anw((own["salary"] + own["pension"] + own["rvu"]) / wages)
                rates["pension"] += self.cover_in_service(other) / prices
                for kind, amount in other.leaves(now, prices).items():
                    rates[kind] += amount
        return rates

    def cover_in_service(self, person):
        """A share of the pay on the day of a death, level in euros from then on."""
        pay = person.keys["salary"] * person.working_time(person.died) * (person.died < person.retires)
        growth = grown(self.inflation, person.died - self.today) * grown(self.wage_growth, person.died - self.today)
        return person.keys.get("survivor_cover", 0) * pay * growth

    def needs(self, now):
        share = self.income.get("survivor_needs", 0.75) if len(self.alive(now)) < len(self.people) else 1
        return share * (self.income["needs"] + sum(amount for amount, start, end in self.steps if start <= now < end))

    def months(self, year):
        """The start of each month or part of one, and its length in years."""
        changes = [day for person in self.people for day in person.changes()]
        changes += [self.today, self.repaid, *(day for _, *days in self.steps for day in days)]
        cuts = {*range(12 * year, 12 * year + 13), *(day for day in changes if 12 * year < day < 12 * year + 12)}
        return [(start, (end - start) / 12) for start, end in pairwise(sorted(cuts))]

    def taxes(self, year, totals, interest, box_3):
        """For each person who starts the year: what they owe, the part that is spread evenly, and their income."""
        people = self.alive(12 * year)
        taxed = [sum(totals[person.index][kind] for kind in TAXED) for person in people]
        owner, found = taxed.index(max(taxed)), []
        for place, person in enumerate(people):
            box_1 = taxed[place] + (place == owner) * home_balance(self.home["value"], interest, year)
            early = 12 if person.aow >= person.gone else min(max(math.floor(person.aow) - 12 * year, 0), 12)
            single = self.alive(12 * year + 11) == [person]
            facts = (totals[person.index]["salary"], interest * (place == owner), early, person.born, single)
            due, unused = assessment(box_1, box_3 / len(people), *facts)
            on_savings = due - assessment(box_1, 0, *facts)[0]
            found.append({"due": due, "even": on_savings, "unused": unused, "income": box_1 + box_3 / len(people)})
        for person, own, other in zip(people, found, found[::-1], strict=True):
            own["paid_out"] = min(own["unused"], other["due"]) if len(people) == 2 and person.born < 1963 else 0
        return {person.index: own for person, own in zip(people, found, strict=True)}

    def allowances(self, year, taxes, assets):
        """The year's zorgtoeslag and huurtoeslag. The income of someone who dies counts as if it had gone on."""
        care = rent = 0
        for month in range(12 * year, 12 * year + 12) if self.income.get("allowances") else ():
            people = self.alive(month)
            income = sum(max(taxes[p.index]["income"], 0) * 12 / min(p.gone - 12 * year, 12) for p in people)
            care += zorgtoeslag(income, assets, len(people)) / 12
            rent += huurtoeslag(income, assets, len(people), self.income.get("rent", 0)) / 12
        return care, rent

    def year(self, year, bank, invested):
        """One year's figures, and the savings that it leaves."""
        prices, months = self.prices(year), self.months(year)
        rates = {now: [self.rates(person, now, prices) for person in self.people] for now, _ in months}
        totals = [
            {kind: sum(length * rates[now][person.index][kind] for now, length in months) for kind in KINDS}
            for person in self.people
        ]
        interest = sum(length for now, length in months if now < self.repaid) * self.home["interest"] / prices
        assets = bank + invested
        taxes = self.taxes(
            year, totals, interest, box_3_income(bank, invested, self.equity, len(self.alive(12 * year)))
        )
        care, rent = self.allowances(year, taxes, assets)
        row = defaultdict(float, savings=assets)
        for now, length in months:
            if now < self.today:
                continue
            flows = {"zorgtoeslag": care, "huurtoeslag": rent, "needs": self.needs(now)}
            net = care + rent
            for index, tax in taxes.items():
                own, total = rates[now][index], totals[index]
                taxed, bearing = sum(total[kind] for kind in TAXED), sum(total[kind] for kind in BEARS_ZVW)
                share = sum(own[kind] for kind in TAXED) / taxed if taxed else 1
                income_tax = (tax["due"] - tax["even"]) * share + tax["even"] - tax["paid_out"]
                zvw = 0.0485 * min(bearing, max(79_409 - total["salary"], 0))
                zvw *= sum(own[kind] for kind in BEARS_ZVW) / bearing if bearing else 0
                flows |= {f"{key} {index}": value for key, value in (own | {"tax": income_tax, "zvw": zvw}).items()}
                net += sum(own.values()) - income_tax - zvw
            for key, rate in (flows | {"net": net}).items():
                row[key] += length * rate
            lacking = length * max(flows["needs"] - net, 0)
            drawn = min(lacking, max(bank + invested - self.income.get("savings_floor", 0), 0))
            bank, invested = max(bank - drawn, 0), invested - max(drawn - bank, 0)
            bank += length * max(net - flows["needs"], 0) * self.income.get("save_surplus", False)
            row["from_savings"] += drawn
            row["shortfall"] += lacking - drawn
        invested *= self.real_growth(year)
        return {key: prices * value for key, value in row.items()}, bank, invested

    def is_enough(self):
        """No year lacks half a euro a month until the younger turns 85, and for at least ten years."""
        last = max(max(person.born for person in self.people) + 85, self.today // 12 + 10)
        return all(row["shortfall"] <= 6 * self.prices(year) for year, row in self.years().items() if year <= last)

    def years(self):
        """By calendar year, in the euros of that year. A person's own figures end in their number."""
        bank, invested, rows = self.income.get("savings", 0), self.income.get("invested", 0), {}
        for year in range(int(self.today // 12), math.ceil(max(person.gone for person in self.people) / 12)):
            rows[year], bank, invested = self.year(year, bank, invested)
        return rows

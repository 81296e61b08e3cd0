"""The model written down plainly: float64, no blocks or threads, and every contract works out all its own prices.

It shares only the inputs with the engine, so the tests use it as a cross-check and the benchmark as a yardstick.
The letters are those of `docs/model.md`. It leaves out the choices, the solved fee and the solidary scheme.
"""

from typing import Any

import numpy as np

from engine.base.arrays import Array
from engine.case.case import Case
from engine.case.projection_basis import mortality_of


class Plain:
    def __init__(self, case: Case, contract: Any) -> None:
        person, scheme, assumed = case.participant, case.scheme, case.assumptions
        self.case, self.k, self.set, self.age = case, contract, assumed.scenarios.scenario_set(), case.age
        self.T, self.H, self.last = max(0, int(case.retirement_age) - self.age), 120 - self.age, 100 - self.age
        self.n, s = self.set.count, np.arange(self.H + 1)
        self.q = mortality_of(case).unisex(self.age + s, case.valuation_date.year + s)
        self.l = np.cumprod([1, *(1 - self.q[:-1])])
        self.i = self.set.inflation.astype(float)
        self.I = np.cumprod(np.vstack([np.ones(self.n), 1 + self.i]), axis=0)
        self.real_wage = (1 + assumed.real_wage_growth) ** np.arange(201)
        self.W = self.I * self.real_wage[:101, None]
        self.pi = np.pad(np.expm1(np.log1p(self.i).mean(axis=1)), (0, 110), mode="edge")
        self.E = (1 + self.set.equity_return.astype(float)) * (1 - assumed.equity_cost)
        salary = np.minimum(person.salary * (1 + person.career_growth) ** s, scheme.salary_cap)
        self.b, past = person.part_time * np.maximum(0, salary - scheme.franchise), person.past_service_years
        self.mean_base = (past * self.b[0] + self.b[: self.T].sum()) / max(past + self.T, 1e-9)
        self.rate, self.capital = scheme.premium_rate * (1 - assumed.premium_cost), person.capital
        self.c = self.rate * (self.b * (s < self.T))[: self.last + 1, None] * self.W[: self.last + 1]

    def real_pensions(self) -> Array:
        """From retirement through age 100, by scenario."""
        return np.array(getattr(self, self.k.type)())[self.T - self.last - 1 :] / self.I[self.T : self.last + 1]

    def P(self, t: int, longest: int) -> Array:
        logs = self.set.curve.phi[:, t, None] + self.set.curve.psi @ self.set.state[t, 1:].astype(float)
        logs = np.vstack([np.zeros(self.n), logs, 2 * logs[-1] - logs[-2], 3 * logs[-1] - 2 * logs[-2]])[: longest + 1]
        return np.exp(logs) / (1 - self.case.assumptions.fixed_income_cost) ** np.arange(longest + 1)[:, None]

    def I_hat(self, t: int, longest: int) -> Array:
        return np.cumprod([1, *(1 + self.pi[t : t + longest])])

    def paid(self, t: int) -> Array:
        """`l(t, s)` for `s ≥ t`, and 0 before retirement."""
        return self.l[t:] / self.l[t] * (np.arange(t, self.H + 1) >= self.T)

    def A(self, t: int) -> Array:
        return self.paid(t) @ self.P(t, self.H - t)

    def C(self, t: int) -> Array:
        return 1 / self.P(t, 1)[1]

    def G(self, t: int, y: Any, k: Any) -> Array:
        C, M = self.C(t), (1 - self.q[t]) * self.A(t + 1) / (self.A(t) - (t >= self.T))
        return np.maximum(0, C + y * (self.E[t] - C) + k * (M - C)) / (1 - self.q[t])

    def path(self, t: Any) -> tuple[Any, Any]:
        y = np.interp(self.age + t, *np.array(self.k.return_share).T)
        return y, 1 - y if self.k.rate_hedge is None else np.interp(self.age + t, *np.array(self.k.rate_hedge).T)

    def lifecycle(self, kept: float = 1.0, floor: Any = 0.0) -> list[Array]:
        V, F, T = np.full(self.n, kept * self.capital), self.k.protection_level, self.T
        for t in range(T):
            y, k = self.path(t)
            if F and self.mean_base:
                wages = self.I_hat(t, T - t) * self.real_wage[: T - t + 1]
                future = (self.l[t:T] / self.l[t] * self.b[t:T] * wages[:-1]) @ self.P(t, T - t - 1) * self.W[t]
                R = (V + kept * self.rate * future) / self.A(t) / (self.mean_base * self.W[t] * wages[-1])
                share = np.minimum(1 - F / np.maximum(R, F), y if self.k.never_above_age_path else 1)
                y, k = np.where(R >= F, share, y), np.where(R >= F, 1 - share, k)
            V = (V + kept * self.c[t]) * self.G(t, y, k)
        V, payout = np.maximum(V, floor), self.k.payout
        if payout.type == "fixed":
            return [V / self.A(T)] * (self.last - T + 1)
        return self.smoothed(T, V, payout, indexed=False)

    def return_guarantee(self) -> list[Array]:
        floor = self.capital
        for t in range(self.T):
            floor = (floor + self.c[t]) * (1 + self.k.guaranteed_return) / (1 - self.q[t])
        return self.lifecycle(1 - self.k.fee * (self.T > 0), floor)

    def flexible_real(self) -> list[Array]:
        return self.smoothed(0, np.full(self.n, self.capital), self.k, indexed=True)

    def smoothed(self, start: int, V: Array, terms: Any, indexed: bool) -> list[Array]:
        N, pensions = terms.smoothing_years, []
        Y, g = np.zeros(self.n), np.zeros((N, self.n))
        for t in range(start, self.last + 1):
            counted = np.cumprod([1, *(1 + self.path(np.arange(t, self.H))[0] * terms.risk_premium)])
            flows = (self.paid(t) * self.I_hat(t, self.H - t) ** indexed / counted)[:, None] * self.P(t, self.H - t)
            flows = np.vstack([flows, np.zeros((N, self.n))])
            w = np.vstack([flows[: N - 1], flows[N - 1 :].sum(axis=0)])
            afresh = (Y == 0) | (Y * (w * np.cumprod(g - g.min(axis=0), axis=0)).sum(axis=0) >= V)
            g[:, afresh], Y = 0, np.where(afresh, V / w.sum(axis=0), Y)
            for _step in range(200):
                terms_of_F = w * np.cumprod(1 + g, axis=0)
                miss = np.where(afresh, 0, terms_of_F.sum(axis=0) - V / np.where(afresh, 1, Y))
                step = miss / (terms_of_F * np.cumsum(1 / (1 + g), axis=0)).sum(axis=0)
                g -= np.clip(step, -0.5, 0.9 * (1 + g.min(axis=0)))
                if np.abs(step).max() < 1e-9:
                    break
            Y = (Y + self.c[t] / (w * np.cumprod(1 + g, axis=0)).sum(axis=0)) * (1 + g[0])
            pensions.append(Y * (t >= self.T))
            V = (V + self.c[t] - pensions[-1]) * self.G(t, *self.path(t))
            g, Y = np.vstack([g[1:], np.zeros(self.n)]), Y * (1 + self.i[t] * indexed)
        return pensions

    def escalating_guarantee(self) -> list[Array]:
        Y, pots, pensions = np.zeros(self.n), np.zeros((self.H, self.n)), []
        for t in range(self.last + 1):
            P, A, pi = self.P(t, self.H - t), self.A(t), np.maximum(self.pi[t : self.H], 0)
            tails = np.cumsum((self.paid(t)[:, None] * P)[::-1], axis=0)[::-1]
            uplift = pi * np.cumprod([1, *(1 + pi[:-1])]) / (1 + self.k.expected_return) ** np.arange(1, len(pi) + 1)
            S = uplift[:, None] * tails[1:] / P[1:]
            if t and self.k.smoothed:
                Y = Y + pots[t - 1] / A
            elif t:
                d = np.maximum(0, (pots.sum(axis=0) - Y * S.sum(axis=0)) / (A + S.sum(axis=0)))
                Y, pots[0] = Y + d, pots[0] - d * A
            bought = (self.c[t] + self.capital * (t == 0)) / (A + S.sum(axis=0))
            Y, y = Y + bought, self.k.soft_return_share
            pots[t:] += bought * S
            pots *= np.maximum(0, y * self.E[t] + (1 - y) * self.C(t)) / (1 - self.q[t])
            pensions.append(Y)
        return pensions

    def model_fund(self, accrual_rate: float) -> tuple[Array, Array, float]:
        """`due`, `u` and the number of workers."""
        q = mortality_of(self.case).unisex(np.arange(25, 120), self.case.valuation_date.year)
        N = np.cumprod([1, *(1 - q)])
        retired = np.pad(N * (np.arange(96) >= 43), (0, 96))
        due = accrual_rate * sum(min(a, 43) * retired[a : a + 96] for a in range(96))
        return np.outer(due, np.ones(self.n)), np.sum([retired[a : a + 96] for a in range(43)], axis=0), N[:43].sum()

    def invested(self, t: int, assets: Array, due: Array, D: Array) -> Array:
        C = self.C(t)
        hedge = (due[1:] * D[1:96] * (self.P(t + 1, 94) / self.P(t, 95)[1:] - C)).sum(axis=0)
        return np.maximum(
            0, (assets - due[0]) * (C + self.k.return_share * (self.E[t] - C)) + self.k.rate_hedge * hedge
        )

    def ftk(self) -> list[Array]:
        k, (low, high), pensions = self.k, self.k.ladder, []
        due, u, workers = self.model_fund(k.accrual_rate)
        full, assets, short = due.copy(), k.funding_ratio * (due * self.P(0, 95)).sum(axis=0), np.zeros(self.n)
        own = own_full = self.capital / (k.funding_ratio * self.A(0))
        for t in range(self.last + 1):
            D, rate = self.P(t, 95), self.rate
            if t:
                r, i = assets / (due * D).sum(axis=0), np.maximum(self.i[t - 1], 0)
                full, own_full, short = full * (1 + i), own_full * (1 + i), (short + 1) * (r < k.cut_below)
                cut = short >= k.cut_after_years
                factor, short = (
                    np.where(cut, r / k.cut_below, 1 + i * np.clip((r - low) / (high - low), 0, 1)),
                    short * ~cut,
                )
                L, L_full = (factor * due * D).sum(axis=0), (full * D).sum(axis=0)
                alpha = np.clip((assets / high - L) / np.maximum(L_full - L, 1e-12), 0, 1)
                due, own = (
                    factor * due + alpha * (full - factor * due),
                    factor * own + alpha * (own_full - factor * own),
                )
                spare = np.maximum(assets - k.premium_discount_above * (due * D).sum(axis=0), 0)
                rate = np.maximum(
                    rate + k.premium_surcharge * (r < k.cut_below) - 0.1 * spare / (workers * self.W[t]), 0
                )
            accrual = k.accrual_rate * self.W[t]
            due, full = due + u[:, None] * accrual, full + u[:, None] * accrual
            own, own_full = (rights + accrual * self.b[t] * (t < self.T) for rights in (own, own_full))
            pensions.append(own)
            assets = self.invested(t, assets + rate * workers * self.W[t], due, D)
            due, full = (np.vstack([amounts[1:], np.zeros(self.n)]) for amounts in (due, full))
        return pensions

    def soft_real(self) -> list[Array]:
        k, (due, u, workers), h, pensions = self.k, self.model_fund(0.01875), np.arange(103), []
        risk = np.exp(-k.return_share * k.risk_premium * np.cumsum(1 - k.smoothing**h))
        for t in range(self.last + 1):
            D = self.P(t, 102) * (self.I_hat(t, 102) * risk)[:, None]
            price = self.paid(t) @ D[: self.H - t + 1]
            if t == 0:
                assets, own = k.funding_ratio * (due * D[:96]).sum(axis=0), self.capital / (k.funding_ratio * price)
            else:
                r = assets / ((1 + self.i[t - 1]) * (np.exp(-k.discount_offset * h[:96]) @ (due * D[:96])))
                factor = (1 + self.i[t - 1]) * (1 + (1 - k.smoothing) * (r - 1))
                due, own = due * factor, own * factor
            premiums = self.rate * workers * self.W[t]
            due, own = due + u[:, None] * premiums / (u @ D[:96]), own + self.c[t] / price
            pensions.append(own)
            assets, due = self.invested(t, assets + premiums, due, D), np.vstack([due[1:], np.zeros(self.n)])
        return pensions

    def surplus_rule(self) -> list[Array]:
        k, b, pensions = self.k, self.k.sensitivity, []
        today = self.l * self.P(0, self.H)[:, 0] * self.I_hat(0, self.H) * self.real_wage[: self.H + 1]
        base = (self.capital + self.rate * self.b[: self.T] @ today[: self.T]) / today[self.T :].sum()
        x = np.full(self.n, k.surplus - k.minimum_surplus)
        for t in range(self.last + 1):
            pensions.append((1 + b * x) * base * self.W[t])
            x = (
                x
                + k.real_rate * (x + k.minimum_surplus)
                + k.wage_ratio * k.catch_up_premium
                - b * x * (k.wage_ratio + k.benefit_ratio)
            )
            x = np.maximum(0, x * (1 + k.multiplier * (self.E[t] / self.C(t) - 1)))
        return pensions


def percentiles_by_age(case: Case) -> list[Array]:
    return [np.percentile(Plain(case, contract).real_pensions(), [5, 50, 95], axis=1) for contract in case.contracts]

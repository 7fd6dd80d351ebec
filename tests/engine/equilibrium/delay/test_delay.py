"""Each delay function against hand-worked values, its own derivative and its own integral."""

import numpy as np
import pytest
from scipy.integrate import quad
from wardrop.engine import InputError, Settings
from wardrop.engine.compiled.workers import Workers
from wardrop.engine.equilibrium.delay.links import Delay
from wardrop.engine.equilibrium.frank_wolfe.line_search import line_search
from wardrop.engine.model.plain import plain_network

FUNCTIONS = ["bpr", "davidson", "conical", "akcelik"]


def delay_of(settings, links=1, marginal=False, **values):
    network = plain_network(
        [0] * links, [1] * links, **{"free_time": 10, "capacity": 1000, **values}
    )
    return Delay(network, settings, Workers(1), marginal)


def at(delay, *flow):
    return delay.at(np.array(flow, float))


@pytest.mark.parametrize(
    ("function", "flow", "minutes"),
    [
        *((function, 0, 10) for function in FUNCTIONS),
        ("bpr", 1000, 11.5),
        ("bpr", 2000, 34),
        ("davidson", 500, 12.5),
        ("davidson", 950, 57.5),
        ("davidson", 1050, 157.5),  # the tangent rises by 10 * 0.25 / 0.05^2 per capacity
        ("conical", 1000, 20),
        ("conical", 2000, 90),
        ("akcelik", 1000, 10 + 15 * (8 * 0.4 / 1000) ** 0.5),
        ("akcelik", 2000, 10 + 15 * (1 + (1 + 16 * 0.4 / 1000) ** 0.5)),
    ],
)
def test_times_worked_by_hand(function, flow, minutes):
    assert at(delay_of(Settings(delay=function)), flow).cost[0] == pytest.approx(minutes, 1e-12)


@pytest.mark.parametrize("marginal", [False, True])
@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize("seed", range(12))
def test_cost_agrees_with_its_derivative_and_integral(function, marginal, seed):
    rng = np.random.default_rng(seed)
    capacity, preload = rng.uniform(50, 5000), rng.choice([0, 30.0])
    delay = delay_of(
        Settings(delay=function),
        marginal=marginal,
        capacity=capacity,
        preload=preload,
        alpha=rng.uniform(0.05, 3) + (function == "conical"),
        beta=rng.choice([4, 1, 2, 0.5, 3.7, 20] + [0] * (function == "bpr")),
    )
    flow, h = capacity * rng.uniform(0.05, 2), capacity * 1e-6
    here = at(delay, flow)
    slope = (at(delay, flow + h).cost[0] - at(delay, flow - h).cost[0]) / (2 * h)
    assert here.slope[0] == pytest.approx(slope, 1e-5, abs=1e-10)
    knees = [min(flow, share * capacity - preload) for share in (0.95, 1)]
    area = quad(lambda x: at(delay, x).cost[0], 0, flow, points=knees)[0]
    assert here.objective == pytest.approx(area, 1e-7)
    along = delay.along(np.array([flow / 2]), np.array([flow * 1.5]), 0.5)
    assert along == pytest.approx((here.cost[0] * flow, here.slope[0] * flow**2), 1e-9)


@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_link_of_unlimited_capacity_never_slows(function):
    here = at(delay_of(Settings(delay=function), capacity=np.inf), 500)
    assert (here.cost[0], here.slope[0], here.objective) == pytest.approx((10, 0, 5000))


def test_a_links_own_function_and_parameters_come_before_the_settings():
    delay = delay_of(Settings(alpha=1, beta=1), 3, alpha=[np.nan, 2, np.nan], delay=[-1, -1, 1])
    assert at(delay, 500, 500, 500).cost == pytest.approx([15, 20, 12.5])


def test_conical_alpha_must_exceed_one():
    with pytest.raises(InputError, match=r"alpha is 0\.15.*above 1"):
        delay_of(Settings(delay="conical", alpha=0.15))


@pytest.mark.parametrize("root", [-1, 0, 1e-8, 0.3, 0.999999, 1, 2])
@pytest.mark.parametrize("shape", ["smooth", "flat", "kinked", "misleading"])
def test_line_search_finds_the_minimum_to_1e_10(root, shape):
    def derivatives(step):
        x = step - root
        return {
            "smooth": (np.expm1(9 * x), 9 * np.exp(9 * x)),
            "flat": (x**3, 3 * x**2),
            "kinked": (x * (1e4 if x > 0 else 1), 1e4 if x > 0 else 1),
            "misleading": (np.sign(x), 0.0),
        }[shape]

    assert line_search(derivatives) == pytest.approx(min(max(root, 0), 1), abs=1e-10)

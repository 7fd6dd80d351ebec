"""The delay functions, for one link.

Each takes `r`, the flow over the capacity. A `*_time` returns the travel time with its first and
second derivative by `r`; a `*_area` returns the integral of the time from 0 to `r`.
"""

from __future__ import annotations

import math

from ...compiled import inlined

BPR, DAVIDSON, CONICAL, AKCELIK = range(4)

# Davidson's function has a pole at capacity, so from here on it follows its tangent.
DAVIDSON_KNEE = 0.95


@inlined
def _power(r: float, exponent: float) -> float:
    whole = int(exponent)
    if whole != exponent or whole > 16:
        return math.pow(r, exponent)
    product = 1.0
    for _ in range(whole):
        product *= r
    return product


@inlined
def bpr_time(free: float, alpha: float, beta: float, r: float) -> tuple[float, float, float]:
    if r < 1e-100:
        return free * (1 + alpha * (beta == 0)), free * alpha * (beta == 1), 0.0
    delay = free * alpha * _power(r, beta)
    slope = delay * beta / r
    return free + delay, slope, slope * (beta - 1) / r


@inlined
def bpr_area(free: float, alpha: float, beta: float, r: float) -> float:
    return free * r * (1 + alpha * _power(r, beta) / (beta + 1))


@inlined
def davidson_time(free: float, j: float, r: float) -> tuple[float, float, float]:
    bent = min(r, DAVIDSON_KNEE)
    inverse = 1 / (1 - bent)
    slope = free * j * inverse * inverse
    time = free * (1 + j * bent * inverse) + slope * (r - bent)
    return time, slope, 2 * slope * inverse * (r < DAVIDSON_KNEE)


@inlined
def davidson_area(free: float, j: float, r: float) -> float:
    bent = min(r, DAVIDSON_KNEE)
    time, slope, _ = davidson_time(free, j, bent)
    beyond = r - bent
    return free * (bent - j * (bent + math.log1p(-bent))) + beyond * (time + slope * beyond / 2)


@inlined
def conical_time(free: float, alpha: float, r: float) -> tuple[float, float, float]:
    beta = (2 * alpha - 1) / (2 * alpha - 2)
    u = alpha * (r - 1)
    root = math.sqrt(u * u + beta * beta)
    bend = free * (alpha * beta) * (alpha * beta) / (root * root * root)
    return free * (2 + root + u - beta), free * alpha * (1 + u / root), bend


@inlined
def _hyperbola_area(u: float, beta: float) -> float:
    return (u * (u + math.sqrt(u * u + beta * beta)) + beta * beta * math.asinh(u / beta)) / 2


@inlined
def conical_area(free: float, alpha: float, r: float) -> float:
    beta = (2 * alpha - 1) / (2 * alpha - 2)
    curved = _hyperbola_area(alpha * (r - 1), beta) - _hyperbola_area(-alpha, beta)
    return free * ((2 - beta) * r + curved / alpha)


@inlined
def akcelik_time(free: float, k: float, hours: float, r: float) -> tuple[float, float, float]:
    """`k` is 8 J over the period's capacity."""
    scale, z = 15 * hours, r - 1
    root = max(math.sqrt(z * z + k * r), 1e-100)
    queue = z + root if z >= 0 else k * r / (root - z)
    bend = scale * k * (1 - k / 4) / (root * root * root)
    return free + scale * queue, scale * (queue + k / 2) / root, bend


@inlined
def akcelik_area(free: float, k: float, hours: float, r: float) -> float:
    u, root = r - 1 + k / 2, math.sqrt((r - 1) * (r - 1) + k * r)
    twice = r * (r - 2) + u * root + 1 - k / 2
    if k > 0:
        ratio = (u + root) / (k / 2) if u >= 0 else (2 - k / 2) / (root - u)
        twice += k * (1 - k / 4) * math.log(ratio)
    return free * r + 15 * hours * twice / 2

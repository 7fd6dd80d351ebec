"""Eight float64 values as one, and a few other machine operations that numba does not offer.

Labels are too short for the compiler's own vectoriser, whose set-up and remainder loops would take
most of the time. LLVM maps these vectors to whatever registers the processor has.
No function here checks bounds.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import models, register_model

from ..core import Longs
from .decorators import inlined

LANES = 8
WORD = 64  # the bits in an int64

_INT32 = ir.IntType(32)
_VECTOR = ir.VectorType(ir.DoubleType(), LANES)
_WHOLE = ir.VectorType(ir.IntType(64), LANES)
_NARROW = ir.VectorType(_INT32, LANES)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="WardropLanes")


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, lanes_type: Any) -> None:
        super().__init__(manager, lanes_type, _VECTOR)


_lanes = _LanesType()

# An intrinsic is defined with a typing context as its first argument, but called without one.
intrinsic: Callable[[Any], Callable[..., Any]] = extending.intrinsic


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, values[0])
    return builder.gep(array.data, [values[1]])


def _spread(builder: Any, value: Any) -> Any:
    first = builder.insert_element(ir.Constant(_VECTOR, ir.Undefined), value, _INT32(0))
    return builder.shuffle_vector(first, first, ir.Constant(_NARROW, [0] * LANES))


def _lesser(builder: Any, a: Any, b: Any) -> Any:
    return builder.select(builder.fcmp_ordered("<", a, b), a, b)


def _fold(builder: Any, vector: Any, combine: Any) -> Any:
    for width in (4, 2, 1):
        halves = (list(range(width)), list(range(width, 2 * width)))
        picks = (ir.Constant(ir.VectorType(_INT32, width), half) for half in halves)
        vector = combine(*(builder.shuffle_vector(vector, vector, pick) for pick in picks))
    return builder.extract_element(vector, _INT32(0))


@intrinsic
def load(_typing: Any, array: Any, _start: Any) -> Any:
    """Return `array[start : start + LANES]`."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        address = _address(context, builder, signature, values)
        return builder.load(builder.bitcast(address, _VECTOR.as_pointer()), align=8)

    return _lanes(array, types.intp), generate


@intrinsic
def store(_typing: Any, array: Any, _start: Any, _vector: Any) -> Any:
    """Set `array[start : start + LANES]`."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = _address(context, builder, signature, values)
        builder.store(values[2], builder.bitcast(address, _VECTOR.as_pointer()), align=8)

    return types.void(array, types.intp, _lanes), generate


@intrinsic
def spread(_typing: Any, _value: Any) -> Any:
    """Return one value in every lane."""
    return _lanes(types.float64), lambda _c, builder, _s, values: _spread(builder, values[0])


@intrinsic
def add(_typing: Any, _a: Any, _b: Any) -> Any:
    return _lanes(_lanes, _lanes), lambda _c, builder, _s, values: builder.fadd(*values)


@intrinsic
def minimum(_typing: Any, _a: Any, _b: Any) -> Any:
    return _lanes(_lanes, _lanes), lambda _c, builder, _s, values: _lesser(builder, *values)


@intrinsic
def where_less(_typing: Any, _a: Any, _b: Any, _then: Any, _otherwise: Any) -> Any:
    """Return `then` in the lanes where `a < b`, and `otherwise` in the rest."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<", values[0], values[1]), *values[2:])

    return _lanes(_lanes, _lanes, _lanes, _lanes), generate


@intrinsic
def spread_whole(_typing: Any, _value: Any) -> Any:
    """Return one int64 in every lane."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return _spread(builder, builder.bitcast(values[0], ir.DoubleType()))

    return _lanes(types.int64), generate


@intrinsic
def store_narrow(_typing: Any, array: Any, _start: Any, _vector: Any) -> Any:
    """Set `array[start : start + LANES]`, of int32, to lanes of int64."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = _address(context, builder, signature, values)
        narrow = builder.trunc(builder.bitcast(values[2], _WHOLE), _NARROW)
        builder.store(narrow, builder.bitcast(address, _NARROW.as_pointer()), align=4)

    return types.void(array, types.intp, _lanes), generate


@intrinsic
def _nonzero_lanes(_typing: Any, _vector: Any) -> Any:
    """Return a bit for each lane of int64 that is not zero."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        flags = builder.icmp_unsigned("!=", builder.bitcast(values[0], _WHOLE), _WHOLE(None))
        return builder.zext(builder.bitcast(flags, ir.IntType(LANES)), ir.IntType(64))

    return types.int64(_lanes), generate


@intrinsic
def below(_typing: Any, _a: Any, _b: Any) -> Any:
    """Return a bit for each lane in which `a < b`."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        flags = builder.fcmp_ordered("<", *values)
        return builder.zext(builder.bitcast(flags, ir.IntType(LANES)), ir.IntType(64))

    return types.int64(_lanes, _lanes), generate


@inlined
def nonzero(values: Longs, start: int, size: int) -> int:
    """Return a bit for each value that is not zero, among up to WORD from `start`."""
    bits, whole = 0, size & -LANES
    for i in range(0, whole, LANES):
        bits |= _nonzero_lanes(load(values, start + i)) << i
    for i in range(whole, size):
        bits |= (values[u32(start + i)] != 0) << i
    return bits


@intrinsic
def lowest_bit(_typing: Any, _bits: Any) -> Any:
    """Return the place of the lowest bit that is set."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.cttz(values[0], cgutils.true_bit)

    return types.int64(types.int64), generate


@intrinsic
def add_whole(_typing: Any, _a: Any, _b: Any) -> Any:
    """Add lanes that were loaded from int64 arrays."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.bitcast(builder.add(*(builder.bitcast(v, _WHOLE) for v in values)), _VECTOR)

    return _lanes(_lanes, _lanes), generate


@intrinsic
def tagged(_typing: Any, _vector: Any, _kept: Any, _tags: Any) -> Any:
    """Put int64 tags in place of the bits that are not kept, so that they follow a minimum.

    Values must not be negative. Infinity becomes NaN, which `minimum` passes over in its first
    argument.
    """

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        bits, kept, tags = (builder.bitcast(value, _WHOLE) for value in values)
        return builder.bitcast(builder.or_(builder.and_(bits, kept), tags), _VECTOR)

    return _lanes(_lanes, _lanes, _lanes), generate


@intrinsic
def least(_typing: Any, _vector: Any) -> Any:
    """Return the smallest lane."""

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return _fold(builder, values[0], lambda a, b: _lesser(builder, a, b))

    return types.float64(_lanes), generate


@intrinsic
def prefetch(_typing: Any, array: Any, _index: Any) -> Any:
    """Ask for `array[index]` to be brought into the cache. Any index is safe."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = builder.bitcast(_address(context, builder, signature, values), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, _INT32, _INT32, _INT32])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(function, [address, _INT32(0), _INT32(3), _INT32(1)])

    return types.void(array, types.intp), generate


@intrinsic
def atomic_add(_typing: Any, array: Any, _index: Any, _value: Any) -> Any:
    """Add to an int64 that other threads may be adding to."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = _address(context, builder, signature, values)
        builder.atomic_rmw("add", address, values[2], "monotonic")

    return types.void(array, types.intp, types.int64), generate


@intrinsic
def u32(_typing: Any, _index: Any) -> Any:
    """Return an index below 2^32 so that the compiler knows that it is not negative.

    numba otherwise tests every index, in case it counts from the end. Given a constant, this also
    keeps numba from compiling a callee once for the constant and again for other values.
    """

    def generate(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return builder.and_(values[0], ir.IntType(64)(0xFFFFFFFF))

    return types.int64(types.int64), generate


@intrinsic
def lower_two(
    _typing: Any, keys: Any, tags: Any, _start: Any, _a: Any, _tag_a: Any, _b: Any, _tag_b: Any
) -> Any:
    """Lower two adjacent float64 keys to `a` and `b`, with their int64 tags, without a branch."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        addresses, offers = [], []
        for which in range(2):
            array = context.make_array(signature.args[which])(context, builder, values[which])
            offer = ir.Constant(ir.VectorType(values[3 + which].type, 2), ir.Undefined)
            for lane in range(2):
                offer = builder.insert_element(offer, values[3 + 2 * lane + which], _INT32(lane))
            address = builder.gep(array.data, [values[2]])
            addresses.append(builder.bitcast(address, offer.type.as_pointer()))
            offers.append(offer)
        olds = [builder.load(address, align=8) for address in addresses]
        better = builder.fcmp_ordered("<", offers[0], olds[0])
        for address, offer, old in zip(addresses, offers, olds):
            builder.store(builder.select(better, offer, old), address, align=8)

    offered = (types.float64, types.int64) * 2
    return types.void(keys, tags, types.intp, *offered), generate

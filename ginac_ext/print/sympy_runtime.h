// The Python code that a module for SymPy carries with it.
#pragma once

namespace skewfactor::print {

inline constexpr const char* sympy_multiplication = R"(
def multiply_out(e: sp.Expr, digits: int | None = None) -> sp.Expr:
    """e as a sum of real multiples of the units, exactly or with that many digits."""
    size = len(_units)
    known: dict = {}

    def times(x: sp.Matrix, y: sp.Matrix) -> sp.Matrix:
        z = sp.zeros(size, y.cols)
        for a in (a for a in range(size) if x[a] != 0):
            for b, (unit, weight) in enumerate(_table[a]):
                z[unit, :] += weight * x[a] * y[b, :]
        return z.expand()

    def inverse(x: sp.Matrix) -> sp.Matrix:
        m = times(x, sp.eye(size))
        # Rounding can leave a pivot that should be zero. A positive definite matrix has none.
        return (m.T * m).LUsolve(m.T[:, 0]) if digits else m.LUsolve(sp.eye(size)[:, 0])

    def value(x: sp.Expr) -> sp.Matrix:
        one = sp.eye(size)[:, 0]
        if x in _units[1:]:
            return sp.eye(size)[:, _units.index(x)]
        if not x.has(*_units[1:]):
            return (x.evalf(digits + _guard, maxn=2 * (digits + _guard) + 100) if digits else x) * one
        parts = [known[y] if y in known else known.setdefault(y, value(y)) for y in x.args]
        if x.is_Add:
            return sum(parts[1:], parts[0])
        if x.is_Mul:
            return functools.reduce(times, parts)
        if x.is_Pow and x.exp.is_Integer:
            base = parts[0] if x.exp > 0 else inverse(parts[0])
            return functools.reduce(times, [base] * abs(x.exp))
        return value(x.func(*[part[0] for part in parts]))

    return sum((c.evalf(digits) if digits else c) * unit for c, unit in zip(value(sp.sympify(e)), _units))

)";

inline constexpr const char* sympy_conjugation = R"(

def conjugate(e: sp.Expr) -> sp.Expr:
    """Reverses the products of units, and negates the generators."""
    if e.is_Add:
        return sp.Add(*map(conjugate, e.args))
    if e.is_Mul:
        return sp.Mul(*map(conjugate, reversed(e.args)))
    if e.is_Pow:
        return conjugate(e.base) ** e.exp
    return -e if e in _negated else e

)";

inline constexpr const char* sympy_entries = R"(
def entries(e: sp.Basic, digits: int | None = None) -> sp.Basic:
    """An expression in matrices as one matrix, exactly or with that many digits."""

    def value(x: sp.Basic) -> sp.Basic:
        if isinstance(x, sp.MatAdd):
            return functools.reduce(lambda a, b: a + b, map(value, x.args))
        if isinstance(x, sp.MatMul):
            return functools.reduce(lambda a, b: (a * b).expand(), map(value, x.args))
        if isinstance(x, sp.MatPow):
            return value(x.base) ** x.exp
        if isinstance(x, sp.Identity):
            return x.as_explicit()
        return x.evalf(digits + _guard) if digits else x

    return value(e).evalf(digits) if digits else value(e)

)";

/// SymPy's CRootOf numbers the complex roots otherwise, and takes rational coefficients only.
/// mpmath's polyroots measures its error absolutely, and gives up at a repeated root.
inline constexpr const char* sympy_roots = R"(
def _starts(c: list) -> list:
    """Points on circles whose radii are the slopes of the Newton polygon."""
    sizes = {n: mpmath.log(abs(x)) for n, x in enumerate(c) if x}
    points, a = [], 0
    while a < len(c) - 1:
        slope, b = max(((size - sizes[a]) / (b - a), b) for b, size in sizes.items() if b > a)
        points += [mpmath.exp(slope + 1j * (2 * mpmath.pi * n / (b - a) + a + 0.7)) for n in range(b - a)]
        a = b
    return points


def _refine(c: list, z: list) -> list:
    """Moves z to the roots by Aberth's iteration, and gives a bound on the error of each."""
    sizes = [abs(x) for x in c]
    noise = [0] * len(z)
    moving = range(len(z))
    for _ in range(20 * mpmath.mp.prec):
        unsettled = []
        for n in moving:
            value, slope = mpmath.polyval(c, z[n], derivative=True)
            noise[n] = 8 * len(c) * mpmath.eps * mpmath.polyval(sizes, abs(z[n]))
            if abs(value) > noise[n]:
                z[n] -= 1 / (slope / value - sum(1 / (z[n] - w) for w in z if w != z[n]))
                unsettled.append(n)
        moving = unsettled
        if not moving:
            products = [mpmath.fprod(x - w for m, w in enumerate(z) if m != n) for n, x in enumerate(z)]
            return [2 * len(z) * e / abs(c[0] * product) if product else mpmath.inf for e, product in zip(noise, products)]
    raise ArithmeticError("the roots do not settle")


@functools.lru_cache(maxsize=None)
def _roots(coefficients: tuple, prec: int) -> list:
    """All roots, in the order of rootof. Larger coefficients allow closer roots, and get more bits."""
    degree = max(n for n, x in enumerate(coefficients) if x != 0)
    numbers = [q for x in coefficients for q in x.atoms(sp.Rational)]
    goal = prec + 64 + 4 * max((q.p.bit_length() + q.q.bit_length() for q in numbers), default=0)
    z: list = []
    bits = 128
    while True:
        with mpmath.workprec(bits):
            c = [multiply_out(x, mpmath.mp.dps + 5)._to_mpmath(bits) for x in coefficients[: degree + 1]]
            z = z or _starts(c)
            margin = mpmath.ldexp(1, -goal)
            if all(16 * e <= margin * abs(x) for e, x in zip(_refine(c, z), z)):
                z = [mpmath.chop(x / abs(x), margin) * abs(x) for x in z] + [mpmath.mpf(0)] * (len(coefficients) - 1 - degree)

                def order(x: mpmath.mpc, y: mpmath.mpc) -> int:
                    across = mpmath.chop((x.real - y.real) / (abs(x) + abs(y) or 1), margin)
                    return bool(x.imag) - bool(y.imag) or int(mpmath.sign(across or x.imag - y.imag))

                return sorted(z, key=functools.cmp_to_key(order))
        bits *= 2


class rootof(sp.Function):
    """rootof(n, *coefficients): real roots ascending, then by real and imaginary part."""

    is_commutative = True

    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        if self.free_symbols:
            return None
        roots = _roots(self.args[1:], 1 << max(prec, 255).bit_length())
        return sp.Expr._from_mpmath(roots[int(self.args[0])], prec)

)";

}  // namespace skewfactor::print

// The limits and thresholds of skewfactor, each with what it trades and what happens past it.
#pragma once

#include <array>
#include <cstddef>

namespace skewfactor::limits {

// The input. Past each of these it is refused with an error, since the work has no bound.

/// The degree of a polynomial, and the size of an exponent.
inline constexpr long max_degree = 10000;
/// Of a Clifford algebra. Each one more makes its table four times as large.
inline constexpr long max_generators = 8;
/// The degree of a number field, and of the norm through which a polynomial is factored over one.
/// Inside a search, the answer is partial or takes `rootof` instead.
inline constexpr long max_norm_degree = 512;
/// A constant such as `exp(x)` lies between 2^(2^this) and its inverse.
inline constexpr long constant_exponent_bits = 22;
/// A number that is written in digits lies between 2^this and its inverse.
inline constexpr long written_exponent = 1L << 28;
/// A float whose exact value has this many bits counts as that fraction.
inline constexpr long exact_float_bits = 30;
/// The multiplicity of a root of the factor that makes a frame rotation-minimizing.
inline constexpr long frame_multiplicity = 1000;

// Precision, in bits. More settles more questions, and takes longer where it settles none.

/// Every search for a sign or for digits starts here. More spares rounds on hard numbers.
inline constexpr long initial_precision = 64;
/// For the digits of a value. Past it: undecided.
inline constexpr long digits_precision = 1L << 24;
/// A constant that is zero to this many bits may be zero by an identity that we do not know. Its
/// sign is then undecided, and the answer partial.
inline constexpr long constant_precision = 4096;
/// For a proof of zero by a separation bound. Past it: partial, or undecided.
inline constexpr long proof_bits = 1L << 20;
/// The same for `verify`. Past it the result is derived again instead.
inline constexpr long verification_bits = proof_bits / 4;
/// The same for the shape of a remainder that fails. Past it the reason names both shapes.
inline constexpr long explanation_bits = proof_bits / 16;
/// The same for an entry of a linkage's table. Past it a zero is printed as a formula.
inline constexpr long tidying_bits = proof_bits / 64;
/// A number below 2^-this is zero "to 150 digits", and only then is a proof tried.
inline constexpr long agreement_bits = 512;
/// A number below 2^-this is given up as not provably other than zero; a slower way follows.
inline constexpr long nonzero_bits = 128;
/// That test also gives up here, on an interval that does not shrink.
inline constexpr long nonzero_precision = 1L << 16;
/// To prove an element invertible. Past it the step counts as singular: slower, or partial.
inline constexpr long invertible_precision = 1L << 13;
/// A rank test starts at twice the initial precision, and this much for each degree. Past it: exact
/// linear algebra, or more precision.
inline constexpr long rank_precision = 32;
/// Where no proof of a lower rank is in reach, that precision grows so many times. Past it:
/// partial.
inline constexpr long unprovable_rank_growth = 64;
/// For each degree, to prove two polynomials coprime in intervals. Past it: an exact gcd, slower.
inline constexpr long coprime_precision = 16;
/// Real parts of roots that agree this far are compared exactly, which is slow.
inline constexpr long real_part_precision = 1024;
/// The same for `evalf` of a root near the imaginary axis, as a multiple of the bits asked for.
inline constexpr long real_part_growth = 16;
/// For the rank of a linkage's constraints. Past it: exact ranks, or no mobility.
inline constexpr long mobility_precision = 2048;
/// For lengths that only choose among linkages that are all right.
inline constexpr long rough_precision = 128;

// Digits

/// Beyond the digits that are asked for. With fewer, more values are computed twice.
inline constexpr long guard_bits = 32;
/// A value that twice the digits and so many more do not tell from zero, or from a tie between two
/// roundings, is printed as that.
inline constexpr long tie_digits = 40;
/// After the point. Past it a decimal gets an exponent.
inline constexpr long leading_zeros = 5;
/// Of the value beside a closed form, and of a number in a message.
inline constexpr long approximation_digits = 10;

// Speed. The answer is the same on both sides of each of these.

/// From this product of the degrees on, FLINT multiplies rational polynomials.
inline constexpr long quick_product_terms = 64;
/// Of Durand and Kerner at one precision, beyond four a root. Past it the precision doubles.
inline constexpr long root_iterations = 4096;
/// The precision of roots grows at most so many times at once, so that the iteration starts close.
inline constexpr long refinement_growth = 8;
/// Isolated roots that `evalf` keeps. Past it they are isolated again.
inline constexpr std::size_t remembered_roots = 256;
/// Of Laguerre's iteration, which guesses a quadratic factor. If a guess fails, FLINT factors.
inline constexpr int guess_steps = 40;
/// The square of the relative step at which that iteration stops.
inline constexpr double guess_tolerance = 1e-16;
/// The largest coefficient that is guessed, since a double holds it exactly.
inline constexpr double guess_coefficient = 1e15;
/// Of the coefficients of a polynomial whose factors are guessed. Past it doubles overflow.
inline constexpr long guess_bits = 900;

// Fields, by their degrees. A larger one gives more exact forms, and slower arithmetic.

/// Numbers are multiplied out up to here. Past it they stay formulas, which are then shorter.
inline constexpr long expanded_field = 16;
/// Of the norm through which a spectrum is factored. Past it: `rootof`, and longer output.
inline constexpr long factoring_norm = 192;
/// Of a root whose class over DH is solved by exact linear algebra. Past it: partial.
inline constexpr long primary_field = 6;
/// Of a quaternion cofactor over the input. Past it: one factorization, and partial.
inline constexpr long cofactor_field_growth = 4;
/// In which the length of an axis is looked for. Past it: a square root, and longer output.
inline constexpr long length_field = 4;
/// Powers of primes below this leave a radical. Larger ones stay under it: longer output.
inline constexpr unsigned long trial_divisor = 10000;

// Searches. More gives a fuller answer, and a longer wait.

/// Divisors over a split algebra that are counted unasked. Past it: partial, until a count is asked
/// for.
inline constexpr long counted_positions = 1L << 13;
/// The same over a Clifford algebra.
inline constexpr long counted_divisors = 256;
/// Tried for a short proof that a divisor is absent. Past it: the long proof, or partial.
inline constexpr long exact_divisors = 256;
/// Arrangements of opposite pairs in one class over DH. Past it: partial.
inline constexpr std::size_t dual_families = 2000;
/// Primal factorizations that are lifted one by one. Past it: partial.
inline constexpr long lifted_results = 3000;
/// The same, once the answer is partial anyway.
inline constexpr long lifted_when_partial = 16;
/// Points of a Clifford step's quadrics that are followed. Past it: partial.
inline constexpr std::size_t quadric_points = 6;
/// Of the lines on which those points are looked for. If none has one: partial.
inline constexpr std::array<long, 3> quadric_offsets = {1, 2, 8};

// Small members, which are drawn attempt by attempt from a growing range.

/// Draws miss a thin set long before this. Past it: undecided, or partial.
inline constexpr long draw_attempts = 400;
/// Then the range grows by one. More gives smaller numbers, more slowly.
inline constexpr long attempts_per_range = 12;
/// A typical member starts here. Later ones are less often special, and longer.
inline constexpr long typical_attempt = 100;
/// The members of a family that give linkages start at these. More give more loops.
inline constexpr std::array<long, 3> member_attempts = {0, 13, 25};
/// Free parameters of a small member are zero, but for one attempt in so many. More gives shorter
/// members, more slowly.
inline constexpr long nonzero_draw_period = 4;
/// For a right factor without dual part. Past it a quaternion cofactor may have a higher degree.
inline constexpr long plain_attempts = 10;
/// Of a vector that is searched among the integers. Past it a member has a square root.
inline constexpr long rational_point_norm = 20000;

// Work with symbols, in operations on terms. It is counted, so that an answer is the same on
// every machine.

/// What an operation costs beyond its terms. The three costs make work follow time.
inline constexpr long operation_cost = 10;
/// What a term costs in a gcd.
inline constexpr long gcd_cost = 40;
/// What a term costs in factoring.
inline constexpr long factoring_cost = 400;
/// For one case, and for all that draw on it.
struct allowance {
  long each;
  long left;
};
/// For cases of the full dimension: with rational functions, and then with formulas. Past the
/// first: longer output. Past the second: partial.
inline constexpr std::array<allowance, 2> main_case_work = {
    {{60'000'000, 80'000'000}, {100'000'000, 300'000'000}}};
/// The same for cases with an equation. Past the second: unresolved.
inline constexpr std::array<allowance, 2> special_case_work = {
    {{4'000'000, 24'000'000}, {4'000'000, 60'000'000}}};
/// For the discriminant of a norm. Past it the roots are compared, and where they meet is
/// unresolved.
inline constexpr long discriminant_work = 1'000'000;
/// To let the results of a case cover its exceptions. Past it: longer output.
inline constexpr long merging_work = 4'000'000;
/// To drop conditions that others imply. Past it: longer output.
inline constexpr long tidying_work = 2'000'000;

// Cases. More resolves more values of the symbols, and takes longer.

/// That are searched. The rest are unresolved.
inline constexpr std::size_t cases = 400;
/// That are listed. Past it the case is unresolved, unless it is the only one.
inline constexpr std::size_t results_per_case = 720;
/// The degree of the field that the equations of a case make. Past it: unresolved.
inline constexpr long equation_field = 8;
/// Of an equation in several symbols, in the one that it is solved for. Past it: unresolved.
inline constexpr long equation_degree = 2;
/// Of an equation that is solved. Past it: unresolved.
inline constexpr long equation_terms = 60;
/// Of a factor of a discriminant that becomes a condition. Past it the roots are compared.
inline constexpr long discriminant_terms = 40;
/// Of a factor whose zeros become cases of a quadratic over H. Past it the general formula is
/// given.
inline constexpr long followed_factor_terms = 3;

// Signs of polynomials. Past each of these a sign stays open, so there may be cases that are empty.

/// Of the polynomials in one symbol whose roots are isolated.
inline constexpr long isolated_degree = 120;
/// Of a polynomial that is tried as a sum of squares.
inline constexpr long square_terms = 400;
/// Of a polynomial that is combined with known signs.
inline constexpr long combined_terms = 24;
/// The known signs in one such combination. The time is exponential in it.
inline constexpr int combined_facts = 2;

// Verification. More proves more by multiplying out. Past the first three, a family is checked at a
// member and derived again.

/// Of a family that is multiplied out with its parameters as symbols.
inline constexpr std::size_t verified_parameters = 6;
/// In such a family.
inline constexpr long verified_divisions = 2;
/// The degree of its field, if it has divisions.
inline constexpr long verified_field = 4;
/// Values of the symbols at which a result must fit. Fewer are quicker, and show less.
inline constexpr std::size_t verified_samples = 6;
/// To find such values. If none is found: undecided.
inline constexpr long sample_attempts = 60;
/// In each of those attempts.
inline constexpr long draws_per_attempt = 8;

// Linkages. More gives more or better linkages, and a longer wait.

/// Factorizations that are paired into loops. Past it the design says that it has more.
inline constexpr std::size_t chains = 720;
/// Values tried for the parameter that poses leave free. Past it: no loop.
inline constexpr long pose_parameters = 8;
/// The draws for the first joint of a scissor linkage start here. Earlier ones mostly degenerate.
inline constexpr long first_rung_attempt = 13;
/// Up to this attempt, scissor linkages with exact joints are compared for even proportions.
inline constexpr long exact_rung_attempts = 30;
/// The same for other joints, which cost more. The first linkage that is found ends the search.
inline constexpr long inexact_rung_attempts = 3;
/// Up to this attempt the first joint keeps a planar arm in its plane. Past it: a spatial linkage.
inline constexpr long parallel_rung_attempts = 40;
/// Ratios of squared distances count as equally bad from about here on.
inline constexpr long unevenness = 1'000'000;

// The form of an answer. These trade names against length, and change no value.

/// Characters of a polynomial in `rootof`. Past it the polynomial gets a name.
inline constexpr std::size_t inline_polynomial = 32;
/// Characters of a quantity in the quadratic formula. Past it the quantity gets a name.
inline constexpr std::size_t unnamed_quantity = 16;
/// The same for its definition. Past it that is given by earlier names.
inline constexpr std::size_t expanded_quantity = 40;
/// Of a condition whose terms go to both sides. Past it the right side is zero.
inline constexpr long balanced_terms = 4;

}  // namespace skewfactor::limits

/// @file
/// Results and sets as GiNaC objects, which can be kept in lists and archives.
#pragma once

#include <skewfactor/solve.h>

#pragma GCC visibility push(default)
namespace skewfactor {

///@{
/// The operands of a result are its factors, written out, or its zero. Those of a set are its
/// results. `subs`, which may also fix parameters, and `evalf` give such objects again, and
/// `expand` multiplies the factors out.
GiNaC::ex to_ex(const factorization& f);
GiNaC::ex to_ex(const zero& z);
///@}
///@{
/// GiNaC does not let `nops` throw. Where counting times out, or passes 2^62, it gives PTRDIFF_MAX,
/// and `op` throws at the first result that it cannot give.
GiNaC::ex to_ex(const result_set<factorization>& set);
GiNaC::ex to_ex(const result_set<zero>& set);
///@}

///@{
/// The typed result or set in such an object, also in one that was loaded. Throws input_error for
/// another object.
factorization to_factorization(const GiNaC::ex& object);
zero to_zero(const GiNaC::ex& object);
result_set<factorization> to_factorizations(const GiNaC::ex& object);
result_set<zero> to_zeros(const GiNaC::ex& object);
///@}

/// A part of such an object, also of one that was loaded. A result has "leading", "cofactor",
/// "factors", "parameters", "conditions", "definitions", "kind" and "multiplicity"; a set has
/// "status", "count", "reason" and "unresolved". Words come as symbols of that name, and a missing
/// value as `fail`. Throws input_error for another name or object.
GiNaC::ex part(const GiNaC::ex& object, std::string_view name);

/// Writes any expression as a GiNaC archive. A failure leaves an existing file as it was. Throws
/// limit_error for a set of over 10,000 results, and `error` if the file cannot be written.
void save(const GiNaC::ex& value, const std::string& path);

/// Each symbol is looked up in `symbols` by its name, and added as a real symbol if it is new.
/// Throws input_error for a file that is no archive, or that a later release wrote.
GiNaC::ex load(const std::string& path, GiNaC::symtab& symbols);

}  // namespace skewfactor
#pragma GCC visibility pop

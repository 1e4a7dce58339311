#include <skewfactor/skewfactor.h>

#include <iostream>

#include "ginac_ext/shell/options.h"
#include "ginac_ext/symbolic/result_data.h"
#include "ginac_ext/syntax/answer.h"
#include "ginac_ext/syntax/tokens.h"

namespace skewfactor::shell {
namespace {

constexpr int exit_failure = 1;
constexpr int exit_bad_input = 2;

algebra algebra_for(const options& given) {
  if (!given.algebra.empty()) return algebra(given.algebra);
  const std::vector<syntax::token> tokens = syntax::tokenize(given.polynomial);
  const auto is_eps = [](const syntax::token& word) { return word.text == "eps"; };
  return algebra(std::any_of(tokens.begin(), tokens.end(), is_eps) ? "DH" : "H");
}

syntax::answer_options listing_for(const options& given) {
  constexpr long screenful = 20;
  syntax::answer_options listing;
  listing.thorough = given.all || given.count;
  listing.fit_screen = !listing.thorough && !given.limit;
  listing.limit = given.count ? 0 : listing.fit_screen ? screenful : given.limit;
  listing.digits = given.digits;
  listing.explain = given.explain;
  return listing;
}

void run(const options& given) {
  const algebra home = algebra_for(given);
  const GiNaC::realsymbol t("t");
  GiNaC::symtab symbols{{"t", t}};
  const element p = parse(given.polynomial, home, symbols);
  factor_options wanted;
  wanted.cofactor = given.cofactor;
  for (const std::string& text : given.order) {
    try {
      wanted.order.push_back(parse(text, home, symbols));
    } catch (const input_error& fault) {
      throw input_error("--order " + text + ": " + fault.what());
    }
  }
  const auto set = given.wants_zeros ? internals::data_of(zeros(p, t, given.zero_side)).set
                                     : internals::data_of(factorizations(p, t, wanted)).set;
  syntax::answer found(internals::table(home),
                       given.wants_zeros ? std::optional(given.zero_side) : std::nullopt, set,
                       listing_for(given));
  (given.json ? syntax::write_json : syntax::write_plain)(std::cout, found);
  if (!std::cout.flush()) throw error("the answer could not be written in full");
}

}  // namespace
}  // namespace skewfactor::shell

int main(int argc, char** argv) {
  namespace shell = skewfactor::shell;
  try {
    if (const auto given = shell::read_options(argc, argv)) shell::run(*given);
    return 0;
  } catch (const std::exception& fault) {
    std::cerr << "error: " << fault.what() << '\n';
    const bool is_bad_input = dynamic_cast<const skewfactor::input_error*>(&fault) != nullptr;
    return is_bad_input ? shell::exit_bad_input : shell::exit_failure;
  }
}

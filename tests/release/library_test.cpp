// A program written against the headers of release 0.1. It calls every public function, and sees
// nothing else of the project. Later releases only add to it.
#include <gtest/gtest.h>
#include <skewfactor/skewfactor.h>
#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <fstream>
#include <sstream>

namespace released {
namespace {

using namespace skewfactor;
using GiNaC::ex;
using GiNaC::lst;

class released_library : public testing::Test {
 protected:
  const GiNaC::realsymbol t{"t"};
  const GiNaC::realsymbol a{"a"};
  const element i = quaternion_units()[0];
  const element j = quaternion_units()[1];
  const element k = quaternion_units()[2];
  const element c = (t - i) * (t - 2 * j);
  GiNaC::symtab symbols{{"t", t}, {"a", a}};
  const std::string files = SKEWFACTOR_SOURCE "/tests/release/0.1/";

  element in(const char* home, const char* text) { return parse(text, algebra(home), symbols); }

  static std::string shown(const auto& x) {
    std::ostringstream out;
    out << x;
    return out.str();
  }
  static bool is_near(const ex& x, double y) {
    return std::abs(GiNaC::ex_to<GiNaC::numeric>(x.evalf()).to_double() - y) < 1e-9;
  }
};

TEST_F(released_library, algebras_and_elements) {
  const algebra split("S");
  EXPECT_TRUE(split.name() == "S" && split.dimension() == 4 && split != algebra());
  EXPECT_EQ(split.unit(2), split.unit("j"));
  EXPECT_EQ(quaternion_units(split)[1] * split.unit("j"), 1);
  const element x = element::from_coordinates(algebra(), {1, a});
  EXPECT_TRUE(x.algebra() == algebra() && x.coordinates()[1].is_equal(a));
  EXPECT_EQ(element(ex(x)), 1 + a * i);
  EXPECT_TRUE(element(split, 2).is_real() && !x.is_real() && (x - x).is_zero() && x.has(a));
  EXPECT_EQ(x.subs(a == 2), x.subs(GiNaC::exmap{{a, 2}}));
  EXPECT_EQ(x.expand(), x.normal());
  EXPECT_TRUE(is_near((i / 4).evalf().coordinates()[1], 0.25));
  EXPECT_EQ(c.diff(t, 2), 2);
  EXPECT_TRUE(c.coeff(t) == -i - 2 * j && c.coeff(t, 0) == 2 * k && c.degree(t) == 2);
  GiNaC::pointer_to_map_function twice([](const ex& e) -> ex { return 2 * e; });
  EXPECT_EQ(x.map(twice), x + x);
  element y = i;
  ((y += 1) -= k) *= j;
  EXPECT_EQ(y, i + j + k);
  EXPECT_TRUE(i / j == -k && 1 / i == -i && (i - 1) + (1 - i) == 0 && (i + 1) * 2 / 2 == 1 + i);
  EXPECT_TRUE(conjugate(x) == 1 - a * i && norm(x) == 1 + a * a && inverse(x) * x == 1);
  EXPECT_TRUE(pow(i, 3) == -i && pow(i, -1L) == -i);
  EXPECT_EQ(parse(shown(c), algebra(), symbols), c);
  EXPECT_TRUE(is_near(rootof(t * t - 2, t, 1), std::sqrt(2)));
}

TEST_F(released_library, elements_as_expressions) {
  using namespace GiNaC;
  const ex e = c;
  EXPECT_TRUE(e.nops() == 4 && e.op(3).is_equal(2) && e.degree(t) == 2 && e.ldegree(t) == 0);
  EXPECT_EQ(element(e.subs(t == 0)), 2 * k);
  EXPECT_EQ(element(e.diff(t)), c.diff(t));
  EXPECT_EQ(element(e.conjugate()), conjugate(c));
  EXPECT_EQ(element(e.coeff(t, 1).normal().expand().collect(t)), c.coeff(t));
  EXPECT_EQ(element(ex(i) * ex(j) + GiNaC::pow(ex(k), -1)), 0);
  const ex multiplied_out = expand(c);
  EXPECT_TRUE(expand(c).is_equal(multiplied_out) && diff(c, t).op(1).is_equal(-1));
  EXPECT_EQ(subs(c, t == 0).nops(), 4U);
}

TEST_F(released_library, text) {
  EXPECT_EQ(parse("x^2 = ix", algebra(), symbols, "x").degree(symbols.at("x")), 2);
  EXPECT_EQ(parse_relations("0 < a <= 1", algebra(), symbols).nops(), 2U);
}

TEST_F(released_library, polynomials) {
  const division right = divide_right(c + 1, t - 2 * j, t);
  EXPECT_TRUE(right.quotient == t - i && right.remainder == 1);
  EXPECT_EQ(divide_left(c, t - i, t).quotient, t - 2 * j);
  EXPECT_TRUE(evaluate_right(j * t, t, i) == -k && evaluate_left(j * t, t, i) == k);
  EXPECT_TRUE(gcd_right(c, t * t + 4, t) == t - 2 * j && gcd_left(c, t * t + 1, t) == t - i);
  EXPECT_TRUE(real_factor(c * (t - 3), t).is_equal(t - 3));
  EXPECT_EQ(reparametrize(t - i, t, 0, 1, 1, 0), 1 - i * t);
  EXPECT_EQ(norm(c), companion_polynomial(c, t));
  EXPECT_EQ(element(companion_matrix(c, t)(0, 1)), -2 * k);
}

TEST_F(released_library, sets_of_factorizations) {
  const result_set<factorization> set = factorizations(c, t);
  EXPECT_TRUE(set.status() == status::finite && set.count() == 2 && set.reason().empty());
  EXPECT_TRUE(!set.empty() && set.unresolved().empty());
  result_set<factorization>::iterator at = set.begin();
  const factorization f = *at++;
  EXPECT_TRUE(!f.contains(*at) && f.contains(f.factors()) && ++at == set.end());
  EXPECT_EQ(f.leading() * f.factors()[0] * f.expanded().factors()[1], c * f.cofactor());
  EXPECT_EQ(f.parameters().nops() + f.conditions().nops() + f.definitions().nops(), 0U);
  EXPECT_TRUE(f.verify(c) && !f.verify(c + 1) && f.motions().empty());
  EXPECT_TRUE(is_near(f.evalf().factors()[0].coeff(t).coordinates()[0], 1));
  EXPECT_NE(shown(f).find(shown(f.factors()[0].coeff(t, 1) * t)), std::string::npos);

  const factorization family = *factorizations(t * t + 4, t).begin();
  EXPECT_TRUE(family.sample().verify(t * t + 4));
  EXPECT_TRUE(family.specialize(lst{0, 2, 0}).verify(t * t + 4));

  const auto by_cases = factorizations((t - a * i) * (t - j), t);
  EXPECT_TRUE(by_cases.status() == status::cases && by_cases.subs(a == 1).count() == 1);
  const factorization linear = *factorizations(t - a * a * i, t).begin();
  EXPECT_EQ(linear.subs(a == 2).value().factors()[0], t - 4 * i);
  EXPECT_EQ(linear.diff(a)[0], -2 * a * i);
}

TEST_F(released_library, options_for_factorizations) {
  const factor_options in_order{
      cofactor_kind::none, {t * t + 1, t * t + 4}, factor_kind::automatic, {}, {}};
  EXPECT_EQ(factorizations(c, t, in_order).begin()->factors()[0], t - i);
  EXPECT_EQ(factorizations((t - a * i) * (t - j), t, {.assume = {a > 1}}).count(), 2);
  const element split = in("S", "t^2+i+j");
  EXPECT_EQ(factorizations(split, t).status(), status::none);
  EXPECT_TRUE(factorizations(split, t, {.cofactor = cofactor_kind::real}).begin()->verify(split));
  const element circular = in("DH", "t^2+1+eps*i");
  EXPECT_TRUE(factorizations(circular, t, {.factors = factor_kind::motion}).empty());
  EXPECT_FALSE(factorizations(circular, t, {.factors = factor_kind::any}).empty());
  EXPECT_FALSE(factorizations(circular, t, {.cofactor = cofactor_kind::quaternion}).empty());
  EXPECT_EQ(
      factorizations(in("Cl(3,0,0)", "(t-e12)*(t-2*e13)"), t, {.involution = {1, 1, 1}}).count(),
      2);
  const elementary_motion turn = factorizations(in("DH", "t-k-eps*j"), t).begin()->motions()[0];
  EXPECT_TRUE(turn.kind == motion_kind::rotation && turn.direction == in("DH", "k") &&
              turn.point == in("DH", "i"));
}

TEST_F(released_library, sets_of_zeros) {
  const zero sphere = *zeros(t * t + 9, t).begin();
  EXPECT_EQ(zeros(t * t + 9, t).status(), status::infinite);
  EXPECT_TRUE(sphere.kind() == "sphere" && sphere.multiplicity() == 2 && sphere.contains(3 * j));
  EXPECT_EQ(pow(sphere.sample().expanded().value(), 2), -9);
  EXPECT_TRUE(is_near(sphere.specialize(lst{2, 2, 1}).evalf().value().coordinates()[3], 1));
  EXPECT_EQ(zeros(j * t - k, t, side::left).begin()->value(), i);
  const zero moving = *zeros(t - a * i, t, side::right, {a > 0}).begin();
  EXPECT_TRUE(moving.subs(a == 2).value().value() == 2 * i && moving.diff(a) == i);
  EXPECT_NE(shown(moving).find('a'), std::string::npos);
  EXPECT_TRUE(quadratic_zeros(c, t).count() == 2 &&
              quadratic_factorizations(c, t, {}).count() == 2);
  EXPECT_EQ(solvents(GiNaC::matrix{{t * t - 1, 1}, {0, t * t - 4}}, t, side::right).count(), 4);
  const GiNaC::exvector quadratics = norm_factors(c, t);
  EXPECT_EQ(norm(c), quadratics.at(0) * quadratics.at(1));
  EXPECT_EQ(classify_remainder(c, t * t + 1, t), remainder_kind::generic);
}

TEST_F(released_library, archives) {
  const auto set = factorizations(c, t);
  EXPECT_EQ(element(to_ex(*set.begin()).expand()), c);
  EXPECT_EQ(element(to_ex(*zeros(t - i, t).begin()).op(0)), i);
  EXPECT_TRUE(part(to_ex(zeros(c, t)), "count").is_equal(2));
  const std::string path = testing::TempDir() + "released_" + std::to_string(getpid()) + ".gar";
  save(to_ex(set), path);
  const ex loaded = load(path, symbols);
  std::remove(path.c_str());
  EXPECT_EQ(shown(part(loaded, "status")), "finite");
  for (const char* name : {"reason", "unresolved"}) EXPECT_EQ(part(loaded, name).nops(), 0U);
  for (const char* name : {"leading", "cofactor"}) EXPECT_EQ(element(part(loaded.op(1), name)), 1);
  EXPECT_EQ(part(loaded.op(1), "factors").nops(), 2U);
  const ex sphere = load(files + "sphere.gar", symbols).op(0);
  EXPECT_TRUE(shown(part(sphere, "kind")) == "sphere" && part(sphere, "multiplicity").is_equal(2));
  EXPECT_TRUE(part(sphere, "parameters").nops() == 3 && part(sphere, "conditions").nops() == 1);
  EXPECT_TRUE(GiNaC::is_a<lst>(part(sphere, "definitions")));

  GiNaC::archive own;
  std::ifstream file(files + "element.gar", std::ios::binary);
  file >> own;
  EXPECT_EQ(element(own.unarchive_ex(lst{a}, "value")), in("H", "1/2+sqrt(2)*i-a*k"));
}

TEST_F(released_library, involutions_and_isomorphisms) {
  const element x = in("Cl(3,0,0)", "e1+e12");
  EXPECT_TRUE(reverse(x) == in("Cl(3,0,0)", "e1-e12") && grade_involution(x) == -reverse(x));
  EXPECT_EQ(involution(i + j, {1, -1}), i - j);
  EXPECT_EQ(from_clifford(to_clifford(x, 1), x.algebra()), x);
  EXPECT_EQ(convert(convert(c, algebra("Cl(0,2,0)")), algebra()), c);
  EXPECT_TRUE(to_matrix(1 + 2 * i).determinant().is_equal(5));
  EXPECT_EQ(to_block_matrix(GiNaC::matrix{{i, j}}).cols(), 4U);
  EXPECT_EQ(from_matrix(to_matrix(in("S", "t-j")), algebra("S")), in("S", "t-j"));
  EXPECT_EQ(polynomial_from_eigenpairs(lst{1, 2}, GiNaC::matrix{{1, 0}, {0, 1}}, t),
            from_matrix(GiNaC::matrix{{t - 1, 0}, {0, t - 2}}));
  EXPECT_EQ(zeros(polynomial_with_most_zeros(2, t), t).count(), 6);
  const element h = similarity(i, j).value();
  EXPECT_TRUE(i * h == h * j && !quasi_similarity(i, 2 * j));
}

TEST_F(released_library, motions) {
  const motion_class found = classify_motion(in("DH", "t-k-eps*j"), t);
  EXPECT_TRUE(found.miss.is_zero() && found.is_motion && found.is_generic && found.is_bounded);
  const motion_projection moved = project_to_motion(in("DH", "t-k-eps*(j+k/8)"), t);
  EXPECT_TRUE(moved.nearest == in("DH", "t-k-eps*j") && is_near(moved.distance, 0.125));
  const element shift = in("DH", "1-eps*i/2");
  EXPECT_EQ(act_on_point(shift, j), in("DH", "i+j"));
  const line image = act_on_line(shift, line{k, 0 * k});
  EXPECT_TRUE(image.direction == in("DH", "k") && image.moment == in("DH", "-j"));
  EXPECT_EQ(joint_axis(t - k, t).direction, in("DH", "k"));
  EXPECT_TRUE(is_near(joint_angle(t - k, t).subs(t == 1), -std::acos(0)));
  EXPECT_EQ(act_on_point(from_homogeneous(to_homogeneous(1 + k)), i), in("DH", "j"));
}

TEST_F(released_library, linkages) {
  const element motion = in("DH", "(t-i)*(t-2*j-2*eps*i)");
  std::size_t seen = 0;
  const linkage_options options{
      5, cofactor_kind::none, {}, std::nullopt, [&](const linkage_set& so_far) {
        seen = so_far.size();
      }};
  const linkage_set set = linkages(motion, t, options);
  EXPECT_TRUE(seen == 1 && set.only(0).size() == 1 && !set.has_more() && set.motion(0) == motion);
  EXPECT_TRUE(set.reason().empty() && set.notes().empty());
  const linkage loop = set[0];
  EXPECT_TRUE(loop.kind == "Bennett 4R" && loop.mobility == 1 && loop.coupler == 2 &&
              loop.tool == 1);
  EXPECT_EQ(loop.quadrances.size() + loop.conditions.nops() + loop.definitions.nops(), 0U);
  const joint& first = loop.joints.at(0);
  EXPECT_TRUE(first.kind == joint_kind::revolute && first.from == 0 && first.to == 1);
  EXPECT_TRUE(first.factor.degree(t) == 1 && first.angle.has(t));
  EXPECT_TRUE((first.direction * first.point).coordinates()[0].is_zero());
  const std::vector<dh_row> rows = set.evalf(0).dh;
  EXPECT_TRUE(is_near(rows.at(0).d, 0) && is_near(rows[0].a - rows.at(2).a, 0));
  EXPECT_TRUE(is_near(cos(rows[0].theta) - cos(rows[2].theta), 0));
  EXPECT_TRUE(
      is_near(abs(sin(rows[0].alpha) * rows[1].a) - abs(sin(rows[1].alpha) * rows[0].a), 0));
  for (const std::string& text : {set.html("title"), set.csv(), shown(set)})
    EXPECT_NE(text.find("Bennett"), std::string::npos);
  EXPECT_TRUE(set.svg().starts_with("<svg") && set.angles_csv(3).starts_with("linkage,sample"));

  const pose_file file = read_poses(files + "poses.csv");
  EXPECT_TRUE(file.poses.size() == 3 && file.notes.empty());
  EXPECT_EQ(motions_through(file.poses, t, a).at(0).degree(t), 2);
  EXPECT_EQ(linkages_through(file.poses, t).size(), 1U);
  EXPECT_EQ(linkage_tracing((4 * t * i + (t * t - 1) * j) / (t * t + 1), t)[0].mobility, 1);
}

TEST_F(released_library, curves) {
  EXPECT_EQ(to_bernstein(from_bernstein({i, j, k}, t), t), (std::vector{i, j, k}));
  const ph_curve curve = ph_curve_of(t + j, t);
  EXPECT_TRUE(curve.position.diff(t) == curve.hodograph && curve.shape == curve_shape::planar);
  EXPECT_EQ(norm(curve.hodograph), curve.speed * curve.speed);
  const element generator = rrmf_generator(j - 1, 1, t);
  EXPECT_TRUE(is_rrmf(generator, t) && rrmf_defect(generator, t) == 0);
  const adapted_frame frame = rotation_minimizing_frame(t + j, t);
  EXPECT_TRUE(frame.u * frame.v == frame.tangent && frame.rotation * j == frame.u * frame.rotation);
  for (const std::string& picture : {rrmf_html(generator, t), rrmf_svg(generator, t)})
    EXPECT_NE(picture.find("<svg"), std::string::npos);
}

TEST_F(released_library, errors_and_enumerations) {
  static_assert(std::derived_from<error, std::runtime_error> &&
                std::derived_from<undecided, error> && std::derived_from<timed_out, error> &&
                std::derived_from<input_error, error> &&
                std::derived_from<not_invertible, input_error> &&
                std::derived_from<limit_error, input_error>);
  static_assert(side::right == side{1} && status::partial == status{3} &&
                status::cases == status{4} && cofactor_kind::quaternion == cofactor_kind{2} &&
                factor_kind::any == factor_kind{2} && joint_kind::prismatic == joint_kind{1});
  static_assert(motion_kind::identity == motion_kind{0} &&
                motion_kind::translation == motion_kind{2} &&
                motion_kind::vertical_darboux == motion_kind{3});
  static_assert(curve_shape::point == curve_shape{0} && curve_shape::straight == curve_shape{1} &&
                curve_shape::spatial == curve_shape{3});
  static_assert(remainder_kind::zero == remainder_kind{0} &&
                remainder_kind::right_ruling == remainder_kind{2} &&
                remainder_kind::left_ruling == remainder_kind{3} &&
                remainder_kind::null_point == remainder_kind{4});
  EXPECT_THROW(in("H", "t+"), input_error);
  EXPECT_THROW(inverse(in("S", "1+j")), not_invertible);
  EXPECT_THROW(in("H", "t^1000000000"), limit_error);
  const deadline now(std::chrono::seconds(0));
  EXPECT_THROW(factorizations(c, t).begin(), timed_out);
}

}  // namespace
}  // namespace released

#include "present/steps/recipes.hpp"

#include <map>

#include "dsl/words.hpp"
#include "study/strokes/sampled.hpp"

namespace gcs::core {

namespace {

/// A number times powers of lengths.
struct Product {
    double factor = 1;
    std::map<Ref, double> powers{};

    void multiply(const Product& other, double exponent) {
        factor *= std::pow(other.factor, exponent);
        for (const auto& [length, power] : other.powers) {
            if ((powers[length] += exponent * power) == 0) {
                powers.erase(length);
            }
        }
    }
};

class Recipes {
public:
    Recipes(const Program& program, Naming& naming, Ref whole)
        : program_(program), naming_(naming), whole_(whole) {}

    Product product(Ref ref) {
        const Step& step = program_.steps[ref];
        if (step.is<op::Literal>()) {
            return {program_.literals[step.operands[0]].value};
        }
        Product result;
        const auto times = [&](std::size_t index, double exponent) {
            result.multiply(product(step.operands[index]), exponent);
        };
        const bool is_open = --room_ > 0 && (ref == whole_ || !naming_.has_name(ref));
        if (is_open &&
            (step.is<op::Multiply>() || step.is<op::Divide>() || step.is<op::LinearRoot>())) {
            times(0, step.is<op::LinearRoot>() ? -1 : 1);
            times(1, step.is<op::Divide>() ? -1 : 1);
        } else if (is_open && step.is<op::Power>() && product(step.operands[1]).powers.empty()) {
            times(0, product(step.operands[1]).factor);
        } else if (is_open &&
                   (step.is<op::Sqrt>() || step.is<op::Either>() || step.is<op::Negate>())) {
            times(0, step.is<op::Sqrt>() ? 0.5 : 1);
            result.factor *= step.is<op::Negate>() ? -1 : 1;
        } else {
            result.powers[ref] = 1;
            has_ratio_ = has_ratio_ || step.is<op::Sin>() || step.is<op::Cos>() ||
                         step.is<op::Tan>() || step.is<op::Pi>() || step.is<op::Angle>() ||
                         step.is<op::Sense>();
        }
        return result;
    }

    /// The lengths that a product has so many times over, or with a negative `unit` below the line.
    std::vector<Ref> factors(const Product& of, double unit) {
        std::vector<Ref> found;
        for (const auto& [length, power] : of.powers) {
            has_ratio_ = has_ratio_ || !strokes::is_whole(power / unit) || abs(power) > 4;
            found.insert(found.end(),
                         has_ratio_ ? 0 : static_cast<std::size_t>(std::max(0.0, power / unit)),
                         length);
        }
        return found;
    }

    /// "3 × AB / 2", or nothing if the factor is no simple fraction.
    std::string multiple(double factor, Ref length) {
        const int below = strokes::denominator_of(factor, most_parts);
        has_ratio_ = has_ratio_ || below == 0 || factor <= 0;
        const double above = round(factor * below);
        const std::optional<Formula> formula = naming_.written(length);
        has_ratio_ = has_ratio_ || !formula;
        return (above == 1 ? "" : readable(above) + " × ") +
               formula.value_or(Formula{}).within(factor == 1 ? Formula::of_sum
                                                              : Formula::of_product) +
               (below == 1 ? "" : fmt::format(" / {}", below));
    }

    /// The length whose square it is, or else nothing.
    std::string root_of(const Product& square) {
        const bool is_square = square.powers.size() == 1 && square.powers.begin()->second == 2;
        has_ratio_ = has_ratio_ || !is_square || square.factor <= 0;
        return has_ratio_ ? "" : multiple(sqrt(square.factor), square.powers.begin()->first);
    }

    std::string sentence_for(const std::string& name) {
        const std::string text = draft(name);
        return has_ratio_ ? "" : text;
    }

    [[nodiscard]] bool is_plain() const { return !has_ratio_; }

private:
    static constexpr int most_parts = 64;

    std::string draft(const std::string& name) {
        const Product whole = product(whole_);
        if (whole.powers.size() == 1 && whole.powers.begin()->second == 0.5) {
            const Step& sum = program_.steps[whole.powers.begin()->first];
            if (whole.factor != 1 || (!sum.is<op::Add>() && !sum.is<op::Subtract>())) {
                return "";
            }
            const std::string first = root_of(product(sum.operands[0]));
            return say(sum.is<op::Add>() ? "as_hypotenuse" : "as_leg", name, first,
                       root_of(product(sum.operands[1])));
        }
        const double square = whole.factor * whole.factor;
        if (whole.powers.size() == 1 && whole.powers.begin()->second == 1 &&
            strokes::is_whole(square) && square > 1.5 && square < 3.5) {
            return say(square < 2.5 ? "as_diagonal" : "as_common_chord", name,
                       multiple(1, whole.powers.begin()->first));
        }
        const int parts = strokes::denominator_of(whole.factor, most_parts);
        if (parts == 0 || std::ranges::any_of(whole.powers, [](const auto& entry) {
                return entry.second == 0.5;
            })) {
            const std::vector<Ref> two = factors(whole, 0.5);
            return two.size() != 2 || !factors(whole, -0.5).empty()
                       ? ""
                       : say("as_mean_proportional", name, multiple(1, two[0]),
                             multiple(square, two[1]));
        }
        const std::vector<Ref> above = factors(whole, 1);
        const std::vector<Ref> below = factors(whole, -1);
        if (above.size() == 2 && below.size() == 1) {
            const std::string divisor = multiple(1, below[0]);
            const std::string first = multiple(whole.factor, above[0]);
            return say("as_fourth_proportional", name, divisor, first, multiple(1, above[1]));
        }
        return above.size() == 1 && below.empty() &&
                       !std::has_single_bit(static_cast<unsigned>(parts)) &&
                       program_.steps[whole_].dimension == 1
                   ? say("in_equal_parts", multiple(1, above[0]), parts)
                   : "";
    }

    const Program& program_;
    Naming& naming_;
    Ref whole_;
    int room_ = 40;
    bool has_ratio_ = false;  ///< Something in it is no length, so that no recipe fits.
};

}  // namespace

std::string recipe_for(const Program& program, Naming& naming, Ref length,
                       const std::string& name) {
    return Recipes(program, naming, length).sentence_for(name);
}

std::string recipe_for_angle(double degrees) {
    using strokes::is_whole;
    const std::string name = readable(degrees);
    if (is_whole(degrees / 90) || is_whole(degrees / 60) || !is_whole(degrees / 1.5) ||
        degrees > 180) {
        return "";
    }
    if (is_whole(degrees / 36)) {
        return say("angle_by_decagon", name);
    }
    for (const double half : {45.0, 30.0, 22.5, 15.0, 7.5, 18.0}) {
        if (is_whole(degrees / half)) {
            return degrees == half ? say("angle_by_halving", name, readable(2 * half))
                                   : say("angle_between", name, readable(degrees - half),
                                         readable(degrees + half));
        }
    }
    double fifths = 18;
    while (!is_whole((degrees - fifths) / 7.5)) {
        fifths += 18;
    }
    return say("angle_by_sum", name, readable(fifths), degrees < fifths ? '-' : '+',
               readable(abs(degrees - fifths)));
}

Quadratic quadratic_of(const Program& program, Naming& naming, const std::string& unknown, Ref p,
                       Ref q) {
    const auto size_of = [&](Ref ref) {
        const Step& step = program.steps[ref];
        return step.is<op::Negate>() ? step.operands[0] : ref;
    };
    const auto written = [&](Ref ref, int least) {
        return naming.written(size_of(ref), Naming::Room::ample)
            .value_or(Formula{"…"})
            .within(least);
    };
    const std::string square =
        unknown.ends_with("²") ? unknown.substr(0, unknown.rfind("²")) + "⁴" : unknown + "²";
    Quadratic found;
    found.equation = fmt::format("{} {} {} × {}", square, size_of(p) == p ? '+' : '-',
                                 written(p, Formula::of_product), unknown) +
                     (size_of(q) == q ? " + " + written(q, Formula::of_sum) + " = 0"
                                      : " = " + written(q, Formula::of_sum));
    Recipes recipes(program, naming, no_ref);
    const std::string leg = recipes.root_of(recipes.product(size_of(q)));
    const std::string half = recipes.multiple(0.5, size_of(p));
    found.has_one_positive_root = recipes.is_plain() && size_of(q) != q;
    found.recipe = !found.has_one_positive_root ? say("by_completing_square")
                   : size_of(p) == p            ? say("as_hypotenuse_less", leg, half)
                                                : say("as_hypotenuse_plus", leg, half);
    return found;
}

}  // namespace gcs::core

#include "study/diagnosis/completion.hpp"

#include <fmt/core.h>

#include "dsl/syntax/names.hpp"
#include "kernels/formulas/measures.hpp"
#include "study/diagnosis/neighbours.hpp"

namespace gcs::core {

namespace {

class Completion {
public:
    Completion(const Problem& problem, const Witness& witness, int freedom)
        : problem_(problem),
          names_(problem.names),
          witness_(witness),
          echelon_(witness.echelon()),
          neighbours_(problem),
          wanted_(static_cast<std::size_t>(freedom)) {
        std::mt19937 random(1);
        motion_ = echelon_.random_null_vector(random);
    }

    // Measures between near objects first: they read best, and leave the placement as it is.
    std::vector<std::string> find() {
        std::vector<std::size_t> objects;
        for (std::size_t name = 0; name < names_.size(); ++name) {
            if (names_[name].sort != Sort::number && names_[name].sort < Sort::segment) {
                objects.push_back(name);
            }
        }
        // A measure that barely changes as the figure moves would barely hold it.
        for (const double least : {0.2, 1e-3, 0.0}) {
            least_ = least;
            for (const std::size_t a : objects) {
                if (is_done()) {
                    break;
                }
                offer_radius(a);
                for (const std::size_t b : neighbours_.within_two(a)) {
                    offer_between(std::min(a, b), std::max(a, b));
                }
            }
            // Pieces that no statement links: each to the few objects before it.
            for (std::size_t at = 1; at < objects.size(); ++at) {
                for (std::size_t back = 1; back <= std::min<std::size_t>(at, 4); ++back) {
                    offer_between(objects[at - back], objects[at]);
                }
            }
        }
        offer_coordinates(objects);
        return std::move(lines_);
    }

private:
    [[nodiscard]] bool is_done() const { return lines_.size() >= wanted_; }

    [[nodiscard]] Value<Dual> shape(std::size_t name) const {
        return witness_.residuals().differentiate(names_[name].term, witness_.figure());
    }

    /// A point, or a centre.
    [[nodiscard]] std::pair<Point3<Dual>, std::string> place(std::size_t name) const {
        const Value<Dual> value = shape(name);
        return {place_of(value), radius_of(value) != nullptr
                                     ? fmt::format("center({})", names_[name].text)
                                     : std::string(names_[name].text)};
    }

    [[nodiscard]] bool is_flat(std::size_t name) const {
        return names_[name].sort == Sort::line || names_[name].sort == Sort::plane;
    }

    /// By the word of this name for such arguments, if there is one.
    void offer_word(std::string_view name, const Value<Dual>& a, const Value<Dual>& b,
                    const std::string& args) {
        for (const Word& word : vocabulary()) {
            const Signature& types = signature(word.code);
            if (word.name == name && types.inputs[0] == kind_of(a) &&
                types.inputs[1] == kind_of(b)) {
                Judge judge(size());
                offer(std::get<Dual>(apply<Dual>(word.code, judge, {&a, &b})),
                      word.is_angle() ? 60 : size(), fmt::format("{}({})", name, args));
            }
        }
    }

    void offer(const Dual& measure, double unit, const std::string& text) {
        const SparseRow row = normalised(combined(1 / unit, measure.gradient, 0, {}));
        if (!is_done() && abs(row_times(row, motion_)) > Echelon::zero &&
            largest_entry(echelon_.remainder(row)) > least_ && echelon_.add(row)) {
            const bool noise = abs(measure.value) < tolerances::drift * unit;
            lines_.push_back(fmt::format(
                "{} = {:.{}g}{}", text, noise ? 0 : measure.value,
                abs(measure.value) > tolerances::remote * unit ? 15 : 10,
                problem_.unit_of(text.starts_with("angle(") ? Quantity::angle : Quantity::length)));
        }
    }

    void offer_radius(std::size_t name) {
        if (!is_done() &&
            (names_[name].sort == Sort::circle || names_[name].sort == Sort::sphere)) {
            const Value<Dual> round = shape(name);
            offer(*radius_of(round), size(), fmt::format("radius({})", names_[name].text));
        }
    }

    void offer_between(std::size_t a, std::size_t b) {
        if (is_done()) {
            return;
        }
        if (is_flat(a) && names_[b].sort != Sort::plane) {
            std::swap(a, b);
        }
        if (is_flat(a)) {
            offer_word("angle", shape(a), shape(b),
                       fmt::format("{}, {}", names_[b].text, names_[a].text));
            offer_word("dist", shape(a), shape(b),
                       fmt::format("{}, {}", names_[b].text, names_[a].text));
            return;
        }
        const auto [point, text] = place(a);
        if (is_flat(b)) {
            offer_word(
                "dist",
                problem_.terms.is_in_space() ? Value<Dual>(point) : Point<Dual>{point.x, point.y},
                shape(b), fmt::format("{}, {}", text, names_[b].text));
            return;
        }
        const auto [other, other_text] = place(b);
        const Dual distance = norm(other - point);
        if (distance.value > tolerances::half_digits * size()) {
            const std::string joined = text + other_text;
            const bool can_join =
                problem_.is_textbook &&
                names_by_capitals(joined) == std::vector<std::string_view>{text, other_text} &&
                std::ranges::count(names_, joined, &Name::text) == 0;
            offer(distance, size(),
                  can_join ? joined : fmt::format("dist({}, {})", text, other_text));
        }
    }

    void offer_coordinates(const std::vector<std::size_t>& objects) {
        const Point<double> home = witness_.residuals().home_of(witness_.figure());
        const Point<Dual> origin{Dual(-home.x), Dual(-home.y)};
        for (const std::size_t name : objects) {
            if (is_done()) {
                return;
            }
            if (is_flat(name) && problem_.terms.is_in_space()) {
                offer_word("dist", Point3<Dual>{}, shape(name),
                           fmt::format("origin, {}", names_[name].text));
            } else if (is_flat(name)) {
                const auto line = std::get<Line<Dual>>(shape(name));
                offer(op::AngleOfLines::apply(line, Line<Dual>{}), 60,
                      fmt::format("angle({}, x_axis)", names_[name].text));
                offer(op::DistanceToLine::apply(origin, line), size(),
                      fmt::format("dist(origin, {})", names_[name].text));
            } else {
                const auto [point, text] = place(name);
                offer(point.x - origin.x, size(), fmt::format("x({})", text));
                offer(point.y - origin.y, size(), fmt::format("y({})", text));
                offer(point.z, size(), fmt::format("z({})", text));
            }
        }
    }

    [[nodiscard]] double size() const { return witness_.figure().size; }

    const Problem& problem_;
    const std::vector<Name>& names_;
    const Witness& witness_;
    Echelon echelon_;
    Neighbours neighbours_;
    std::size_t wanted_;
    std::vector<double> motion_;
    double least_ = 0;
    std::vector<std::string> lines_;
};

}  // namespace

std::vector<std::string> completion(const Problem& problem, const Witness& witness, int freedom) {
    return Completion(problem, witness, freedom).find();
}

}  // namespace gcs::core

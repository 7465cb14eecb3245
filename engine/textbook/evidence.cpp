#include "engine/textbook/evidence.hpp"

#include "kernels/gap.hpp"

namespace gcs::core::textbook {

Evidence::Evidence(const Samples& samples) : random_count_(samples.random_count) {
    for (const Configuration& figure : samples.figures) {
        sizes_.push_back(figure.size);
    }
}

// The problem's own values may be special, and its solutions then known to only half the digits.
Judge Evidence::judge(std::size_t sample, int dimension, bool second_branch) const {
    return {sizes_[sample], dimension, second_branch,
            sample < random_count_ ? tolerances::bare_noise : tolerances::half_digits};
}

double Evidence::slack(std::size_t sample) const {
    return sample < random_count_ ? tolerances::half_digits : std::sqrt(tolerances::alike);
}

bool Evidence::same(std::size_t sample, const Value<double>& a, const Value<double>& b,
                    int dimension) const {
    const double size = sizes_[sample];
    if (const auto* number = std::get_if<double>(&a)) {
        return gap_between(a, b, size) <= slack(sample) * judge(sample, dimension).scale(*number);
    }
    if (const auto* line = std::get_if<Line<double>>(&a)) {
        return abs(cross(line->along, std::get<Line<double>>(b).along)) <= slack(sample) &&
               passes(sample, b, line->base);
    }
    // What lies far out, or is very large, has fewer digits.
    const auto* circle = std::get_if<Circle<double>>(&a);
    const double reach =
        circle != nullptr ? circle->radius : norm(place_of(a).value_or(Point<double>{}));
    return gap_between(a, b, size) <= slack(sample) * (size + reach);
}

bool Evidence::passes(std::size_t sample, const Value<double>& curve,
                      const Value<double>& point) const {
    const auto& p = std::get<Point<double>>(point);
    const auto* line = std::get_if<Line<double>>(&curve);
    const double reach =
        line != nullptr ? norm(p - line->base) : std::get<Circle<double>>(curve).radius;
    return abs(op::off_curve(p, curve)) <= slack(sample) * (sizes_[sample] + reach);
}

std::optional<Track> Evidence::work_out(Opcode code, const Tracks& args, int dimension) const {
    Track track;
    track.reserve(sizes_.size());
    for (std::size_t sample = 0; sample < sizes_.size(); ++sample) {
        Inputs<double> inputs{};
        std::transform(args.begin(), args.end(), inputs.begin(),
                       [&](const Track* arg) { return &(*arg)[sample]; });
        Judge own = judge(sample, dimension);
        track.push_back(apply<double>(code, own, inputs));
        const auto* circle = std::get_if<Circle<double>>(&track.back());
        if (own.failed() || (circle != nullptr && own.length_sign(circle->radius) <= 0)) {
            return std::nullopt;
        }
    }
    return track;
}

bool Evidence::agree(const Track& a, const Track& b, int dimension, Opcode period) const {
    for (std::size_t sample = 0; sample < sizes_.size(); ++sample) {
        Judge unheeded(1);
        const bool alike =
            period == 0 ? same(sample, a[sample], b[sample], dimension)
                        : abs(std::get<double>(apply<double>(
                              period, unheeded, {&a[sample], &b[sample]}))) <= 100 * slack(sample);
        if (!alike) {
            return false;
        }
    }
    return true;
}

bool Evidence::lies_on(const Track& point, const Track& curve) const {
    for (std::size_t sample = 0; sample < sizes_.size(); ++sample) {
        if (!passes(sample, curve[sample], point[sample])) {
            return false;
        }
    }
    return true;
}

bool Evidence::always_apart(const Track& a, const Track& b) const {
    for (std::size_t sample = 0; sample < sizes_.size(); ++sample) {
        // The slack of the problem's own figures would call too much one point.
        const auto* point = std::get_if<Point<double>>(&a[sample]);
        const double gap = point != nullptr
                               ? norm(*point - std::get<Point<double>>(b[sample]))
                               : std::get<double>(a[sample]) - std::get<double>(b[sample]);
        if (judge(sample, 1).sign(gap, point != nullptr
                                           ? sizes_[sample]
                                           : std::min(1.0, sizes_[sample] * sizes_[sample])) == 0) {
            return false;
        }
    }
    return true;
}

bool Evidence::holds(Opcode code, const Tracks& args) const {
    if (code == opcode<op::Offset> || code == opcode<op::OffCircle>) {
        return lies_on(*args[0], *args[1]);
    }
    const std::optional<Track> residuals = work_out(code, args, word(code).dimension);
    return residuals && (word(code).role == Role::condition ||
                         agree(constant(0), *residuals, word(code).dimension));
}

bool Evidence::run(const Fragment& fragment, std::size_t sample, unsigned branches,
                   std::vector<Value<double>>& values) const {
    values.resize(fragment.input_count);
    for (const Step& step : fragment.steps) {
        Judge own = judge(sample, step.dimension, (branches & 1U) != 0);
        branches >>= signature(step.code).branching ? 1U : 0U;
        values.push_back(step.is<op::Literal>()
                             ? fragment.literals[step.operands[0]].value
                             : run_step<double>(step, own, [&](Ref input) -> const Value<double>& {
                                   return values[input];
                               }));
        if (own.failed() || (own.double_root() && sample < random_count_)) {
            return false;
        }
    }
    return true;
}

std::optional<Track> Evidence::follow(const Fragment& fragment, const Tracks& inputs,
                                      const Track& target, int dimension) const {
    const unsigned branch_count = 1U << static_cast<unsigned>(std::min(fragment.choices(), 8));
    Track track;
    std::vector<Value<double>> values(fragment.input_count);
    for (std::size_t sample = 0; sample < sizes_.size(); ++sample) {
        std::transform(inputs.begin(), inputs.end(), values.begin(),
                       [&](const Track* input) { return (*input)[sample]; });
        const auto fits = [&] {
            const Value<double>& result = values[fragment.result];
            return result.index() == target[sample].index()
                       ? same(sample, target[sample], result, dimension)
                       : passes(sample, result, target[sample]);
        };
        unsigned branches = 0;
        while (branches < branch_count && !(run(fragment, sample, branches, values) && fits())) {
            ++branches;
        }
        if (branches == branch_count) {
            return std::nullopt;
        }
        track.push_back(values[fragment.result]);
    }
    return track;
}

}  // namespace gcs::core::textbook

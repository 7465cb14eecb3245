// Values over all the sample figures at once, and what they bear out.
#pragma once

#include "engine/textbook/fragment.hpp"
#include "engine/textbook/samples.hpp"

namespace gcs::core::textbook {

/// One object's value in each sample.
using Track = std::vector<Value<double>>;
using Tracks = SmallVector<const Track*, max_inputs>;

class Evidence {
public:
    explicit Evidence(const Samples& samples);

    /// Nothing if it is undefined in some sample.
    [[nodiscard]] std::optional<Track> work_out(Opcode code, const Tracks& args,
                                                int dimension) const;
    [[nodiscard]] Track constant(double number) const { return {sizes_.size(), number}; }

    /// With a `period`, numbers are angles that agree modulo that equality's.
    [[nodiscard]] bool agree(const Track& a, const Track& b, int dimension,
                             Opcode period = 0) const;
    /// Whether a relation or condition holds throughout.
    [[nodiscard]] bool holds(Opcode code, const Tracks& args) const;
    [[nodiscard]] bool lies_on(const Track& point, const Track& curve) const;
    /// Whether two points, or a number and zero, differ in every sample.
    [[nodiscard]] bool always_apart(const Track& a, const Track& b) const;

    /// The fragment's result on the branch where it is the target, or a curve through the target.
    /// Nothing if some sample has no such branch, or the fragment rests on a double root.
    [[nodiscard]] std::optional<Track> follow(const Fragment& fragment, const Tracks& inputs,
                                              const Track& target, int dimension) const;

private:
    [[nodiscard]] Judge judge(std::size_t sample, int dimension,
                              bool second_branch = first_branch) const;
    [[nodiscard]] double slack(std::size_t sample) const;
    [[nodiscard]] bool same(std::size_t sample, const Value<double>& a, const Value<double>& b,
                            int dimension) const;
    [[nodiscard]] bool passes(std::size_t sample, const Value<double>& curve,
                              const Value<double>& point) const;
    bool run(const Fragment& fragment, std::size_t sample, unsigned branches,
             std::vector<Value<double>>& values) const;

    std::vector<double> sizes_;
    std::size_t random_count_;
};

}  // namespace gcs::core::textbook

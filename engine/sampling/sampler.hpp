// Random figures that keep the claims among a few terms.
#pragma once

#include "dsl/problem.hpp"
#include "engine/sampling/claims.hpp"
#include "kernels/numeric/dice.hpp"

namespace gcs::core {

class Sampler {
public:
    struct Setup {
        TermRange claims;  ///< Earlier terms are worked out, and their claims ignored.
        Point<double> center{};
        double size = 10;
        double blur = 1;
        double clearance = 0.02;
        /// Unknowns that give way before the others do, each with a value of the right magnitude.
        std::vector<Hint> yielding{};
    };

    Sampler(const Terms& terms, Setup setup);

    /// From unknowns scattered at random. With `steer`, descent also tries to keep inequalities.
    std::optional<Configuration> fresh(bool steer, double spread = 1);
    /// From another figure, whose unknowns are first moved by about `share` of its size.
    std::optional<Configuration> near(Configuration start, double share);
    /// Whether the figure can follow a small move of the yielding unknowns. If not, it keeps its
    /// claims only because those are in some special position.
    bool can_follow(Configuration figure);

    /// So far, in terms worked out. A step of descent counts by the size of its matrix.
    [[nodiscard]] std::uint64_t work() const { return work_; }

private:
    enum class Margins : bool { ignored, sought };
    struct Unknown {
        TermId term = no_term;
        double unit = 1;  ///< What it moves by for a step of 1.
        bool yields = false;
    };

    Value<double> scattered(const Unknown& unknown, double spread = 1);
    void rescatter(Configuration& start);
    void shake(Configuration& at, double of_yielding, double of_others);
    void move(Configuration& at, const std::vector<double>& step) const;
    std::vector<double> residuals(Configuration& at, Margins margins);
    std::vector<double> jacobian(const Configuration& at, const std::vector<double>& rows,
                                 Margins margins);
    std::optional<Configuration> settle(Configuration start, Margins margins);

    const Terms& terms_;
    Setup setup_;
    std::vector<Unknown> unknowns_;
    std::size_t column_count_ = 0;
    bool holds_yielding_ = false;
    std::uint64_t work_ = 0;
    Misses misses_;
    Dice dice_;
};

}  // namespace gcs::core

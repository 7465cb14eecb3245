// A program being written. Each step is run at once on two sets of values:
// the trial, with the problem's own, shows whether the step is degenerate;
// the shadow, with those of the sketch, shows which branch was drawn.
#pragma once

#include "engine/construction/scouts.hpp"
#include "kernels/extent.hpp"

namespace gcs::core {

class Draft {
public:
    void reserve(std::size_t steps);
    /// From now on, steps are run on other branches than the trial's too. Only before the first.
    void send_scouts() { scouts_.emplace(); }
    [[nodiscard]] bool has_scouts() const { return scouts_.has_value(); }
    [[nodiscard]] bool may_be_undecided(Ref ref) const {
        return scouts_ && scouts_->is_undecided(ref);
    }
    /// Whether a scout finds a number to be zero, or finds it not to be.
    [[nodiscard]] bool may_vanish(Ref number) const {
        return scouts_ && scouts_->any_number(number, [&](double x) { return abs(x) <= zero(); });
    }
    [[nodiscard]] bool may_not_vanish(Ref number) const {
        return scouts_ && scouts_->any_number(number, [&](double x) { return abs(x) > zero(); });
    }

    Ref emit(Opcode code, std::span<const Ref> inputs, int dimension = 0);

    template <class Op, class... Refs>
    Ref emit(Refs... inputs) {
        return emit(opcode<Op>, std::array<Ref, sizeof...(Refs)>{inputs...});
    }

    /// For a step whose numbers are lengths.
    template <class Op, class... Refs>
    Ref emit_lengths(Refs... inputs) {
        return emit(opcode<Op>, std::array<Ref, sizeof...(Refs)>{inputs...}, 1);
    }

    Ref literal(const Decimal& number);
    Ref parameter(Ref value, std::uint32_t name_index, std::uint32_t axis = 0);
    Ref constant(double number);
    Ref constant(const Point<double>& point);
    Ref constant(const Point3<double>& point);
    Ref constant(const Direction<double>& direction);

    /// A shape of space from its numbers, in the order of `for_each_number`.
    Ref assemble(Kind kind, const std::function<Ref()>& next_number);

    /// The Solve step of a block. Its `sketch` has only the unknowns yet, if anything.
    Ref solve(Block block, std::span<const Ref> inputs);
    Ref unpack(Ref solve, Symbol unknown);

    /// The index that the next step will have.
    [[nodiscard]] Ref next() const { return static_cast<Ref>(program_.steps.size()); }
    [[nodiscard]] const Step& step(Ref ref) const { return program_.steps[ref]; }
    [[nodiscard]] Kind kind(Ref ref) const { return tracks_[ref].kind; }
    [[nodiscard]] std::string_view literal_text(Ref ref) const {
        return program_.literals[step(ref).operands[0]].text;
    }
    /// Takes back the steps from `first` on, which nothing may refer to.
    void truncate(Ref first);

    [[nodiscard]] Value<double> trial(Ref ref) const { return load(ref, Track::trial); }
    [[nodiscard]] Value<double> shadow(Ref ref) const { return load(ref, Track::shadow); }
    template <class Shape>
    [[nodiscard]] Shape trial(Ref ref) const {
        return std::get<Shape>(trial(ref));
    }
    template <class Shape>
    [[nodiscard]] Shape shadow(Ref ref) const {
        return std::get<Shape>(load(ref, Track::shadow));
    }

    /// From good to bad.
    enum class Health : std::uint8_t {
        sound,
        failed,      ///< No result for these values and choices; others may have one.
        touching,    ///< A double root.
        degenerate,  ///< Parallel or equal loci, coincident points.
    };
    /// The worst on the trial among the steps from `first` on. One that leaves a scout undecided is
    /// degenerate.
    [[nodiscard]] Health health_since(Ref first) const;
    /// Whether the step had just one branch on the trial.
    [[nodiscard]] bool is_single(Ref ref) const { return tracks_[ref].single; }

    /// Sets the branches of the steps from `first` on, so that the shadow of `target` comes
    /// closest to `sketched`, or without that, so that the trial succeeds.
    void aim(Ref first, Ref target, const Value<double>* sketched);
    /// Sets the branch of the latest step.
    void prefer(bool second_branch);
    /// Takes the other branch at each of these steps, which are in order.
    void flip(std::span<const Ref> choices);
    /// Puts a shadow exactly where the sketch has it, so that errors do not pile up.
    void snap(Ref ref, const Value<double>& sketched);

    [[nodiscard]] const Extent& extent() const { return extent_; }
    /// To take in the value of a step.
    void widen(const Extent& wider, Ref ref);
    /// Below this share of its scale, a number of the trial may be rounding noise.
    [[nodiscard]] double zero() const {
        return std::max(tolerance, tolerances::last_digits * program_.blur);
    }
    [[nodiscard]] double size() const { return program_.size; }

    [[nodiscard]] const Program& program() const { return program_; }
    Program finish() && { return std::move(program_); }

private:
    enum class Track : std::uint8_t { trial, shadow, both };
    struct Tracks {
        std::uint32_t first_number = 0;
        Kind kind = Kind::number;
        Health health = Health::sound;
        bool single = true;
        bool has_choice = false;  ///< Of its own, or behind it.
    };

    Ref append(const Step& step);
    Ref latest_literal();
    void run(Ref ref, Track which);
    [[nodiscard]] bool has_written_divisor(const Step& division) const;
    void run_from(Ref first, Track track);
    [[nodiscard]] Value<double> load(Ref ref, Track track) const;
    void store(Ref ref, Track track, const Value<double>& value);

    Program program_;
    std::vector<Tracks> tracks_;
    /// By track. Each value is as long as its kind needs.
    std::array<std::vector<double>, 2> numbers_;
    std::uint32_t numbers_used_ = 0;

    std::optional<Scouts> scouts_;
    Extent extent_;
    double given_size_ = 0;  ///< Of what no choice is behind.
    double objects_ = 0;
    std::unordered_map<Ref, std::array<Root, 2>> roots_;  ///< By Solve step and track.
};

}  // namespace gcs::core

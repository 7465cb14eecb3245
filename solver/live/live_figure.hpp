// A figure that follows its inputs. It runs one mechanism, and plans again only for the values at
// which that mechanism cannot be trusted.
#pragma once

#include "solver/compile.hpp"
#include "study/live/dragging.hpp"
#include "study/live/gauge.hpp"

namespace gcs::core {

class LiveFigure {
public:
    /// What does not change as the figure moves. Copies of a figure share it.
    struct Design {
        Design(Problem given, const Rulebook& rulebook, Request wishes);

        Problem posed;
        const Rulebook& rules;
        Request request;
        Compiled made;
        const Problem& problem = *made.problem;
        std::unordered_map<std::string_view, const Input*> inputs;
        std::unordered_map<std::string_view, const Name*> names;
    };

    /// Params need values. The rules must outlive it.
    LiveFigure(const std::shared_ptr<const Problem>& problem, const Rulebook& rules,
               Request request);

    [[nodiscard]] const Problem& written() const { return *written_; }
    [[nodiscard]] const Design& design() const { return *design_; }
    [[nodiscard]] const LiveProgram& program() const { return program_; }

    /// Takes a number for each of the input's steps.
    void set(const Input& input, std::span<const double> numbers);
    /// Where the handles leave the point stuck and others would not, those take their place.
    void drag(const Name& point, const Point3<double>& target);
    /// For a loose figure that does not exist: chooses its handles anew, if that gives a figure.
    /// Not once a handle has been set.
    void free_handles();
    /// Goes to the next combination of these branching steps that passes every test, if there is
    /// one.
    bool flip(std::span<const Ref> choices);

    /// Whether every object is defined and every constraint holds.
    [[nodiscard]] bool exists() const { return program_.failures().empty() || !special_.empty(); }
    [[nodiscard]] std::optional<Value<double>> value(TermId term) const;

    /// The problem, or an edited one with the same line numbers, with the givens as they are now
    /// and the last figure that existed as its sketch.
    [[nodiscard]] Problem as_it_stands(const Problem& problem) const;
    /// Goes on with an edited problem. If that throws, nothing has changed.
    void continue_with(const std::shared_ptr<const Problem>& edited);

private:
    LiveFigure(std::shared_ptr<const Problem> written, Problem present, const Rulebook& rules,
               Request request);

    [[nodiscard]] bool was_set(const Input& input) const {
        return was_set_[&input - mechanism().inputs.data()];
    }
    [[nodiscard]] std::vector<std::pair<std::string, double>> handle_values(bool only_set) const;
    [[nodiscard]] const Mechanism& mechanism() const { return design_->made.mechanism; }
    [[nodiscard]] std::vector<Hint> sketch() const;
    [[nodiscard]] bool is_test(Ref ref) const;
    [[nodiscard]] bool fails_for_certain() const;
    [[nodiscard]] bool may_change_handles() const;
    double pull(TermId point, const Point3<double>& target);
    void follow_equations();
    void settle();
    void plan_for_present_values();
    void replace(std::shared_ptr<const Problem> written, Problem present, Request request);

    std::shared_ptr<const Problem> written_;  ///< Without what has been set since.
    std::shared_ptr<const Design> design_;
    LiveProgram program_;
    Gauge gauge_;
    std::optional<Drag> drag_;
    TermId stuck_point_ = no_term;  ///< Other handles did not help it.
    std::vector<bool> was_set_;     ///< By input.
    Point3<double> shift_;          ///< Of a figure that may lie anywhere.
    bool has_existed_;
    std::vector<Hint> last_figure_;  ///< Kept while the mechanism fails.
    /// By term, where the mechanism fails and a plan for the present values does not.
    std::vector<Value<double>> special_;
};

}  // namespace gcs::core

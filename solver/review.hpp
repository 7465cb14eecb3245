// Holds an answer against what descent finds without any plan, and against other plans' answers.
#pragma once

#include "rules/planner.hpp"
#include "study/answer.hpp"

namespace gcs::core {

class Review {
public:
    Review(Planner& planner, const Listing& listing, Answer& answer)
        : problem_(planner.problem()),
          witnesses_(planner.witnesses()),
          listing_(listing),
          answer_(answer) {}

    /// Whether another plan may do better.
    bool is_in_doubt();
    /// Takes the other answer if it is better, or only its count if that bears this one out.
    void compare(Answer other);

    struct Found {
        Configuration figure;
        int degrees = 0;  ///< Of freedom and placement.
    };
    /// A solution that the answer lacks, or whose freedoms it has wrong.
    std::optional<Found> stand_in();

private:
    [[nodiscard]] bool has_open_branch() const;
    [[nodiscard]] bool has_endless_branch() const;
    const Witness* clear_solution();
    bool has_other_degrees(const Answer& answer);
    [[nodiscard]] std::optional<std::uint64_t> figures_reached(const Answer& answer) const;

    const Problem& problem_;
    Witnesses& witnesses_;
    const Listing& listing_;
    Answer& answer_;
};

/// Whether every unknown is sketched, and the first figure is on another branch than the sketch.
bool has_left_sketch(const Problem& problem, Witnesses& witnesses, const Answer& answer);

}  // namespace gcs::core

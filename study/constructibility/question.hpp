// A problem and its figures, as a question for exact algebra.
#pragma once

#include "kernels/algebra/examination.hpp"
#include "study/listing/figures.hpp"

namespace gcs::core {

/// A number of the figure, as a term and as a textbook has it.
struct QuantityName {
    std::string term;
    std::string in_print;
};

struct Constructibility {
    std::optional<bool> is_possible{};
    std::string_view undecided{};  ///< Why it has no value: ends the key of a sentence,
    std::string culprit{};         ///< which may quote this.
    algebra::Obstruction obstruction{};
    QuantityName quantity{};
    std::vector<Setting> values{};  ///< Of the params that the proof takes otherwise.
    /// By figure, where no rule builds them.
    std::vector<std::vector<algebra::Radical>> radicals{};
};

struct NamedQuestion {
    algebra::Question question;
    std::vector<QuantityName> quantities;
};

enum class Pose : std::uint8_t { as_it_lies, anywhere, any_size };

/// Throws Undecided if the figure has no two points to be placed by.
NamedQuestion question_of(const Problem& problem, std::span<const Configuration> figures,
                          Pose pose);

}  // namespace gcs::core

// Whether a claim holds: tried on many figures, and then proved.
#pragma once

#include "engine/proof/prover.hpp"
#include "study/questions/varier.hpp"

namespace gcs::core {

struct Trial {
    Configuration figure;
    std::vector<Setting> values{};  ///< Of the params, where they are not the present ones.
    bool is_present = false;        ///< Neither a param nor a handle has moved.
};

struct Trials {
    std::vector<Trial> all;
    std::string_view doubt{};  ///< Why they may not stand for every figure: ends a sentence's key.
};

struct ClaimReply {
    const Questions::Claim* claim = nullptr;
    std::optional<bool> holds{};
    std::string_view doubt{};
    std::size_t tried = 0;    ///< The figures that are not degenerate,
    std::size_t kept = 0;     ///< and those of them that keep it.
    std::size_t present = 0;  ///< The same, among the present figures.
    std::size_t present_kept = 0;
    bool holds_for_present_values = false;
    std::optional<Trial> counterexample{};
    std::optional<proof::Proof> proof{};
};

/// Every branch of the present figure, then of figures with other handles, then other params too.
Trials trials_of(Varier& varier);

ClaimReply reply_to(const Problem& problem, const Questions::Claim& claim, const Trials& trials);

}  // namespace gcs::core

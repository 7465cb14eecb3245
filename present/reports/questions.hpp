// The replies to a problem's questions, in words.
#pragma once

#include "dsl/words.hpp"
#include "present/reports/report.hpp"
#include "study/questions/discussion.hpp"

namespace gcs::core {

struct ProofSentence {
    std::string text;
    std::string_view rule;
};

/// The last one is the claim. A sentence cites earlier ones by their numbers, from 1.
std::vector<ProofSentence> proof_sentences(const Problem& problem, const ClaimReply& reply);

std::string claim_sentence(const ClaimReply& reply);
std::string locus_sentence(const LocusReply& reply);
std::string discussion_sentence(const Discussion& discussion);

/// Why the built figure meets each line of the problem, as paragraphs.
std::vector<std::string> construction_proof(const Report& report, const Rulebook& rules);

}  // namespace gcs::core

// What a line of the problem says, in words and school notation.
#pragma once

#include "present/steps/naming.hpp"

namespace gcs::core {

class Claims {
public:
    explicit Claims(const Problem& problem) : problem_(problem) {}

    /// "P lies between A and B", "AB - AC = 2". Empty if the line only declares something.
    std::string of_line(int line);
    /// Whether it gives an angle, which a step says by its arm or its arc.
    bool is_about_angle(int line);
    /// "M is the midpoint of BC"
    std::string of_definition(const Name& name);
    /// "AB - AC", "the angle ABC"
    std::string of_term(TermId id);

private:
    std::span<const TermId> claims_of(int line);
    std::string claim(TermId id);
    std::string term(TermId id, int least_precedence = 0);
    std::string in_words(std::string_view prefix, TermId id);
    [[nodiscard]] std::vector<TermId> corners_of_area(TermId sum) const;
    std::string joined(std::span<const TermId> points);

    const Problem& problem_;
    std::unordered_map<int, std::vector<TermId>> claims_;
    std::unordered_map<TermId, std::string_view> names_;
    int room_ = 0;  ///< For more terms in the present sentence.
};

}  // namespace gcs::core

// Every way to call a function: the words of the vocabulary, and the shorthands made of them.
#pragma once

#include <functional>
#include <optional>

#include "dsl/reading/operand.hpp"

namespace gcs::core {

struct Form {
    std::string_view name;
    std::vector<Sort> params;
    Sort result = Sort::number;
    std::function<Operand(Terms&, std::span<const Operand>)> expand;
    bool repeats_last = false;
    bool for_rules = false;
    bool for_phrases = false;  ///< Only a phrase or a sign stands for it.
    /// Whether it declares a figure with these corners.
    enum class Outline : std::uint8_t { none, declared } outline = Outline::none;
    /// Where it has the corner that may stand for its three points, as the B of `angle(B)` does.
    enum class Corner : std::uint8_t { none, middle, first, with_foot } corner = Corner::none;
    /// Of a solid: its faces, as places among these corners.
    std::vector<std::vector<std::size_t>> (*faces)(std::span<const Operand>) = nullptr;

    [[nodiscard]] std::optional<Sort> param(std::size_t place) const {
        return place < params.size() ? params[place]
               : repeats_last        ? std::optional(params.back())
                                     : std::nullopt;
    }

    [[nodiscard]] bool accepts(std::span<const Operand> args) const;
    /// "dist(point, line)"
    [[nodiscard]] std::string usage() const;
};

/// A form that yields one term.
template <class Build>
Form shorthand(std::string_view name, std::vector<Sort> params, Sort result, Build build) {
    return {name, std::move(params), result, [=](Terms& terms, std::span<const Operand> args) {
                return Operand{result, build(terms, args)};
            }};
}

inline Form repeating(Form form) {
    form.repeats_last = true;
    return form;
}

/// Keeps a point of the line of a segment or a ray, or of an arc's circle, to the part that is
/// drawn, with its ends.
void confine(Terms& terms, TermId place, const Operand& curve);

/// Whether a line is written as one through this point.
bool passes_through(const Terms& terms, TermId line, TermId point);

/// The terms, relations and figures of school geometry.
std::vector<Form> school_forms();

/// The shorthands and solids of space.
std::vector<Form> space_forms();

/// Those of the plane or of space, sorted by name.
std::span<const Form> all_forms(bool in_space = false);

/// The forms of a name in lower case.
std::span<const Form> forms_named(std::string_view name, bool in_space = false);

/// The claim that holds just where the condition `claim` does not.
TermId negated(Terms& terms, TermId claim);

}  // namespace gcs::core

// Resolves an expression's names, checks its types and adds its terms.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "dsl/reading/forms.hpp"
#include "dsl/reading/units.hpp"
#include "dsl/source.hpp"
#include "dsl/syntax/syntax.hpp"
#include "kernels/containers/flat_map.hpp"

namespace gcs::core {

class Checker {
public:
    /// A problem in the textbook notation takes `AB` for a length even where it could be a name.
    enum class Dialect { problem, textbook, rules };

    Checker(Terms& terms, Dialect dialect) : terms_(terms), dialect_(dialect) {}

    /// Goes on after a mistake, to find the line's other ones; the result is then faulty.
    Operand check(std::span<const Token> expression);

    /// Null for an unknown name. It is good until a name is defined or forgotten.
    [[nodiscard]] const Operand* lookup(std::string_view name) const;
    /// The name's text must outlive the checker.
    void define(std::string_view name, Operand meaning) { scope_[name] = meaning; }

    void forget(std::string_view name) { scope_.erase(name); }

    [[nodiscard]] const std::map<std::array<TermId, 3>, Operand>& arcs() const { return arcs_; }
    [[nodiscard]] std::span<const Operand> segments() const { return segments_; }

    void report(std::string_view where, std::string message);
    /// The mistakes since the last call.
    std::vector<Mistake> take_mistakes() { return std::exchange(mistakes_, {}); }

    // The textbook notation.

    /// The ways, up to two, in which a text is the names of several points side by side.
    [[nodiscard]] std::vector<std::vector<std::string_view>> readings(std::string_view text) const;
    /// The one or three points of `Â` or `BÂC`, which are angles. None for any other name.
    [[nodiscard]] std::vector<Operand> points_under_hat(std::string_view name) const;
    /// `AB = dist(A, B)` and the like: the name says no more than the points do.
    void add_synonym(std::string_view name) { synonyms_.insert(name); }

    [[nodiscard]] bool is_synonym(std::string_view name) const { return synonyms_.contains(name); }

    struct Outline {
        std::vector<Operand> corners;
        int line = 0;
    };
    void add_outline(std::span<const Operand> corners);
    [[nodiscard]] std::span<const Outline> outlines() const { return outlines_; }
    /// After the last line: each `∠B` that a later figure has given a second reading, with its
    /// line.
    [[nodiscard]] std::vector<std::pair<int, Mistake>> doubtful_corners() const;

    std::function<Operand(std::string_view)> declare_point;
    Units units;
    bool has_read_points_side_by_side = false;

private:
    using Args = std::span<const Operand>;
    struct List {
        std::vector<Operand> items;
        std::string_view role{};
    };

    Operand reduce(const Token& token, Args args);
    Operand number(const Token& token);
    Operand named(const Token& token);
    Operand unknown_name(const Token& token);
    Operand call(const Token& token, Args args);
    Operand expand(const Form& form, Args args);
    Operand relation(const Token& token, const Operand& left, const Operand& right);
    Operand equation(const Token& token, Operand left, Operand right);
    Operand pair(const Token& token, Args args);
    Operand with_unit(const Token& token, Args args);
    Operand negation(const Operand& claim);
    Operand unknown_function(const Token& token);
    Operand misuse(const Token& token, Args args);
    Operand faulty(std::string_view where, std::string message);
    [[nodiscard]] bool may_call(const Form& form, const Token& token) const;
    bool may_suggest(std::size_t candidates);
    bool expect(const Operand& operand, Sort sort, std::string_view purpose);

    // In side_by_side.cpp.
    Operand listed_as(Sort sort, List list);
    Operand points_named(std::span<const std::string_view> names);
    Operand new_points(const Token& token);
    Operand with_role(const Token& token, Args args);
    /// What points side by side are where that sort is wanted, or by themselves. Else the operand.
    Operand read_as(const Operand& operand, std::optional<Sort> wanted = std::nullopt);
    [[nodiscard]] static bool can_be(const List& points, Sort wanted);
    [[nodiscard]] std::optional<int> cost_of(const Form& form, Args args) const;
    std::optional<Operand> call_with_points(const Token& token, std::span<const Form> forms,
                                            Args args);
    Operand proportion(const Token& token, const Operand& left, const Operand& right);
    Operand on_line(const Operand& points, const Operand& line);

    // In corners.cpp.
    /// The corner, the next and the one before: in the figure that `others` name, or else in the
    /// one declared figure that has it.
    std::optional<std::array<Operand, 3>> corner_of(const Operand& corner, Args others,
                                                    bool in_triangle);
    [[nodiscard]] std::vector<std::array<Operand, 3>> corners_at(const Operand& corner,
                                                                 bool in_triangle) const;
    Operand call_at_corner(const Form& form, Args points);
    Operand call_for_figure(const Token& token, const Form& form, Args corners);

    Terms& terms_;
    Dialect dialect_;
    FlatMap<std::string_view, Operand> scope_;
    /// An arc is a constraint too, and must not be stated again each time that it is written.
    std::map<std::array<TermId, 3>, Operand> arcs_;
    std::vector<Operand> segments_;
    std::vector<Mistake> mistakes_;
    std::size_t words_compared_ = 0;

    std::vector<List> lists_;  ///< Of the expression being checked.
    std::vector<Operand>
        sides_;  ///< For a chain to go on from. A claim has the index of its last as its start.
    std::set<std::string_view> synonyms_;
    std::vector<Outline> outlines_;
    std::unordered_multimap<TermId, std::pair<std::size_t, std::size_t>> places_in_outlines_;
    struct LoneCorner {
        Operand corner;
        bool in_triangle = false;
        int line = 0;
    };
    std::vector<LoneCorner> lone_corners_;
};

}  // namespace gcs::core

// Checked expressions: every term is an unknown, or one word applied to earlier terms.
#pragma once

#include <initializer_list>

#include "dsl/vocabulary.hpp"
#include "kernels/program.hpp"

namespace gcs::core {

using TermId = std::uint32_t;
inline constexpr TermId no_term = no_ref;

struct Term {
    Step step;  ///< Its operation, over terms. A Parameter has the index of its name second.
    Kind kind = Kind::number;
    bool unknown = false;
    int line = 0;

    [[nodiscard]] const Word& word() const { return core::word(step.code); }
    /// Whether it states something, instead of standing for an object or a number.
    [[nodiscard]] bool is_claim() const { return !unknown && word().role != Role::function; }
    template <class... Ops>
    [[nodiscard]] bool is() const {
        return !unknown && step.is<Ops...>();
    }
};

class Terms {
public:
    [[nodiscard]] const Term& operator[](TermId id) const { return terms_[id]; }
    [[nodiscard]] TermId size() const { return static_cast<TermId>(terms_.size()); }
    [[nodiscard]] const std::vector<Decimal>& literals() const { return literals_; }

    [[nodiscard]] bool is_in_space() const { return is_in_space_; }
    void enter_space() { is_in_space_ = true; }

    void reserve(std::size_t terms) {
        terms_.reserve(terms);
        literals_.reserve(terms / 3);
    }
    /// The source line of the terms added from now on.
    void set_line(int line) { line_ = line; }
    [[nodiscard]] int line() const { return line_; }
    /// Forgets the terms from `first` on.
    void truncate(TermId first);

    TermId unknown(Kind kind);
    /// Makes a term an unknown of its kind, whatever it was.
    void set_free(TermId id) {
        terms_[id] = {{0, terms_[id].step.dimension}, terms_[id].kind, true, terms_[id].line};
    }
    /// Makes a term a number, whatever it was.
    void set_number(TermId id, double value);
    /// Turns a claim into a number that nothing uses.
    void drop_claim(TermId id) { terms_[id].step = {opcode<op::Pi>}; }
    TermId literal(std::string_view text);
    TermId parameter(TermId value, std::size_t name_index);
    TermId apply(Opcode code, std::span<const TermId> args);
    /// A term of `from`, over other arguments.
    TermId copy(const Terms& from, TermId id, std::span<const TermId> args);
    /// The claim that two terms of one kind are equal, modulo a turn if one is such an angle.
    TermId equality(TermId left, TermId right);

    /// Circles and spheres are reasoned about through their centres and radii, so each needs those
    /// terms.
    void add_parts_of_circles();

    template <class Op, class... Args>
    TermId make(Args... args) {
        return apply(opcode<Op>, std::array<TermId, sizeof...(Args)>{args...});
    }

private:
    TermId add(Term term);
    [[nodiscard]] int dimension_of(const Step& step) const;

    std::vector<Term> terms_;
    std::vector<Decimal> literals_;
    int line_ = 0;
    bool is_in_space_ = false;
};

}  // namespace gcs::core

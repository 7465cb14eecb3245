// A problem file, read and checked.
#pragma once

#include <deque>
#include <map>
#include <memory>

#include "dsl/reading/operand.hpp"
#include "dsl/source.hpp"

namespace gcs::core {

struct Name {
    enum class Origin : std::uint8_t { unknown, definition, parameter, parameter_without_value };

    std::string_view text;
    Sort sort = Sort::point;
    Origin origin = Origin::unknown;
    TermId term = no_term;
    int line = 0;
    Quantity measure = Quantity::any;  ///< Of a param that stands for a written measure.
    bool is_measure = false;
};

/// `BC = 7 cm`: a given that is named by its left side. Until it is to move, it stays a number.
struct Measure {
    std::string_view name;
    TermId claim = no_term;  ///< Its second side is the value.
    Quantity quantity = Quantity::any;
};

/// What a verdict should say of how a line was read.
struct Remark {
    int line = 0;
    std::string_view key;
    std::string_view name{};
};

struct Hint {
    TermId term = no_term;
    Value<double> value;
};

/// A segment or a polygon's side, or with its circle an arc.
struct Edge {
    TermId from = no_term;
    TermId to = no_term;
    TermId circle = no_term;
};

struct Questions;

struct Problem {
    std::shared_ptr<const Source> source;  ///< The names point into it.
    Terms terms;                           ///< Its claims are the constraints and conditions.
    std::vector<Name> names;               ///< In the order of the file.
    std::vector<Hint> hints;
    /// The settings that are for no param. They may be for handles, which only a plan has.
    std::vector<std::pair<std::string, double>> other_settings;
    std::vector<Edge> edges{};
    std::vector<std::vector<TermId>> faces{};  ///< In space: the corners of each declared polygon.
    std::map<std::size_t, std::array<double, 2>> ranges{};  ///< By the index of a param's name.
    std::vector<Remark> remarks{};

    bool is_textbook = false;  ///< It is written, and so is answered, in that notation.
    std::string_view unit{};   ///< Of all lengths, or empty.
    std::vector<Measure> measures{};
    std::shared_ptr<const std::deque<std::string>> made_names{};  ///< Of givens that have none.
    std::map<int, std::string> figures{};  ///< By line: the corners of the one that it declares.
    std::shared_ptr<const Questions> questions{};  ///< Null if it asks none.

    /// What follows a number of this kind in an answer: " cm", "°" or nothing.
    [[nodiscard]] std::string unit_of(Quantity quantity) const {
        if (quantity == Quantity::angle) {
            return is_textbook ? "°" : "";
        }
        return unit.empty() || quantity == Quantity::any
                   ? ""
                   : fmt::format(" {}{}", unit, quantity == Quantity::area ? "²" : "");
    }
};

/// `claim` and `locus` lines, which constrain nothing.
struct Questions {
    struct Claim {
        int line = 0;
        std::string_view text;
        Terms terms;  ///< The problem's, then its own.
    };
    struct Locus {
        int line = 0;
        std::string_view name;
        TermId point = no_term;
    };

    Problem problem;  ///< As it was read, since terms are numbered anew where givens are freed.
    std::vector<Claim> claims{};
    std::vector<Locus> loci{};
};

/// `--set name=value`
struct Setting {
    std::string name;
    std::string value;
};

/// Throws BadInput with every error of the file.
Problem read_problem(Source source, const std::vector<Setting>& settings = {});

}  // namespace gcs::core

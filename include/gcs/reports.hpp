// What the command prints, written to any stream. Each throws an Error for bad input. Whether the
// stream took it all is for the caller to check.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "gcs/options.hpp"

namespace gcs {

struct Result {
    enum class Outcome { done, no_figure, undecided };

    Outcome outcome = Outcome::done;
    std::string remarks{};  ///< Why there is no figure, where the report has no room to say so.
};

struct SolutionsReport {
    bool json = false;
    std::optional<std::size_t> limit = 8;  ///< Without one, all are listed.
    bool count = false;                    ///< Counts with the large budget.
    int digits = 0;                        ///< If not 0, so many correct ones.
    bool exact = false;
    bool certify = false;
    bool constructible = false;  ///< Decides whether ruler and compass can build the solutions.
};

struct CheckReport {
    bool json = false;
};

enum class Tools { both, ruler, compass };

struct StepsReport {
    enum class Format { text, gcs, markdown, latex, c };

    Format format = Format::text;
    bool ruler_compass = false;  ///< `gcs` needs it, and `c` rules it out.
    // Each of these two implies `ruler_compass`.
    bool shortest = false;  ///< Searches some seconds for fewer strokes.
    Tools tools = Tools::both;
    // These two follow the steps, and rule out strokes and `c`.
    bool proof = false;    ///< Why the figure meets each line of the problem.
    bool discuss = false;  ///< For which values there are solutions, and how many.
};

struct Drawing {
    enum class Format { svg, tex, tikz, dxf, html, ggb, pdf, png, obj, stl, xyz };
    /// All but the first are for pictures: svg, tex, tikz, pdf and png.
    enum class View { solution, step, sheet, gallery, worksheet };
    enum class Paper { a4, letter };

    Format format = Format::svg;
    View view = View::solution;
    std::size_t solution = 1;
    std::uint32_t step = 1;
    /// Puts the figure on it at true scale, in svg, pdf or png. A worksheet, and one figure in pdf,
    /// are on A4 unless this says otherwise.
    std::optional<Paper> paper{};
    // As in a StepsReport, for a picture.
    bool ruler_compass = false;
    bool shortest = false;
    Tools tools = Tools::both;
    /// A figure of space is seen from this longitude and latitude, in degrees.
    std::optional<std::array<double, 2>> eye{};
};

/// `count` evenly spaced values of a param or a handle, both ends included.
struct Variation {
    std::string name;
    double from = 0;
    double to = 0;
    std::uint64_t count = 2;
};

struct Sweep {
    std::vector<Variation> variations;
};

Result write(std::ostream& out, const Problem& problem, const SolutionsReport& report,
             const Options& options = {});
Result write(std::ostream& out, const Problem& problem, const CheckReport& report,
             const Options& options = {});
Result write(std::ostream& out, const Problem& problem, const StepsReport& report,
             const Options& options = {});
/// Without a figure, dxf, obj, stl and xyz are left empty.
Result write(std::ostream& out, const Problem& problem, const Drawing& drawing,
             const Options& options = {});
/// As CSV.
Result write(std::ostream& out, const Problem& problem, const Sweep& sweep,
             const Options& options = {});

/// Each of the options' rules, with its sentence.
void write_rules(std::ostream& out, const Options& options = {});
/// Tests a file's rules on random figures, and returns whether all hold.
bool check_rules(std::ostream& out, const Text& file, const Options& options = {});

}  // namespace gcs

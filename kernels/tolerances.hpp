// When two numbers count as one. Each tolerance is a share of a scale, mostly the figure's size.
#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace gcs::core {

/// A constraint holds when it is off by less. A sign this close is settled at higher precision.
inline constexpr double tolerance = 1e-9;

namespace tolerances {

/// What a few operations lose of a double's 16 digits. An iteration that is this close is done.
inline constexpr double last_digits = 1e-13;
/// What a formula's inputs have lost by the time that it asks for a sign.
inline constexpr double noise = 1e-12;
/// The same where there is no higher precision to turn to: in live figures, C, the page and print.
inline constexpr double bare_noise = 1e-11;
/// What a long chain of steps or strokes loses, and still a tenth of a constraint's tolerance.
inline constexpr double drift = 1e-10;
/// Where two roots meet, a number keeps about half its digits.
inline constexpr double half_digits = 1e-7;
/// Points or numbers that are closer look alike to a reader, and to GeoGebra's commands.
inline constexpr double alike = 1e-6;
/// The step of a difference quotient that is to be a smooth function's derivative.
inline constexpr double nudge = 1e-6;
/// Dividing by less leaves too few digits for `tolerance`. So a smaller pivot is taken for
/// singular, and no figure for smaller than this share of its distance from the origin.
inline constexpr double least_divisor = 1e-5;

/// A figure that is this many of its sizes from the origin has lost digits that matter.
inline constexpr double remote = 300;

/// For generated C and the page's scripts.
inline constexpr auto by_name =
    std::to_array<std::pair<std::string_view, double>>({{"last_digits", last_digits},
                                                        {"bare_noise", bare_noise},
                                                        {"drift", drift},
                                                        {"half_digits", half_digits},
                                                        {"alike", alike},
                                                        {"nudge", nudge},
                                                        {"least_divisor", least_divisor}});

}  // namespace tolerances

}  // namespace gcs::core

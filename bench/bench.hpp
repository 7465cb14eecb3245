// What the benchmark's sections share: their register, a stopwatch and Markdown tables.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace gcs::bench {

struct Options {
    std::filesystem::path problems;  ///< It holds sketches/ and rescaled/, or is empty.
};

/// A constant of this type, in any file of this folder, adds a section.
struct Section {
    /// Sections run in the order of their ranks, unless the command line names some.
    Section(std::string name, int rank, std::function<void(const Options&)> run);
};

struct Stopwatch {
    /// Processor time is deaf to other programs, but adds up the time of all threads.
    enum class Clock { processor, wall } clock = Clock::processor;
    double patience = 0.3;  ///< Runs are repeated until they have taken this many seconds,
    int least_runs = 1;     ///< and are at least so many.
};

/// The least time of `work`, in seconds. Reading the clock takes up to a microsecond, so shorter
/// work must loop by itself. `prepare` comes before each run, and is not timed.
double least_time(const std::function<void()>& work, const Stopwatch& stopwatch = {},
                  const std::function<void()>& prepare = {});

/// The least result of each measurement, taken in turn so many times. A shared machine's speed
/// drifts over seconds, which would otherwise go into their ratios.
std::vector<double> least_in_turn(const std::vector<std::function<double()>>& measurements,
                                  int rounds);

/// Keeps the compiler from dropping the work that gave `value`.
template <class T>
void keep(const T& value) {
    asm volatile("" : : "r"(&value) : "memory");
}

void print_header(const std::vector<std::string>& cells);
void print_row(const std::vector<std::string>& cells);

std::string time_text(double seconds);      ///< "12.3 ms"
std::string ratio_text(double ratio);       ///< "4.5", "1,200"
std::string count_text(std::size_t count);  ///< "100,000"

}  // namespace gcs::bench

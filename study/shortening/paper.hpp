// Curves with all their crossings, on which a stroke is tried and taken back in a microsecond.
// Its figure has about the size 1.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "study/strokes/sampled.hpp"

namespace gcs::core::strokes {

using Index = std::int32_t;
inline constexpr Index no_index = -1;

/// Finds items by a number that is known up to rounding. They leave in the order of a stack.
class NumberStack {
public:
    void push(double number);
    void shrink_to(Index size);
    [[nodiscard]] Index size() const { return static_cast<Index>(entries_.size()); }
    [[nodiscard]] double operator[](Index item) const { return entries_[item].number; }
    /// The latest item with this number.
    [[nodiscard]] Index find(double number) const;

private:
    struct Entry {
        double number = 0;
        Index next = no_index;
    };
    static constexpr std::size_t buckets = std::size_t{1} << 14U;
    static std::size_t bucket_of(double number);

    std::vector<Index> heads_ = std::vector(buckets, no_index);
    std::vector<Entry> entries_;
};

/// A line has a unit normal `at` and the offset `size`, and a circle its centre and radius.
struct Curve {
    bool is_line = false;
    Spot at;
    double size = 0;

    [[nodiscard]] bool holds(const Spot& point) const;
    [[nodiscard]] bool is(const Curve& other) const;
};

/// The line through two points, or the circle about a point with one of the paper's widths.
struct Pass {
    Curve curve;
    Index first = no_index;
    Index second = no_index;
    bool is_drawn = true;  ///< If not, nothing crosses it.
};

class Paper {
public:
    /// Where two curves cross, or with neither a point that was there from the start.
    struct Crossing {
        Spot at;
        std::array<Index, 2> curves{no_index, no_index};
    };
    /// Which crossings count, besides the familiar ones.
    enum class Crossings : std::uint8_t { none, clear, all };
    struct State {
        Index points = 0;
        Index passes = 0;
        Index widths = 0;
    };

    Paper(std::span<const Spot> familiar, Crossings wanted)
        : familiar_(familiar), wanted_(wanted) {}

    [[nodiscard]] std::span<const Crossing> points() const { return points_; }
    [[nodiscard]] std::span<const Pass> passes() const { return passes_; }
    /// The squares of all different distances.
    [[nodiscard]] const NumberStack& widths() const { return widths_; }
    /// The two points of a width. For one that is given, `no_index` and its tag.
    [[nodiscard]] const std::array<Index, 2>& ends(Index width) const { return ends_[width]; }
    /// Whether it has been too full to take a crossing.
    [[nodiscard]] bool has_overflowed() const { return has_overflowed_; }

    void add_point(const Crossing& point);
    void add_width(double square, const std::array<Index, 2>& ends);
    void draw(const Pass& pass);
    [[nodiscard]] State state() const;
    void restore(const State& state);

    [[nodiscard]] Index find(const Spot& point) const;
    [[nodiscard]] Index find(const Curve& curve) const;
    [[nodiscard]] Pass line(Index first, Index second) const;
    [[nodiscard]] Pass circle(Index center, Index width) const;
    /// Appends the crossings of two curves that count.
    void cross(const Curve& a, const Curve& b, std::vector<Spot>& found) const;

    /// Roughly the inner loops' rounds so far. Its users add theirs.
    mutable std::int64_t work = 0;

private:
    std::span<const Spot> familiar_;
    Crossings wanted_;
    std::vector<Crossing> points_;
    std::vector<Pass> passes_;
    NumberStack widths_;
    std::vector<std::array<Index, 2>> ends_;
    std::vector<Spot> scratch_;
    bool has_overflowed_ = false;
};

inline double square_of(const Spot& vector) {
    return dot(vector, vector);
}

}  // namespace gcs::core::strokes

#include "present/scene/labels.hpp"

#include <numbers>

#include "present/formats/escaping.hpp"

namespace gcs::core {

namespace {

/// How much ink lies in each small cell of an area.
class InkMap {
public:
    explicit InkMap(const Rect& area)
        : area_(area),
          columns_(cell(area.high.x - area.low.x) + 1),
          rows_(cell(area.high.y - area.low.y) + 1),
          cells_(static_cast<std::size_t>(columns_) * static_cast<std::size_t>(rows_)) {}

    void add(const Mark& mark) {
        const std::uint8_t weight = mark.pen == &pen_of(Style::helper) ? 2 : 6;
        if (mark.type == Mark::Type::dot) {
            const Place reach{mark.radius, mark.radius};
            fill({mark.places[0] - reach, mark.places[0] + reach}, dot_weight);
        } else if (mark.type == Mark::Type::circle || mark.type == Mark::Type::arc) {
            const double sweep = mark.type == Mark::Type::circle ? 360 : mark.sweep;
            const int count = static_cast<int>(mark.radius * sweep * std::numbers::pi / 180) + 1;
            for (int part = 0; part <= count; ++part) {
                const Place at = mark.at_angle(mark.start + sweep * part / count);
                fill({at, at}, weight);
            }
        } else {
            for (std::size_t end = 1; end < mark.places.size(); ++end) {
                const Place way = mark.places[end] - mark.places[end - 1];
                const int count = static_cast<int>(norm(way)) + 1;
                for (int part = 0; part <= count; ++part) {
                    const Place at =
                        mark.places[end - 1] + scaled(way, static_cast<double>(part) / count);
                    fill({at, at}, weight);
                }
            }
        }
    }

    void add_label(const Rect& box) { fill(box, taken); }

    /// Nothing if a label is there.
    [[nodiscard]] std::optional<int> ink_in(const Rect& box) {
        int total = 0;
        const bool is_free = all_cells(box, [&](std::uint8_t ink) {
            total += ink;
            return ink != taken;
        });
        return is_free ? std::optional(total) : std::nullopt;
    }

private:
    static constexpr std::uint8_t dot_weight = 40;
    static constexpr std::uint8_t taken = 255;

    static int cell(double length) { return static_cast<int>(std::floor(length / 1.5)); }

    template <class Visit>
    bool all_cells(const Rect& box, Visit visit) {
        const int last_row = std::min(rows_ - 1, cell(box.high.y - area_.low.y));
        const int last_column = std::min(columns_ - 1, cell(box.high.x - area_.low.x));
        for (int row = std::max(0, cell(box.low.y - area_.low.y)); row <= last_row; ++row) {
            for (int column = std::max(0, cell(box.low.x - area_.low.x)); column <= last_column;
                 ++column) {
                if (!visit(
                        cells_[static_cast<std::size_t>(row) * static_cast<std::size_t>(columns_) +
                               static_cast<std::size_t>(column)])) {
                    return false;
                }
            }
        }
        return true;
    }

    void fill(const Rect& box, std::uint8_t weight) {
        all_cells(box, [&](std::uint8_t& ink) {
            ink = std::max(ink, weight);
            return true;
        });
    }

    Rect area_;
    int columns_;
    int rows_;
    std::vector<std::uint8_t> cells_;
};

/// The box of this size whose edge is `gap` from the anchor, in its direction.
Rect box_beside(const Anchor& anchor, const Place& half, double gap) {
    const double to_edge = std::min(half.x / std::max(abs(anchor.way.x), tolerance),
                                    half.y / std::max(abs(anchor.way.y), tolerance));
    // Beside a line, the whole box must clear it, and not just the point of its edge that faces it.
    const double to_corner = half.x * abs(anchor.way.x) + half.y * abs(anchor.way.y);
    const Place center = op::LayOff::apply(
        anchor.place, gap + (anchor.footing == Anchor::Footing::on_line ? to_corner : to_edge),
        anchor.way);
    return {center - half, center + half};
}

struct Spot {
    Rect box;
    const Anchor* anchor = nullptr;
    double gap = 0;
    double cost = std::numeric_limits<double>::infinity();
};

constexpr double gap_for_leader = 15;

bool can_lead(const Anchor& anchor, double gap, InkMap& ink) {
    for (int reach = 3; anchor.footing != Anchor::Footing::off_object && reach < gap; reach += 3) {
        const Place at = op::LayOff::apply<double>(anchor.place, reach, anchor.way);
        if (!ink.ink_in({at, at})) {
            return false;
        }
    }
    return anchor.footing != Anchor::Footing::off_object;
}

Spot best_spot(const WantedLabel& label, const Rect& area, InkMap& ink) {
    const Text& text = label.text;
    const auto [letter, subscript] =
        text.type == Text::Type::name
            ? with_subscript(text.text)
            : std::pair<std::string_view, std::string_view>(text.text, "");
    const Place half{
        (text_width(letter, text.size) + text_width(subscript, 0.72 * text.size)) / 2 + 1,
        Text::height * text.size / 2};
    Spot best;
    for (const double gap : {3.0, 6.0, 10.0, 17.0, 26.0, 38.0, 54.0}) {
        const double distance_cost = 1.5 * gap + (gap > gap_for_leader ? 25 : 0);
        for (const Anchor& anchor : label.anchors) {
            const Rect box = box_beside(anchor, half, gap);
            const std::optional<int> covered =
                distance_cost + anchor.penalty < best.cost && area.holds(box) ? ink.ink_in(box)
                                                                              : std::nullopt;
            if (covered && distance_cost + anchor.penalty + 2 * *covered < best.cost &&
                (gap < gap_for_leader || can_lead(anchor, gap, ink))) {
                best = {box, &anchor, gap, distance_cost + anchor.penalty + 2 * *covered};
            }
        }
    }
    return best;
}

}  // namespace

double text_width(std::string_view text, double size) {
    const auto among = [](char32_t code, std::u32string_view set) {
        return set.find(code) != std::u32string_view::npos;
    };
    double width = 0;
    for (const char32_t code : characters_of(text)) {
        width += among(code, U" .,:;'!|ijlft()[]-rI")       ? 0.34
                 : among(code, U"MWm@%&_") || code > 0x2000 ? 1.0
                 : (code >= 'A' && code <= 'Z') || code == 'w' ||
                         (code > 0x7F && code < 0xDF && code != U'°') || code > 0x17F
                     ? 0.75
                 : among(code, U"=+<>^") ? 0.6
                                         : 0.51;
    }
    return width * size;
}

std::size_t place_labels(std::vector<WantedLabel> labels, const Rect& area, std::size_t first_mark,
                         Picture& picture) {
    InkMap ink(area);
    for (const Mark& mark : std::span(picture.marks).subspan(first_mark)) {
        ink.add(mark);
    }
    std::stable_sort(labels.begin(), labels.end(),
                     [](const WantedLabel& a, const WantedLabel& b) { return a.rank < b.rank; });
    std::size_t left_out = 0;
    for (WantedLabel& label : labels) {
        const Spot spot = best_spot(label, area, ink);
        // Buried in lines, a label could not be read, and would hide them.
        constexpr double unreadable = 900;
        if (spot.cost > unreadable) {
            ++left_out;
            continue;
        }
        if (spot.gap > gap_for_leader) {
            const Anchor& anchor = *spot.anchor;
            Mark leader{Mark::Type::line,
                        label.pen,
                        {op::LayOff::apply(anchor.place, 3.0, anchor.way),
                         op::LayOff::apply(anchor.place, spot.gap, anchor.way)}};
            leader.weight = Weight::thin;
            ink.add(leader);
            picture.marks.push_back(std::move(leader));
        }
        ink.add_label(spot.box);
        label.text.box = spot.box;
        picture.texts.push_back(std::move(label.text));
    }
    return left_out;
}

}  // namespace gcs::core

// The part of Checker that knows the declared figures, and so what `∠B` or "the median from A" is.
#include <algorithm>

#include "dsl/reading/checker.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

using Corner = std::array<Operand, 3>;

Corner corner_in(std::span<const Operand> corners, std::size_t place) {
    const std::size_t count = corners.size();
    return {corners[place], corners[(place + 1) % count], corners[(place + count - 1) % count]};
}

Mistake doubt_of(const Operand& corner, std::span<const Corner> ways, bool in_triangle) {
    const auto written = [&](const Corner& way) {
        return fmt::format("`{}{}{}{}`", in_triangle ? "△" : "∠", way[2].text, way[0].text,
                           way[1].text);
    };
    return {corner.text, ways.empty()
                             ? say(in_triangle ? "no_triangle_at" : "no_figure_at", corner.text)
                             : say("two_figures_at", corner.text,
                                   say("or", written(ways[0]), written(ways[1])))};
}

}  // namespace

void Checker::add_outline(std::span<const Operand> corners) {
    for (std::size_t place = 0; place < corners.size() && dialect_ == Dialect::textbook; ++place) {
        places_in_outlines_.emplace(corners[place].term, std::pair(outlines_.size(), place));
    }
    outlines_.push_back({{corners.begin(), corners.end()}, terms_.line()});
}

/// Up to two that differ.
std::vector<Corner> Checker::corners_at(const Operand& corner, bool in_triangle) const {
    std::vector<Corner> ways;
    for (auto [at, end] = places_in_outlines_.equal_range(corner.term);
         at != end && ways.size() < 2; ++at) {
        const std::vector<Operand>& corners = outlines_[at->second.first].corners;
        const Corner way = corner_in(corners, at->second.second);
        if ((!in_triangle || corners.size() == 3) &&
            (ways.empty() || std::minmax(way[1].term, way[2].term) !=
                                 std::minmax(ways[0][1].term, ways[0][2].term))) {
            ways.insert(ways.begin(), way);
        }
    }
    return ways;
}

std::optional<Corner> Checker::corner_of(const Operand& corner, Args others, bool in_triangle) {
    has_read_points_side_by_side = true;
    const auto own = std::ranges::find(others, corner.term, &Operand::term);
    if (others.size() == 2 && own == others.end()) {
        return Corner{corner, others[0], others[1]};
    }
    if (own != others.end() && others.size() >= 3 && (!in_triangle || others.size() == 3)) {
        return corner_in(others, static_cast<std::size_t>(own - others.begin()));
    }
    if (others.size() > 1 || (others.size() == 1 && own == others.end())) {
        report(corner.text, say("not_a_corner", corner.text));
        return std::nullopt;
    }
    const std::vector<Corner> ways = corners_at(corner, in_triangle);
    if (ways.size() != 1) {
        mistakes_.push_back(doubt_of(corner, ways, in_triangle));
        return std::nullopt;
    }
    lone_corners_.push_back({corner, in_triangle, terms_.line()});
    return Corner{corner, ways[0][1], ways[0][2]};
}

std::vector<std::pair<int, Mistake>> Checker::doubtful_corners() const {
    std::vector<std::pair<int, Mistake>> doubts;
    for (const auto& [corner, in_triangle, line] : lone_corners_) {
        if (const std::vector<Corner> ways = corners_at(corner, in_triangle); ways.size() > 1) {
            doubts.emplace_back(line, doubt_of(corner, ways, in_triangle));
        }
    }
    return doubts;
}

Operand Checker::call_at_corner(const Form& form, Args points) {
    const bool has_foot = form.corner == Form::Corner::with_foot;
    if (has_foot && points.size() < 2) {
        return faulty(points[0].text, say("line_has_two"));
    }
    const auto corner =
        corner_of(points[0], points.subspan(has_foot ? 2 : 1), form.corner != Form::Corner::middle);
    if (!corner) {
        return {};
    }
    const auto [own, next, before] = *corner;

    return has_foot ? form.expand(terms_, std::array{own, next, before, points[1]})
           : form.corner == Form::Corner::middle
               ? form.expand(terms_, std::array{before, own, next})
               : form.expand(terms_, *corner);
}

Operand Checker::call_for_figure(const Token& token, const Form& form, Args corners) {
    if (!form.accepts(corners)) {
        return faulty(token.text, say(form.repeats_last ? "too_few_corners" : "other_corners",
                                      form.params.size(), corners.size()));
    }
    std::set<TermId> seen;
    for (const Operand& corner : corners) {
        if (!seen.insert(corner.term).second) {
            return faulty(corner.text, say("corner_twice", corner.text));
        }
    }
    if (form.faces == nullptr) {
        add_outline(corners);
    } else if (form.name == "prism" && corners.size() % 2 != 0) {
        return faulty(token.text, say("prism_corners"));
    } else {
        for (const std::vector<std::size_t>& places : form.faces(corners)) {
            std::vector<Operand> face;
            std::ranges::transform(places, std::back_inserter(face),
                                   [&](std::size_t place) { return corners[place]; });
            add_outline(face);
        }
    }
    return form.expand(terms_, corners);
}

}  // namespace gcs::core

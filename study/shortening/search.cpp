#include "study/shortening/search.hpp"

namespace gcs::core::strokes {

namespace {

/// A ruler that is laid on closer points wobbles.
constexpr double least_square = 1e-3;

/// A number that is the same for a line's two senses, and seldom for two lines through a point.
double slope_key(const Spot& way) {
    return (way.x * way.x + 1.3247 * way.x * way.y) / square_of(way);
}

double key_of(const Curve& curve) {
    return curve.is_line ? slope_key(curve.at) + curve.size * dot(curve.at, Spot{0.7549, 0.5698})
                         : curve.size + dot(curve.at, Spot{0.7549, 0.5698});
}

}  // namespace

std::optional<Pass> pass_for(const Paper& paper, const Pass& goal, Tools tools) {
    const auto points = paper.points();
    const Index center = goal.curve.is_line ? no_index : paper.find(goal.curve.at);
    if (!goal.curve.is_line && center == no_index) {
        return std::nullopt;
    }
    paper.work += std::ssize(points);
    Index first = no_index;
    for (Index at = 0; at < std::ssize(points); ++at) {
        if (!goal.curve.holds(points[at].at)) {
            continue;
        }
        if (first == no_index) {
            first = at;
        } else if (goal.curve.is_line &&
                   square_of(points[at].at - points[first].at) > least_square) {
            return Pass{goal.curve, first, at, goal.is_drawn};
        }
    }
    const Index width =
        goal.curve.is_line || (tools == Tools::ruler && !goal.is_drawn && first == no_index)
            ? no_index
            : paper.widths().find(goal.curve.size * goal.curve.size);
    return width == no_index ? std::nullopt
                             : std::optional(Pass{goal.curve, center, width, goal.is_drawn});
}

StrokeSearch::End StrokeSearch::run(int strokes, std::int64_t limit) {
    limit_ = limit;
    Open open;
    for (Index goal = 0; goal < std::ssize(goals_.curves); ++goal) {
        open.curves.push_back(goal);
    }
    for (Index goal = 0; goal < std::ssize(goals_.points); ++goal) {
        open.points.push_back(goal);
    }
    return descend(std::move(open), strokes, 0, {}) ? End::found
           : paper_.work >= limit                   ? End::out_of_work
                                                    : End::none;
}

void StrokeSearch::draw_goals(Open& open) {
    for (auto* goal = open.curves.begin(); goal != open.curves.end();) {
        if (const std::optional<Pass> pass =
                pass_for(paper_, goals_.curves[*goal], repertoire_.tools)) {
            paper_.draw(*pass);
            open.curves.erase(goal);
            goal = open.curves.begin();
        } else {
            ++goal;
        }
    }
    const auto is_there = [&](Index goal) { return paper_.find(goals_.points[goal]) != no_index; };
    open.points.erase(std::remove_if(open.points.begin(), open.points.end(), is_there),
                      open.points.end());
}

/// Of the two that must cross in a point, those that are neither drawn nor a goal.
int StrokeSearch::curves_lacking(const Spot& point, const Open& open) const {
    int lacking = 2;
    for (const Pass& pass : paper_.passes()) {
        lacking -= pass.is_drawn && pass.curve.holds(point) ? 1 : 0;
    }
    for (const Index goal : open.curves) {
        lacking -= goals_.curves[goal].is_drawn && goals_.curves[goal].curve.holds(point) ? 1 : 0;
    }
    paper_.work += std::ssize(paper_.passes()) + std::ssize(open.curves);
    return lacking;
}

/// A last stroke must mark a goal, or a point of one: where that crosses a curve that is drawn.
std::vector<Spot> StrokeSearch::helpful_points(const Open& open) const {
    std::vector<Spot> found;
    for (const Index goal : open.points) {
        found.push_back(goals_.points[goal]);
    }
    for (const Index goal : open.curves) {
        const Curve& curve = goals_.curves[goal].curve;
        if (curve.is_line || paper_.find(curve.at) != no_index) {
            for (const Pass& pass : paper_.passes()) {
                if (pass.is_drawn) {
                    paper_.cross(pass.curve, curve, found);
                }
            }
        }
    }
    std::erase_if(found, [&](const Spot& point) { return paper_.find(point) != no_index; });
    return found;
}

void StrokeSearch::add_passes_through(const Spot& point, std::vector<Pass>& passes) {
    const auto points = paper_.points();
    const auto add = [&](const Pass& pass) {
        if (pass.curve.holds(point) && paper_.find(pass.curve) == no_index &&
            std::ranges::none_of(passes,
                                 [&](const Pass& other) { return other.curve.is(pass.curve); })) {
            passes.push_back(pass);
        }
    };
    for (Index at = 0; at < std::ssize(points); ++at) {
        const Spot way = points[at].at - point;
        if (repertoire_.tools != Tools::compass) {
            const double slope = square_of(way) > tolerance ? slope_key(way) : 0;
            if (const Index other = slopes_.find(slope); other != no_index) {
                add(paper_.line(other, at));
            }
            slopes_.push(slope);
        }
        if (repertoire_.tools != Tools::ruler) {
            if (const Index width = paper_.widths().find(square_of(way)); width != no_index) {
                add(paper_.circle(at, width));
            }
        }
    }
    slopes_.shrink_to(0);
    paper_.work += 10 * std::ssize(points);
}

void StrokeSearch::offer(const Pass& pass) {
    paper_.work += 8;
    const double key = key_of(pass.curve);
    if (const Index twin = candidate_keys_.find(key);
        twin == no_index || !candidates_[twin].curve.is(pass.curve)) {
        candidate_keys_.push(key);
        candidates_.push_back(pass);
    }
}

/// Adds those that need a point or a width that is new since `listed`.
void StrokeSearch::list_candidates(const Paper::State& listed) {
    const auto points = paper_.points();
    const NumberStack& widths = paper_.widths();
    const bool has_compass = repertoire_.tools != Tools::ruler;
    for (Index second = listed.points; second < std::ssize(points); ++second) {
        for (Index first = 0; first < second; ++first) {
            if (repertoire_.tools != Tools::compass) {
                offer(paper_.line(first, second));
            }
            const Index width = widths.find(square_of(points[first].at - points[second].at));
            if (has_compass && width != no_index) {
                offer(paper_.circle(first, width));
                offer(paper_.circle(second, width));
            }
        }
    }
    // The given widths come first, and are there to be carried.
    for (Index width = 0; has_compass && width < widths.size() && paper_.work < limit_ &&
                          (repertoire_.carries || paper_.ends(width)[0] == no_index);
         ++width) {
        for (Index center = width < listed.widths ? listed.points : 0; center < std::ssize(points);
             ++center) {
            offer(paper_.circle(center, width));
        }
    }
}

bool StrokeSearch::descend(Open open, int strokes, std::size_t first_candidate,
                           Paper::State listed) {
    paper_.work += 40;
    draw_goals(open);
    if (open.curves.empty() && open.points.empty()) {
        return accept_();
    }
    int most_lacking = 0;
    std::vector<Spot> aims;
    for (const Index goal : strokes == 0 ? decltype(open.points)() : open.points) {
        if (const int lacking = curves_lacking(goals_.points[goal], open); lacking > most_lacking) {
            most_lacking = lacking;
            aims = {goals_.points[goal]};
        }
    }
    if (strokes == 0 || most_lacking > strokes) {
        return false;
    }
    const Paper::State state = paper_.state();
    const auto leads_on = [&](const Pass& pass, std::size_t next_candidate, Paper::State since) {
        paper_.draw(pass);
        const bool found = descend(open, strokes - 1, next_candidate, since);
        paper_.restore(state);
        return found;
    };
    const auto lacks_radius = [&](Index goal) {
        const Curve& curve = goals_.curves[goal].curve;
        return !curve.is_line && paper_.find(curve.at) != no_index;
    };
    if (most_lacking == strokes ||
        (strokes == 1 &&
         !(repertoire_.is_exhaustive && std::ranges::any_of(open.curves, lacks_radius)))) {
        std::vector<Pass> passes;
        for (const Spot& aim : most_lacking == strokes ? aims : helpful_points(open)) {
            add_passes_through(aim, passes);
        }
        return std::ranges::any_of(passes, [&](const Pass& pass) {
            return paper_.work < limit_ && leads_on(pass, first_candidate, listed);
        });
    }
    const std::size_t count = candidates_.size();
    list_candidates(listed);
    bool found = false;
    for (std::size_t at = first_candidate;
         !found && at < candidates_.size() && paper_.work < limit_; ++at) {
        const Pass pass = candidates_[at];
        found = paper_.find(pass.curve) == no_index && leads_on(pass, at + 1, state);
    }
    candidates_.resize(count);
    candidate_keys_.shrink_to(static_cast<Index>(count));
    return found;
}

}  // namespace gcs::core::strokes

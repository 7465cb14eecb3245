#include "study/strokes/sheet.hpp"

#include "kernels/formulas/curves.hpp"

namespace gcs::core::strokes {

namespace {

using Type = Stroke::Type;

/// Of the points on one line, or the circles about one point: choosing among them takes constant
/// time.
constexpr std::size_t most_remembered = 16;

}  // namespace

Spot Sheet::spot(Id point, Sample s) const {
    return std::get<Spot>(shapes_[point][s]);
}

Line<double> Sheet::line(Id id, Sample s) const {
    return std::get<Line<double>>(shapes_[id][s]);
}

Circle<double> Sheet::circle(Id id, Sample s) const {
    return std::get<Circle<double>>(shapes_[id][s]);
}

Aim Sheet::way(const Ray& ray, Sample s) const {
    const Aim along = line(ray.line, s).along;
    return ray.reversed ? Aim{-along.x, -along.y} : along;
}

Sampled<double> Sheet::width(const Span& span) const {
    return sampled([&](Sample s) {
        return span.param != no_name ? abs(params_.at(span.param)[s])
                                     : norm(spot(span.to, s) - spot(span.from, s));
    });
}

Span Sheet::radius(Id circle) const {
    const Stroke& stroke = strokes_[circle];
    return stroke.type == Type::circle ? Span{stroke.operands[0], stroke.operands[1]}
                                       : Span{stroke.operands[1], stroke.operands[2], stroke.param};
}

std::span<const Id> Sheet::circles_about(Id center) const {
    const auto circles = circles_about_.find(center);
    return circles == circles_about_.end() ? std::span<const Id>() : circles->second;
}

Ray Sheet::ray(Id line, const Aim& toward) const {
    return {line, dot(way({line}), toward) < 0};
}

bool Sheet::lies_on(Id point, Id line) const {
    return always(
        [&](Sample s) { return abs(offset(spot(point, s), this->line(line, s))) <= noise(); });
}

/// A number that equal shapes share, and others seldom do.
double Sheet::key_of(const Value<double>& value) const {
    constexpr Spot weights{0.7548776662, 0.5698402910};
    if (const auto* line = std::get_if<Line<double>>(&value)) {
        return dot(op::Foot::apply(layout_.margin, *line), weights);
    }
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        return dot(circle->center, weights) + 0.4301597090 * abs(circle->radius);
    }
    return dot(std::get<Spot>(value), weights);
}

Id Sheet::find(const Shape& shape) const {
    const double key = key_of(shape[1]);
    const double window = 20 * noise();
    for (auto entry = by_key_.lower_bound(key - window);
         entry != by_key_.end() && entry->first <= key + window; ++entry) {
        const Shape& drawn = shapes_[entry->second];
        if (drawn[0].index() == shape[0].index() && always([&](Sample s) {
                return gap_between(shape[s], drawn[s], layout_.size) <= noise();
            })) {
            return entry->second;
        }
    }
    return no_stroke;
}

Id Sheet::add(Stroke stroke, const Shape& shape) {
    const auto id = static_cast<Id>(strokes_.size());
    stroke.value = shape[0];
    stroke.step = step_;
    strokes_.push_back(stroke);
    shapes_.push_back(shape);
    if (const double key = key_of(shape[1]); std::isfinite(key)) {
        by_key_.emplace(key, id);
    }
    if (kind_of(stroke.value) == Kind::circle &&
        circles_about(center(id)).size() < most_remembered) {
        circles_about_[center(id)].push_back(id);
    }
    return id;
}

Id Sheet::find_or_add(const Stroke& stroke, const Shape& shape) {
    const Id drawn = find(shape);
    return drawn != no_stroke ? drawn : add(stroke, shape);
}

void Sheet::note_incidence(Id point, Id curve) {
    if (kind_of(shapes_[curve][0]) != Kind::line) {
        return;
    }
    // The oldest half stays.
    std::vector<Id>& points = points_on_[curve];
    if (std::find(points.begin(), points.end(), point) == points.end()) {
        if (points.size() == most_remembered) {
            points.erase(points.begin() + most_remembered / 2);
        }
        points.push_back(point);
    }
}

Id Sheet::given_point(const Sampled<Spot>& place) {
    return add({Type::given_point}, shape_of([&](Sample s) { return place[s]; }));
}

Id Sheet::mark(const Spot& place, const Purpose& purpose) {
    Stroke stroke{Type::free_point};
    stroke.purpose = purpose;
    return find_or_add(stroke, {place, place, place});
}

Id Sheet::any_point(const Spot& near, double reach) {
    // Odd last digits keep it off the round places where a figure's own points tend to be.
    const double per_length = std::pow(10.0, 2 - std::floor(std::log10(reach)));
    const auto snapped = [&](double x, double digit) {
        return (10 * round(x * per_length) + digit) / (10 * per_length);
    };
    return mark({snapped(near.x, 3), snapped(near.y, 7)}, {});
}

Span Sheet::given_length(double length) {
    const auto known = given_lengths_.lower_bound(length * (1 - tolerances::last_digits));
    if (known != given_lengths_.end() && known->first <= length * (1 + tolerances::last_digits)) {
        return known->second;
    }
    constexpr std::size_t rows = 24;
    const std::size_t column = given_lengths_.size() / rows;
    const auto row = static_cast<double>(given_lengths_.size() % rows);
    const Id from =
        mark(margin() + scaled(Spot{static_cast<double>(column) / 64, -row / 12}, unit()), {});
    return {from, given_length_from(from, length)};
}

Id Sheet::given_length_from(Id start, double length) {
    const Id end = mark(spot(start) + Spot{length, 0},
                        {"given_length", {start, no_stroke, no_stroke}, length});
    given_lengths_[length] = {start, end};
    return end;
}

Id Sheet::copy_point(const Sheet& other, Id point) {
    Stroke stroke{other[point].type};
    stroke.purpose = other[point].purpose;
    if (Id& start = stroke.purpose.about[0]; start != no_stroke) {
        start = copy_point(other, start);
    }
    return find_or_add(stroke, other.shape(point));
}

Id Sheet::join(Id a, Id b) {
    const Id id =
        find_or_add({Type::line, {a, b, no_stroke}}, shape_of([&](Sample s) {
                        return Line<double>{spot(a, s), core::unit(spot(b, s) - spot(a, s))};
                    }));
    note_incidence(a, id);
    note_incidence(b, id);
    return id;
}

Id Sheet::axis(Id point, NameId angle) {
    const Id id = find_or_add(
        {Type::axis, {point, no_stroke, no_stroke}, angle}, shape_of([&](Sample s) {
            return op::Axis::apply(spot(point, s), angle == no_name ? 0 : params_.at(angle)[s]);
        }));
    note_incidence(point, id);
    return id;
}

Id Sheet::draw_circle(Id center, const Span& radius) {
    Stroke stroke{Type::carried_circle, {center, radius.from, radius.to}, radius.param};
    if (radius.param != no_name) {
        stroke.type = Type::param_circle;
    } else if (radius.from == center || radius.to == center) {
        stroke = {Type::circle,
                  {center, radius.from == center ? radius.to : radius.from, no_stroke}};
    }
    const Sampled<double> widths = width(radius);
    return find_or_add(stroke, shape_of([&](Sample s) {
                           return Circle<double>{spot(center, s), widths[s]};
                       }));
}

Id Sheet::meet(Id a, Id b, std::size_t side) {
    const auto both = sampled([&](Sample s) { return crossings(shapes_[a][s], shapes_[b][s]); });
    Stroke stroke{Type::intersection, {a, b, no_stroke}};
    stroke.hint = hint_for(both, side);
    const Id id = find_or_add(stroke, shape_of([&](Sample s) { return both[s][side]; }));
    note_incidence(id, a);
    note_incidence(id, b);
    return id;
}

Id Sheet::meet_at(Id a, Id b, const Sampled<Spot>& target) {
    double lead = 0;
    for (Sample s = 0; s < sample_count; ++s) {
        const auto both = crossings(shapes_[a][s], shapes_[b][s]);
        lead += norm(both[0] - target[s]) - norm(both[1] - target[s]);
    }
    return meet(a, b, lead > 0 ? 1 : 0);
}

Id Sheet::meet_again(Id a, Id b, Id known) {
    const auto both = crossings(shapes_[a][0], shapes_[b][0]);
    return meet(a, b, norm(both[0] - spot(known)) < norm(both[1] - spot(known)) ? 1 : 0);
}

Id Sheet::duplicate(Id point) {
    const Id first = join(point, any_point(spot(point) + Spot{unit(), unit() / 3}, unit()));
    const Id second = join(point, any_point(spot(point) + Spot{-unit() / 3, unit()}, unit()));
    Stroke stroke{Type::intersection, {first, second, no_stroke}};
    stroke.hint = spot(point);
    return add(stroke, Shape(shapes_[point]));
}

Id Sheet::explain(Id id, const Purpose& purpose) {
    if (id + 1 == strokes_.size() && strokes_[id].step == step_ &&
        strokes_[id].type != Type::free_point &&
        std::find(purpose.about.begin(), purpose.about.end(), id) == purpose.about.end()) {
        strokes_[id].purpose = purpose;
    }
    return id;
}

Id Sheet::leave_undrawn(Id id) {
    strokes_[id].is_drawn = false;
    return id;
}

Id Sheet::deliver(Id id) {
    strokes_[id].yields = std::min(strokes_[id].yields, step_);
    return id;
}

Work Sheet::finish(std::vector<NamedStroke> names) const {
    std::vector<bool> needed(strokes_.size());
    const auto need = [&](const std::array<Id, 3>& ids) {
        for (const Id id : ids) {
            if (id != no_stroke) {
                needed[id] = true;
            }
        }
    };
    for (const NamedStroke& named : names) {
        needed[named.stroke] = true;
    }
    for (std::size_t id = strokes_.size(); id-- > 0;) {
        if (needed[id]) {
            const Stroke& stroke = strokes_[id];
            need(stroke.type == Type::free_point ? stroke.purpose.about : stroke.operands);
        }
    }
    Work kept{blank(), std::move(names)};
    std::vector<Id> moved(strokes_.size(), no_stroke);
    const auto renumber = [&](std::array<Id, 3>& ids) {
        bool all_kept = true;
        for (Id& id : ids) {
            all_kept = all_kept && (id == no_stroke || needed[id]);
            id = id == no_stroke ? id : moved[id];
        }
        return all_kept;
    };
    for (Id id = 0; id < strokes_.size(); ++id) {
        if (needed[id]) {
            moved[id] = kept.sheet.size();
            kept.sheet.shapes_.push_back(shapes_[id]);
            Stroke& stroke = kept.sheet.strokes_.emplace_back(strokes_[id]);
            renumber(stroke.operands);
            if (!renumber(stroke.purpose.about)) {
                stroke.purpose = {};
            }
        }
    }
    for (NamedStroke& named : kept.names) {
        named.stroke = moved[named.stroke];
    }
    return kept;
}

std::optional<Work> Sheet::finish_like(const Work& other, double share) {
    std::vector<NamedStroke> names = other.names;
    for (NamedStroke& named : names) {
        const Shape& wanted = other.sheet.shape(named.stroke);
        const auto found = std::ranges::find_if(shapes_, [&](const Shape& shape) {
            return shape[0].index() == wanted[0].index() && always([&](Sample s) {
                       return gap_between(wanted[s], shape[s], layout_.size) <= share * noise();
                   });
        });
        if (found == shapes_.end()) {
            return std::nullopt;
        }
        const auto id = static_cast<Id>(found - shapes_.begin());
        named.stroke = strokes_[id].type == Type::given_point &&
                               other.sheet[named.stroke].type != Type::given_point
                           ? duplicate(id)
                           : id;
    }
    return finish(std::move(names));
}

std::size_t Work::length() const {
    return static_cast<std::size_t>(std::ranges::count_if(sheet.strokes_, [](const Stroke& stroke) {
        return stroke.is_drawn && kind_of(stroke.value) != Kind::point;
    }));
}

}  // namespace gcs::core::strokes

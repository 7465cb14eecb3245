#include "study/shortening/workshop.hpp"

#include <set>

namespace gcs::core::strokes {

namespace {

using enum Stroke::Type;

/// In no special place.
constexpr Spot spare_point{0.2137, 0.6719};

}  // namespace

/// Draws what a paper has on a new sheet, each thing when it is first needed. What the old sheet
/// has too is drawn as it was, where the paper allows.
class Workshop::Copy {
public:
    Copy(const Workshop& shop, const Paper& paper)
        : sheet(shop.sheet_.blank()),
          shop_(shop),
          old_(shop.sheet_),
          paper_(paper),
          points_(paper.points().size()),
          curves_(paper.passes().size()) {
        for (Id id = old_.size(); id-- > 0;) {
            if (Entry* entry = entry_of(id)) {
                entry->old = id;
            }
        }
    }

    Sheet sheet;

    /// The counterpart of a stroke of the old sheet, if the paper has one.
    Id of(Id old) {
        const Index index = index_of(old);
        return index == no_index               ? no_stroke
               : old_.kind(old) == Kind::point ? point(index, static_cast<Index>(curves_.size()))
                                               : curve(index);
    }

private:
    struct Entry {
        Id old = no_stroke;
        Id copy = no_stroke;
    };

    [[nodiscard]] Index index_of(Id old) const {
        return old_.kind(old) == Kind::point ? paper_.find(shop_.spot(old))
                                             : paper_.find(shop_.curve(old));
    }

    Entry* entry_of(Id old) {
        const Index index = index_of(old);
        return index == no_index ? nullptr
                                 : &(old_.kind(old) == Kind::point ? points_ : curves_)[index];
    }

    /// Whether an old stroke's operands are on the paper before this curve is.
    [[nodiscard]] bool is_as_before(Id old, Index limit) const {
        return old != no_stroke && std::ranges::all_of(old_[old].operands, [&](Id operand) {
                   const Index index = operand == no_stroke ? no_index : index_of(operand);
                   return operand == no_stroke || shop_.is_start(operand) ||
                          (index != no_index &&
                           (old_.kind(operand) == Kind::point ? paper_.points()[index].curves[1]
                                                              : index) < limit);
               });
    }

    Id old_point(Id old, Index limit) {
        return shop_.is_start(old) ? sheet.copy_point(old_, old) : point(index_of(old), limit);
    }

    /// It may rest on the curves before `limit`.
    Id point(Index index, Index limit) {
        const auto [old, copy] = points_[index];
        if (copy != no_stroke) {
            return copy;
        }
        const auto [at, curves] = paper_.points()[index];
        const Spot place = shop_.center_ + scaled(at, shop_.size_);
        if (curves[0] == no_index) {
            return points_[index].copy =
                       old != no_stroke ? sheet.copy_point(old_, old) : sheet.mark(place, {});
        }
        const bool as_before = is_as_before(old, limit) && !shop_.is_start(old);
        const Id a = curve(as_before ? index_of(old_[old].operands[0]) : curves[0]);
        const Id b = curve(as_before ? index_of(old_[old].operands[1]) : curves[1]);
        const auto both = crossings(sheet.shape(a)[1], sheet.shape(b)[1]);
        const Id id = sheet.meet(a, b, norm(both[1] - place) < norm(both[0] - place) ? 1 : 0);
        return points_[index].copy = explained(id, old);
    }

    Span span(Index center, Index width, Index limit) {
        const auto points = paper_.points();
        const auto [from, to] = paper_.ends(width);
        if (from == no_index) {
            const Span& given = shop_.given_widths_[to];
            return given.param != no_name
                       ? given
                       : Span{sheet.copy_point(old_, given.from), sheet.copy_point(old_, given.to)};
        }
        for (Index at = 0; at < std::ssize(points) && points[at].curves[1] < limit; ++at) {
            if (at != center && paper_.passes()[limit].curve.holds(points[at].at) &&
                points_[at].copy != no_stroke) {
                return {point(center, limit), point(at, limit)};
            }
        }
        const Id first = point(from, limit);
        return {first, point(to, limit)};
    }

    Id curve(Index index) {
        const auto [old, copy] = curves_[index];
        if (copy != no_stroke) {
            return copy;
        }
        const Pass& pass = paper_.passes()[index];
        const bool as_before = is_as_before(old, index);
        std::array<Id, 3> own{no_stroke, no_stroke, no_stroke};
        for (std::size_t at = 0; as_before && at < own.size(); ++at) {
            const Id operand = old_[old].operands[at];
            own[at] = operand == no_stroke ? operand : old_point(operand, index);
        }
        const Id first = as_before ? own[0] : point(pass.first, index);
        Id id = no_stroke;
        if (as_before && old_[old].type == axis) {
            id = sheet.axis(first, old_[old].param);
        } else if (pass.curve.is_line) {
            id = sheet.join(first, as_before ? own[1] : point(pass.second, index));
        } else {
            id = sheet.draw_circle(first, !as_before ? span(pass.first, pass.second, index)
                                          : old_[old].type == circle
                                              ? Span{first, own[1]}
                                              : Span{own[1], own[2], old_[old].param});
        }
        return curves_[index].copy = explained(pass.is_drawn ? id : sheet.leave_undrawn(id), old);
    }

    /// What a stroke achieves stays true however it is drawn.
    Id explained(Id id, Id old) {
        Purpose purpose = old == no_stroke ? Purpose{} : old_[old].purpose;
        for (Id& about : purpose.about) {
            if (about != no_stroke && (about = sheet.find(old_.shape(about))) == no_stroke) {
                return id;
            }
        }
        return purpose.key.empty() || shop_.is_start(old) ? id : sheet.explain(id, purpose);
    }

    const Workshop& shop_;
    const Sheet& old_;
    const Paper& paper_;
    std::vector<Entry> points_;
    std::vector<Entry> curves_;
};

Workshop::Workshop(const Work& work) : work_(work), sheet_(work.sheet) {
    std::set<Id> named;
    std::vector<Circle<double>> places;
    for (const NamedStroke& entry : work.names) {
        named.insert(entry.stroke);
        if (const Kind kind = sheet_.kind(entry.stroke); kind != Kind::line) {
            places.push_back(kind == Kind::point ? Circle<double>{sheet_.spot(entry.stroke), 0}
                                                 : sheet_.circle(entry.stroke));
            center_ = center_ + scaled(places.back().center - center_,
                                       1 / static_cast<double>(places.size()));
        }
    }
    size_ = sheet_.unit() / 2;
    for (const Circle<double>& place : places) {
        size_ = std::max(size_, norm(place.center - center_) + place.radius);
    }
    for (Id id = 0; id < sheet_.size(); ++id) {
        const Stroke& stroke = sheet_[id];
        if (sheet_.kind(id) == Kind::point) {
            familiar_.push_back(spot(id));
        } else if (!named.contains(id) && stroke.type != axis) {
            helpers_.push_back(id);
        }
        if (stroke.type == param_circle) {
            given_widths_.push_back(sheet_.radius(id));
        } else if (stroke.purpose.key == "given_length") {
            given_widths_.push_back({stroke.purpose.about[0], id});
        }
    }
}

Spot Workshop::on_paper(const Spot& point) const {
    return scaled(point - center_, 1 / size_);
}

Curve Workshop::curve(Id id) const {
    if (sheet_.kind(id) == Kind::circle) {
        return {false, on_paper(sheet_.circle(id, 1).center), sheet_.circle(id, 1).radius / size_};
    }
    const Line<double> drawn = sheet_.line(id, 1);
    const Spot normal{-drawn.along.y, drawn.along.x};
    return {true, normal, dot(normal, on_paper(drawn.base))};
}

bool Workshop::is_start(Id id) const {
    return sheet_[id].type == given_point || sheet_[id].type == free_point;
}

bool Workshop::has_axis() const {
    for (Id id = 0; id < sheet_.size(); ++id) {
        if (sheet_[id].type == axis) {
            return true;
        }
    }
    return false;
}

Paper Workshop::paper(std::span<const Id> dropped, FreePoints free,
                      Paper::Crossings crossings) const {
    Paper paper(familiar_, crossings);
    for (Index at = 0; at < std::ssize(given_widths_); ++at) {
        paper.add_width(std::pow(sheet_.width(given_widths_[at])[1] / size_, 2), {no_index, at});
    }
    std::set<Id> wanted;
    for (const NamedStroke& entry : work_.names) {
        wanted.insert(entry.stroke);
    }
    for (Id id = 0; id < sheet_.size(); ++id) {
        const auto& [first, second, third] = sheet_[id].operands;
        const bool is_given_width = sheet_[id].type == carried_circle &&
                                    sheet_[third].purpose.about[0] == second && is_start(third);
        if (const std::string_view key = sheet_[id].purpose.key;
            key == "at" || key == "given_angle") {
            wanted.insert(id);
        } else if (std::ranges::count(dropped, id) == 0) {
            wanted.insert({first, is_given_width ? first : second, is_given_width ? first : third});
        }
    }
    for (const Id id : wanted) {
        if (id != no_stroke && is_start(id) && paper.find(spot(id)) == no_index) {
            paper.add_point({spot(id)});
        }
    }
    if (free == FreePoints::one_more) {
        // With few digits, as it will be printed.
        Sheet scrap = sheet_.blank();
        const Spot place =
            on_paper(scrap.spot(scrap.any_point(center_ + scaled(spare_point, size_), size_)));
        if (paper.find(place) == no_index) {
            paper.add_point({place});
        }
    }
    for (Id id = 0; id < sheet_.size(); ++id) {
        if (sheet_[id].type == axis && is_start(sheet_[id].operands[0])) {
            paper.draw({curve(id)});
        }
    }
    return paper;
}

Goals Workshop::goals(std::span<const Id> dropped) const {
    Goals goals;
    for (const NamedStroke& entry : work_.names) {
        if (sheet_.kind(entry.stroke) == Kind::point) {
            goals.points.push_back(spot(entry.stroke));
        }
    }
    for (Id id = 0; id < sheet_.size(); ++id) {
        if (sheet_.kind(id) != Kind::point && std::ranges::count(dropped, id) == 0 &&
            !(sheet_[id].type == axis && is_start(sheet_[id].operands[0]))) {
            goals.curves.push_back({.curve = curve(id), .is_drawn = sheet_[id].is_drawn});
            if (sheet_.kind(id) == Kind::circle) {
                goals.points.push_back(curve(id).at);
            }
        }
    }
    return goals;
}

std::optional<Work> Workshop::redrawn(const Paper& paper, Steps steps) const {
    Copy copy(*this, paper);
    for (Id id = 0; id < sheet_.size(); ++id) {
        const Stroke& stroke = sheet_[id];
        copy.sheet.begin(steps == Steps::kept ? stroke.step : no_ref);
        const auto is_it = [&](const NamedStroke& entry) { return entry.stroke == id; };
        if (stroke.type == given_point) {
            copy.sheet.copy_point(sheet_, id);
        } else if (std::ranges::any_of(work_.names, is_it) ||
                   (steps == Steps::kept &&
                    (stroke.yields != no_ref || sheet_.kind(id) != Kind::point))) {
            if (const Id own = copy.of(id); own != no_stroke && steps == Steps::kept) {
                copy.sheet.begin(stroke.yields);
                copy.sheet.deliver(own);
            }
        }
    }
    return copy.sheet.finish_like(work_, tolerances::noise / rounding);
}

}  // namespace gcs::core::strokes

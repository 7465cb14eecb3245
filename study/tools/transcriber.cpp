#include "study/tools/transcriber.hpp"

namespace gcs::core::strokes {

Transcriber::Transcriber(const Work& work, std::span<const Id> given, Kind drawable)
    : old_(work.sheet),
      sheet_(old_.blank()),
      work_(work),
      given_(given),
      drawable_(drawable),
      counterparts_(old_.size(), no_stroke) {}

Work Transcriber::run() {
    constexpr std::size_t most_strokes = 500;
    if (work_.length() > most_strokes) {
        throw NoConstruction("too_long");
    }
    for (Id id = 0; id < old_.size(); ++id) {
        if (old_[id].type == Stroke::Type::given_point) {
            of(id);
        }
    }
    for (const Id id : given_) {
        of(id);
    }
    const auto can_be_drawn = [&](const NamedStroke& named) {
        return old_.kind(named.stroke) == Kind::point || is_drawable(named.stroke);
    };
    std::vector<Id> undrawn;
    for (const NamedStroke& named : work_.names) {
        if (can_be_drawn(named)) {
            of(named.stroke);
        } else if (sheet_.find(old_.shape(named.stroke)) == no_stroke) {
            sheet_.leave_undrawn(outline(named.stroke));
        }
    }
    std::optional<Work> result = sheet_.finish_like(work_, tolerances::half_digits / rounding);
    if (!result) {
        throw NoConstruction("inexact");
    }
    return std::move(*result);
}

bool Transcriber::is_drawable(Id old) const {
    return old_.kind(old) == drawable_ ||
           (old_[old].param != no_name && old_.kind(old) == Kind::line) ||
           std::ranges::count(given_, old) > 0;
}

Sampled<Spot> Transcriber::target(Id old_point) const {
    return sampled([&](Sample s) { return old_.spot(old_point, s); });
}

Id Transcriber::of(Id old) {
    Id id = counterparts_[old];
    if (id == no_stroke) {
        const Stroke::Type type = old_[old].type;
        id = type == Stroke::Type::given_point || type == Stroke::Type::free_point
                 ? sheet_.copy_point(old_, old)
                 : sheet_.find(old_.shape(old));
    }
    return counterparts_[old] = id != no_stroke ? id : make(old);
}

Id Transcriber::copied(Id old) {
    const Stroke& stroke = old_[old];
    std::array<Id, 3> own{};
    std::ranges::transform(stroke.operands, own.begin(), [&](Id operand) {
        return operand == no_stroke ? operand : of(operand);
    });
    switch (stroke.type) {
        case Stroke::Type::line:
            return sheet_.join(own[0], own[1]);
        case Stroke::Type::axis:
            return sheet_.axis(own[0], stroke.param);
        case Stroke::Type::circle:
            return sheet_.draw_circle(own[0], {own[0], own[1]});
        case Stroke::Type::intersection:
            return sheet_.meet_at(own[0], own[1], target(old));
        default:
            return sheet_.draw_circle(own[0], {own[1], own[2], stroke.param});
    }
}

}  // namespace gcs::core::strokes

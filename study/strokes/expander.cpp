#include "study/strokes/expander.hpp"

namespace gcs::core::strokes {

Expander::Expander(const Program& program, const Trace& trace, const Givens& givens,
                   std::vector<Use> uses, Sheet& sheet)
    : program_(program),
      trace_(trace),
      givens_(givens),
      uses_(std::move(uses)),
      sheet_(sheet),
      meanings_(program.steps.size()) {
    for (const Givens::GivenPoint& point : givens.points) {
        given_points_.push_back(sheet_.given_point(point.place));
        meanings_[point.step] = Place{given_points_.back()};
    }
}

void Expander::expand(Ref ref) {
    ref_ = ref;
    sheet_.begin(ref);
    if (uses_[ref].is_written || !std::holds_alternative<std::monostate>(meanings_[ref])) {
        return;
    }
    try {
        if (uses_[ref].as_angle) {
            angles_[ref] = make_angle();
        }
        if (uses_[ref].as_itself) {
            meanings_[ref] = meaning();
        }
    } catch (const NoConstruction& obstacle) {
        throw NoConstruction(obstacle.key, ref);
    }
}

void Expander::settle(Ref ref) {
    auto* number = std::get_if<Quantity>(&meanings_[ref]);
    if (number != nullptr && number->degree() == 1 && is_steady(value_of(sheet_, *number))) {
        const Span span = span_of(sheet_, length_of(sheet_, *number));
        *number =
            signed_like(sheet_, quantity(unsigned_length(sheet_, span)), value_of(sheet_, *number));
    }
}

Expander::Meaning Expander::meaning() {
    const Kind kind = signature(step().code).result;
    if (kind == Kind::number) {
        return make_number();
    }
    if (kind == Kind::direction) {
        return make_direction();
    }
    if (kind == Kind::motion) {
        return make_motion();
    }
    const Id known = sheet_.find(trace_[ref_]);
    if (kind == Kind::point) {
        const Place place = known != no_stroke ? Place{known} : make_place();
        return place.tail == no_stroke ? Place{sheet_.deliver(place.tip)} : place;
    }
    if (known != no_stroke) {
        return sheet_.deliver(known);
    }
    return sheet_.deliver(kind == Kind::line ? make_line() : make_circle());
}

Id Expander::stroke_of(Ref ref) {
    const auto* place = std::get_if<Place>(&meanings_[ref]);
    if (place == nullptr) {
        return std::get<Id>(meanings_[ref]);
    }
    return place->tail == no_stroke ? place->tip
                                    : shift(sheet_, origin(sheet_), place->tail, place->tip);
}

Quantity Expander::number_of(Ref ref) const {
    if (!uses_[ref].is_written) {
        return std::get<Quantity>(meanings_[ref]);
    }
    if (uses_[ref].has_pi) {
        throw NoConstruction("pi");
    }
    return {std::get<double>(trace_[ref][0])};
}

Turn Expander::angle(std::size_t index) const {
    const Ref ref = input(index);
    return uses_[ref].is_written ? Turn{std::get<double>(trace_[ref][0])} : angles_.at(ref);
}

const Turn& Expander::direction(std::size_t index) const {
    return std::get<Turn>(meanings_[input(index)]);
}

const Move& Expander::motion(std::size_t index) const {
    return std::get<Move>(meanings_[input(index)]);
}

Ray Expander::ray(std::size_t index) {
    return sheet_.ray(drawn(index), std::get<Line<double>>(trace_[input(index)][0]).along);
}

Place Expander::vector(std::size_t index) {
    const Place place = std::get<Place>(meanings_[input(index)]);
    return {place.tip, place.tail == no_stroke ? origin(sheet_) : place.tail};
}

Span Expander::ends() {
    if (program_.steps[input(0)].is<op::Origin>() && drawn(0) == origin(sheet_)) {
        const Place arrow = vector(1);
        return {arrow.tail, arrow.tip};
    }
    return {drawn(0), drawn(1)};
}

}  // namespace gcs::core::strokes

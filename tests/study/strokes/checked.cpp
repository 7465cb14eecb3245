#include "checked.hpp"

#include <fmt/core.h>

#include "replay.hpp"

namespace gcs::core::test {

std::string with_moves(const std::string& text, bool moved) {
    std::string result;
    int count = 0;
    for (const char c : text) {
        result += c != '~' ? std::string(1, c)
                  : moved  ? fmt::format("{:+}", 1e-3 * std::sin(2.3 * ++count))
                           : "";
    }
    return result;
}

Drawing checked_drawing(const std::string& text, const StrokeWishes& wishes) {
    CAPTURE(text);
    const Problem posed = read_problem(source(with_moves(text, false)));
    const Compiled compiled = compile(posed, built_in_rules(),
                                      {.listing = {}, .moving = strokes::MovedGivens::Which::all});
    const auto result = strokes_of(compiled, built_in_rules(), wishes);
    REQUIRE(std::holds_alternative<Drawing>(result));
    const auto& drawing = std::get<Drawing>(result);
    CHECK(drawing.is_general);

    const Problem moved = read_problem(source(with_moves(text, true)));
    std::map<NameId, Complex> givens;
    for (NameId id = 0; id < moved.names.size(); ++id) {
        if (const auto value = constant_value(moved.terms, moved.names[id].term)) {
            const auto* point = std::get_if<Point<double>>(&*value);
            const auto* number = std::get_if<double>(&*value);
            givens[id] = point != nullptr    ? Complex(point->x, point->y)
                         : number != nullptr ? *number
                                             : Complex();
        }
    }
    std::vector<Value<double>> values(moved.terms.size());
    for (const auto& [name, shape] : redraw(drawing.strokes, givens)) {
        const Point<double> place{shape.place.real(), shape.place.imag()};
        const Sort sort = moved.names[name].sort;
        values[moved.names[name].term] =
            sort == Sort::point ? Value<double>(place)
            : sort == Sort::line
                ? Value<double>(Line<double>{place, {shape.way.real(), shape.way.imag()}})
                : Circle<double>{place, shape.radius};
    }
    CHECK(first_violation(moved.terms, values).value_or(Violation{}).line == 0);
    const Configuration first = configuration_of(*compiled.problem, compiled.answer.plan,
                                                 compiled.answer.figures.listed[0]);
    for (const NamedStroke& named : drawing.strokes.names) {
        CHECK(gap_between(drawing.strokes.list[named.stroke].value,
                          first.values[compiled.problem->names[named.name].term], 1) < 1e-8);
    }
    return drawing;
}

}  // namespace gcs::core::test

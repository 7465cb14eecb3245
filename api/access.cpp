#include "api/access.hpp"

#include <algorithm>

#include "dsl/words.hpp"

namespace gcs::core {

gcs::Error public_error(const BadInput& error) {
    std::vector<gcs::Diagnostic> diagnostics;
    for (const Diagnostic& fault : error.diagnostics()) {
        diagnostics.push_back({fault.file, fault.line, fault.column, fault.message});
    }
    return {error.what(), std::move(diagnostics)};
}

Request request_of(const gcs::Options& options) {
    if (options.language != "en") {
        const std::vector<std::string> known = languages();
        if (std::find(known.begin(), known.end(), options.language) == known.end()) {
            throw gcs::Error(options.language, "the languages are " + listed(known));
        }
    }
    Request request{{.count = Listing::Count::no}, options.pins};
    request.listing.monitor = options.keep_going;
    request.listing.threads = options.threads;
    return request;
}

std::string text_of(const Source& source, int left_out) {
    std::string text;
    for (int line = 1; line <= source.line_count(); ++line) {
        text += line == left_out ? "" : source.line(line);
        text += '\n';
    }
    return text;
}

gcs::Value public_value(const Value<double>& value) {
    if (const auto* point = std::get_if<Point<double>>(&value)) {
        return gcs::Point{point->x, point->y};
    }
    if (const auto* line = std::get_if<Line<double>>(&value)) {
        const Direction<double> normal = left_of(line->along);
        return gcs::Line{normal.x, normal.y, -dot(normal, line->base)};
    }
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        return gcs::Circle{{circle->center.x, circle->center.y}, circle->radius};
    }
    return std::get<double>(value);
}

gcs::SpaceValue space_value(const Value<double>& value) {
    const std::vector<double> n = reported_numbers(value);
    switch (kind_of(value)) {
        case Kind::point3:
            return gcs::Point3{n[0], n[1], n[2]};
        case Kind::line3:
            return gcs::Line3{{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
        case Kind::plane:
            return gcs::Plane{n[0], n[1], n[2], n[3]};
        case Kind::sphere:
            return gcs::Sphere{{n[0], n[1], n[2]}, n[3]};
        default:
            return n[0];
    }
}

void demand_world(std::string_view name, bool is_in_space, bool is_for_space) {
    if (is_in_space != is_for_space) {
        throw gcs::Error(std::string(name),
                         is_in_space
                             ? "this figure is in space: use the call that ends in `in_space`"
                             : "this figure is in the plane");
    }
}

std::vector<gcs::Step> public_steps(const WrittenSteps& written) {
    std::vector<gcs::Step> steps;
    for (const WrittenStep& step : written.steps) {
        steps.push_back(
            {step.text, std::string(step.rule), step.lines, std::string(step.fails_if)});
    }
    return steps;
}

}  // namespace gcs::core

#include <fmt/format.h>

#include "present/formats/escaping.hpp"
#include "present/formats/formats.hpp"

namespace gcs::core {

namespace {

std::string hex(const Colour& colour) {
    return fmt::format("#{:02x}{:02x}{:02x}", colour.red, colour.green, colour.blue);
}

std::string svg_dot(const Mark& mark) {
    const Pen& pen = *mark.pen;
    const Place& at = mark.places[0];
    const std::string paint =
        fmt::format(R"(fill="{}" stroke="{}")",
                    pen.dot == Pen::Dot::hollow ? "#fff" : hex(pen.colour), hex(pen.colour));
    return pen.dot == Pen::Dot::square
               ? fmt::format(R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" {}/>)",
                             at.x - mark.radius, at.y - mark.radius, 2 * mark.radius,
                             2 * mark.radius, paint)
               : fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}" {}/>)", at.x, at.y,
                             mark.radius, paint);
}

std::string svg_mark(const Mark& mark) {
    const Pen& pen = *mark.pen;
    if (mark.type == Mark::Type::dot) {
        return svg_dot(mark);
    }
    const std::string stroke =
        fmt::format(R"(stroke="{}" stroke-width="{}"{})", hex(pen.colour), mark.width(),
                    mark.is_dashed() ? R"( stroke-dasharray="5 3.5")" : "");
    if (mark.type == Mark::Type::circle) {
        return fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}" {}/>)", mark.places[0].x,
                           mark.places[0].y, mark.radius, stroke);
    }
    std::string path;
    if (mark.type == Mark::Type::arc) {
        // In two halves, as the ends of a nearly whole circle would not fix it.
        for (const double share : {0.0, 0.5, 1.0}) {
            const Place at = mark.at_angle(mark.start + share * mark.sweep);
            path += share == 0 ? "M" : fmt::format("A{0:.2f} {0:.2f} 0 0 0 ", mark.radius);
            path += fmt::format("{:.2f} {:.2f}", at.x, at.y);
        }
    } else {
        for (const Place& at : mark.places) {
            path += fmt::format("{}{:.2f} {:.2f}", path.empty() ? 'M' : 'L', at.x, at.y);
        }
    }
    return mark.type == Mark::Type::filled
               ? fmt::format(R"(<path d="{}Z" fill="{}"/>)", path, hex(pen.colour))
               : fmt::format(R"(<path d="{}" {}/>)", path, stroke);
}

std::string svg_text(const Text& text) {
    const bool caption = !text.is_label();
    std::string content = xml_text(text.text);
    if (const auto [letter, subscript] = with_subscript(text.text);
        text.type == Text::Type::name && !subscript.empty()) {
        content =
            fmt::format(R"({}<tspan font-size="{:.1f}" dy="{:.1f}">{}</tspan>)", xml_text(letter),
                        0.72 * text.size, 0.2 * text.size, xml_text(subscript));
    }
    return fmt::format(R"(<text x="{:.2f}" y="{:.2f}" font-size="{}" fill="{}"{}{}>{}</text>)",
                       caption ? text.box.low.x : (text.box.low.x + text.box.high.x) / 2,
                       text.baseline(), text.size, hex(text.colour),
                       caption ? "" : R"( text-anchor="middle")",
                       text.type == Text::Type::name      ? R"( font-style="italic")"
                       : text.type == Text::Type::heading ? R"( font-weight="bold")"
                                                          : "",
                       content);
}

}  // namespace

std::string svg_file(const Picture& picture) {
    const auto side = [&](double pixels) {
        return picture.is_page ? fmt::format("{:.1f}mm", pixels / pixels_a_millimetre)
                               : fmt::format("{:.0f}", pixels);
    };
    std::string file = fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{}\" "
        "height=\"{}\" viewBox=\"0 0 {:.7g} {:.7g}\">\n"
        "<title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        "<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
        side(picture.width), side(picture.height), picture.width, picture.height,
        xml_text(picture.title));
    for (const Mark& mark : picture.marks) {
        file += svg_mark(mark) + '\n';
    }
    file += "</g>\n<g font-family=\"'Times New Roman', 'Liberation Serif', Times, serif\">\n";
    for (const Text& text : picture.texts) {
        file += svg_text(text) + '\n';
    }
    return file + "</g>\n</svg>\n";
}

}  // namespace gcs::core

#include "present/geogebra/showing.hpp"

#include <fmt/core.h>

#include "present/scene/picture.hpp"

namespace gcs::core::geogebra {

namespace {

class ItemShower {
public:
    ItemShower(const Frame& frame, const Translation& translation, double pixel, Worksheet& sheet)
        : frame_(frame), translation_(translation), pixel_(pixel), sheet_(sheet) {}

    void show(const Item& item) {
        using enum Item::Type;
        switch (item.type) {
            case point:
            case line:
            case circle:
            case compass_arc:
                show_step(item);
                break;
            case segment:
                add(item, Object::Type::segment, "Segment[{0}, {1}]").name = item.name;
                break;
            case arc:
                add(item, Object::Type::conicpart, "CircleArc[{0.center}, {1}, {2}]").name =
                    item.name;
                break;
            case ticks:
                add(item, Object::Type::segment, "Segment[{0}, {1}]").look +=
                    fmt::format("<decoration type=\"{}\"/>", (item.count + 2) % 3 + 1);
                break;
            case length:
                write_label(item, expanded(item, "({0} + {1}) / 2"));
                break;
            case radius:
                write_label(item, expanded(item, "{0.center} + {0.radius} * (0.6, 0.8)"));
                break;
            case angle:
            case turn:
            case angle_of_lines:
            case right_angle:
                show_angle(item);
                break;
        }
    }

private:
    [[nodiscard]] Expression expanded(const Item& item, std::string_view text) const {
        return translation_.expanded(text, item.refs);
    }

    Object& add(const Item& item, Object::Type type, std::string_view text) {
        return sheet_[sheet_.add({type, expanded(item, text), "", look_of(item.style, type)})];
    }

    void show_step(const Item& item) {
        Object& object = sheet_[translation_.of(item.refs[0])];
        object.look = look_of(item.style, object.type);
        if (object.name.empty()) {
            object.name = item.name;
        }
    }

    /// Whether the angle that an item means lies between the one line and the other's reverse.
    [[nodiscard]] bool reverses_second_line(const Item& item) const {
        if (item.type != Item::Type::angle_of_lines || !is_defined(item, frame_) ||
            item.value == no_ref || !frame_.values[item.value]) {
            return false;
        }
        const double cosine = dot(frame_.at<Line<double>>(item.refs[1]).along,
                                  frame_.at<Line<double>>(item.refs[2]).along);
        return cosine * op::Cos::apply(frame_.at<double>(item.value)) < 0;
    }

    void show_angle(const Item& item) {
        const bool of_lines = item.type >= Item::Type::angle_of_lines;
        const Expression& vertex = translation_.of(item.refs[0]);
        const auto arm_end = [&](std::size_t arm, char sign) {
            return sheet_.add(
                Object::Type::point,
                fmt::format("{} {} {} * {}", vertex, sign, numeral(45 * pixel_),
                            translation_.of(item.refs[arm], of_lines ? "along" : "it")));
        };
        const bool reversed = reverses_second_line(item);
        Expression from = arm_end(1, '+');
        Expression to = arm_end(2, reversed ? '-' : '+');
        if (item.type != Item::Type::turn) {
            const Expression in_order =
                expanded(item, of_lines ? "{cross 1.along 2.along}" : "{cross 1 2}") +
                (reversed ? " < 0" : " > 0");
            const auto either = [&](const Expression& first, const Expression& second) {
                return sheet_.add(Object::Type::point,
                                  fmt::format("If[{}, {}, {}]", in_order, first, second));
            };
            const Expression start = either(from, to);
            to = either(to, from);
            from = start;
        }
        const Expression angle =
            sheet_.add({Object::Type::angle, fmt::format("Angle[{}, {}, {}]", from, vertex, to), "",
                        look_of(item.style, Object::Type::angle)});
        write_label(item, fmt::format("Rotate[{}, {} / 2, {}]", from, angle, vertex));
    }

    void write_label(const Item& item, const Expression& place) {
        if (item.value == no_ref && item.name.empty()) {
            return;
        }
        const Expression text =
            item.value == no_ref
                ? string_of(item.name)
                : fmt::format("{} + ({}){}", string_of(item.name.empty() ? "" : item.name + " = "),
                              translation_.of(item.value),
                              item.unit.empty() ? "" : " + " + string_of(item.unit));
        const Expression anchor = sheet_.add(Object::Type::point, place);
        sheet_.add(
            {Object::Type::text, text, "",
             look_of(item.style, Object::Type::text) +
                 fmt::format(R"(<startPoint exp="{}"/><labelOffset x="4" y="-4"/>)", anchor)});
    }

    const Frame& frame_;
    const Translation& translation_;
    double pixel_;
    Worksheet& sheet_;
};

}  // namespace

std::string look_of(Style style, Object::Type type) {
    const Pen& pen = pen_of(style);
    const Colour& colour = type == Object::Type::text ? pen.text_colour : pen.colour;
    std::string xml =
        fmt::format(R"(<objColor r="{}" g="{}" b="{}" alpha="{}"/>)", colour.red, colour.green,
                    colour.blue, type == Object::Type::angle ? 0.1 : 0.0);
    if (type == Object::Type::point) {
        // GeoGebra's 2 is a ring, and its 4 a diamond, which is the nearest to a square.
        const int shape = pen.dot == Pen::Dot::hollow ? 2 : pen.dot == Pen::Dot::square ? 4 : 0;
        return xml + fmt::format(R"(<pointSize val="{}"/><pointStyle val="{}"/>)",
                                 pen.dot == Pen::Dot::small ? 2 : 4, shape);
    }
    if (type == Object::Type::angle) {
        return xml + R"(<lineStyle thickness="2" type="0"/><arcSize val="24"/>)";
    }
    if (type == Object::Type::text) {
        return xml + R"(<isLaTeX val="false"/>)";
    }
    return xml + fmt::format(R"(<lineStyle thickness="{}" type="{}"/>)",
                             std::max(1L, std::lround(2 * pen.width)),
                             pen.ink == Pen::Ink::dashed ? 10 : 0);
}

Expression string_of(std::string_view text) {
    return '"' + inert(text) + '"';
}

void show_scene(const Scene& scene, const Frame& frame, const Translation& translation,
                double pixel, Worksheet& sheet) {
    for (const auto& [name, ref] : scene.outputs) {
        Expression mark = translation.of(ref);
        if (!sheet[mark].name.empty() && sheet[mark].name != name) {
            mark = sheet.add(sheet[mark].type, mark);
        }
        sheet[mark].name = name;
        sheet[mark].is_wanted = true;
    }
    ItemShower shower(frame, translation, pixel, sheet);
    for (const Item& item : scene.items) {
        shower.show(item);
    }
}

}  // namespace gcs::core::geogebra

// The items of a scene, the pens that draw them, and where their labels start.
#include <fmt/core.h>

#include "present/page/data.hpp"
#include "present/scene/panel.hpp"

namespace gcs::core::page {

namespace {

constexpr std::array style_names{"helper", "hidden", "given", "result", "handle", "conflict"};
constexpr std::array dot_names{"small", "solid", "hollow", "square"};
constexpr std::array type_names{"point",        "segment",    "line",   "circle", "arc",
                                "compassArc",   "length",     "radius", "angle",  "turn",
                                "angleOfLines", "rightAngle", "ticks"};
static_assert(type_names.size() == static_cast<std::size_t>(Item::Type::ticks) + 1);

Data pen_data(const Pen& pen) {
    const auto css = [](const Colour& c) {
        return fmt::format("rgb({},{},{})", c.red, c.green, c.blue);
    };
    return {{"colour", css(pen.colour)},
            {"textColour", css(pen.text_colour)},
            {"width", pen.width},
            {"thinWidth", Mark{.pen = &pen, .weight = Weight::thin}.width()},
            {"dashed", pen.ink == Pen::Ink::dashed},
            {"dot", dot_names[static_cast<std::size_t>(pen.dot)]}};
}

/// By item: the middle of its label in a still picture, in the figure's own units.
std::map<std::size_t, Place> label_homes(const Scene& scene, const Frame& frame) {
    constexpr double side = 520;
    constexpr double margin = 46;
    constexpr double font_size = 16;
    const Rect extent = extent_of(scene, frame);
    const Place span = extent.high - extent.low;
    const double scale = side / std::max(span.x, span.y);
    const Place corner = scaled(span, scale) + Place{2 * margin, 2 * margin};
    Picture picture;
    draw_panel(scene, {&frame, extent, {{}, corner}, margin, font_size}, picture);
    std::map<std::size_t, Place> homes;
    for (const Text& text : picture.texts) {
        const Place middle = op::Midpoint::apply(text.box.low, text.box.high);
        if (text.item) {
            homes[*text.item] = {extent.low.x + (middle.x - margin) / scale,
                                 extent.high.y - (middle.y - margin) / scale};
        }
    }
    return homes;
}

}  // namespace

Data name_data(std::string_view name) {
    const auto [letter, subscript] = with_subscript(name);
    return Data::array({std::string(letter), std::string(subscript)});
}

Data pens_data() {
    Data pens{{"litHelper", pen_data(lit_pen(Style::helper))},
              {"lit", pen_data(lit_pen(Style::result))}};
    for (std::size_t style = 0; style < style_names.size(); ++style) {
        pens[style_names[style]] = pen_data(pen_of(static_cast<Style>(style)));
    }
    return pens;
}

Data items_data(const Scene& scene, const Frame& frame) {
    const std::map<std::size_t, Place> homes = label_homes(scene, frame);
    Data items = Data::array();
    for (const Item& item : scene.items) {
        std::vector<Ref> refs;
        std::copy_if(item.refs.begin(), item.refs.end(), std::back_inserter(refs),
                     [](Ref ref) { return ref != no_ref; });
        Data data{{"type", type_names[static_cast<std::size_t>(item.type)]},
                  {"style", style_names[static_cast<std::size_t>(item.style)]},
                  {"refs", refs},
                  {"step", item.step},
                  {"name", name_data(item.name)},
                  {"count", item.count},
                  {"isLit", item.is_lit_by_step()},
                  {"isPassing", item.is_passing},
                  {"isAid", item.is_aid}};
        if (item.value != no_ref) {
            data["value"] = item.value;
            data["unit"] = item.unit;
        }
        if (const auto home = homes.find(items.size()); home != homes.end()) {
            data["home"] = numbers_data(home->second);
        }
        items.push_back(std::move(data));
    }
    return items;
}

}  // namespace gcs::core::page

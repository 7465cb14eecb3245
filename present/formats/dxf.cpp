// Release 12 of the format, which every CAD program reads.
#include <fmt/format.h>

#include "present/formats/escaping.hpp"
#include "present/formats/formats.hpp"

namespace gcs::core {

namespace {

constexpr std::string_view outline = "FIGURE";
constexpr std::string_view points_layer = "POINTS";
constexpr std::string_view names_layer = "NAMES";

class DxfWriter {
public:
    DxfWriter(const Scene& scene, const Frame& frame)
        : frame_(frame), extent_(extent_of(scene, frame)) {
        add(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
        // These came after release 12, whose readers pass over what they do not know.
        constexpr std::array<std::string_view, 15> unit_codes{
            "", "in", "ft", "", "mm", "cm", "m", "km", "", "", "", "", "", "", "dm"};
        if (const auto code = std::ranges::find(unit_codes, scene.unit) - unit_codes.begin();
            code > 0) {
            add(9, "$INSUNITS", 70, code, 9, "$MEASUREMENT", 70, code > 2 ? 1 : 0);
        }
        add(0, "ENDSEC");
        add(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LAYER", 70, 3);
        for (const std::string_view layer : {outline, points_layer, names_layer}) {
            add(0, "LAYER", 2, layer, 70, 0, 62, layer == outline ? 7 : 8, 6, "CONTINUOUS");
        }
        add(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        for (const Item& item : scene.items) {
            if (item.style != Style::helper && !item.is_aid && is_defined(item, frame)) {
                add_item(item);
            }
        }
        add(0, "ENDSEC", 0, "EOF");
    }

    std::string text() && { return std::move(text_); }

private:
    template <class First, class... Rest>
    void add(int code, const First& value, const Rest&... rest) {
        text_ += fmt::format("{}\n{}\n", code, value);
        if constexpr (sizeof...(rest) > 0) {
            add(rest...);
        }
    }

    template <class Shape>
    [[nodiscard]] const Shape& at(const Item& item, std::size_t index) const {
        return frame_.at<Shape>(item.refs[index]);
    }

    void add_segment(const Place& from, const Place& to) {
        add(0, "LINE", 8, outline, 10, from.x, 20, from.y, 11, to.x, 21, to.y);
    }

    void add_item(const Item& item) {
        const double size = norm(extent_.high - extent_.low);
        if (item.type == Item::Type::point) {
            const auto& point = at<Place>(item, 0);
            add(0, "POINT", 8, points_layer, 10, point.x, 20, point.y);
            if (!item.name.empty()) {
                add(0, "TEXT", 8, names_layer, 10, point.x + size / 100, 20, point.y + size / 100,
                    40, size / 50, 1, dxf_text(item.name));
            }
        } else if (item.type == Item::Type::segment) {
            add_segment(at<Place>(item, 0), at<Place>(item, 1));
        } else if (item.type == Item::Type::line) {
            const auto& line = at<Line<double>>(item, 0);
            const Place middle =
                op::Foot::apply(op::Midpoint::apply(extent_.low, extent_.high), line);
            add_segment(op::LayOff::apply(middle, -size / 2, line.along),
                        op::LayOff::apply(middle, size / 2, line.along));
        } else if (item.type == Item::Type::circle || item.type == Item::Type::arc) {
            const auto& circle = at<Circle<double>>(item, 0);
            add(0, item.type == Item::Type::arc ? "ARC" : "CIRCLE", 8, outline, 10, circle.center.x,
                20, circle.center.y, 40, circle.radius);
            const auto angle = [&](std::size_t end) {
                const double degrees =
                    op::Degrees::apply(unit(at<Place>(item, end) - circle.center));
                return degrees < 0 ? degrees + 360 : degrees;
            };
            if (item.type == Item::Type::arc) {
                add(50, angle(1), 51, angle(2));
            }
        }
    }

    const Frame& frame_;
    Rect extent_;
    std::string text_;
};

}  // namespace

std::string dxf_file(const Scene& scene, const Frame& frame) {
    return DxfWriter(scene, frame).text();
}

}  // namespace gcs::core

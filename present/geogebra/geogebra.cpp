// The sheet as a whole: its inputs, its notes and its view.
#include "present/geogebra/geogebra.hpp"

#include "dsl/words.hpp"
#include "present/formats/escaping.hpp"
#include "present/geogebra/archive.hpp"
#include "present/geogebra/showing.hpp"
#include "present/scene/picture.hpp"

namespace gcs::core {

namespace geogebra {

namespace {

// In pixels. The notes are at the top, and below them the sliders stand left of the figure.
constexpr int view_width = 900;
constexpr int view_height = 620;
constexpr int margin = 40;
constexpr int left_edge = 15;
constexpr int text_row = 18;
constexpr int slider_row = 38;
constexpr int slider_column = 180;
constexpr std::size_t bytes_in_row = 105;

std::vector<std::string> rows_of(std::string_view text) {
    std::vector<std::string> rows;
    while (!text.empty()) {
        const std::size_t end =
            text.size() <= bytes_in_row ? text.size() : text.rfind(' ', bytes_in_row);
        rows.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(text.size(), rows.back().size() + 1));
    }
    return rows;
}

class SheetWriter {
public:
    SheetWriter(const Scene& scene, const Frame& frame)
        : scene_(scene), frame_(frame), angles_(angle_steps(scene.program)) {}

    std::string xml() {
        const Translation translation(scene_, frame_, sheet_, add_inputs());
        add_notes(translation);
        const int left = place_sliders();
        const Rect extent = extent_of(scene_, frame_);
        const Place span = extent.high - extent.low;
        const int top = std::min(top_, view_height / 2);
        const double zoom = std::min((view_width - left - 2 * margin) / span.x,
                                     (view_height - top - 2 * margin) / span.y);
        const Place middle = op::Midpoint::apply(extent.low, extent.high);
        const int decimals = std::clamp(static_cast<int>(std::ceil(std::log10(zoom))) + 1, 2, 15);
        show_scene(scene_, frame_, translation, 1 / zoom, sheet_);
        return fmt::format(
            R"(<?xml version="1.0" encoding="utf-8"?>
<geogebra format="4.0">
<gui><window width="{0}" height="{1}"/><perspectives><perspective id="tmp">
<panes><pane location="" divider="0.2" orientation="1"/></panes>
<views>
<view id="1" visible="true" inframe="false" stylebar="false" location="1" size="{2}" window="100,100,600,400"/>
<view id="2" visible="true" inframe="false" stylebar="false" location="3" size="220" window="100,100,250,400"/>
</views>
<toolbar show="true"/><input show="true" cmd="true" top="false"/>
</perspective></perspectives></gui>
<euclidianView>
<size width="{2}" height="{3}"/>
<coordSystem xZero="{4}" yZero="{5}" scale="{6}" yscale="{6}"/>
<evSettings axes="false" grid="false" pointCapturing="0" rightAngleStyle="1"/>
<bgColor r="255" g="255" b="255"/>
<axis id="0" show="false" label="" unitLabel="" tickStyle="1" showNumbers="true"/>
<axis id="1" show="false" label="" unitLabel="" tickStyle="1" showNumbers="true"/>
</euclidianView>
<kernel><continuous val="false"/><decimals val="{9}"/><angleUnit val="degree"/></kernel>
<construction title="{7}" author="" date="">
{8}</construction>
</geogebra>
)",
            view_width + 240, view_height + 160, view_width, view_height,
            (view_width + left) / 2.0 - zoom * middle.x,
            (view_height + top) / 2.0 + zoom * middle.y, zoom, xml_text(scene_.title), sheet_.xml(),
            decimals);
    }

private:
    struct PlacedSlider {
        Expression mark;
        std::array<double, 2> range;
        Style style;
    };

    std::unordered_map<Ref, Expression> add_inputs() {
        std::unordered_map<Ref, Expression> given;
        for (const Input& input : scene_.inputs) {
            const bool point = input.type == Input::Type::given_point;
            const Ref ref = point ? input.point : input.steps[0];
            if (!frame_.values[ref]) {
                continue;
            }
            const Expression mark = given[ref] = point ? add_free_point(input) : add_slider(input);
            for (std::size_t axis = 0; point && axis < 2; ++axis) {
                given.emplace(input.steps[axis], fmt::format("{}({})", "xy"[axis], mark));
            }
        }
        return given;
    }

    Expression add_free_point(const Input& input) {
        const auto& place = frame_.at<Place>(input.point);
        return sheet_.add({Object::Type::point, "",
                           fmt::format(R"(<coords x="{}" y="{}" z="1"/>)", place.x, place.y),
                           look_of(Style::given, Object::Type::point), input.name});
    }

    Expression add_slider(const Input& input) {
        const double value = frame_.at<double>(input.steps[0]);
        sliders_.push_back({sheet_.add({Object::Type::numeric, "",
                                        fmt::format("<value val=\"{}\"/>", value), "", input.name}),
                            slider_for(input, value, scene_, angles_).range,
                            input.type == Input::Type::handle ? Style::handle : Style::given});
        return sliders_.back().mark;
    }

    /// Returns the width that they take.
    int place_sliders() {
        const int rows = std::max(8, (view_height - top_) / slider_row);
        int count = 0;
        for (const auto& [mark, range, style] : sliders_) {
            const double length = range[1] > range[0] ? range[1] - range[0] : 1;
            sheet_[mark].look =
                look_of(style, Object::Type::numeric) +
                fmt::format(R"(<slider min="{}" max="{}" absoluteScreenLocation="true" )"
                            R"(width="150" x="{}" y="{}" fixed="true" horizontal="true"/>)"
                            R"(<animation step="{}" type="0" playing="false"/>)",
                            decimal(range[0]), decimal(range[1]),
                            left_edge + count / rows * slider_column,
                            top_ + (count % rows + 1) * slider_row - 8,
                            decimal(std::pow(10, std::floor(std::log10(length / 100)))));
            ++count;
        }
        return std::min((count + rows - 1) / rows * slider_column, view_width / 2);
    }

    /// A slider's bounds are expressions, in which a small e would be Euler's number.
    static std::string decimal(double number) {
        return (number < 0 ? "-" : "") + numeral(abs(number));
    }

    void write(std::string_view text, Style style, const std::string& condition = "") {
        for (const std::string& row : rows_of(text)) {
            top_ += text_row;
            sheet_.add(
                {Object::Type::text, string_of(row), "",
                 look_of(style, Object::Type::text) +
                     fmt::format(R"(<absoluteScreenLocation x="{}" y="{}"/>)", left_edge, top_) +
                     condition});
        }
    }

    void add_notes(const Translation& translation) {
        write(scene_.title, Style::given);
        if (!scene_.notes.empty() && !scene_.inputs.empty()) {
            write(say("geogebra_as_saved"), Style::given);
        }
        for (const std::string& note : scene_.notes) {
            write(note, scene_.has_figure ? Style::given : Style::conflict);
        }
        if (!translation.frozen().empty() && scene_.has_figure) {
            write(say("geogebra_frozen"), Style::conflict);
        }
        std::vector<Expression> conditions = translation.conditions();
        for (const auto& output : scene_.outputs) {
            conditions.push_back("Defined[" + translation.of(output.second) + "]");
        }
        if (conditions.empty() || (scene_.inputs.empty() && !scene_.has_figure)) {
            return;
        }
        for (Expression& condition : conditions) {
            condition = fmt::format("If[{}, 1, 0]", condition);
        }
        // A condition on what is undefined may be undefined too, and then so is the sum.
        const Expression met =
            sheet_.add(Object::Type::numeric, "Sum[{" + separated(conditions) + "}]");
        const Expression counted =
            sheet_.add(Object::Type::numeric, fmt::format("If[Defined[{0}], {0}, 0]", met));
        write(say("geogebra_no_solution"), Style::conflict,
              fmt::format(R"(<condition showObject="{} &lt; {}"/>)", counted, conditions.size()));
    }

    const Scene& scene_;
    const Frame& frame_;
    std::vector<bool> angles_;
    Worksheet sheet_;
    std::vector<PlacedSlider> sliders_;
    int top_ = 4;  ///< Of what is still free.
};

}  // namespace

}  // namespace geogebra

std::string geogebra_xml(const Scene& scene, std::size_t frame) {
    return geogebra::SheetWriter(scene, scene.frames[frame]).xml();
}

std::string geogebra_file(const Scene& scene, std::size_t frame) {
    return geogebra::zipped("geogebra.xml", geogebra_xml(scene, frame));
}

}  // namespace gcs::core

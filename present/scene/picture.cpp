// How much of the plane is shown, and where panels and captions go.
#include "present/scene/picture.hpp"

#include "dsl/words.hpp"
#include "present/scene/captions.hpp"
#include "present/scene/panel.hpp"

namespace gcs::core {

namespace {

constexpr double caption_margin = 14;

class Bounds {
public:
    void include(const Place& point) {
        if (std::isfinite(norm(point))) {
            box_.low = {std::min(box_.low.x, point.x), std::min(box_.low.y, point.y)};
            box_.high = {std::max(box_.high.x, point.x), std::max(box_.high.y, point.y)};
        }
    }

    void include(const Rect& box) {
        include(box.low);
        include(box.high);
    }

    [[nodiscard]] bool empty() const { return box_.low.x > box_.high.x; }
    [[nodiscard]] double size() const {
        return empty() ? 0 : std::max(box_.high.x - box_.low.x, box_.high.y - box_.low.y);
    }
    [[nodiscard]] const Rect& box() const { return box_; }

private:
    static constexpr double far = std::numeric_limits<double>::infinity();
    Rect box_{{far, far}, {-far, -far}};
};

/// What an item needs to be seen. A line passes through whatever is shown.
Bounds bounds_of(const Item& item, const Frame& frame) {
    Bounds bounds;
    const bool found = item.type == Item::Type::compass_arc && frame.values[item.refs[1]];
    if (item.type == Item::Type::point || item.type == Item::Type::segment) {
        bounds.include(frame.at<Place>(item.refs[0]));
        bounds.include(frame.at<Place>(item.refs[item.type == Item::Type::point ? 0 : 1]));
    } else if (item.type == Item::Type::circle || item.type == Item::Type::arc ||
               (item.type == Item::Type::compass_arc && !found)) {
        const auto& circle = frame.at<Circle<double>>(item.refs[0]);
        const auto angle = [&](std::size_t end) {
            return op::Degrees::apply(unit(frame.at<Place>(item.refs[end]) - circle.center));
        };
        const double start = item.type == Item::Type::arc ? angle(1) : 0;
        const double sweep =
            item.type == Item::Type::arc ? std::fmod(angle(2) - start + 720, 360) : 360;
        constexpr int parts = 24;
        for (int part = 0; part <= parts; ++part) {
            bounds.include(
                op::Polar::apply(circle.center, circle.radius, start + sweep * part / parts));
        }
    }
    return bounds;
}

/// Adds lines of text from `top` down, and returns where they end.
double add_caption(std::string_view text, double left, double width, double top, Picture& picture) {
    for (const std::string_view line : wrapped_lines(text, width, caption_size)) {
        top = add_line(picture, line, {left, top}, caption_size);
    }
    return top;
}

struct Grid {
    std::size_t columns = 1;
    double side = 0;  ///< Of the square that a figure is fitted into.
    double margin = 0;
    double font_size = 0;
};

/// Solutions are easiest to compare without their steps, and in one frame if that suits them all.
std::vector<Panel> gallery_panels(const Scene& scene) {
    std::vector<Panel> panels;
    Bounds all;
    double smallest = std::numeric_limits<double>::infinity();
    for (const Frame& frame : scene.frames) {
        Panel& panel =
            panels.emplace_back(Panel{&frame, extent_of(scene, frame, StepAids::hidden), {}});
        panel.shows_steps = false;
        all.include(panel.extent);
        smallest = std::min(smallest, std::max(panel.extent.high.x - panel.extent.low.x,
                                               panel.extent.high.y - panel.extent.low.y));
    }
    for (Panel& panel : panels) {
        panel.extent = all.size() < 1.6 * smallest ? all.box() : panel.extent;
    }
    return panels;
}

/// A figure with many short sides gets more paper, and one with long labels a wider margin.
Grid grid_for(const Scene& scene, const Panel& first, std::size_t panels) {
    Grid grid = panels == 1 ? Grid{1, 460, 46, 16}
                            : Grid{panels == 2 || panels == 4 ? 2U
                                   : panels <= 18             ? 3U
                                                              : 4U,
                                   250, 32, 13};
    const Frame& frame = *first.frame;
    std::vector<double> sides;
    double longest_label = 0;
    for (const Item& item : scene.items) {
        longest_label =
            std::max(longest_label, text_width(label_of(item, frame), 0.9 * grid.font_size));
        if (item.type == Item::Type::segment && item.style != Style::helper &&
            item.style != Style::handle && is_defined(item, frame)) {
            sides.push_back(norm(frame.at<Place>(item.refs[0]) - frame.at<Place>(item.refs[1])));
        }
    }
    std::sort(sides.begin(), sides.end());
    constexpr std::size_t few_sides = 6;
    if (sides.size() > few_sides) {
        const Place span = first.extent.high - first.extent.low;
        const double wanted =
            std::max(4 * grid.font_size * std::max(span.x, span.y) / sides[sides.size() / 2],
                     grid.side * std::sqrt(static_cast<double>(sides.size()) / 20));
        grid.side = std::clamp(wanted, grid.side, (panels > 1 ? 1.6 : 8) * grid.side);
    }
    grid.margin = std::clamp(0.7 * longest_label, grid.margin, 2.2 * grid.margin);
    return grid;
}

}  // namespace

const Pen& pen_of(Style style) {
    // The colours are Okabe and Ito's, which colour-blind readers tell apart.
    static constexpr std::array pens{
        Pen{"helper", {130, 130, 130}, {95, 95, 95}, 0.8, Pen::Dot::small, Pen::Ink::dashed},
        Pen{"hidden", {0, 0, 0}, {0, 0, 0}, 1.1, Pen::Dot::small, Pen::Ink::dashed},
        Pen{"given", {0, 114, 178}, {0, 94, 150}, 1.3, Pen::Dot::solid},
        Pen{"result", {0, 0, 0}, {0, 0, 0}, 2, Pen::Dot::hollow},
        Pen{"handle", {0, 158, 115}, {0, 115, 85}, 2, Pen::Dot::square},
        Pen{"conflict", {213, 50, 0}, {190, 40, 0}, 3.4, Pen::Dot::solid}};
    return pens[static_cast<std::size_t>(style)];
}

const Pen& lit_pen(Style style) {
    static constexpr std::array pens{Pen{"lit", {230, 140, 0}, {165, 90, 0}, 1.8, Pen::Dot::solid},
                                     Pen{"lit", {230, 140, 0}, {165, 90, 0}, 3, Pen::Dot::solid}};
    return pens[style == Style::helper ? 0 : 1];
}

std::pair<std::string_view, std::string_view> with_subscript(std::string_view name) {
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    const std::string_view rest = name.substr(std::min<std::size_t>(1, name.size()));
    const bool splits = !rest.empty() && is_letter(name[0]) &&
                        (rest.find_first_not_of("0123456789") == std::string_view::npos ||
                         rest == "a" || rest == "b" || rest == "c");
    return splits ? std::pair(name.substr(0, 1), rest) : std::pair(name, std::string_view());
}

Rect extent_of(const Scene& scene, const Frame& frame, StepAids aids) {
    Bounds figure;
    std::vector<Bounds> helpers;
    for (const Item& item : scene.items) {
        const Bounds bounds = is_defined(item, frame) &&
                                      !(item.is_passing && !scene.view.empty()) &&
                                      (aids == StepAids::shown || !item.is_of_steps())
                                  ? bounds_of(item, frame)
                                  : Bounds();
        if (!bounds.empty() && item.style == Style::helper) {
            helpers.push_back(bounds);
        } else if (!bounds.empty()) {
            figure.include(bounds.box());
        }
    }
    // A helper that lies far out is cut off, and does not shrink the figure to a speck.
    const double most = scene.has_figure && figure.size() > 0
                            ? 2.3 * figure.size()
                            : std::numeric_limits<double>::infinity();
    for (const Bounds& helper : helpers) {
        Bounds grown = figure;
        grown.include(helper.box());
        figure = grown.size() <= most ? grown : figure;
    }
    if (figure.empty()) {
        figure.include(Place{});
    }
    const double size = figure.size() > 0 ? figure.size() : scene.program.size;
    const Place middle = op::Midpoint::apply(figure.box().low, figure.box().high);
    const Place least{size / (figure.size() > 0 ? 12 : 2), size / (figure.size() > 0 ? 12 : 2)};
    figure.include(Rect{middle - least, middle + least});
    return figure.box();
}

Picture lay_out(const Scene& scene, const View& view) {
    using enum View::Type;
    const std::size_t count = view.type == gallery ? scene.frames.size()
                              : view.type == sheet ? scene.steps.steps.size()
                                                   : 1;
    std::vector<Panel> panels =
        view.type == gallery
            ? gallery_panels(scene)
            : std::vector(
                  count,
                  Panel{&scene.frames[view.frame], extent_of(scene, scene.frames[view.frame]), {}});
    const Grid grid = grid_for(scene, panels[0], count);
    Place shape;
    for (const Panel& panel : panels) {
        const Place span = panel.extent.high - panel.extent.low;
        shape = {std::max(shape.x, span.x / std::max(span.x, span.y)),
                 std::max(shape.y, span.y / std::max(span.x, span.y))};
    }
    const bool has_captions = view.type != solution || !scene.notes.empty();
    const Place cell{
        std::ceil(grid.side * std::max(shape.x, has_captions ? 0.9 : 0.3) + 2 * grid.margin),
        std::ceil(grid.side * shape.y + 2 * grid.margin)};
    Picture picture{cell.x * static_cast<double>(grid.columns), 0, scene.title, {}, {}};
    std::size_t left_out = 0;
    double top = 0;
    for (std::size_t index = 0; index < count; ++index) {
        top = index % grid.columns == 0 ? picture.height : top;
        Panel& panel = panels[index];
        const Place corner{cell.x * static_cast<double>(index % grid.columns), top};
        panel.area = {corner, corner + cell};
        panel.margin = grid.margin;
        panel.font_size = grid.font_size;
        std::string caption = view.type == gallery ? say("solution_heading", index + 1) : "";
        if (view.type == sheet || view.type == step) {
            const std::uint32_t number =
                view.type == sheet ? static_cast<std::uint32_t>(index + 1) : view.step;
            panel.step = number;
            caption = say("caption_step", number, scene.steps.steps[number - 1].text);
        }
        left_out += draw_panel(scene, panel, picture);
        const double bottom = add_caption(caption, corner.x + caption_margin,
                                          cell.x - 2 * caption_margin, top + cell.y, picture);
        picture.height = std::max(picture.height, bottom + (caption.empty() ? 0 : caption_margin));
    }
    std::vector<std::string> notes = scene.notes;
    notes.insert(notes.end(), left_out > 0 ? 1 : 0, say("caption_crowded", left_out));
    for (const std::string& note : notes) {
        picture.height = add_caption(note, caption_margin, picture.width - 2 * caption_margin,
                                     picture.height, picture);
    }
    picture.height = std::ceil(picture.height + (notes.empty() ? 0 : caption_margin));
    return picture;
}

}  // namespace gcs::core

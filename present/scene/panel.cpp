#include "present/scene/panel.hpp"

#include "present/scene/canvas.hpp"

namespace gcs::core {

namespace {

using Heading = Direction<double>;
using enum Anchor::Footing;

Heading opposite(const Heading& way) {
    return {-way.x, -way.y};
}

class PanelArtist {
public:
    PanelArtist(const Scene& scene, const Panel& panel, Picture& picture)
        : scene_(scene),
          panel_(panel),
          canvas_(panel.extent, panel.area, panel.margin, picture.marks) {
        for (const Item& item : scene.items) {
            if (!is_defined(item, *panel.frame) || (!panel.shows_steps && item.is_of_steps())) {
                continue;
            }
            if (item.type == Item::Type::point || item.type == Item::Type::length ||
                item.type == Item::Type::right_angle) {
                points_.push_back(at<Place>(item, item.type == Item::Type::length ? 1 : 0));
            }
            if (item.type == Item::Type::segment && item.style != Style::helper && is_shown(item)) {
                edges_.push_back({at<Place>(item, 0), at<Place>(item, 1)});
            }
        }
    }

    std::vector<WantedLabel> draw() && {
        for (index_ = 0; index_ < scene_.items.size(); ++index_) {
            const Item& item = scene_.items[index_];
            if (is_shown(item) && is_defined(item, *panel_.frame)) {
                pen_ = panel_.step == item.step && item.is_lit_by_step() ? &lit_pen(item.style)
                                                                         : &pen_of(item.style);
                draw_item(item);
            }
        }
        return std::move(labels_);
    }

private:
    [[nodiscard]] bool is_shown(const Item& item) const {
        return (item.is_passing ? panel_.step == item.step
                                : item.step <= panel_.step.value_or(item.step)) &&
               (panel_.shows_steps || !item.is_of_steps());
    }

    template <class Shape>
    [[nodiscard]] Shape at(const Item& item, std::size_t index) const {
        return canvas_.on_paper(panel_.frame->at<Shape>(item.refs[index]));
    }

    void draw_item(const Item& item) {
        using enum Item::Type;
        switch (item.type) {
            case point:
                return draw_point(item);
            case segment:
                canvas_.segment(
                    at<Place>(item, 0), at<Place>(item, 1), *pen_,
                    item.is_aid && item.style != Style::helper ? Weight::thin : Weight::full);
                return;
            case line:
                return draw_line(item);
            case circle:
            case arc:
            case compass_arc:
                return draw_round(item);
            case length:
                return label_between(item, at<Place>(item, 0), at<Place>(item, 1));
            case radius:
                return draw_radius(item);
            case right_angle:
                return draw_right_angle(item);
            case ticks:
                return draw_ticks(item);
            default:
                return draw_angle(item);
        }
    }

    void want_label(const Item& item, std::vector<Anchor> anchors) {
        std::string text = label_of(item, *panel_.frame);
        if (text.empty() || anchors.empty()) {
            return;
        }
        const bool helper = item.style == Style::helper;
        const bool dimension = item.value != no_ref;
        const double size = panel_.font_size * (helper || dimension ? 0.82 : 1);
        const int rank = item.type == Item::Type::point ? (helper ? 2 : 0)
                         : dimension                    ? 1
                         : helper                       ? 4
                                                        : 3;
        labels_.push_back({{dimension ? Text::Type::dimension : Text::Type::name,
                            std::move(text),
                            {},
                            size,
                            pen_->text_colour,
                            index_},
                           std::move(anchors),
                           item.is_angle() ? 0 : rank,
                           pen_});
    }

    /// Labels stand outside a figure rather than in it.
    [[nodiscard]] Anchor anchor(const Place& place, const Heading& way, double penalty,
                                Anchor::Footing footing = on_line) const {
        return {place, way, penalty + 3 * (1 - dot(way, unit(place - canvas_.middle()))), footing};
    }

    void draw_point(const Item& item) {
        const auto place = at<Place>(item, 0);
        canvas_.dot(place, *pen_, std::min(1.0, panel_.font_size / 14));
        std::vector<Anchor> anchors;
        for (int degrees = 0; degrees < 360 && canvas_.shows(place); degrees += 15) {
            anchors.push_back(anchor(place, op::Rotation::apply<double>(degrees), 0, on_object));
        }
        want_label(item, std::move(anchors));
    }

    /// The stretch of a line that has points on it.
    [[nodiscard]] std::optional<std::array<Place, 2>> stretch_of(const Line<double>& line) const {
        double first = std::numeric_limits<double>::infinity();
        double last = -first;
        for (const Place& point : points_) {
            if (abs(offset(point, line)) < 0.02) {
                first = std::min(first, dot(point - line.base, line.along));
                last = std::max(last, dot(point - line.base, line.along));
            }
        }
        if (first > last) {
            return std::nullopt;
        }
        return std::array{op::LayOff::apply(line.base, first, line.along),
                          op::LayOff::apply(line.base, last, line.along)};
    }

    [[nodiscard]] bool is_edge(const std::array<Place, 2>& ends) const {
        return std::any_of(edges_.begin(), edges_.end(), [&](const std::array<Place, 2>& edge) {
            return std::min(norm(edge[0] - ends[0]) + norm(edge[1] - ends[1]),
                            norm(edge[0] - ends[1]) + norm(edge[1] - ends[0])) < 0.1;
        });
    }

    [[nodiscard]] Weight weight_of(const Item& item) const {
        const bool is_short_arc =
            item.type == Item::Type::compass_arc && panel_.frame->values[item.refs[1]];
        return (item.is_stroke || is_short_arc) && panel_.step != item.step ? Weight::thin
                                                                            : Weight::full;
    }

    void draw_line(const Item& item) {
        const auto line = at<Line<double>>(item, 0);
        constexpr std::size_t most_points = 3000;
        if (item.style == Style::helper && points_.size() > most_points) {
            return;
        }
        const auto stretch = item.style == Style::helper ? stretch_of(line) : std::nullopt;
        if (stretch && is_edge(*stretch) && item.name.empty() && panel_.step != item.step) {
            return;
        }
        const double overshoot = stretch && norm((*stretch)[1] - (*stretch)[0]) < 1 ? 70 : 20;
        const auto ends =
            stretch ? canvas_.segment(op::LayOff::apply((*stretch)[0], -overshoot, line.along),
                                      op::LayOff::apply((*stretch)[1], overshoot, line.along),
                                      *pen_, weight_of(item))
                    : canvas_.whole_line(line, *pen_);
        std::vector<Anchor> anchors;
        for (const double share : {0.03, 0.97, 0.12, 0.88, 0.25, 0.75, 0.4, 0.6}) {
            for (const Heading& side : {left_of(line.along), opposite(left_of(line.along))}) {
                if (ends) {
                    anchors.push_back({(*ends)[0] + scaled((*ends)[1] - (*ends)[0], share), side,
                                       8 * std::min(share, 1 - share), on_line});
                }
            }
        }
        want_label(item, std::move(anchors));
    }

    void draw_round(const Item& item) {
        const auto circle = at<Circle<double>>(item, 0);
        const auto angle = [&](std::size_t index) {
            return angle_on_paper(unit(at<Place>(item, index) - circle.center));
        };
        double start = 0;
        double sweep = 360;
        const bool short_arc =
            item.type == Item::Type::compass_arc && panel_.frame->values[item.refs[1]];
        if (item.type == Item::Type::arc) {
            start = angle(1);
            sweep = std::fmod(angle(2) - start + 720, 360);
        } else if (short_arc) {
            sweep = std::min(100.0, 3.6 * panel_.font_size / circle.radius * degrees_a_radian);
            start = angle(1) - sweep / 2;
        }
        const std::vector<Place> drawn = canvas_.arc(circle, start, sweep, *pen_, weight_of(item));
        std::vector<Anchor> anchors;
        for (std::size_t index = 0; index < drawn.size(); ++index) {
            const Heading out = unit(drawn[index] - circle.center);
            if (short_arc && (index == 0 || index + 1 == drawn.size())) {
                anchors.push_back(
                    {drawn[index], index == 0 ? left_of(out) : opposite(left_of(out))});
            }
            if (!short_arc || index < 2 || index + 2 >= drawn.size()) {
                anchors.push_back(anchor(drawn[index], out, 1));
                anchors.push_back(anchor(drawn[index], opposite(out), 3));
            }
        }
        want_label(item, std::move(anchors));
    }

    void label_between(const Item& item, const Place& from, const Place& to) {
        const Heading side = left_of(unit(to - from));
        std::vector<Anchor> anchors;
        for (const double share : {0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75}) {
            for (const Heading& way : {side, opposite(side)}) {
                anchors.push_back(
                    anchor(from + scaled(to - from, share), way, 50 * abs(share - 0.5)));
            }
        }
        want_label(item, std::move(anchors));
    }

    /// It points to the middle of an arc of the circle, or else into the widest gap between points.
    [[nodiscard]] Heading way_for_radius(const Item& item, const Circle<double>& circle) const {
        for (const Item& other : scene_.items) {
            if (other.type == Item::Type::arc && other.refs[0] == item.refs[0] &&
                is_defined(other, *panel_.frame)) {
                const double start = angle_on_paper(unit(at<Place>(other, 1) - circle.center));
                const double sweep = std::fmod(
                    angle_on_paper(unit(at<Place>(other, 2) - circle.center)) - start + 720, 360);
                return Canvas::on_paper(op::Rotation::apply(start + sweep / 2));
            }
        }
        Heading best;
        double most_room = -1;
        for (int degrees = 15; degrees < 360; degrees += 30) {
            const Heading way = op::Rotation::apply<double>(degrees);
            const Place tip = op::LayOff::apply(circle.center, circle.radius, way);
            double room = canvas_.shows(tip) ? 2 : -0.5;
            for (const Place& point : points_) {
                room = norm(point - circle.center) < 1
                           ? room
                           : std::min(room, 1 - dot(way, unit(point - circle.center)));
            }
            best = room > most_room ? way : best;
            most_room = std::max(room, most_room);
        }
        return best;
    }

    void draw_radius(const Item& item) {
        const auto circle = at<Circle<double>>(item, 0);
        const Heading way = way_for_radius(item, circle);
        const Place tip = op::LayOff::apply(circle.center, circle.radius, way);
        const auto ends = canvas_.segment(circle.center, tip, *pen_, Weight::thin);
        canvas_.arrowhead(tip, way, *pen_);
        if (ends && circle.radius < 5 * panel_.font_size) {
            want_label(item, {{tip, way},
                              {tip, rotated(way, op::Rotation::apply(40.0)), 2},
                              {tip, rotated(way, op::Rotation::apply(-40.0)), 2}});
        } else if (ends) {
            label_between(item, (*ends)[0], (*ends)[1]);
        }
    }

    /// The sense of a line, from a point on it, in which more of the figure lies on it.
    [[nodiscard]] Heading toward_figure(const Place& from, const Line<double>& line) const {
        const auto stretch = stretch_of(line);
        const bool has_length = stretch && norm((*stretch)[1] - (*stretch)[0]) > 1;
        const Place goal =
            has_length ? op::Midpoint::apply((*stretch)[0], (*stretch)[1]) : canvas_.middle();
        return dot(goal - from, line.along) < 0 ? opposite(line.along) : line.along;
    }

    void draw_right_angle(const Item& item) {
        const auto corner = at<Place>(item, 0);
        const double side = 0.6 * panel_.font_size;
        const Place u = scaled(toward_figure(corner, at<Line<double>>(item, 1)), side);
        const Place v = scaled(toward_figure(corner, at<Line<double>>(item, 2)), side);
        canvas_.segment(corner + u, corner + u + v, *pen_, Weight::thin);
        canvas_.segment(corner + v, corner + u + v, *pen_, Weight::thin);
    }

    void draw_angle(const Item& item) {
        const auto vertex = at<Place>(item, 0);
        const bool of_lines = item.type == Item::Type::angle_of_lines;
        const Heading first =
            of_lines ? toward_figure(vertex, at<Line<double>>(item, 1)) : at<Heading>(item, 1);
        Heading second =
            of_lines ? toward_figure(vertex, at<Line<double>>(item, 2)) : at<Heading>(item, 2);
        const double value = item.value != no_ref && panel_.frame->values[item.value]
                                 ? panel_.frame->at<double>(item.value)
                                 : 0;
        if (of_lines && (dot(first, second) > 0) != (op::Cos::apply(value) > 0)) {
            second = opposite(second);
        }
        double start = angle_on_paper(first);
        double sweep = std::fmod(angle_on_paper(second) - start + 720, 360);
        if (item.type == Item::Type::turn ? value < 0 : sweep > 180) {
            start += sweep;
            sweep = 360 - sweep;
        }
        const double radius = panel_.font_size * (sweep < 40 ? 2.4 : sweep < 100 ? 1.6 : 1.15);
        if (!canvas_.shows(vertex)) {
            return;
        }
        canvas_.arc({vertex, radius}, start, sweep, *pen_, Weight::thin);
        std::vector<Anchor> anchors;
        for (const Heading& arm : {first, second}) {
            canvas_.segment(vertex, op::LayOff::apply(vertex, 1.25 * radius, arm), *pen_,
                            Weight::thin);
        }
        for (const double share : {0.5, 0.35, 0.65, -0.3, 1.3}) {
            const Heading way = Canvas::on_paper(op::Rotation::apply(start + share * sweep));
            for (const double reach : {0.0, 8.0, 16.0, 26.0, 38.0}) {
                anchors.push_back({op::LayOff::apply(vertex, radius + reach, way), way,
                                   50 * abs(share - 0.5) + reach,
                                   reach == 0 && abs(share - 0.5) < 0.5 ? on_object : off_object});
            }
        }
        for (int degrees = 0; degrees < 360; degrees += 20) {
            const Heading way = op::Rotation::apply<double>(degrees);
            anchors.push_back({op::LayOff::apply(vertex, radius / 2, way), way, 55, off_object});
        }
        want_label(item, std::move(anchors));
    }

    void draw_ticks(const Item& item) {
        const Heading along = unit(at<Place>(item, 1) - at<Place>(item, 0));
        const Place middle = op::Midpoint::apply(at<Place>(item, 0), at<Place>(item, 1));
        const Place across = scaled(left_of(along), 0.3 * panel_.font_size);
        for (int tick = 0; tick < item.count; ++tick) {
            const Place place =
                op::LayOff::apply(middle, 3.2 * (tick - (item.count - 1) / 2.0), along);
            canvas_.segment(place - across, place + across, *pen_);
        }
    }

    const Scene& scene_;
    const Panel& panel_;
    Canvas canvas_;
    std::vector<Place> points_;  ///< Those of later steps too, so that lines are drawn long enough.
    std::vector<std::array<Place, 2>> edges_;
    std::vector<WantedLabel> labels_;
    std::size_t index_ = 0;     ///< Of the item at hand,
    const Pen* pen_ = nullptr;  ///< and its pen.
};

}  // namespace

std::size_t draw_panel(const Scene& scene, const Panel& panel, Picture& picture) {
    const std::size_t first_mark = picture.marks.size();
    return place_labels(PanelArtist(scene, panel, picture).draw(), panel.area, first_mark, picture);
}

}  // namespace gcs::core

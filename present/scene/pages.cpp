#include "present/scene/pages.hpp"

#include "dsl/reading/units.hpp"
#include "dsl/words.hpp"
#include "present/scene/captions.hpp"
#include "present/scene/labels.hpp"
#include "present/scene/panel.hpp"

namespace gcs::core {

namespace {

constexpr double page_margin = 12 * pixels_a_millimetre;
constexpr double label_margin = 7 * pixels_a_millimetre;
constexpr double body_size = 14.5;
constexpr double heading_size = 20;
constexpr double footer_height = 2.2 * caption_size;

/// How a figure is put on a page.
struct Fit {
    Place page;
    double ratio = 1;  ///< Of a length on the paper to the true one.
    double scale = 1;  ///< In pixels for a unit of the figure.
};

/// The true size, upright if it can be. Else the nearest of 1, 2 or 5 times a power of ten.
/// `text_height` is what the page has besides.
Fit fit_for(const Scene& scene, const Rect& extent, PaperSize paper, double text_height) {
    const Place upright =
        scaled(paper == PaperSize::a4 ? Place{210, 297} : Place{215.9, 279.4}, pixels_a_millimetre);
    const double true_scale =
        millimetres_in(scene.unit.empty() ? "cm" : scene.unit) * pixels_a_millimetre;
    const Place span = scaled(extent.high - extent.low, true_scale);
    constexpr double least_size = 15 * pixels_a_millimetre;
    constexpr double enlarged_size = 150 * pixels_a_millimetre;
    const double size = std::max(span.x, span.y);
    Fit best{upright, 0};
    for (const Place& page : {upright, Place{upright.y, upright.x}}) {
        const double border = 2 * (page_margin + label_margin);
        const double height = std::max(page.y / 3, page.y - border - footer_height - text_height);
        const double most = std::min({(page.x - border) / span.x, height / span.y,
                                      size < least_size ? enlarged_size / size : 1});
        const double power = std::pow(10.0, std::floor(std::log10(most)));
        const double ratio = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        if (ratio > best.ratio) {
            best = {page, ratio, ratio * true_scale};
        }
    }
    return best;
}

/// Fills pages from the top down.
class PageWriter {
public:
    PageWriter(const Scene& scene, const Fit& fit) : scene_(scene), fit_(fit) {}

    std::vector<Picture> pages;

    void start_page() {
        pages.push_back({fit_.page.x, fit_.page.y, scene_.title, {}, {}, true});
        top_ = page_margin;
    }

    /// A marker, such as a step's number, hangs before the text.
    void write(std::string_view text, const std::string& marker = "",
               Text::Type type = Text::Type::caption, double size = body_size) {
        const double left = page_margin + (marker.empty() ? 0 : 2.2 * size);
        const double bold = type == Text::Type::heading ? 1.1 : 1;
        bool is_first = true;
        for (const std::string_view line :
             wrapped_lines(text, fit_.page.x - page_margin - left, bold * size)) {
            if (top_ + Text::height * size > bottom()) {
                start_page();
            }
            if (std::exchange(is_first, false) && !marker.empty()) {
                add_line(pages.back(), marker, {left - 0.3 * size - text_width(marker, size), top_},
                         size);
            }
            top_ = add_line(pages.back(), line, {left, top_}, size, type);
        }
        top_ += text.empty() ? 0 : size / 4;
    }

    enum class Room : bool { as_needed, rest_of_page };

    void draw(const Scene& shown, Panel panel, Room room) {
        const Place span = scaled(panel.extent.high - panel.extent.low, fit_.scale);
        if (top_ + span.y + 2 * label_margin > bottom() + 1) {
            start_page();
        }
        const double end = room == Room::rest_of_page ? bottom() : top_ + span.y + 2 * label_margin;
        panel.area = {{page_margin, top_}, {fit_.page.x - page_margin, end}};
        const Place middle = op::Midpoint::apply(panel.extent.low, panel.extent.high);
        const Place half = scaled(panel.area.high - panel.area.low, 0.5 / fit_.scale);
        panel.extent = {middle - half, middle + half};
        panel.font_size = 15;
        const std::size_t left_out = draw_panel(shown, panel, pages.back());
        add_scale();
        top_ = end;
        write(left_out > 0 ? say("caption_crowded", left_out) : "");
    }

private:
    [[nodiscard]] double bottom() const { return fit_.page.y - page_margin - footer_height; }

    /// With a bar that shows whether the printer has kept it.
    void add_scale() {
        constexpr int centimetres = 5;
        constexpr double centimetre = 10 * pixels_a_millimetre;
        const Place start{page_margin, fit_.page.y - page_margin - 3};
        const Pen& pen = pen_of(Style::result);
        std::vector<Mark>& marks = pages.back().marks;
        const Place end = start + Place{centimetres * centimetre, 0};
        marks.push_back({.pen = &pen, .places = {start, end}, .weight = Weight::thin});
        for (int tick = 0; tick <= centimetres; ++tick) {
            const Place foot = start + Place{tick * centimetre, 0};
            marks.push_back(
                {.pen = &pen, .places = {foot, foot - Place{0, 6}}, .weight = Weight::thin});
        }
        const std::string ratio =
            fit_.ratio < 1 ? "1 : " + readable(1 / fit_.ratio) : readable(fit_.ratio) + " : 1";
        add_line(pages.back(),
                 say(scene_.unit.empty() ? "scale_without_unit" : "scale", ratio, centimetres),
                 end + Place{10, -12}, 0.85 * caption_size);
    }

    const Scene& scene_;
    Fit fit_;
    double top_ = 0;
};

bool is_printed_given(const Item& item) {
    return item.style == Style::given && !item.is_aid && !item.is_mark();
}

Panel panel_for(const Scene& scene, std::size_t frame) {
    return {&scene.frames[frame], extent_of(scene, scene.frames[frame]), {}};
}

}  // namespace

std::vector<Picture> pages_of_figure(const Scene& scene, const View& view, PaperSize paper) {
    Panel panel = panel_for(scene, view.frame);
    std::vector<std::string> notes = scene.notes;
    if (view.type == View::Type::step) {
        panel.step = view.step;
        notes.insert(notes.begin(),
                     say("caption_step", view.step, scene.steps.steps[view.step - 1].text));
    }
    PageWriter writer(scene, fit_for(scene, panel.extent, paper, 0));
    writer.start_page();
    writer.draw(scene, panel, PageWriter::Room::as_needed);
    for (const std::string& note : notes) {
        writer.write(note);
    }
    return std::move(writer.pages);
}

std::vector<Picture> pages_of_worksheet(const Scene& scene, std::size_t frame, const Task& task,
                                        const Outline& answer, PaperSize paper) {
    const Panel panel = panel_for(scene, frame);
    const auto write_task = [&](PageWriter& writer) {
        writer.start_page();
        writer.write(say("worksheet_name"));
        writer.write(task.title, "", Text::Type::heading, heading_size);
        for (const std::string& sentence : task.sentences) {
            writer.write(sentence);
        }
        for (const std::string& demand : task.demands) {
            writer.write(demand, "•");
        }
    };
    PageWriter trial(scene, fit_for(scene, {{0, 0}, {1, 1}}, paper, 0));
    write_task(trial);
    const double text_height = trial.pages.back().texts.back().box.high.y + body_size - page_margin;
    PageWriter writer(scene, fit_for(scene, panel.extent, paper, text_height));
    write_task(writer);
    Scene givens;
    std::ranges::copy_if(scene.items, std::back_inserter(givens.items), is_printed_given);
    writer.draw(givens, panel, PageWriter::Room::rest_of_page);

    writer.start_page();
    writer.write(say("worksheet_answer"), "", Text::Type::heading, heading_size);
    writer.draw(scene, panel, PageWriter::Room::as_needed);
    for (const std::string& note : scene.notes) {
        writer.write(note);
    }
    writer.write(answer.analysis);
    std::size_t number = 0;
    for (const Outline::Entry& step : answer.steps) {
        writer.write(step.heading, "", Text::Type::heading);
        writer.write(step.text, fmt::format("{}.", ++number));
    }
    for (const std::string& line : answer.closing) {
        writer.write(line);
    }
    return std::move(writer.pages);
}

Outline steps_from_givens(const Scene& scene) {
    std::vector<bool> is_printed(scene.steps.steps.size() + 1);
    for (const Item& item : scene.items) {
        is_printed[item.step] = is_printed[item.step] || is_printed_given(item);
    }
    Outline outline{scene.steps.analysis, {}, {}, {}};
    std::size_t number = 0;
    for (const WrittenStep& step : scene.steps.steps) {
        if (!is_printed[++number] || step.rule != "definition") {
            outline.steps.push_back({step.text, step.heading});
        }
    }
    return outline;
}

Picture stacked(std::vector<Picture> pages) {
    Picture all = std::move(pages[0]);
    for (Picture& page : std::span(pages).subspan(1)) {
        const Place down{0, all.height};
        all.marks.push_back(
            {.pen = &pen_of(Style::helper), .places = {down, down + Place{all.width, 0}}});
        for (Mark& mark : page.marks) {
            for (Place& place : mark.places) {
                place = place + down;
            }
            all.marks.push_back(std::move(mark));
        }
        for (Text& text : page.texts) {
            text.box = {text.box.low + down, text.box.high + down};
            all.texts.push_back(std::move(text));
        }
        all.height += page.height;
    }
    return all;
}

}  // namespace gcs::core

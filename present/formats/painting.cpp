// Pictures as PDF and PNG.
#include <boost/crc.hpp>
#include <memory>

#include "dsl/source.hpp"
#include "dsl/text/characters.hpp"
#include "dsl/words.hpp"
#include "present/formats/cairo.hpp"
#include "present/formats/escaping.hpp"
#include "present/formats/formats.hpp"

namespace gcs::core {

namespace {

using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

class Painter {
public:
    Painter(const Surface& surface, double zoom)
        : context_(CAIRO(create)(surface.get()), CAIRO(destroy)), cr_(context_.get()) {
        CAIRO(scale)(cr_, zoom, zoom);
        CAIRO(set_line_cap)(cr_, CAIRO_LINE_CAP_ROUND);
        CAIRO(set_line_join)(cr_, CAIRO_LINE_JOIN_ROUND);
    }

    void paint_page(const Picture& picture) {
        set_colour(white);
        CAIRO(paint)(cr_);
        for (const Mark& mark : picture.marks) {
            paint(mark);
        }
        for (const Text& text : picture.texts) {
            paint(text);
        }
        CAIRO(show_page)(cr_);
    }

private:
    static constexpr Colour white{255, 255, 255};
    /// The first has the widths that the layout reckons with. The others have more signs.
    static constexpr std::array families{"Liberation Serif", "DejaVu Serif", "DejaVu Sans"};

    /// Text in one font.
    struct Run {
        std::string text;
        const char* family = nullptr;
        bool is_subscript = false;
    };

    void set_colour(const Colour& colour) {
        CAIRO(set_source_rgb)(cr_, colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0);
    }

    void paint(const Mark& mark) {
        const Place& at = mark.places[0];
        const bool is_dot = mark.type == Mark::Type::dot;
        CAIRO(new_path)(cr_);
        if (is_dot && mark.pen->dot == Pen::Dot::square) {
            const double r = mark.radius;
            CAIRO(rectangle)(cr_, at.x - r, at.y - r, 2 * r, 2 * r);
        } else if (mark.type == Mark::Type::line || mark.type == Mark::Type::filled) {
            for (const Place& corner : mark.places) {
                CAIRO(line_to)(cr_, corner.x, corner.y);
            }
        } else {
            const double end = mark.start + (mark.type == Mark::Type::arc ? mark.sweep : 360);
            CAIRO(arc_negative)
            (cr_, at.x, at.y, mark.radius, -mark.start / degrees_a_radian, -end / degrees_a_radian);
        }
        if (is_dot || mark.type == Mark::Type::filled) {
            set_colour(is_dot && mark.pen->dot == Pen::Dot::hollow ? white : mark.pen->colour);
            CAIRO(fill_preserve)(cr_);
        }
        constexpr std::array dashes{5.0, 3.5};
        CAIRO(set_dash)(cr_, dashes.data(), mark.is_dashed() ? 2 : 0, 0);
        CAIRO(set_line_width)(cr_, is_dot ? 1 : mark.type == Mark::Type::filled ? 0 : mark.width());
        set_colour(mark.pen->colour);
        CAIRO(stroke)(cr_);
    }

    void set_font(const Text& text, const Run& run) {
        CAIRO(select_font_face)
        (cr_, run.family,
         text.type == Text::Type::name ? CAIRO_FONT_SLANT_ITALIC : CAIRO_FONT_SLANT_NORMAL,
         text.type == Text::Type::heading ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
        CAIRO(set_font_size)(cr_, text.size * (run.is_subscript ? 0.72 : 1));
    }

    /// Null if no font has it.
    const char* family_with(const Text& text, const std::string& letter) {
        const auto* family = std::ranges::find_if(families, [&](const char* name) {
            set_font(text, {"", name});
            cairo_glyph_t* glyphs = nullptr;
            int count = 0;
            CAIRO(scaled_font_text_to_glyphs)
            (CAIRO(get_scaled_font)(cr_), 0, 0, letter.c_str(), -1, &glyphs, &count, nullptr,
             nullptr, nullptr);
            const bool has_it = count > 0 && glyphs[0].index != 0;
            CAIRO(glyph_free)(glyphs);
            return has_it;
        });
        return family == families.end() ? nullptr : *family;
    }

    std::vector<Run> runs_of(const Text& text) {
        const auto [whole, subscript] =
            text.type == Text::Type::name
                ? with_subscript(text.text)
                : std::pair<std::string_view, std::string_view>(text.text, "");
        std::vector<Run> runs;
        for (const char32_t code : characters_of(whole)) {
            std::string letter;
            append_character(letter, code);
            const char* family = code < 0x7F ? families[0] : family_with(text, letter);
            if (family == nullptr) {
                letter = fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(code));
                family = families[0];
            }
            if (runs.empty() || runs.back().family != family) {
                runs.push_back({"", family});
            }
            runs.back().text += letter;
        }
        runs.push_back({std::string(subscript), families[0], true});
        return runs;
    }

    void paint(const Text& text) {
        const std::vector<Run> runs = runs_of(text);
        const auto advance = [&](const Run& run) {
            set_font(text, run);
            cairo_text_extents_t extents{};
            CAIRO(text_extents)(cr_, run.text.c_str(), &extents);
            return extents.x_advance;
        };
        double left = text.is_label() ? (text.box.low.x + text.box.high.x) / 2 : text.box.low.x;
        for (const Run& run : runs) {
            left -= text.is_label() ? advance(run) / 2 : 0;
        }
        set_colour(text.colour);
        for (const Run& run : runs) {
            CAIRO(move_to)(cr_, left, text.baseline() + (run.is_subscript ? 0.2 * text.size : 0));
            left += advance(run);
            CAIRO(show_text)(cr_, run.text.c_str());
        }
    }

    std::unique_ptr<cairo_t, void (*)(cairo_t*)> context_;
    cairo_t* cr_;
};

cairo_status_t append_bytes(void* file, const unsigned char* bytes, unsigned count) {
    static_cast<std::string*>(file)->append(bytes, bytes + count);
    return CAIRO_STATUS_SUCCESS;
}

void demand_success(cairo_status_t status) {
    if (status != CAIRO_STATUS_SUCCESS) {
        throw BadInput("gcs draw", say("cairo_fails", CAIRO(status_to_string)(status)));
    }
}

std::string big_endian(std::uint32_t number) {
    return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U),
            static_cast<char>(number >> 8U), static_cast<char>(number)};
}

/// The chunk that gives a PNG its size on paper, which Cairo does not write.
std::string resolution_chunk(double pixels_a_metre) {
    const std::string density = big_endian(static_cast<std::uint32_t>(std::lround(pixels_a_metre)));
    const std::string body = "pHYs" + density + density + '\1';
    boost::crc_32_type check;
    check.process_bytes(body.data(), body.size());
    return big_endian(9) + body + big_endian(check.checksum());
}

}  // namespace

std::string pdf_file(std::span<const Picture> pages) {
    constexpr double points_a_pixel = 0.75;
    std::string file;
    const Surface surface(
        CAIRO(pdf_surface_create_for_stream)(append_bytes, &file, points_a_pixel * pages[0].width,
                                             points_a_pixel * pages[0].height),
        CAIRO(surface_destroy));
    CAIRO(pdf_surface_set_metadata)
    (surface.get(), CAIRO_PDF_METADATA_TITLE, pages[0].title.c_str());
    Painter painter(surface, points_a_pixel);
    for (const Picture& page : pages) {
        painter.paint_page(page);
    }
    CAIRO(surface_finish)(surface.get());
    demand_success(CAIRO(surface_status)(surface.get()));
    return file;
}

std::string png_file(const Picture& picture) {
    constexpr double most_pixels = 40e6;
    constexpr double longest_side = 32'000;
    const double zoom = std::min({2.0, sqrt(most_pixels / (picture.width * picture.height)),
                                  longest_side / std::max(picture.width, picture.height)});
    const auto pixels = [&](double side) {
        return std::max(1, static_cast<int>(std::lround(zoom * side)));
    };
    const Surface surface(CAIRO(image_surface_create)(CAIRO_FORMAT_RGB24, pixels(picture.width),
                                                      pixels(picture.height)),
                          CAIRO(surface_destroy));
    Painter(surface, zoom).paint_page(picture);
    std::string file;
    demand_success(CAIRO(surface_write_to_png_stream)(surface.get(), append_bytes, &file));
    constexpr std::size_t end_of_header = 33;
    return file.insert(end_of_header, resolution_chunk(1000 * zoom * pixels_a_millimetre));
}

}  // namespace gcs::core

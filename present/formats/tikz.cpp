#include <fmt/format.h>

#include "present/formats/escaping.hpp"
#include "present/formats/formats.hpp"

namespace gcs::core {

namespace {

/// Points of TeX for a unit of the picture, which is a pixel of CSS. TeX counts to 16,383 points.
double tikz_unit(const Picture& picture) {
    return std::min(0.75, 5000 / std::max(picture.width, picture.height));
}

std::string tikz_colour(const Colour& colour) {
    return fmt::format("color={{rgb,255:red,{};green,{};blue,{}}}", colour.red, colour.green,
                       colour.blue);
}

/// In points, as TeX reads a coordinate as a length before it applies any unit.
std::string tikz_place(const Place& at, double unit) {
    return fmt::format("({:.2f},{:.2f})", unit * at.x, -unit * at.y);
}

std::string tikz_mark(const Mark& mark, double unit) {
    const Pen& pen = *mark.pen;
    const Place& first = mark.places[0];
    std::string options = fmt::format("{},line width={:.2f}pt", tikz_colour(pen.colour),
                                      unit * (mark.type == Mark::Type::dot ? 1 : mark.width()));
    std::string path =
        fmt::format("{} circle[radius={:.2f}]", tikz_place(first, unit), unit * mark.radius);
    if (mark.type == Mark::Type::dot) {
        options += pen.dot == Pen::Dot::hollow ? ",fill=white" : ",fill";
        const Place corner{mark.radius, mark.radius};
        path = pen.dot == Pen::Dot::square ? tikz_place(first - corner, unit) + " rectangle " +
                                                 tikz_place(first + corner, unit)
                                           : path;
    } else if (mark.type == Mark::Type::arc) {
        path = fmt::format("{} arc[start angle={:.3f},delta angle={:.3f},radius={:.2f}]",
                           tikz_place(mark.at_angle(mark.start), unit), mark.start, mark.sweep,
                           unit * mark.radius);
    } else if (mark.type != Mark::Type::circle) {
        path.clear();
        for (const Place& at : mark.places) {
            path += (path.empty() ? "" : " -- ") + tikz_place(at, unit);
        }
    }
    options += mark.is_dashed() ? ",dashed" : "";
    return fmt::format("\\{}[{}] {};\n", mark.type == Mark::Type::filled ? "fill" : "draw", options,
                       path);
}

std::string tikz_text(const Text& text, double unit) {
    const bool caption = !text.is_label();
    std::string content = latex_text(text.text);
    if (text.type == Text::Type::name) {
        const std::string_view name = text.text;
        const std::size_t primes = name.find_last_not_of('\'') + 1;
        const auto [letter, subscript] = with_subscript(name.substr(0, primes));
        content = "\\itshape " + latex_text(letter) +
                  (subscript.empty() ? "" : "\\textsubscript{" + latex_text(subscript) + "}") +
                  (primes == name.size() ? "" : "\\/" + latex_text(name.substr(primes)));
    }
    // Boxes are measured for Times. Scaled a little, the wider Computer Modern fits them too.
    constexpr double narrowing = 0.9;
    return fmt::format(
        "\\node[{},anchor={},scale={:.3f}] at {} {{{}}};\n", tikz_colour(text.colour),
        caption ? "base west" : "base", narrowing * unit * text.size / 10,
        tikz_place(
            {caption ? text.box.low.x : (text.box.low.x + text.box.high.x) / 2, text.baseline()},
            unit),
        content);
}

/// The commands, in runs that each fit TeX's memory with room to spare.
std::vector<std::string> tikz_layers(const Picture& picture, double unit) {
    constexpr std::size_t most_bytes = 100'000;
    std::vector<std::string> layers(1);
    const auto add = [&](const std::string& command) {
        (layers.back().size() < most_bytes ? layers.back() : layers.emplace_back()) += command;
    };
    for (const Mark& mark : picture.marks) {
        add(tikz_mark(mark, unit));
    }
    for (const Text& text : picture.texts) {
        add(tikz_text(text, unit));
    }
    return layers;
}

/// TeX holds a whole page in memory, but for the forms that pdfTeX has already written out.
std::string underlaid(const std::string& layer) {
    return R"(\leavevmode\rlap{\setbox0\hbox{)" + layer + R"(}%
\ifnum0\ifdefined\pdfxform\the\pdfoutput\fi>0 \immediate\pdfxform0 \pdfrefxform\pdflastxform
\else\box0 \fi}%)";
}

}  // namespace

std::string tikz_file(const Picture& picture, bool as_document) {
    const double unit = tikz_unit(picture);
    const std::vector<std::string> layers = tikz_layers(picture, unit);
    std::string file;
    for (const std::string& commands : layers) {
        const std::string layer = fmt::format(
            "\\begin{{tikzpicture}}[x=1pt,y=1pt,line cap=round,line join=round,inner sep=0pt,"
            "font=\\normalfont\\fontsize{{10}}{{12}}\\selectfont]\n"
            "\\useasboundingbox (0,0) rectangle {};\n{}\\end{{tikzpicture}}",
            tikz_place({picture.width, picture.height}, unit), commands);
        file += (&commands == &layers.back() ? layer : underlaid(layer)) + '\n';
    }
    if (!as_document) {
        return file;
    }
    return fmt::format(
        "\\documentclass{{article}}\n\\usepackage[paperwidth={:.0f}pt,paperheight={:.0f}pt,margin="
        "4pt]{{geometry}}\n"
        "\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{"
        "document}}\n",
        unit * picture.width + 10, unit * picture.height + 12, file);
}

}  // namespace gcs::core

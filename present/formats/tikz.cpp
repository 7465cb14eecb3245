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

std::string tikz_place(const Place& at) {
    return fmt::format("({:.2f},{:.2f})", at.x, -at.y);
}

std::string tikz_mark(const Mark& mark, double unit) {
    const Pen& pen = *mark.pen;
    const Place& first = mark.places[0];
    std::string options = fmt::format("{},line width={:.2f}pt", tikz_colour(pen.colour),
                                      unit * (mark.type == Mark::Type::dot ? 1 : mark.width()));
    std::string path = fmt::format("{} circle[radius={:.2f}]", tikz_place(first), mark.radius);
    if (mark.type == Mark::Type::dot) {
        options += pen.dot == Pen::Dot::hollow ? ",fill=white" : ",fill";
        const Place corner{mark.radius, mark.radius};
        path = pen.dot == Pen::Dot::square
                   ? tikz_place(first - corner) + " rectangle " + tikz_place(first + corner)
                   : path;
    } else if (mark.type == Mark::Type::arc) {
        path =
            fmt::format("{} arc[start angle={:.3f},delta angle={:.3f},radius={:.2f}]",
                        tikz_place(mark.at_angle(mark.start)), mark.start, mark.sweep, mark.radius);
    } else if (mark.type != Mark::Type::circle) {
        path.clear();
        for (const Place& at : mark.places) {
            path += (path.empty() ? "" : " -- ") + tikz_place(at);
        }
    }
    options += mark.is_dashed() ? ",dashed" : "";
    return fmt::format("\\{}[{}] {};\n", mark.type == Mark::Type::filled ? "fill" : "draw", options,
                       path);
}

std::string tikz_text(const Text& text, double unit) {
    const bool caption = text.type == Text::Type::caption;
    std::string content = latex_text(text.text);
    if (text.type == Text::Type::name) {
        const auto [letter, subscript] = with_subscript(text.text);
        content = "\\itshape " + latex_text(letter) +
                  (subscript.empty() ? "" : "\\textsubscript{" + latex_text(subscript) + "}");
    }
    // Boxes are measured for Times. Scaled a little, the wider Computer Modern fits them too.
    constexpr double narrowing = 0.9;
    return fmt::format(
        "\\node[{},anchor={},scale={:.3f}] at {} {{{}}};\n", tikz_colour(text.colour),
        caption ? "base west" : "base", narrowing * unit * text.size / 10,
        tikz_place(
            {caption ? text.box.low.x : (text.box.low.x + text.box.high.x) / 2, text.baseline()}),
        content);
}

}  // namespace

std::string tikz_file(const Picture& picture, bool as_document) {
    const double unit = tikz_unit(picture);
    std::string file = fmt::format(
        "\\begin{{tikzpicture}}[x={0:.4f}pt,y={0:.4f}pt,line cap=round,line join=round,inner "
        "sep=0pt,"
        "font=\\normalfont\\fontsize{{10}}{{12}}\\selectfont]\n\\useasboundingbox (0,0) rectangle "
        "{1};\n",
        unit, tikz_place({picture.width, picture.height}));
    for (const Mark& mark : picture.marks) {
        file += tikz_mark(mark, unit);
    }
    for (const Text& text : picture.texts) {
        file += tikz_text(text, unit);
    }
    file += "\\end{tikzpicture}\n";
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

#include "solver/sweep/csv.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <ostream>

namespace gcs::core {

std::string csv_header(std::span<const Variation> variations,
                       std::span<const SweptObject> objects) {
    // No name has a point in it.
    const auto heading = [](const std::string& number) {
        return number == "status" ? "status.value" : number;
    };
    std::string header;
    for (const Variation& variation : variations) {
        header += heading(variation.name) + ',';
    }
    header += "status";
    for (const SweptObject& object : objects) {
        header += object.kind == Kind::number ? ',' + heading(object.name) : "";
        for (const std::string_view field : fields_of(object.kind)) {
            header += ',' + object.name + '.' + std::string(field);
        }
    }
    return header + '\n';
}

void write_csv(Rows& rows) {
    constexpr std::size_t widest_cell = std::string_view("-1.2345678901234567e-308,").size();
    rows.text.resize(std::max(rows.text.size(), rows.size() * (rows.columns + 1) * widest_cell));
    // Many columns seldom change, and to copy a number is far quicker than to write it.
    std::vector<std::string_view> above(rows.columns);
    char* out = rows.text.data();
    const auto append = [&](std::string_view text) {
        out = std::copy(text.begin(), text.end(), out);
    };
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < rows.columns; ++column) {
            const double number = rows.cell(column, row);
            if (row > 0 && number == rows.cell(column, row - 1)) {
                append(above[column]);
            } else {
                const char* const begin = out;
                out = std::isfinite(number) ? fmt::format_to(out, FMT_COMPILE("{}"), number + 0.0)
                                            : out;
                above[column] = {begin, static_cast<std::size_t>(out - begin)};
            }
            if (column + 1 == rows.varied) {
                append(rows.has_figure[row] != 0 ? ",figure" : ",none");
            }
            *out++ = column + 1 == rows.columns ? '\n' : ',';
        }
    }
    rows.text_size = static_cast<std::size_t>(out - rows.text.data());
}

bool write_sweep(std::ostream& out, const Problem& problem, const Rulebook& rules,
                 const Request& request, std::span<const Variation> variations) {
    const Sweeper sweeper(problem, rules, request, variations);
    out << csv_header(variations, sweeper.objects());
    const Monitor& monitor = request.listing.monitor;
    bool has_figure = false;
    sweeper.run(request.listing.threads, write_csv, [&](const Rows& rows) {
        has_figure = has_figure || std::any_of(rows.has_figure.begin(), rows.has_figure.end(),
                                               [](std::uint8_t flag) { return flag != 0; });
        out.write(rows.text.data(), static_cast<std::streamsize>(rows.text_size));
        if (monitor && !monitor()) {
            throw BadInput(problem.source->name(), "the sweep was interrupted before its end");
        }
        return out.good();
    });
    return has_figure;
}

}  // namespace gcs::core

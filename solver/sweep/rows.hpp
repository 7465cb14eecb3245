// Some rows of a sweep, as numbers and as text.
#pragma once

#include <limits>
#include <span>
#include <string>
#include <vector>

#include "dsl/terms.hpp"

namespace gcs::core {

/// A named object. It has a column for each of its `reported_numbers`.
struct SweptObject {
    std::string name;
    TermId term = no_term;
    Kind kind = Kind::number;

    [[nodiscard]] std::size_t columns() const {
        return std::max<std::size_t>(1, fields_of(kind).size());
    }
};

struct Rows {
    static constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

    std::uint64_t first = 0;
    std::size_t varied = 0;  ///< The columns of the variations. Those of the objects follow.
    std::size_t columns = 0;
    std::vector<std::uint8_t> has_figure;  ///< By row.
    std::vector<double> cells;             ///< Column by column.
    std::string text;                      ///< It never shrinks, and only its beginning counts.
    std::size_t text_size = 0;

    [[nodiscard]] std::size_t size() const { return has_figure.size(); }
    [[nodiscard]] std::span<double> column(std::size_t index) {
        return {cells.data() + index * size(), size()};
    }
    [[nodiscard]] double cell(std::size_t column, std::size_t row) const {
        return cells[column * size() + row];
    }
};

}  // namespace gcs::core

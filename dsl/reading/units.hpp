// Units of length and of angle.
#pragma once

#include "dsl/reading/operand.hpp"

namespace gcs::core {

/// Of a unit's symbol.
double millimetres_in(std::string_view unit);

class Units {
public:
    /// Of a unit that the grammar takes. It may be squared, as `cm^2`.
    static bool is_length(std::string_view unit);

    /// In degrees, or in the first unit of length. An angle may have its minutes and seconds.
    Operand convert(Terms& terms, std::string_view unit, Operand amount,
                    std::span<const Operand> sixtieths);

    /// The symbol of that first unit, or empty.
    [[nodiscard]] std::string_view first() const { return first_; }

private:
    std::string_view first_;
};

}  // namespace gcs::core

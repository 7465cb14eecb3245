// The objects of a GeoGebra construction, and their XML.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace gcs::core::geogebra {

/// An expression in GeoGebra's syntax. Labels come last, so it refers to objects by marks.
using Expression = std::string;

struct Object {
    enum class Type : std::uint8_t {
        numeric,
        point,
        vector,
        line,
        conic,
        segment,
        conicpart,
        angle,
        list,
        text,
    };

    Type type = Type::numeric;
    Expression definition;   ///< Empty for an input, whose value is in `value`.
    std::string value{};     ///< XML.
    std::string look{};      ///< XML, which may have marks too. Empty if it is hidden.
    std::string name{};      ///< The user's, or that of the steps.
    bool is_wanted = false;  ///< The file has it even if it is hidden and nothing uses it.
};

class Worksheet {
public:
    /// Returns its mark. It may refer only to earlier objects.
    Expression add(Object object);
    Expression add(Object::Type type, Expression definition) {
        return add({type, std::move(definition)});
    }
    Object& operator[](std::string_view mark);

    /// The objects that are shown or wanted, and those that they are made of. A hidden number that
    /// is used once is written where it is used.
    [[nodiscard]] std::string xml() const;

private:
    [[nodiscard]] std::vector<std::size_t> use_counts() const;

    std::vector<Object> objects_;
};

/// It reads back as the same double, and may stand anywhere in an expression.
Expression numeral(double number);

/// A user's text, with look-alikes for what GeoGebra would take for a string's end, an escape or an
/// index. $ and % act only in captions, and those are names, which have neither.
std::string inert(std::string_view text);

/// "a, b, c"
Expression separated(const std::vector<Expression>& parts);

}  // namespace gcs::core::geogebra

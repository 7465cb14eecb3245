// A problem, and the rules to solve it with. Neither changes once made, so copies are cheap and
// any thread may use them.
#pragma once

#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

#include "gcs/error.hpp"

namespace gcs {

namespace core {
struct Access;
}

/// The contents of a .gcs or .rules file, in any encoding that the command reads.
struct Text {
    std::string bytes;
    std::string name = "<text>";  ///< What errors call it.

    static Text from_file(const std::string& path);
    static Text from_stream(std::istream& in, std::string name);
};

/// A value for a param or a handle. It may be a formula, such as "sqrt(2)".
struct Setting {
    std::string name;
    std::string value;
};

class Problem {
public:
    /// Throws an Error with every fault of the text.
    explicit Problem(Text text, std::vector<Setting> settings = {});

    static Problem parse(std::string text) { return Problem({std::move(text)}); }
    static Problem load(const std::string& path) { return Problem(Text::from_file(path)); }

private:
    friend struct core::Access;
    struct State;

    explicit Problem(std::shared_ptr<const State> state) : state_(std::move(state)) {}

    std::shared_ptr<const State> state_;
};

class Rules {
public:
    /// The built-in rules.
    Rules();
    /// Those, and the rules of these files, but for the rules or files that `without` names.
    explicit Rules(const std::vector<Text>& files, const std::vector<std::string>& without = {});

private:
    friend struct core::Access;
    struct State;

    std::shared_ptr<const State> state_;
};

}  // namespace gcs

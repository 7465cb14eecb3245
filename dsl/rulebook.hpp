// The rules in use. Those of the textbook and of space are many and seldom wanted, so they are read
// on first use.
#pragma once

#include <functional>
#include <memory>
#include <mutex>

#include "dsl/rule.hpp"

namespace gcs::core {

class Rulebook {
public:
    using Reader = std::function<std::vector<Rule>()>;

    /// A rule of `later` is left out if one of `first` has its name.
    explicit Rulebook(std::vector<Rule> first, Reader later = {});

    /// All that plain planning in the plane needs.
    [[nodiscard]] std::span<const Rule> first() const { return first_; }
    /// Those, at the same indices, and the rest. Any thread may call it.
    [[nodiscard]] std::span<const Rule> all() const;
    [[nodiscard]] std::span<const Rule> for_planning(const Terms& terms) const {
        return terms.is_in_space() ? all() : first();
    }

private:
    struct Later {
        Reader read;
        std::once_flag once;
        std::vector<Rule> all;
    };

    std::vector<Rule> first_;
    std::unique_ptr<Later> later_;
};

}  // namespace gcs::core

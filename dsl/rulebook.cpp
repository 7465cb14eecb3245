#include "dsl/rulebook.hpp"

namespace gcs::core {

Rulebook::Rulebook(std::vector<Rule> first, Reader later) : first_(std::move(first)) {
    if (later) {
        later_ = std::make_unique<Later>();
        later_->read = std::move(later);
    }
}

std::span<const Rule> Rulebook::all() const {
    if (!later_) {
        return first_;
    }
    std::call_once(later_->once, [&] {
        later_->all = first_;
        for (Rule& rule : later_->read()) {
            if (!has_rule(first_, rule.name)) {
                later_->all.push_back(std::move(rule));
            }
        }
    });
    return later_->all;
}

}  // namespace gcs::core

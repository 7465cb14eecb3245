#include "study/diagnosis/neighbours.hpp"

#include <algorithm>

namespace gcs::core {

namespace {

constexpr std::size_t small_figure = 150;
/// A hub would otherwise make every object a neighbour's neighbour of every other.
constexpr std::size_t most_through_one = 12;

template <class List>
void add_once(List& list, std::size_t item) {
    if (std::find(list.begin(), list.end(), item) == list.end()) {
        list.push_back(item);
    }
}

}  // namespace

Neighbours::Neighbours(const Problem& problem) : lists_(problem.names.size()) {
    const Terms& terms = problem.terms;
    std::vector<TermId> name_of(terms.size(), no_term);
    for (std::size_t name = 0; name < problem.names.size(); ++name) {
        if (is_object(problem.names[name])) {
            name_of[problem.names[name].term] = static_cast<TermId>(name);
            objects_.push_back(name);
        }
    }
    for (TermId top = 0; top < terms.size(); ++top) {
        if (!terms[top].is_claim() && name_of[top] == no_term) {
            continue;
        }
        SmallVector<std::size_t, 8> named;
        SmallVector<TermId, 8> pending{top};
        for (int visits = 0; !pending.empty() && visits < 100; ++visits) {
            const TermId id = pending.back();
            pending.pop_back();
            if (name_of[id] != no_term) {
                add_once(named, name_of[id]);
            }
            if (name_of[id] == no_term || id == top) {
                pending.insert(pending.end(), terms[id].step.inputs().begin(),
                               terms[id].step.inputs().end());
            }
        }
        for (const std::size_t a : named) {
            std::copy_if(named.begin(), named.end(), std::back_inserter(lists_[a]),
                         [&](std::size_t b) { return b != a; });
        }
    }
    for (auto& list : lists_) {
        std::sort(list.begin(), list.end());
        list.erase(std::unique(list.begin(), list.end()), list.end());
    }
}

std::vector<std::size_t> Neighbours::within_two(std::size_t name) const {
    std::vector<std::size_t> found(lists_[name].begin(), lists_[name].end());
    for (const std::size_t near : of(name).first(std::min(of(name).size(), most_through_one))) {
        for (const std::size_t far : of(near).first(std::min(of(near).size(), most_through_one))) {
            add_once(found, far);
        }
    }
    if (objects_.size() <= small_figure) {
        for (const std::size_t other : objects_) {
            add_once(found, other);
        }
    }
    std::erase(found, name);
    return found;
}

}  // namespace gcs::core

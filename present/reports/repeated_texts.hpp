// From one listed figure to the next, most objects stay where they are. Their texts are kept.
#pragma once

#include <string>
#include <vector>

#include "study/listing/figures.hpp"

namespace gcs::core {

class RepeatedTexts {
public:
    explicit RepeatedTexts(std::size_t names) : entries_(names) {}

    /// What `write` gives for the name of this index, whose value is the figure's `output`.
    template <class Write>
    const std::string& of(std::size_t name, const Figure& figure, std::size_t output, Write write) {
        std::array<double, most_numbers> numbers{};
        std::size_t count = 0;
        for_each_number(figure.values[output], [&](double x) { numbers[count++] = x; });
        // Equal doubles may have other digits or exact forms.
        const bool is_plain = figure.digits.empty() && figure.exact.empty();
        Entry& entry = entries_[name];
        if (!is_plain || !entry.is_plain || numbers != entry.numbers) {
            entry = {is_plain, numbers, write()};
        }
        return entry.text;
    }

private:
    struct Entry {
        bool is_plain = false;
        std::array<double, most_numbers> numbers{};
        std::string text;
    };

    std::vector<Entry> entries_;
};

}  // namespace gcs::core

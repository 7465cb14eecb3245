// The parts of a page's data. scripts/types.js describes each.
#pragma once

#include <nlohmann/json.hpp>
#include <set>

#include "present/scene/scene.hpp"
#include "present/strokes/drawing.hpp"
#include "study/live/mechanism.hpp"

namespace gcs::core::page {

using Data = nlohmann::json;

/// The generated functions, each once.
struct Code {
    std::vector<std::string> functions;
    std::set<std::string> reasons;  ///< The keys of the sentences that they can fail with.
};

Data program_data(const Scene& scene, const Mechanism& checked, Code& code);
/// By frame: its branches, and the roots of its blocks.
Data solutions_data(const Scene& scene);
Data inputs_data(const Problem& problem, const Scene& scene, const Frame& frame);
Data items_data(const Scene& scene, const Frame& frame);
Data pens_data();
Data steps_data(const Scene& scene);
Data drawings_data(const Problem& problem, const Scene& scene, std::span<const Drawing> drawings);

inline Data numbers_data(const Value<double>& value) {
    Data numbers = Data::array();
    for_each_number(value, [&](double number) { numbers.push_back(number); });
    return numbers;
}

/// A name as its letter and its subscript.
Data name_data(std::string_view name);

}  // namespace gcs::core::page

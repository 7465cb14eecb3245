// The symbols of a block's equations: what each stands for, and its value on the witness.
#pragma once

#include <functional>

#include "engine/construction/construction.hpp"
#include "kernels/blocks/block.hpp"

namespace gcs::core {

struct SymbolRecord {
    static constexpr std::uint32_t input = no_entity;
    /// Unknowns are in groups that are found together, such as a point's two coordinates.
    std::uint32_t group = input;
    Magnitude magnitude;
    std::optional<double> drawn;  ///< For an unknown.
    std::function<Ref()> emit;    ///< For an input.
};

class Symbols {
public:
    Symbols() {
        constexpr std::size_t usual_count = 64;
        records_.reserve(usual_count);
        witness_.reserve(usual_count);
    }

    std::uint32_t add_group() {
        group_sizes_.push_back(0);
        return static_cast<std::uint32_t>(group_sizes_.size() - 1);
    }

    /// An unknown of the latest group.
    Polynomial add_unknown(Magnitude magnitude, double on_witness, std::optional<double> drawn) {
        ++group_sizes_.back();
        return add({static_cast<std::uint32_t>(group_sizes_.size() - 1), magnitude, drawn, {}},
                   on_witness);
    }

    /// Its step is emitted only if a block needs it.
    Polynomial add_input(Magnitude magnitude, double on_witness, std::function<Ref()> emit) {
        return add({SymbolRecord::input, magnitude, std::nullopt, std::move(emit)}, on_witness);
    }

    [[nodiscard]] Symbol size() const { return static_cast<Symbol>(records_.size()); }
    [[nodiscard]] const SymbolRecord& operator[](Symbol symbol) const { return records_[symbol]; }
    [[nodiscard]] bool is_unknown(Symbol symbol) const {
        return records_[symbol].group != SymbolRecord::input;
    }
    [[nodiscard]] const std::vector<int>& group_sizes() const { return group_sizes_; }
    [[nodiscard]] const std::vector<double>& witness() const { return witness_; }

private:
    Polynomial add(SymbolRecord record, double on_witness) {
        records_.push_back(std::move(record));
        witness_.push_back(on_witness);
        return Polynomial::of(size() - 1);
    }

    std::vector<SymbolRecord> records_;
    std::vector<double> witness_;
    std::vector<int> group_sizes_;
};

}  // namespace gcs::core

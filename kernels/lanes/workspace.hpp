// The memory that one thread runs a tape in.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>

#include "kernels/lanes/targets.hpp"

namespace gcs::core::lanes {

class Workspace {
public:
    /// The tape must outlive it.
    Workspace(const Tape& tape, const Target& target)
        : tape_(tape), target_(target), storage_(tape.memory + least_width) {
        // A vector that spans two cache lines takes twice as long.
        const std::size_t place = std::bit_cast<std::uintptr_t>(storage_.data()) / sizeof(double);
        memory_ = storage_.data() + (least_width - place % least_width);
        std::copy(tape.constants.begin(), tape.constants.end(), memory_);
    }
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;
    ~Workspace() = default;

    [[nodiscard]] std::span<double> input(std::size_t index) {
        return {memory_ + tape_.inputs[index].offset, tape_.inputs[index].last + std::size_t{1}};
    }

    void run() { target_.run(tape_.operations, memory_); }

    [[nodiscard]] double number(const Register& output, std::size_t lane) const {
        return memory_[output.place(lane)];
    }
    /// As many of the first lanes as there is room for.
    void read(const Register& output, std::span<double> numbers) const {
        if (output.last + std::size_t{1} >= numbers.size()) {
            std::copy_n(memory_ + output.offset, numbers.size(), numbers.data());
            return;
        }
        std::size_t lane = 0;
        for (; lane + least_width <= numbers.size(); lane += least_width) {
            std::memcpy(&numbers[lane], memory_ + output.place(lane), least_width * sizeof(double));
        }
        std::copy_n(memory_ + output.place(lane), numbers.size() - lane, numbers.data() + lane);
    }
    [[nodiscard]] bool holds(const Register& output, std::size_t lane) const {
        return std::bit_cast<std::uint64_t>(number(output, lane)) != 0;
    }
    [[nodiscard]] bool ever_holds(const Register& output) const {
        std::uint64_t bits = 0;
        for (std::size_t lane = 0; lane <= output.last; lane += least_width) {
#pragma GCC unroll 16
            for (std::size_t at = 0; at < least_width; ++at) {
                bits |= std::bit_cast<std::uint64_t>(memory_[output.offset + lane + at]);
            }
        }
        return bits != 0;
    }

private:
    const Tape& tape_;
    Target target_;
    std::vector<double> storage_;
    double* memory_ = nullptr;
};

}  // namespace gcs::core::lanes

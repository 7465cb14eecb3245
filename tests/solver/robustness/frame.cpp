#include "frame.hpp"

#include <fmt/core.h>

namespace gcs::core::test {

Frame::Frame(unsigned seed, int farthest)
    : random_(seed), exponent_(static_cast<int>(seed % 19) - 9) {
    constexpr std::array<std::array<int, 3>, 5> turns{
        {{1, 0, 1}, {0, -1, 1}, {3, 4, 5}, {-12, 5, 13}, {-20, -21, 29}}};
    turn_ = turns[random_() % turns.size()];
    const double distance = std::pow(10.0, farthest * between(0, 3) / 3);
    origin_.x = distance * between(-1, 1);
    origin_.y = distance * between(-1, 1);
}

int Frame::between(int low, int high) {
    return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1));
}

std::string Frame::point(const std::string& x, const std::string& y) const {
    const auto coordinate = [&](double origin, int of_x, int of_y) {
        return length(fmt::format("{} + (({}) * ({}) + ({}) * ({})) / {}", origin, of_x, x, of_y, y,
                                  turn_[2]));
    };
    return fmt::format("({}, {})", coordinate(origin_.x, turn_[0], -turn_[1]),
                       coordinate(origin_.y, turn_[1], turn_[0]));
}

std::string Frame::point(int x, int y) const {
    return point(std::to_string(x), std::to_string(y));
}

std::string Frame::length(const std::string& length) const {
    return fmt::format("1e{} * ({})", exponent_, length);
}

std::string Frame::length(int length) const {
    return fmt::format("{}e{}", length, exponent_);
}

int Frame::figures_with(const Solved& result, std::string_view name, Point<double> place,
                        double reach) const {
    const Point<double> wanted =
        origin_ +
        rotated(place, Direction<double>{1.0 * turn_[0] / turn_[2], 1.0 * turn_[1] / turn_[2]});
    int count = 0;
    for (std::size_t figure = 0; figure < result.answer.figures.listed.size(); ++figure) {
        const auto& found = std::get<Point<double>>(result.value(name, figure));
        count += norm(scaled(found, 1 / unit()) - wanted) <= reach + 1e-13 * norm(origin_) ? 1 : 0;
    }
    return count;
}

std::string Gap::added_to(int number) const {
    return fmt::format("{} + ({}e-{})", number, sign, digits);
}

std::vector<Gap> all_gaps() {
    std::vector<Gap> gaps;
    for (int digits = 3; digits <= 15; ++digits) {
        for (const int sign : {-1, 0, 1}) {
            gaps.push_back({sign, digits});
        }
    }
    return gaps;
}

const Rulebook& plain_rules() {
    static const Rulebook rules = rules_without("textbook");
    return rules;
}

}  // namespace gcs::core::test

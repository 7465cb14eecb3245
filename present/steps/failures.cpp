#include "present/steps/failures.hpp"

#include "present/words.hpp"

namespace gcs::core {

namespace {

std::string_view failure_key(Opcode code) {
    using namespace op;
    switch (code) {
        case opcode<MeetLines>:
            return "if_parallel";
        case opcode<MeetLineCircle>:
            return "if_line_misses";
        case opcode<MeetCircles>:
        case opcode<Apex>:
            return "if_circles_miss";
        case opcode<CommonTangent>:
            return "if_no_tangent";
        case opcode<Circumcenter>:
        case opcode<Orthocenter>:
        case opcode<Incenter>:
        case opcode<Circumcircle>:
        case opcode<Incircle>:
            return "if_flat";
        case opcode<SeenUnder>:
            return "if_straight_angle";
        case opcode<Equidistant>:
            return "if_one_line";
        case opcode<MeetCircleAgain>:
        case opcode<RadicalAxis>:
            return "if_concentric";
        case opcode<InvertPoint>:
        case opcode<Harmonic>:
            return "if_at_center";
        case opcode<Sqrt>:
            return "if_negative_square";
        case opcode<QuadraticRoot>:
        case opcode<Solve>:
            return "if_no_root";
        case opcode<Arccos>:
            return "if_beyond_one";
        case opcode<LinearRoot>:
        case opcode<Pivot>:
            return "if_zero_divisor";
        default:
            return "";
    }
}

}  // namespace

std::string_view failure_condition(Opcode code) {
    const std::string_view key = failure_key(code);
    return key.empty() ? key : sentence(key);
}

std::string reason_text(const Reason& reason) {
    const auto& [a, b, c] = reason.numbers;
    // Enough digits that numbers said to differ are seen to.
    const bool close = abs(a + b - c) < 1e-6 * abs(c) || abs(a - b) < 1e-6 * abs(a);
    const auto shown = [&](double x) { return close ? fmt::format("{:.15g}", x) : readable(x); };
    return say(reason.key, shown(a), shown(b), shown(c));
}

}  // namespace gcs::core

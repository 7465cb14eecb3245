// The part of Checker that reads points side by side: `AB` as a length, a line or two points.
#include <algorithm>

#include "dsl/reading/checker.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/characters.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

bool is_point(const Operand& operand) {
    return operand.sort == Sort::point;
}

}  // namespace

std::vector<std::vector<std::string_view>> Checker::readings(std::string_view text) const {
    if (text.size() < 2) {
        return {};
    }
    // By place: the lengths, up to two, of first names that leave a rest that can be read.
    std::vector<SmallVector<std::size_t, 2>> starts(text.size() + 1);
    for (std::size_t at = text.size(); at-- > 0;) {
        const std::size_t longest =
            std::min(limits::joined_name, text.size() - std::max<std::size_t>(at, 1));
        for (std::size_t length = 1; length <= longest && starts[at].size() < 2; ++length) {
            const Operand* known = at + length == text.size() || !starts[at + length].empty()
                                       ? lookup(text.substr(at, length))
                                       : nullptr;
            if (known != nullptr && is_point(*known)) {
                starts[at].push_back(length);
            }
        }
    }
    std::vector<std::vector<std::string_view>> ways;
    for (std::size_t way = 0; way < 2 && !starts[0].empty(); ++way) {
        std::vector<std::string_view> names;
        bool may_turn_off = way == 1;
        for (std::size_t at = 0; at < text.size(); at += names.back().size()) {
            const bool turns_off = may_turn_off && starts[at].size() == 2;
            may_turn_off = may_turn_off && !turns_off;
            names.push_back(text.substr(at, starts[at][turns_off ? 1 : 0]));
        }
        if (!may_turn_off && std::ranges::adjacent_find(names) == names.end()) {
            ways.push_back(std::move(names));
        }
    }
    return ways;
}

std::vector<Operand> Checker::points_under_hat(std::string_view name) const {
    const std::string bare = dialect_ == Dialect::rules ? "" : without_hat(name);
    const auto ways = readings(bare);
    std::vector<Operand> points;
    for (const std::string_view part :
         ways.size() == 1 && ways[0].size() == 3 ? ways[0] : std::vector{std::string_view(bare)}) {
        if (const Operand* known = lookup(part); known != nullptr && is_point(*known)) {
            points.push_back(*known);
            points.back().text = name;
        }
    }
    return points;
}

Operand Checker::listed_as(Sort sort, List list) {
    lists_.push_back(std::move(list));
    return {sort, static_cast<TermId>(lists_.size() - 1)};
}

Operand Checker::points_named(std::span<const std::string_view> names) {
    has_read_points_side_by_side = true;
    List points;
    for (const std::string_view name : names) {
        const Operand* known = lookup(name);
        Operand point =
            known != nullptr && known->sort != Sort::faulty ? *known : declare_point(name);
        point.text = name;
        if (!expect(point, Sort::point, say("side_by_side_needs"))) {
            return {};
        }
        points.items.push_back(point);
    }
    return listed_as(Sort::points, std::move(points));
}

Operand Checker::new_points(const Token& token) {
    const Operand* known = lookup(token.word);
    if ((known != nullptr && known->sort != Sort::faulty) || token.word == "origin" ||
        !readings(token.word).empty()) {
        return named(token);
    }
    const std::vector<std::string_view> names = names_by_capitals(token.word);
    if (names.size() > limits::arguments) {
        return faulty(token.text, say("too_many_names", limits::arguments));
    }
    return names.size() > 1 && (token.type == Token::Type::new_points ||
                                name_length(token.word) < token.word.size())
               ? points_named(names)
               : declare_point(token.text);
}

Operand Checker::with_role(const Token& token, Args args) {
    List points{{}, token.word};
    for (const Operand& arg : args) {
        if (arg.sort == Sort::points) {
            const List& inner = lists_[arg.term];
            points.items.insert(points.items.end(), inner.items.begin(), inner.items.end());
            points.role =
                token.word == roles::group && !inner.role.empty() ? inner.role : points.role;
        } else if (is_point(arg)) {
            points.items.push_back(arg);
        } else if (token.word == roles::size && arg.sort != Sort::faulty) {
            return call(
                {Token::Type::call, 1, token.text, arg.sort == Sort::segment ? "length" : "abs"},
                args);
        } else if (args.size() == 1 || arg.sort == Sort::faulty) {
            // "the line l", "the angle α"
            return arg;
        } else {
            expect(arg, Sort::point, say("side_by_side_needs"));
            return {};
        }
    }
    if (token.word == roles::angle && points.items.size() == 1) {
        const auto corner = corner_of(points.items[0], {}, false);
        if (!corner) {
            return {};
        }
        const auto [first, last] =
            std::ranges::minmax((*corner)[1], (*corner)[2], {}, &Operand::term);
        points.items = {first, (*corner)[0], last};
    }
    if (token.word == roles::group && points.items.size() == 1) {
        return args[0];
    }
    const std::size_t count = points.items.size();
    const bool is_angle = token.word == roles::angle;
    if (token.word != roles::group &&
        (token.word == roles::figure ? count < 3 : count != (is_angle ? 3 : 2))) {
        return faulty(token.text, say(is_angle                      ? "angle_has_three"
                                      : token.word == roles::figure ? "figure_has_three"
                                                                    : "line_has_two"));
    }
    Operand result = listed_as(Sort::points, std::move(points));
    result.text = token.text;
    return token.word == roles::size ? read_as(result, Sort::number) : result;
}

bool Checker::can_be(const List& points, Sort wanted) {
    const std::string_view role = points.role;
    if (points.items.size() != 2) {
        return points.items.size() == 3 && ((wanted == Sort::number && role != roles::figure) ||
                                            (wanted == Sort::plane && role != roles::angle));
    }
    return wanted == Sort::line || (wanted == Sort::segment && role != roles::ray) ||
           (wanted == Sort::number && role != roles::ray && role != roles::line);
}

Operand Checker::read_as(const Operand& operand, std::optional<Sort> wanted) {
    if (operand.sort == Sort::ratio) {
        return faulty(operand.text, say("ratio_alone"));
    }
    if (operand.sort != Sort::points) {
        return operand;
    }
    const List points = lists_[operand.term];
    const bool is_straight =
        points.items.size() == 2 && !points.role.empty() && points.role != roles::size;
    const Sort sort = wanted && can_be(points, *wanted) ? *wanted
                      : is_straight                     ? Sort::line
                                                        : Sort::number;
    if (!can_be(points, sort)) {
        return faulty(operand.text, say("points_alone"));
    }
    const bool is_whole =
        sort == Sort::line && (points.role == roles::line || points.role == roles::group);
    const std::string_view function = sort == Sort::plane         ? "plane"
                                      : points.items.size() == 3  ? "angle"
                                      : sort == Sort::number      ? "dist"
                                      : is_whole                  ? "line"
                                      : points.role == roles::ray ? "ray"
                                                                  : "segment";
    Operand result = call({Token::Type::call, 0, operand.text, function}, points.items);
    result.text = operand.text;
    result.quantity = sort != Sort::number       ? Quantity::any
                      : points.items.size() == 3 ? Quantity::angle
                                                 : Quantity::length;
    return result;
}

/// Nothing if the form cannot take them. `circle(O, AB)` has a radius rather than three points, and
/// `midpoint(AB)` needs no segment.
std::optional<int> Checker::cost_of(const Form& form, Args args) const {
    int cost = 0;
    std::size_t place = 0;
    for (const Operand& arg : args) {
        const std::optional<Sort> wanted = form.param(place);
        if (!wanted) {
            return std::nullopt;
        }
        const std::size_t count =
            arg.sort == Sort::points && *wanted == Sort::point ? lists_[arg.term].items.size() : 1;
        for (std::size_t further = 1; further < count; ++further) {
            if (form.param(place + further) != Sort::point) {
                return std::nullopt;
            }
        }
        if (arg.sort != Sort::points ? !fits(arg, *wanted)
                                     : count == 1 && !can_be(lists_[arg.term], *wanted)) {
            return std::nullopt;
        }
        cost += arg.sort != Sort::points ? 0 : count > 1 ? 1 : *wanted == Sort::segment ? 2 : 0;
        place += count;
    }
    return place >= form.params.size() && place > 0 ? std::optional(cost) : std::nullopt;
}

std::optional<Operand> Checker::call_with_points(const Token& token, std::span<const Form> forms,
                                                 Args args) {
    const Form* best = nullptr;
    int least = std::numeric_limits<int>::max();
    for (const Form& form : forms) {
        if (const std::optional<int> cost =
                may_call(form, token) ? cost_of(form, args) : std::nullopt;
            cost && *cost < least) {
            best = &form;
            least = *cost;
        }
    }
    std::vector<Operand> plain;
    for (const Operand& arg : args) {
        const std::optional<Sort> wanted =
            best != nullptr ? best->param(plain.size()) : Sort::point;
        if (arg.sort == Sort::points && wanted == Sort::point) {
            plain.insert(plain.end(), lists_[arg.term].items.begin(), lists_[arg.term].items.end());
        } else {
            plain.push_back(best != nullptr ? read_as(arg, wanted) : arg);
        }
    }
    const bool are_points = std::ranges::all_of(plain, is_point) && !plain.empty();
    for (const Form& form : forms) {
        if (may_call(form, token) && are_points && form.outline != Form::Outline::none) {
            return call_for_figure(token, form, plain);
        }
        if (best == nullptr && are_points && dialect_ != Dialect::rules &&
            (plain.size() == 2 ? form.corner == Form::Corner::with_foot
                               : form.corner != Form::Corner::none)) {
            return call_at_corner(form, plain);
        }
    }
    return best != nullptr ? std::optional(expand(*best, plain)) : std::nullopt;
}

Operand Checker::proportion(const Token& token, const Operand& left, const Operand& right) {
    if (left.sort == Sort::faulty || right.sort == Sort::faulty) {
        return {};
    }
    if (left.sort != right.sort ||
        lists_[left.term].items.size() != lists_[right.term].items.size()) {
        return faulty(token.text, say("ratios_differ"));
    }
    std::array<std::vector<Operand>, 2> sides{lists_[left.term].items, lists_[right.term].items};
    bool are_numbers = true;
    for (std::vector<Operand>& side : sides) {
        for (Operand& part : side) {
            part = read_as(part, Sort::number);
            are_numbers = expect(part, Sort::number, "`:`") && are_numbers;
        }
    }
    Operand claim;
    for (std::size_t at = 1; at < sides[0].size() && are_numbers; ++at) {
        const auto quotient = [&](const std::vector<Operand>& side) {
            return terms_.make<op::Divide>(side[at - 1].term, side[at].term);
        };
        const TermId first = quotient(sides[0]);
        claim = {Sort::constraint, terms_.equality(first, quotient(sides[1]))};
    }
    return claim;
}

/// `AD` is a bisector or an altitude. That passes through its corner anyway.
Operand Checker::on_line(const Operand& points, const Operand& line) {
    const std::vector<Operand> ends = lists_[points.term].items;
    expand(forms_named("segment", terms_.is_in_space())[0], ends);
    Operand claim{Sort::constraint, line.term};
    for (const Operand& end : ends) {
        if (!passes_through(terms_, line.term, end.term)) {
            claim.term =
                terms_.apply(terms_.is_in_space() ? opcode<op::OffLine> : opcode<op::Offset>,
                             std::array{end.term, line.term});
        }
    }
    return claim;
}

}  // namespace gcs::core

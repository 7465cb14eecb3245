#include "dsl/reading/forms.hpp"

#include <algorithm>

namespace gcs::core {

namespace {

using Args = std::span<const Operand>;
using enum Sort;

/// A condition is written as if it were the margin by which it holds.
bool is_margin(Opcode code) {
    return code == opcode<op::SignedArea> || code == opcode<op::BetweenMargin> ||
           code == opcode<op::SameSideMargin> || code == opcode<op::InsideMargin> ||
           code == opcode<op::SignedVolume> || code == opcode<op::BetweenMargin3>;
}

Form form_of(const Word& word) {
    const Signature& types = signature(word.code);
    std::vector<Sort> params;
    std::transform(types.inputs.begin(), types.inputs.begin() + types.arity,
                   std::back_inserter(params), sort_of);
    const bool margin = is_margin(word.code);
    Sort result = word.role == Role::function ? sort_of(types.result) : constraint;
    result = margin || word.role == Role::condition ? condition : result;
    Form form = shorthand(word.name, params, result, [code = word.code, margin](Terms& t, Args a) {
        std::array<TermId, max_inputs> ids{};
        std::transform(a.begin(), a.end(), ids.begin(),
                       [](const Operand& arg) { return arg.term; });
        const TermId term = t.apply(code, {ids.data(), a.size()});
        return margin ? t.make<op::Greater>(term, t.literal("0")) : term;
    });
    form.for_rules = word.has(trait::for_rules) ||
                     std::find(params.begin(), params.end(), direction) != params.end();
    return form;
}

template <class Op>
TermId swapped(Terms& terms, Args args) {
    return terms.make<Op>(args[1].term, args[0].term);
}

TermId heading(Terms& terms, const Operand& from, const Operand& to) {
    return terms.make<op::Heading>(from.term, to.term);
}

TermId heading(Terms& terms, const Operand& stretch) {
    return terms.make<op::Heading>(stretch.start, stretch.end);
}

TermId start_of(Terms& /*terms*/, Args args) {
    return args[0].start;
}

TermId end_of(Terms& /*terms*/, Args args) {
    return args[0].end;
}

Operand make_segment(Terms& terms, Args args) {
    const TermId carrier = terms.make<op::LineThrough>(args[0].term, args[1].term);
    return {segment, carrier, args[0].term, args[1].term, {}};
}

Operand make_arc(Terms& terms, Args args) {
    const TermId carrier = terms.make<op::CircleThrough>(args[0].term, args[1].term);
    terms.make<op::OffCircle>(args[2].term, carrier);
    return {arc, carrier, args[1].term, args[2].term, {}};
}

/// The triangles from the first corner, each with its sign.
TermId polygon_area(Terms& terms, Args corners) {
    TermId sum = no_term;
    for (std::size_t last = 2; last < corners.size(); ++last) {
        const TermId part =
            terms.make<op::SignedArea>(corners[0].term, corners[last - 1].term, corners[last].term);
        sum = sum == no_term ? part : terms.make<op::Add>(sum, part);
    }
    return terms.make<op::Abs>(sum);
}

TermId all_on_one_line(Terms& terms, Args points) {
    const TermId carrier = terms.make<op::LineThrough>(points[0].term, points[1].term);
    TermId claim = no_term;
    for (const Operand& other : points.subspan(2)) {
        claim = terms.make<op::Offset>(other.term, carrier);
    }
    return claim;
}

TermId turn_between(Terms& terms, TermId from, TermId to) {
    return terms.make<op::Turn>(from, to);
}

/// A written count is multiplied out, so that the step says 180 and not 2 * 90.
TermId right_angles(Terms& terms, TermId count) {
    if (terms[count].is<op::Literal>()) {
        const std::string& text = terms.literals()[terms[count].step.operands[0]].text;
        if (text.size() == 1) {
            return terms.literal(std::to_string(90 * (text[0] - '0')));
        }
    }
    return terms.make<op::Multiply>(count, terms.literal("90"));
}

TermId quadrant_of(Terms& terms, Args args) {
    const TermId center = terms.make<op::Center>(args[0].term);
    const TermId radius = terms.make<op::Radius>(args[0].term);
    return terms.make<op::Polar>(center, radius, right_angles(terms, args[1].term));
}

TermId foot_on_circle(Terms& terms, Args args) {
    const TermId center = terms.make<op::Center>(args[1].term);
    return terms.make<op::Along>(center, args[0].term, terms.make<op::Radius>(args[1].term));
}

/// The radius meets the tangent at a right angle, so on the circle over the way to the centre.
TermId tangent_point_from(Terms& terms, Args args) {
    const TermId center = terms.make<op::Center>(args[1].term);
    const TermId middle = terms.make<op::Midpoint>(args[0].term, center);
    return terms.make<op::MeetCircles>(args[1].term, terms.make<op::CircleThrough>(middle, center));
}

TermId middle_of_arc(Terms& terms, Args args) {
    const TermId mirror = terms.make<op::PerpendicularBisector>(args[0].start, args[0].end);
    const TermId middle = terms.make<op::MeetLineCircle>(mirror, args[0].term);
    confine(terms, middle, args[0]);
    return middle;
}

/// Whether two points are one by how they are written, and so for any values of the params.
bool are_one(const Terms& terms, TermId a, TermId b) {
    if (a == b || a == no_term || b == no_term || terms[a].unknown || terms[b].unknown ||
        terms[a].step.code != terms[b].step.code) {
        return a == b && a != no_term;
    }
    const Step& left = terms[a].step;
    const Step& right = terms[b].step;
    if (left.is<op::Literal>()) {
        return terms.literals()[left.operands[0]].value ==
               terms.literals()[right.operands[0]].value;
    }
    return (left.is<op::Coordinates>() || left.is<op::Negate>() || left.is<op::Origin>()) &&
           std::ranges::equal(left.inputs(), right.inputs(),
                              [&](TermId x, TermId y) { return are_one(terms, x, y); });
}

/// The end that two segments or arcs have in common, if it is just one.
TermId joint_of(const Terms& terms, const Operand& a, const Operand& b) {
    const auto is_shared = [&](TermId end) {
        return are_one(terms, end, b.start) || are_one(terms, end, b.end);
    };
    return is_shared(a.start) == is_shared(a.end) ? no_term : is_shared(a.start) ? a.start : a.end;
}

/// Arcs that join smoothly have their centres in line with the joint, and may share their circle.
TermId smooth_joint(Terms& terms, Args args) {
    const TermId joint = joint_of(terms, args[0], args[1]);
    if (joint == no_term) {
        return terms.make<op::OffTangentCircles>(args[0].term, args[1].term);
    }
    const TermId radius = terms.make<op::LineThrough>(terms.make<op::Center>(args[0].term), joint);
    return terms.make<op::Offset>(terms.make<op::Center>(args[1].term), radius);
}

TermId meeting_as_drawn(Terms& terms, Args args) {
    // Their whole lines or circles may be one, and then say nothing.
    const bool may_be_one =
        args[0].sort == args[1].sort &&
        (args[0].sort == segment ||
         (args[0].sort == arc && are_one(terms, terms[args[0].term].step.operands[0],
                                         terms[args[1].term].step.operands[0])));
    if (const TermId joint = may_be_one ? joint_of(terms, args[0], args[1]) : no_term;
        joint != no_term) {
        return joint;
    }
    const bool in_order = fits(args[0], line) || fits(args[1], circle);
    const Operand& first = args[in_order ? 0 : 1];
    const Operand& second = args[in_order ? 1 : 0];
    const Opcode code = fits(second, line)  ? opcode<op::MeetLines>
                        : fits(first, line) ? opcode<op::MeetLineCircle>
                                            : opcode<op::MeetCircles>;
    const TermId place = terms.apply(code, std::array{first.term, second.term});
    confine(terms, place, first);
    confine(terms, place, second);
    return place;
}

TermId tracked_along(Terms& terms, Args args) {
    const Operand& guide = args[1];
    const TermId reach = terms.make<op::Along>(guide.start, guide.end, args[2].term);
    return args[0].term == guide.start
               ? reach
               : terms.make<op::ShiftPoint>(args[0].term, guide.start, reach);
}

TermId tracked_across(Terms& terms, Args args) {
    const TermId ahead = tracked_along(terms, args);
    return terms.make<op::TurnAbout>(ahead, args[0].term, terms.literal("90"));
}

/// The points that a drawing program snaps and tracks to, where no one operation gives them.
std::vector<Form> snaps() {
    return {
        shorthand("midpoint", {arc}, point, middle_of_arc),
        shorthand("quadrant", {circle, number}, point, quadrant_of),
        shorthand("foot", {point, circle}, point, foot_on_circle),
        shorthand("tangent_point", {point, circle}, point, tangent_point_from),
        shorthand("meet", {line, line}, point, meeting_as_drawn),
        shorthand("meet", {line, circle}, point, meeting_as_drawn),
        shorthand("meet", {circle, line}, point, meeting_as_drawn),
        shorthand("meet", {circle, circle}, point, meeting_as_drawn),
        shorthand("along", {point, segment, number}, point, tracked_along),
        shorthand("across", {point, segment, number}, point, tracked_across),
    };
}

std::vector<Form> shorthands() {
    return {
        {"segment", {point, point}, segment, make_segment},
        {"arc", {point, point, point}, arc, make_arc},
        shorthand("start", {segment}, point, start_of),
        shorthand("start", {arc}, point, start_of),
        shorthand("end", {segment}, point, end_of),
        shorthand("end", {arc}, point, end_of),
        shorthand("midpoint", {segment}, point,
                  [](Terms& t, Args a) { return t.make<op::Midpoint>(a[0].start, a[0].end); }),
        shorthand("length", {segment}, number,
                  [](Terms& t, Args a) { return t.make<op::Distance>(a[0].start, a[0].end); }),
        shorthand("diameter", {circle}, number,
                  [](Terms& t, Args a) {
                      const TermId two = t.literal("2");
                      return t.make<op::Multiply>(two, t.make<op::Radius>(a[0].term));
                  }),
        shorthand("dist", {line, point}, number, swapped<op::DistanceToLine>),
        shorthand("intersection", {circle, line}, point, swapped<op::MeetLineCircle>),

        shorthand("tangent", {circle, line}, constraint, swapped<op::OffTangentLine>),
        shorthand("<", {number, number}, condition, swapped<op::Greater>),
        shorthand("<=", {number, number}, condition, swapped<op::AtLeast>),
        repeating(shorthand("area", {point, point, point}, number, polygon_area)),
        repeating(shorthand("collinear", {point, point, point}, constraint, all_on_one_line)),
        shorthand("angle", {point, point, point}, number,
                  [](Terms& t, Args a) {
                      const TermId arm = heading(t, a[1], a[0]);
                      return t.make<op::Angle>(arm, heading(t, a[1], a[2]));
                  }),
        shorthand("turn", {point, point, point, point}, number,
                  [](Terms& t, Args a) {
                      const TermId from = heading(t, a[0], a[1]);
                      return turn_between(t, from, heading(t, a[2], a[3]));
                  }),
        shorthand("turn", {segment, segment}, number,
                  [](Terms& t, Args a) {
                      const TermId from = heading(t, a[0]);
                      return turn_between(t, from, heading(t, a[1]));
                  }),
        shorthand("direction", {point, point}, number,
                  [](Terms& t, Args a) {
                      const TermId east = t.make<op::East>();
                      return turn_between(t, east, heading(t, a[0], a[1]));
                  }),
        shorthand("direction", {segment}, number,
                  [](Terms& t, Args a) {
                      const TermId east = t.make<op::East>();
                      return turn_between(t, east, heading(t, a[0]));
                  }),
        shorthand("horizontal", {line}, constraint,
                  [](Terms& t, Args a) {
                      return t.make<op::OffParallel>(a[0].term, t.make<op::XAxis>());
                  }),
        shorthand("vertical", {line}, constraint,
                  [](Terms& t, Args a) {
                      return t.make<op::OffParallel>(a[0].term, t.make<op::YAxis>());
                  }),
        shorthand("concentric", {circle, circle}, constraint,
                  [](Terms& t, Args a) {
                      const TermId first = t.make<op::Center>(a[0].term);
                      return t.equality(first, t.make<op::Center>(a[1].term));
                  }),
        shorthand("symmetric", {point, point, line}, constraint,
                  [](Terms& t, Args a) {
                      return t.equality(a[1].term, t.make<op::MirrorInLine>(a[0].term, a[2].term));
                  }),
        shorthand("symmetric", {point, point, point}, constraint,
                  [](Terms& t, Args a) {
                      return t.equality(a[2].term, t.make<op::Midpoint>(a[0].term, a[1].term));
                  }),
    };
}

struct ByName {
    bool operator()(const Form& form, std::string_view name) const { return form.name < name; }
    bool operator()(std::string_view name, const Form& form) const { return name < form.name; }
    bool operator()(const Form& a, const Form& b) const { return a.name < b.name; }
};

}  // namespace

void confine(Terms& terms, TermId place, const Operand& curve) {
    const auto between = [&](TermId a, TermId p, TermId b) {
        return terms.is_in_space() ? terms.make<op::BetweenMargin3>(a, p, b)
                                   : terms.make<op::BetweenMargin>(a, p, b);
    };
    if (curve.sort == ray) {
        const TermId behind = between(place, curve.start, curve.end);
        terms.make<op::AtLeast>(terms.literal("0"), behind);
    } else if (curve.sort == segment || curve.sort == arc) {
        const TermId margin = curve.sort == segment
                                  ? between(curve.start, place, curve.end)
                                  : terms.make<op::SignedArea>(curve.start, place, curve.end);
        terms.make<op::AtLeast>(margin, terms.literal("0"));
    }
}

bool passes_through(const Terms& terms, TermId line, TermId point) {
    const Term& term = terms[line];
    const auto& args = term.step.operands;
    return (term.is<op::LineThrough, op::LineThrough3>() && args[0] == point) ||
           ((term.is<op::LineThrough, op::LineThrough3, op::Bisector>() ||
             term.is<op::ParallelThrough>() || term.is<op::PerpendicularThrough>()) &&
            args[1] == point);
}

bool Form::accepts(std::span<const Operand> args) const {
    if ((repeats_last ? args.size() < params.size() : args.size() != params.size()) ||
        (params.empty() && corner != Corner::none)) {
        return false;
    }
    for (std::size_t index = 0; index < args.size(); ++index) {
        if (!fits(args[index], params[std::min(index, params.size() - 1)])) {
            return false;
        }
    }
    return true;
}

std::string Form::usage() const {
    std::string list;
    for (const Sort param : params) {
        list += (list.empty() ? "" : ", ") + sort_name(param);
    }
    return std::string(name) + "(" + list + (repeats_last ? ", ...)" : ")");
}

namespace {

std::span<const Form> forms_of_plane() {
    static const std::vector<Form> forms = [] {
        // Before the form for circles, which arcs fit too.
        std::vector<Form> list{shorthand("tangent", {arc, arc}, constraint, smooth_joint)};
        for (const Word& word : vocabulary()) {
            if (!word.has(trait::internal) && !is_of_space(word.code)) {
                list.push_back(form_of(word));
            }
        }
        for (const std::vector<Form>& more : {shorthands(), snaps(), school_forms()}) {
            list.insert(list.end(), more.begin(), more.end());
        }
        for (Form& form : list) {
            if (form.params.size() == 3 &&
                (form.name == "angle" || form.name == "bisector" || form.name == "excircle")) {
                form.corner = form.name == "excircle" ? Form::Corner::first : Form::Corner::middle;
            }
        }
        std::stable_sort(list.begin(), list.end(), ByName());
        return list;
    }();
    return forms;
}

/// Space has the plane's arithmetic, and what only picks from its arguments.
std::span<const Form> forms_of_space() {
    static const std::vector<Form> forms = [] {
        std::vector<Form> list = space_forms();
        for (const Word& word : vocabulary()) {
            if (!word.has(trait::internal) && is_of_space(word.code)) {
                list.push_back(form_of(word));
            }
        }
        const auto is_shapeless = [](Sort sort) { return sort == number || sort >= constraint; };
        std::ranges::copy_if(forms_of_plane(), std::back_inserter(list), [&](const Form& form) {
            return (is_shapeless(form.result) && std::ranges::all_of(form.params, is_shapeless) &&
                    form.corner == Form::Corner::none) ||
                   form.name == "declared" || form.name == "drawn" ||
                   ((form.name == "start" || form.name == "end") && form.params[0] == segment);
        });
        std::stable_sort(list.begin(), list.end(), ByName());
        return list;
    }();
    return forms;
}

}  // namespace

std::span<const Form> all_forms(bool in_space) {
    return in_space ? forms_of_space() : forms_of_plane();
}

std::span<const Form> forms_named(std::string_view name, bool in_space) {
    const std::span<const Form> forms = all_forms(in_space);
    const auto [first, last] = std::equal_range(forms.begin(), forms.end(), name, ByName());
    return {first, last};
}

TermId negated(Terms& terms, TermId claim) {
    const Step step = terms[claim].step;
    terms.truncate(claim);
    return step.is<op::Greater>() ? terms.make<op::AtLeast>(step.operands[1], step.operands[0])
                                  : terms.make<op::Greater>(step.operands[1], step.operands[0]);
}

}  // namespace gcs::core

#include "solver/live/live_figure.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "solver/planning.hpp"
#include "solver/requests.hpp"

namespace gcs::core {

namespace {

Value<double> shifted(Value<double> value, const Point3<double>& by) {
    const Point<double> shift{by.x, by.y};
    if (is_of_space(kind_of(value))) {
        return converted<double>(value, [&, at = std::size_t{0}](double number) mutable {
            return at < 3 ? number + std::array{by.x, by.y, by.z}[at++] : number;
        });
    }
    if (auto* point = std::get_if<Point<double>>(&value)) {
        *point = *point + shift;
    } else if (auto* line = std::get_if<Line<double>>(&value)) {
        line->base = line->base + shift;
    } else if (auto* circle = std::get_if<Circle<double>>(&value)) {
        circle->center = circle->center + shift;
    }
    return value;
}

Problem with_values(Problem problem) {
    demand_values(problem);
    return problem;
}

/// The chosen terms by line, and by their order within it: that outlasts edits of other lines.
std::map<std::pair<int, int>, TermId> chosen_by_place(const Terms& terms) {
    std::map<std::pair<int, int>, TermId> places;
    std::map<int, int> counts;
    for (TermId id = 0; id < terms.size(); ++id) {
        if (is_chosen(terms[id])) {
            places[{terms[id].line, counts[terms[id].line]++}] = id;
        }
    }
    return places;
}

/// `sketch` is of `from`. What it lacks keeps the hint that `to` has.
void carry_sketch(const Problem& from, std::span<const Hint> sketch, Problem& to) {
    std::unordered_map<TermId, Value<double>> drawn;
    for (const Hint& hint : sketch) {
        drawn[hint.term] = hint.value;
    }
    const auto earlier = chosen_by_place(from.terms);
    std::vector<Hint> hints;
    for (const auto& [place, term] : chosen_by_place(to.terms)) {
        if (const auto same = earlier.find(place);
            same != earlier.end() && drawn.contains(same->second)) {
            hints.push_back({term, drawn[same->second]});
        }
    }
    const int last_line = sketch.empty() ? 0 : from.source->line_count();
    std::copy_if(to.hints.begin(), to.hints.end(), std::back_inserter(hints),
                 [&](const Hint& hint) { return to.terms[hint.term].line > last_line; });
    to.hints = std::move(hints);
}

}  // namespace

LiveFigure::Design::Design(Problem given, const Rulebook& rulebook, Request wishes)
    : posed(with_values(std::move(given))),
      rules(rulebook),
      request(std::move(wishes)),
      made(compile_live(posed, rules, request)) {
    for (const Input& input : made.mechanism.inputs) {
        inputs[input.name] = &input;
    }
    for (const Name& name : problem.names) {
        names[name.text] = &name;
    }
}

LiveFigure::LiveFigure(const std::shared_ptr<const Problem>& problem, const Rulebook& rules,
                       Request request)
    : LiveFigure(problem, *problem, rules, std::move(request)) {}

LiveFigure::LiveFigure(std::shared_ptr<const Problem> written, Problem present,
                       const Rulebook& rules, Request request)
    : written_(std::move(written)),
      design_(std::make_shared<const Design>(std::move(present), rules, std::move(request))),
      program_(mechanism().program, mechanism().roots),
      was_set_(mechanism().inputs.size()),
      has_existed_(design_->made.answer.figures.first.has_value()) {
    gauge_.adjust(design_->problem, mechanism(), program_);
    const Answer& answer = design_->made.answer;
    if (has_existed_ && !exists()) {
        // Double precision cannot tell what the solver has settled with more digits.
        const Terms& terms = design_->problem.terms;
        const std::vector<Output> outputs = wanted_outputs(design_->problem);
        special_.resize(terms.size());
        for (std::size_t index = 0; index < outputs.size(); ++index) {
            special_[outputs[index].term] = answer.figures.listed.at(0).values[index];
        }
        figure_size(terms, special_);
    }
}

std::optional<Value<double>> LiveFigure::value(TermId term) const {
    const Ref ref = mechanism().of_term[term];
    if (special_.empty() && !program_.is_defined(ref)) {
        return std::nullopt;
    }
    return shifted(special_.empty() ? program_.value(ref) : special_[term], shift_);
}

std::vector<Hint> LiveFigure::sketch() const {
    if (!exists()) {
        return last_figure_;
    }
    std::vector<Hint> hints;
    const Terms& terms = design_->problem.terms;
    for (TermId id = 0; id < terms.size(); ++id) {
        if (is_chosen(terms[id])) {
            hints.push_back({id, value(id).value()});
        }
    }
    return hints;
}

void LiveFigure::set(const Input& input, std::span<const double> numbers) {
    const std::span steps(input.steps.data(), numbers.size());
    std::array<double, 3> before{};
    for (std::size_t index = 0; index < steps.size(); ++index) {
        before[index] = std::get<double>(program_.value(steps[index]));
    }
    const bool was_running = program_.failures().empty();
    was_set_[&input - mechanism().inputs.data()] = true;
    program_.set(steps, numbers);
    if (was_running && !program_.failures().empty()) {
        // To keep the last figure on every change would cost as much as the change.
        program_.set(steps, std::span(before).first(steps.size()));
        last_figure_ = sketch();
        program_.set(steps, numbers);
    }
    settle();
}

/// Returns how far from the target the point stays.
double LiveFigure::pull(TermId point, const Point3<double>& target) {
    const Ref ref = mechanism().of_term[point];
    if (!drag_ || drag_->point() != ref) {
        drag_.emplace(design_->problem, mechanism(), ref);
    }
    drag_->pull(program_, target - shift_);
    settle();
    const auto place = value(point);
    if (place && design_->made.answer.plan.starts_anywhere) {
        shift_ = shift_ + (target - place_of(*place));
        return 0;
    }
    return place ? norm(target - place_of(*place)) : 0;
}

bool LiveFigure::may_change_handles() const {
    return !design_->made.answer.plan.handles.empty() && handle_values(true).empty();
}

void LiveFigure::drag(const Name& point, const Point3<double>& target) {
    if (!has_existed_) {
        return;
    }
    const auto place = value(point.term);
    const double before = place ? norm(target - place_of(*place)) : 0;
    const double after = pull(point.term, target);
    const bool is_stuck =
        exists() && after > 0.99 * before && after > tolerances::alike * program_.size();
    if (std::exchange(stuck_point_, is_stuck ? point.term : no_term) == point.term || !is_stuck ||
        !may_change_handles()) {
        return;
    }
    Request pinning = design_->request;
    pinning.pins.emplace(pinning.pins.begin(), point.text);
    LiveFigure other = *this;
    other.replace(written_, as_it_stands(*written_), std::move(pinning));
    if (other.exists() &&
        other.pull(other.design_->names.at(point.text)->term, target) < 0.9 * after &&
        other.exists()) {
        *this = std::move(other);
    }
}

void LiveFigure::free_handles() {
    if (exists() || !has_existed_ || !may_change_handles()) {
        return;
    }
    LiveFigure other = *this;
    other.replace(written_, as_it_stands(*written_), design_->request);
    if (other.exists()) {
        *this = std::move(other);
    }
}

/// A choice that an equation decides has no side to keep: the sides change places where the two
/// roots meet.
void LiveFigure::follow_equations() {
    constexpr std::size_t most_choices = 3;
    const Program& steps = mechanism().program;
    std::vector<bool> is_behind(steps.steps.size());
    for (const Ref ref : program_.failures()) {
        if (!is_test(ref) || word(steps.steps[ref].code).role == Role::condition) {
            return;
        }
        is_behind[ref] = mechanism().is_of_plan(ref);
    }
    mark_ancestors(steps, is_behind);
    std::vector<Ref> choices;
    for (auto ref = static_cast<Ref>(is_behind.size());
         ref-- > 0 && choices.size() < most_choices;) {
        if (is_behind[ref] && signature(steps.steps[ref].code).branching &&
            !steps.steps[ref].is<op::Solve>()) {
            choices.push_back(ref);
        }
    }
    if (LiveFigure other = *this; other.flip(choices) && other.exists()) {
        program_ = std::move(other.program_);
    }
}

bool LiveFigure::flip(std::span<const Ref> choices) {
    constexpr unsigned most_tries = 64;
    const LiveProgram before = program_;
    const std::vector<Hint> figure = sketch();
    const auto fails_a_test = [&] {
        const auto failures = program_.failures();
        return std::any_of(failures.begin(), failures.end(), [&](Ref ref) { return is_test(ref); });
    };
    // In Gray code each combination is one flip from the last. A block has only its own roots.
    bool moved = false;
    for (unsigned turn = 1; turn < most_tries && !choices.empty(); ++turn) {
        const auto which = static_cast<std::size_t>(std::countr_zero(turn));
        const bool is_block = mechanism().program.steps[choices[0]].is<op::Solve>();
        if (which >= choices.size() && !is_block) {
            break;
        }
        moved = program_.flip(choices[is_block ? 0 : which]) || moved;
        if (moved && !fails_a_test()) {
            last_figure_ = figure;
            special_.clear();
            return true;
        }
    }
    program_ = before;
    return false;
}

bool LiveFigure::is_test(Ref ref) const {
    const Step& step = mechanism().program.steps[ref];
    return word(step.code).role != Role::function || step.is<op::Vanishes>() ||
           step.is<op::SameSlope>() || step.is<op::NotNegative>() || step.is<op::AtMostStraight>();
}

/// Whether a step has clearly lost its solution, or a condition clearly fails. Anything else may
/// be the fault of the plan and not of the values.
bool LiveFigure::fails_for_certain() const {
    const auto failures = program_.failures();
    return design_->made.is_general && std::any_of(failures.begin(), failures.end(), [&](Ref ref) {
               const Step& step = mechanism().program.steps[ref];
               const bool is_required = !mechanism().is_of_plan(ref) &&
                                        (step.is<op::Greater>() || step.is<op::AtLeast>());
               const Judge judge = program_.verdict(ref);
               return (is_required || !is_test(ref)) && judge.outcome() == Outcome::none &&
                      !judge.doubtful();
           });
}

void LiveFigure::settle() {
    if (!special_.empty()) {
        last_figure_ = sketch();
        special_.clear();
    }
    if (!has_existed_) {
        // There are no sides to keep yet.
        Problem present = as_it_stands(*written_);
        present.other_settings = handle_values(true);
        replace(written_, std::move(present), design_->request);
        return;
    }
    if (exists() ? gauge_.has_drifted(program_) : !fails_for_certain()) {
        gauge_.adjust(design_->problem, mechanism(), program_);
        if (!exists()) {
            plan_for_present_values();
        }
        if (!exists()) {
            follow_equations();
        }
    }
}

void LiveFigure::plan_for_present_values() {
    Problem present = as_it_stands(design_->problem);
    present.other_settings = handle_values(false);
    for (Hint& hint : present.hints) {
        hint.value = shifted(hint.value, Point3<double>{} - shift_);
    }
    Planner planner(present, design_->rules);
    if (const auto figure =
            sketched_figure(planner, pinned_terms(present, design_->request.pins))) {
        special_.assign(figure->values.end() - design_->problem.terms.size(), figure->values.end());
    }
}

std::vector<std::pair<std::string, double>> LiveFigure::handle_values(bool only_set) const {
    std::vector<std::pair<std::string, double>> values = design_->posed.other_settings;
    for (const Input& input : mechanism().inputs) {
        if (input.type == Input::Type::handle && (!only_set || was_set(input))) {
            std::erase_if(values, [&](const auto& old) { return old.first == input.name; });
            values.emplace_back(input.name, std::get<double>(program_.value(input.steps[0])));
        }
    }
    return values;
}

Problem LiveFigure::as_it_stands(const Problem& problem) const {
    std::vector<GivenValue> values;
    for (const Given& given : givens_of(problem)) {
        const auto found = design_->inputs.find(problem.names[given.name].text);
        if (found == design_->inputs.end() || !was_set(*found->second) ||
            found->second->type == Input::Type::handle) {
            continue;
        }
        GivenValue& value = values.emplace_back(GivenValue{given});
        for (std::size_t index = 0; index < found->second->numbers().size(); ++index) {
            value.numbers[index] = std::get<double>(program_.value(found->second->steps[index]));
        }
    }
    Problem present = with_given_values(problem, values);
    present.other_settings.clear();
    carry_sketch(design_->problem, sketch(), present);
    return present;
}

void LiveFigure::continue_with(const std::shared_ptr<const Problem>& edited) {
    replace(edited, as_it_stands(*edited), design_->request);
}

void LiveFigure::replace(std::shared_ptr<const Problem> written, Problem present, Request request) {
    LiveFigure next(std::move(written), std::move(present), design_->rules, std::move(request));
    for (const Input& input : mechanism().inputs) {
        const auto same = next.design_->inputs.find(input.name);
        if (was_set(input) && same != next.design_->inputs.end()) {
            next.was_set_[same->second - next.mechanism().inputs.data()] = true;
        }
    }
    next.last_figure_ = next.design_->problem.hints;
    *this = std::move(next);
}

}  // namespace gcs::core

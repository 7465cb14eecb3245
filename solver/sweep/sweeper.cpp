#include "solver/sweep/sweeper.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/syntax/names.hpp"
#include "dsl/words.hpp"
#include "kernels/lanes/crew.hpp"

namespace gcs::core {

namespace {

/// A param that is varied needs no value in the file.
std::shared_ptr<const Problem> with_first_values(Problem problem,
                                                 std::span<const Variation> variations) {
    if (!problem.measures.empty()) {
        std::vector<std::string> names(variations.size());
        std::ranges::transform(variations, names.begin(), &Variation::name);
        problem = with_movable_measures(problem, names);
    }
    std::vector<GivenValue> values;
    for (std::size_t id = 0; id < problem.names.size(); ++id) {
        Name& name = problem.names[id];
        for (const Variation& variation : variations) {
            if (name.origin == Name::Origin::parameter_without_value &&
                name.text == variation.name) {
                name.origin = Name::Origin::parameter;
                values.push_back({{id, name.term}, {variation.from}});
            }
        }
    }
    return std::make_shared<const Problem>(values.empty() ? std::move(problem)
                                                          : with_given_values(problem, values));
}

const Input& varied_input(const LiveFigure& figure, const std::string& name) {
    const auto is_number = [](const Input& input) {
        return input.type != Input::Type::given_point;
    };
    const auto found = figure.design().inputs.find(name);
    if (found != figure.design().inputs.end() && is_number(*found->second)) {
        return *found->second;
    }
    Spelling spelling(name);
    for (const Input& input : figure.design().made.mechanism.inputs) {
        if (input.type == Input::Type::param &&
            figure.design().problem.names[input.given.name].is_measure &&
            are_one_measure(input.name, name)) {
            return input;
        }
        if (is_number(input)) {
            spelling.consider(input.name);
        }
    }
    throw BadInput("--vary " + name, say("no_such_input", name, spelling.suggestion()));
}

Request without_monitor(Request request) {
    request.listing.monitor = {};
    return request;
}

}  // namespace

Sweeper::Sweeper(const Problem& problem, const Rulebook& rules, const Request& request,
                 std::span<const Variation> variations)
    : grid_(variations),
      start_(with_first_values(problem, variations), rules, without_monitor(request)) {
    if (!start_.exists()) {
        find_start();
    }
    std::vector<Ref> varied;
    for (const Variation& variation : variations) {
        varied.push_back(varied_input(start_, variation.name).steps[0]);
    }
    const Problem& present = start_.design().problem;
    for (const Name& name : present.names) {
        if (name.origin < Name::Origin::parameter && name.sort < Sort::segment) {
            objects_.push_back({std::string(name.text), name.term, present.terms[name.term].kind});
        }
    }
    if (start_.exists()) {
        tape_ = write_row_tape(start_, varied, objects_);
    }
}

/// Without a figure there are no sides to keep, so each of these rows is solved afresh.
void Sweeper::find_start() {
    // A prime, so that the rows that are tried line up with no grid.
    constexpr std::uint64_t most_tries = 101;
    const std::uint64_t tries = std::min(grid_.rows(), most_tries);
    for (std::uint64_t tried = 0; tried < tries; ++tried) {
        LiveFigure figure = start_;
        set_values(figure, grid_.rows() * tried / tries);
        if (figure.exists()) {
            start_ = std::move(figure);
            return;
        }
    }
}

void Sweeper::set_values(LiveFigure& figure, std::uint64_t row) const {
    for (std::size_t index = 0; index < grid_.variations().size(); ++index) {
        double value = 0;
        grid_.read(index, row, {&value, 1});
        figure.set(varied_input(figure, grid_.variations()[index].name), {&value, 1});
    }
}

void Sweeper::run(unsigned threads, const std::function<void(Rows&)>& finish,
                  const std::function<bool(const Rows&)>& take, const lanes::Target& target) const {
    constexpr std::size_t steps_in_batch = 1 << 18;
    constexpr std::size_t rows_in_turn = 32;
    constexpr unsigned most_threads = 64;
    const std::size_t steps = start_.program().program().steps.size();
    const std::size_t batch =
        tape_ ? tape_->width * (1 + steps_in_batch / (steps + 32) / tape_->width) : rows_in_turn;
    Rows empty;
    empty.columns = empty.varied = grid_.variations().size();
    for (const SweptObject& object : objects_) {
        empty.columns += object.columns();
    }
    std::vector<Worker> workers(tape_ ? lanes::crew_size(threads, most_threads) : 1);
    std::vector<Rows> batches(3 * workers.size() - 2, empty);
    lanes::Crew crew(static_cast<unsigned>(workers.size()), batches.size(),
                     [&](std::size_t slot, unsigned number) {
                         Worker& worker = workers[number];
                         if (tape_ && !worker.space) {
                             worker.space.emplace(tape_->tape, target);
                         }
                         fill(batches[slot], worker);
                         finish(batches[slot]);
                     });
    std::uint64_t next = 0;
    do {
        for (; next < grid_.rows() && crew.pending() < batches.size(); next += batch) {
            Rows& rows = batches[crew.free_slot()];
            rows.first = next;
            rows.has_figure.resize(std::min<std::uint64_t>(batch, grid_.rows() - next));
            crew.give();
        }
    } while (crew.pending() > 0 && take(batches[crew.take()]));
}

void Sweeper::fill(Rows& rows, Worker& worker) const {
    rows.cells.resize(rows.columns * rows.size());
    for (std::size_t index = 0; index < rows.varied; ++index) {
        grid_.read(index, rows.first, rows.column(index));
    }
    for (std::size_t row = 0; row < rows.size(); row += tape_ ? tape_->width : 1) {
        if (tape_) {
            fill_in_lanes(rows, row, worker);
        } else {
            fill_from(worker.figure ? *worker.figure : worker.figure.emplace(start_), rows, row);
        }
    }
}

void Sweeper::fill_in_lanes(Rows& rows, std::size_t first, Worker& worker) const {
    const RowTape& tape = *tape_;
    lanes::Workspace& space = *worker.space;
    const std::size_t count = std::min<std::size_t>(tape.width, rows.size() - first);
    for (std::size_t index = 0; index < rows.varied; ++index) {
        std::copy_n(&rows.column(index)[first], count, space.input(index).data());
    }
    space.run();
    for (std::size_t index = 0; index < tape.columns.size(); ++index) {
        space.read(tape.columns[index], rows.column(rows.varied + index).subspan(first, count));
    }
    if (!space.ever_holds(tape.needs_look)) {
        std::fill_n(&rows.has_figure[first], count, 1);
        return;
    }
    for (std::size_t lane = 0; lane < count; ++lane) {
        rows.has_figure[first + lane] = space.holds(tape.needs_look, lane) ? 0 : 1;
        if (!space.holds(tape.is_settled, lane)) {
            worker.figure = start_;
            fill_from(*worker.figure, rows, first + lane);
        }
    }
}

void Sweeper::fill_from(LiveFigure& figure, Rows& rows, std::size_t row) const {
    set_values(figure, rows.first + row);
    rows.has_figure[row] = figure.exists() ? 1 : 0;
    // A figure that was planned again has the same names, with other terms.
    const LiveFigure::Design& design = figure.design();
    std::size_t column = rows.varied;
    for (const SweptObject& object : objects_) {
        const std::optional<Value<double>> value = figure.value(design.names.at(object.name)->term);
        for (const double number :
             value ? reported_numbers(*value) : std::vector(object.columns(), Rows::undefined)) {
            rows.column(column++)[row] = number;
        }
    }
}

}  // namespace gcs::core

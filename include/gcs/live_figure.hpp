// A figure that follows every edit, and runs only the steps that the edit reaches.
#pragma once

#include "gcs/plan.hpp"

namespace gcs {

struct Failure {
    int step = 0;            ///< Its number among the figure's steps, from 1, or else 0.
    std::vector<int> lines;  ///< Of the problem.
    std::string message;
};

/// It starts as the problem's first solution, and every choice keeps its side. A copy moves on its
/// own, and may do so in another thread. A call that throws an Error has changed nothing.
class LiveFigure {
public:
    explicit LiveFigure(const Problem& problem, const Options& options = {});
    LiveFigure(const LiveFigure& other);
    LiveFigure(LiveFigure&& other) noexcept;
    LiveFigure& operator=(const LiveFigure& other);
    LiveFigure& operator=(LiveFigure&& other) noexcept;
    ~LiveFigure();

    /// Gives a param or a handle a value.
    void set(std::string_view name, double value);
    /// Puts a given point there. Any other point comes as near as its constraints let it.
    void move(std::string_view name, Point place);
    void move_in_space(std::string_view name, Point3 place);
    /// Takes the other side at the last choice that an object depends on, or at a step's. False if
    /// there is none that the constraints allow, and then nothing has changed.
    bool flip(std::string_view name);
    bool flip_step(int number);

    /// Adds a statement, and returns its line. The figure stays as near as it can to what it was.
    int add(const std::string& statement);
    /// The other lines keep their numbers.
    void remove(int line);

    /// Whether every object is defined and every constraint holds.
    [[nodiscard]] bool exists() const;
    /// Why it does not.
    [[nodiscard]] std::vector<Failure> failures() const;
    /// What is loose, redundant or in conflict for the present values. It solves the figure anew.
    [[nodiscard]] Diagnosis diagnosis() const;
    /// Of an object, a param or a handle. Nothing while it depends on a step that fails.
    [[nodiscard]] std::optional<Value> value(std::string_view name) const;
    [[nodiscard]] std::optional<Point> point(std::string_view name) const;
    /// For the objects of a figure in space, which those two refuse.
    [[nodiscard]] std::optional<SpaceValue> in_space(std::string_view name) const;

    // Adding or removing a line changes these. So may an edit that the handles are in the way of,
    // unless a handle has been set.
    [[nodiscard]] std::vector<Handle> handles() const;
    [[nodiscard]] std::vector<Step> steps() const;
    /// With the present lines and values, and the figure as its sketch.
    [[nodiscard]] Problem problem() const;

private:
    struct State;

    std::unique_ptr<State> state_;
};

}  // namespace gcs

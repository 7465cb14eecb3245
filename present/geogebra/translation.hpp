// A scene's program as the objects of a worksheet.
#pragma once

#include "present/geogebra/worksheet.hpp"
#include "present/scene/scene.hpp"

namespace gcs::core::geogebra {

class Translation {
public:
    /// `given` has the steps whose values are inputs. The others take the frame's branches.
    Translation(const Scene& scene, const Frame& frame, Worksheet& sheet,
                const std::unordered_map<Ref, Expression>& given);

    /// A step's value, or a part of it. All but a number are an object's mark.
    [[nodiscard]] const Expression& of(Ref ref, std::string_view part = "it") const;
    /// An expression in the language of recipes, with these steps for its operands.
    [[nodiscard]] Expression expanded(std::string_view text, std::span<const Ref> operands) const;

    /// What must hold for the figure to be a solution.
    [[nodiscard]] const std::vector<Expression>& conditions() const { return conditions_; }
    /// The Solve steps whose unknowns are constants.
    [[nodiscard]] const std::vector<Ref>& frozen() const { return frozen_; }

private:
    using Clauses = std::vector<std::pair<std::string_view, Expression>>;
    struct Context {
        std::span<const Ref> operands;
        Ref ref = no_ref;
        bool second = false;
    };

    void follow_recipe(Ref ref);
    void follow_trace(Ref ref, bool second);
    void solve(Ref ref);
    [[nodiscard]] bool is_delicate(Ref ref) const;
    [[nodiscard]] Expression expanded(std::string_view text, const Context& context) const;
    [[nodiscard]] Expression placeholder(std::string_view inner, const Context& context) const;

    const Scene& scene_;
    const Frame& frame_;
    Worksheet& sheet_;
    std::vector<Clauses> clauses_;                            ///< By step.
    std::unordered_map<Ref, std::vector<Expression>> roots_;  ///< By Solve step.
    std::vector<Expression> conditions_;
    std::vector<Ref> frozen_;
};

}  // namespace gcs::core::geogebra

#include "present/scene/solid.hpp"

#include <set>

#include "dsl/meaning.hpp"

namespace gcs::core {

namespace {

/// In edges times triangles. A larger figure has no edge dashed.
constexpr std::size_t most_sight_tests = 20'000;

class SolidItems {
public:
    SolidItems(Stage& stage, const Viewpoint& eye, std::span<const int> in_conflict)
        : stage_(stage),
          terms_(stage.problem.terms),
          is_given_(constant_terms(terms_)),
          in_conflict_(in_conflict),
          view_{angle(say("view_turn"), eye.longitude, 180),
                angle(say("view_tilt"), eye.latitude, 90)} {}

    void add() {
        const Problem& problem = stage_.problem;
        for (TermId id = 0; id < terms_.size(); ++id) {
            const Ref own = stage_.term(id);
            if (terms_[id].kind == Kind::point3 && own != no_ref && points_.size() < 8) {
                points_.push_back(own);
            }
            for (const TermId arg :
                 std::ranges::count(in_conflict_, terms_[id].line) > 0 && terms_[id].is_claim()
                     ? terms_[id].step.inputs()
                     : std::span<const TermId>()) {
                red_.insert(
                    std::minmax(terms_[arg].step.operands[0], terms_[arg].step.operands[1]));
            }
        }
        middle_ = middle();
        add_edges();
        std::set<Entity> drawn;
        for (const Name& name : problem.names) {
            if (name.sort != Sort::number && name.sort < Sort::segment &&
                drawn.insert(stage_.plan.facts.find(name.term)).second) {
                add_shape(stage_.term(name.term),
                          is_given_[name.term] ? Style::given : Style::result,
                          std::string(name.text), 0);
            }
        }
        // What a step takes on the way is shown during that step.
        for (const Note& note : stage_.plan.notes) {
            const std::uint32_t step = stage_.step_of(note.subject.ref);
            if (note.part == world && note.moved == no_part &&
                !drawn.contains(note.subject.entity) && step != 0) {
                const auto name = stage_.scene.steps.helper_names.find(note.subject.ref);
                add_shape(note.subject.ref, Style::helper,
                          name != stage_.scene.steps.helper_names.end() ? name->second : "", step);
            }
        }
    }

private:
    Ref number(double value) {
        Program& program = stage_.scene.program;
        program.literals.push_back({fmt::format("{}", value), value});
        return stage_.emit<op::Literal>(static_cast<Ref>(program.literals.size() - 1));
    }

    Ref angle(const std::string& name, double degrees, double most) {
        const Ref step = stage_.emit<op::Parameter>(number(degrees));
        stage_.scene.view.push_back({.type = Input::Type::handle,
                                     .name = name,
                                     .steps = {step, no_ref, no_ref},
                                     .range = std::array{-most, most}});
        return step;
    }

    Ref seen(Ref point) { return stage_.emit<op::Seen>(point, view_[0], view_[1]); }

    Ref on_paper(Ref point) {
        const Ref x = stage_.emit<op::Coordinate<0>>(seen(point));
        return stage_.emit<op::Coordinates>(x, stage_.emit<op::Coordinate<1>>(seen(point)));
    }

    // An edge counts as hidden where its midpoint is, which is exact for a convex solid.
    void add_edges() {
        const std::vector<Edge> edges = edges_in_space(stage_.problem);
        std::vector<std::array<TermId, 3>> triangles;
        for (const std::vector<TermId>& face : faces_in_space(stage_.problem)) {
            for (std::size_t last = 2; last < face.size(); ++last) {
                triangles.push_back({face[0], face[last - 1], face[last]});
            }
        }
        triangles.resize(edges.size() * triangles.size() <= most_sight_tests ? triangles.size()
                                                                             : 0);
        const Ref half = number(0.5);
        for (const Edge& edge : edges) {
            const auto corner = [&](TermId id) { return seen(stage_.term(id)); };
            const Ref middle = stage_.emit<op::Midpoint3>(corner(edge.from), corner(edge.to));
            Ref showing = half;
            for (const auto& [a, b, c] : triangles) {
                const Ref covers = stage_.emit<op::Covers>(middle, corner(a), corner(b), corner(c));
                showing = covers != no_ref ? stage_.emit<op::Subtract>(showing, covers) : showing;
            }
            const Ref from = on_paper(stage_.term(edge.from));
            const Ref to = on_paper(stage_.term(edge.to));
            const Style style =
                red_.contains(std::minmax(edge.from, edge.to)) ? Style::conflict : Style::result;
            const std::uint32_t step = std::max(stage_.step_of(from), stage_.step_of(to));
            stage_.add({Item::Type::segment,
                        style,
                        {stage_.emit<op::Unless>(from, showing), to, no_ref},
                        step});
            stage_.add(
                {Item::Type::segment,
                 Style::hidden,
                 {stage_.emit<op::Unless>(from, stage_.emit<op::Negate>(showing)), to, no_ref},
                 step});
        }
    }

    /// About the middle of the figure, for what has no ends.
    Ref middle() {
        Ref sum = points_.empty() ? stage_.emit<op::Origin3>() : points_[0];
        for (std::size_t at = 1; at < points_.size(); ++at) {
            sum =
                stage_.emit<op::Scale3>(points_[at], sum, number(1 / static_cast<double>(at + 1)));
        }
        return sum;
    }

    void add_shape(Ref ref, Style style, const std::string& name, std::uint32_t passing_step) {
        if (ref == no_ref) {
            return;
        }
        const auto add = [&](Item::Type type, Ref first, Ref second = no_ref,
                             bool is_named = true) {
            stage_.add({.type = type,
                        .style = style,
                        .refs = {first, second, no_ref},
                        .step = passing_step != 0 ? passing_step : stage_.step_of(ref),
                        .name = is_named ? name : "",
                        .is_aid = passing_step != 0,
                        .is_passing = passing_step != 0 && type != Item::Type::point});
        };
        const Kind kind = signature(stage_.scene.program.steps[ref].code).result;
        const double reach = 0.35 * stage_.plan.program.size;
        if (kind == Kind::point3) {
            add(Item::Type::point, on_paper(ref));
        } else if (kind == Kind::sphere) {
            const Ref center = on_paper(stage_.emit<op::Center3>(ref));
            add(Item::Type::circle,
                stage_.emit<op::CircleAbout>(center, stage_.emit<op::Radius3>(ref)));
        } else if (kind == Kind::line3) {
            const Ref foot = stage_.emit<op::FootOn<Line3>>(middle_, ref);
            const Ref ahead =
                stage_.emit<op::LayOff3>(foot, number(reach), stage_.emit<op::AxisOf<Line3>>(ref));
            add(Item::Type::line, stage_.emit<op::LineThrough>(on_paper(foot), on_paper(ahead)));
        } else if (kind == Kind::plane) {
            const std::array signs{number(reach), number(-reach)};
            const auto corner = [&](std::size_t at) {
                return on_paper(stage_.emit<op::InPlaneAt>(ref, middle_, signs[at / 2 % 2],
                                                           signs[(at + 1) / 2 % 2]));
            };
            for (std::size_t at = 0; at < 4; ++at) {
                add(Item::Type::segment, corner(at), corner(at + 1), false);
            }
            add(Item::Type::length, corner(0), corner(1));
        }
    }

    Stage& stage_;
    const Terms& terms_;
    std::vector<bool> is_given_;
    std::span<const int> in_conflict_;
    std::array<Ref, 2> view_;
    std::vector<Ref> points_;
    Ref middle_ = no_ref;
    std::set<std::pair<TermId, TermId>> red_;
};

}  // namespace

std::vector<Edge> edges_in_space(const Problem& problem) {
    const Terms& terms = problem.terms;
    std::vector<Edge> edges;
    std::set<std::pair<TermId, TermId>> seen;
    const auto add = [&](TermId from, TermId to) {
        if (seen.insert(std::minmax(from, to)).second) {
            edges.push_back({from, to});
        }
    };
    for (const Edge& edge : problem.edges) {
        add(edge.from, edge.to);
    }
    for (TermId id = 0; id < terms.size() && problem.edges.empty(); ++id) {
        if (terms[id].is<op::Distance3, op::LineThrough3>()) {
            add(terms[id].step.operands[0], terms[id].step.operands[1]);
        }
    }
    return edges;
}

std::vector<std::vector<TermId>> faces_in_space(const Problem& problem) {
    std::vector<std::vector<TermId>> faces = problem.faces;
    std::map<TermId, std::set<TermId>> later;
    for (const Edge& edge : faces.empty() ? edges_in_space(problem) : std::vector<Edge>()) {
        later[std::min(edge.from, edge.to)].insert(std::max(edge.from, edge.to));
    }
    for (const auto& [a, others] : later) {
        for (const TermId b : others) {
            for (const TermId c : later.contains(b) ? later.at(b) : std::set<TermId>()) {
                if (others.contains(c)) {
                    faces.push_back({a, b, c});
                }
            }
        }
    }
    return faces;
}

void add_solid(Stage& stage, const Viewpoint& eye, std::span<const int> in_conflict) {
    SolidItems(stage, eye, in_conflict).add();
}

}  // namespace gcs::core

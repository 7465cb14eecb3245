#include "present/scene/replies.hpp"

#include "present/reports/questions.hpp"

namespace gcs::core {

namespace {

class CurveItems {
public:
    CurveItems(const LocusReply& locus, Scene& scene) : locus_(locus), scene_(scene) {}

    void add() {
        if (!std::ranges::all_of(locus_.curves, [](const Curve& curve) {
                return curve.type == Curve::Type::circle ||
                       (curve.type == Curve::Type::line && curve.parts.empty());
            })) {
            std::ranges::for_each(locus_.tracks, [&](const Track& track) { add_track(track); });
            return;
        }
        for (const Curve& curve : locus_.curves) {
            const Ref first = point(curve.points[0]);
            if (curve.type == Curve::Type::line) {
                add_item(Item::Type::line,
                         {step<op::LineThrough>(first, point(curve.points[1])), no_ref, no_ref});
                continue;
            }
            const Ref circle = step<op::CircleAbout>(first, number(curve.length));
            if (curve.parts.empty()) {
                add_item(Item::Type::circle, {circle, no_ref, no_ref});
            }
            for (const Curve::Part& part : curve.parts) {
                add_item(Item::Type::arc, {circle, point(part.from), point(part.to)});
            }
        }
    }

private:
    /// As far as it stays near the figure, in chords that the eye takes for a curve.
    void add_track(const Track& track) {
        const Point<double>* last = nullptr;
        for (const Point<double>& place : track) {
            if (norm(place - locus_.middle) > 2.5 * locus_.size) {
                last = nullptr;
            } else if (last == nullptr) {
                last = &place;
            } else if (norm(place - *last) > locus_.size / 200 || &place == &track.back()) {
                add_item(Item::Type::segment,
                         {point(*std::exchange(last, &place)), point(place), no_ref});
            }
        }
    }

    void add_item(Item::Type type, const std::array<Ref, 3>& refs) {
        scene_.items.insert(scene_.items.begin(), {type, Style::handle, refs});
    }

    Ref append(const Step& made, const Value<double>& value) {
        scene_.program.steps.push_back(made);
        for (Frame& frame : scene_.frames) {
            frame.values.emplace_back(value);
        }
        return static_cast<Ref>(scene_.program.steps.size() - 1);
    }

    Ref number(double value) {
        std::vector<Decimal>& literals = scene_.program.literals;
        literals.push_back({fmt::format("{}", value), value});
        return append({opcode<op::Literal>, 0, false, {static_cast<Ref>(literals.size() - 1)}},
                      value);
    }

    template <class Op>
    Ref step(Ref a, Ref b) {
        const Step made{opcode<Op>, 1, false, {a, b}};
        Judge judge(locus_.size);
        return append(made, run_step<double>(made, judge, [&](Ref input) -> const Value<double>& {
                          return scene_.frames[0].values[input].value();
                      }));
    }

    Ref point(const Point<double>& place) {
        const Ref x = number(place.x);
        return step<op::Coordinates>(x, number(place.y));
    }

    const LocusReply& locus_;
    Scene& scene_;
};

}  // namespace

void show_replies(const Answer& answer, bool with_curves, Scene& scene) {
    if (!scene.has_figure) {
        return;
    }
    for (const ClaimReply& reply : answer.claims) {
        scene.notes.push_back(claim_sentence(reply));
    }
    for (const LocusReply& reply : answer.loci) {
        scene.notes.push_back(locus_sentence(reply));
        if (with_curves) {
            CurveItems(reply, scene).add();
        }
    }
}

}  // namespace gcs::core

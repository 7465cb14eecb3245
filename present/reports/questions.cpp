#include "present/reports/questions.hpp"

#include <fmt/format.h>

#include "kernels/formulas/elementary.hpp"

namespace gcs::core {

namespace {

std::string doubt_text(std::string_view doubt) {
    return say(fmt::format("doubt_{}", doubt));
}

class LocusWriter {
public:
    explicit LocusWriter(const LocusReply& reply) : reply_(reply) {}

    [[nodiscard]] std::string text_of(const Curve& curve) const {
        const std::string first = point(curve.points[0]);
        const std::string length = readable(curve.length);
        switch (curve.type) {
            case Curve::Type::point:
                return say("curve_point", first);
            case Curve::Type::line:
                return curve.parts.empty() ? line(curve) : parts(curve);
            case Curve::Type::circle:
                return curve.parts.empty() ? circle(curve)
                                           : say("curve_arcs", parts(curve), circle(curve));
            case Curve::Type::parabola:
                return say("curve_parabola", first, point(curve.points[1]));
            case Curve::Type::other:
                return curve.degree > 0 ? say("curve_of_degree", curve.degree)
                                        : say("curve_unknown", highest_locus_degree);
            default: {
                const std::string second = point(curve.points[1]);
                return say(curve.type == Curve::Type::ellipse ? "curve_ellipse" : "curve_hyperbola",
                           std::min(first, second), std::max(first, second), length);
            }
        }
    }

private:
    [[nodiscard]] bool is_near(const Point<double>& a, const Point<double>& b,
                               double share = tolerances::alike) const {
        return norm(a - b) < share * reply_.size;
    }

    /// The end of a track is known to fewer digits than a centre or a focus.
    [[nodiscard]] std::string point(const Point<double>& place, bool is_end = false) const {
        const double share = is_end ? 1e-3 : tolerances::alike;
        for (const auto& [name, fixed] : reply_.fixed) {
            if (is_near(place, fixed, share)) {
                return std::string(name);
            }
        }
        const double unit = std::pow(10, std::floor(std::log10(share * reply_.size)));
        return fmt::format("({}, {})", readable(unit * std::round(place.x / unit), reply_.size),
                           readable(unit * std::round(place.y / unit), reply_.size));
    }

    [[nodiscard]] std::string parts(const Curve& curve) const {
        std::vector<std::string> all;
        for (const auto& [from, to, is_ray] : curve.parts) {
            all.push_back(say(is_ray                            ? "curve_ray"
                              : curve.type == Curve::Type::line ? "curve_segment"
                                                                : "curve_arc",
                              point(from, true), point(to, true)));
        }
        return listed(all);
    }

    [[nodiscard]] std::string circle(const Curve& curve) const {
        const Point<double>& centre = curve.points[0];
        for (const auto& [name, a] : reply_.fixed) {
            for (const auto& [other, b] : reply_.fixed) {
                if (name < other && is_near(a + b, centre + centre) &&
                    abs(norm(a - centre) - curve.length) < tolerances::alike * reply_.size) {
                    return say("curve_diameter", name, other);
                }
            }
        }
        return say("curve_circle", point(centre), readable(curve.length));
    }

    [[nodiscard]] std::string line(const Curve& curve) const {
        const Line<double> own{curve.points[0], unit(curve.points[1] - curve.points[0])};
        const auto foot = [&](const Point<double>& p) { return op::Foot::apply(p, own); };
        std::string text;
        int rank = 0;
        const auto consider = [&](int merit, bool fits, std::string candidate) {
            if (fits && merit > rank) {
                rank = merit;
                text = std::move(candidate);
            }
        };
        const Point<double> base = foot(reply_.middle);
        consider(1, true,
                 say("curve_line", point(base),
                     readable(op::wrapped(op::Degrees::apply(own.along), 180), 1e5)));
        for (const auto& [name, a] : reply_.fixed) {
            for (const auto& [other, b] : reply_.fixed) {
                if (name < other && !is_near(a, b)) {
                    consider(5, is_near(a, foot(a)) && is_near(b, foot(b)),
                             say("curve_through", name, other));
                    consider(4, is_near(a + b, scaled(foot(a), 2.0)),
                             say("curve_bisector", name, other));
                    consider(3, is_near(foot(a), foot(b)),
                             say("curve_perpendicular", name, other, point(foot(a))));
                    consider(2, is_near(foot(a) - a, foot(b) - b),
                             say("curve_parallel", name, other, point(foot(a))));
                }
            }
        }
        return text;
    }

    const LocusReply& reply_;
};

std::string tally_text(const Tally& tally) {
    return !tally        ? say("tally_unknown")
           : *tally == 0 ? say("tally_none")
                         : say(*tally == 1 ? "tally_one" : "tally_several", *tally);
}

}  // namespace

std::string claim_sentence(const ClaimReply& reply) {
    const auto said = [&](std::string_view key, const auto&... args) {
        return say("claim_reply", reply.claim->line, reply.claim->text, say(key, args...));
    };
    if (!reply.holds) {
        return said("claim_undecided", doubt_text(reply.doubt));
    }
    if (*reply.holds) {
        return said(!reply.proof ? (reply.tried == reply.present ? "claim_measured" : "claim_held")
                    : reply.proof->is_for_one_figure ? "claim_proved_for_one"
                                                     : "claim_proved",
                    reply.kept);
    }
    if (reply.holds_for_present_values && reply.present > 0) {
        return said("claim_only_present_values");
    }
    if (reply.present_kept > 0 && reply.present_kept < reply.present) {
        return said("claim_only_some_solutions", reply.present_kept, reply.present);
    }
    return reply.kept > 0 ? said("claim_only_some_figures", reply.kept, reply.tried)
                          : said("claim_false");
}

std::string locus_sentence(const LocusReply& reply) {
    if (reply.curves.empty()) {
        return say("locus_unknown", reply.locus->name,
                   doubt_text(reply.doubt.empty() ? "few" : reply.doubt));
    }
    const LocusWriter writer(reply);
    std::vector<std::string> curves;
    for (const Curve& curve : reply.curves) {
        curves.push_back(writer.text_of(curve));
    }
    std::ranges::sort(curves);
    // Of lines and circles it is known which parts are covered.
    const bool is_whole = std::ranges::all_of(
        reply.curves, [](const Curve& curve) { return curve.type <= Curve::Type::circle; });
    return say(is_whole ? "locus_is" : "locus_lies_on", reply.locus->name, listed(curves));
}

std::string discussion_sentence(const Discussion& discussion) {
    const std::string& name = discussion.param.name;
    const auto number = [&](double value) {
        return readable(value) + (discussion.param.is_angle ? "°" : "");
    };
    const auto bound = [&](const Threshold& threshold) {
        return threshold.formula.empty() ? number(threshold.value) : threshold.formula;
    };
    std::vector<std::string> cases;
    std::vector<std::string> values;
    Tally tally = discussion.lowest;
    std::string lower;  // Such as "b < ".
    for (const Threshold& threshold : discussion.thresholds) {
        const bool ends_closed = threshold.at && threshold.at == tally;
        const bool starts_closed = threshold.at && threshold.at == threshold.above;
        cases.push_back(
            say("tally_for", tally_text(tally),
                fmt::format("{}{} {} {}", lower, name, ends_closed ? "≤" : "<", bound(threshold))));
        if (threshold.at && !ends_closed && !starts_closed) {
            cases.push_back(
                say("tally_for", tally_text(threshold.at), name + " = " + bound(threshold)));
        }
        if (!threshold.formula.empty()) {
            values.push_back(threshold.formula + " = " + number(threshold.value));
        }
        lower = bound(threshold) + (starts_closed ? " ≤ " : " < ");
        tally = threshold.above;
    }
    cases.push_back(lower.empty() ? tally_text(tally)
                                  : say("tally_for", tally_text(tally), lower + name));
    return say("discussion_of", name, number(discussion.range[0]), number(discussion.range[1]),
               fmt::format("{}", fmt::join(cases, "; "))) +
           (values.empty() ? "" : ' ' + say("discussion_values", listed(values)));
}

}  // namespace gcs::core

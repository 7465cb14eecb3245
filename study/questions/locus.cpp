#include "study/questions/locus.hpp"

#include <map>
#include <numbers>

namespace gcs::core {

namespace {

/// The point's places for each value of the handle, more densely where they lie far apart.
class Tracer {
public:
    Tracer(const Problem& problem, TermId point, Varier& varier)
        : problem_(problem), point_(point), varier_(varier) {
        constexpr int first_steps = 120;
        constexpr int most_halvings = 34;
        size = varier.figures(1).figures.at(0).size;
        // Off the round values, at which figures degenerate.
        const auto share = [](int step) { return (step + 0.137) / first_steps; };
        for (int step = 0; step < first_steps; ++step) {
            refine(share(step), share(step + 1), most_halvings);
        }
    }

    /// Each place continues the track that ended nearest to it.
    [[nodiscard]] std::vector<Track> tracks() const {
        std::vector<Track> all;
        std::vector<std::size_t> open;
        for (const auto& [share, places] : places_) {
            std::vector<std::size_t> continued;
            for (const Point<double>& place : places) {
                const auto gap = [&](std::size_t track) { return norm(all[track].back() - place); };
                const auto nearest = std::ranges::min_element(open, {}, gap);
                if (nearest != open.end() && gap(*nearest) < 4 * step_at(place)) {
                    continued.push_back(*nearest);
                    open.erase(nearest);
                } else {
                    continued.push_back(all.size());
                    all.emplace_back();
                }
                all[continued.back()].push_back(place);
            }
            open = std::move(continued);
        }
        return all;
    }

    double size = 1;
    std::optional<Point<double>> middle;
    std::vector<std::pair<const Name*, Point<double>>> fixed;

private:
    [[nodiscard]] double step_at(const Point<double>& place) const {
        return std::max(size, norm(place - middle.value_or(place))) / 25;
    }

    const Track& at(double share) {
        constexpr std::size_t most_places = 32;
        const auto [entry, is_new] = places_.try_emplace(share);
        if (is_new) {
            const Varier::Knob& handle = varier_.handles[0];
            varier_.set(handle, handle.is_angle
                                    ? 360 * share
                                    : size * std::tan(std::numbers::pi * (share - 0.5)));
            for (const Configuration& figure : varier_.figures(most_places).figures) {
                entry->second.push_back(std::get<Point<double>>(figure.values[point_]));
                keep_fixed(figure);
            }
        }
        return entry->second;
    }

    void keep_fixed(const Configuration& figure) {
        const auto place_of = [&](const Name* name) {
            return std::get<Point<double>>(figure.values[name->term]);
        };
        if (!middle) {
            for (const Name& name : problem_.names) {
                if (name.sort == Sort::point) {
                    fixed.emplace_back(&name, place_of(&name));
                }
            }
        }
        std::erase_if(fixed, [&](const auto& entry) {
            return norm(place_of(entry.first) - entry.second) > tolerances::alike * figure.size;
        });
        middle = fixed.empty() ? Point<double>{} : fixed[0].second;
    }

    void refine(double from, double to, int halvings) {
        constexpr std::size_t most_values = 3000;
        constexpr double far = 300;
        const Track& before = at(from);
        const Track& after = at(to);
        const auto is_alone = [&](const Point<double>& place) {
            return step_at(place) < far * size / 25 &&
                   std::ranges::none_of(after, [&](const Point<double>& other) {
                       return norm(other - place) < step_at(place);
                   });
        };
        if (halvings > 0 && places_.size() < most_values &&
            (before.size() != after.size() || std::ranges::any_of(before, is_alone))) {
            refine(from, (from + to) / 2, halvings - 1);
            refine((from + to) / 2, to, halvings - 1);
        }
    }

    const Problem& problem_;
    TermId point_;
    Varier& varier_;
    std::map<double, Track> places_;
};

}  // namespace

LocusReply locus_of(const Problem& problem, const Questions::Locus& locus, Varier& varier) {
    varier.reset();
    if (varier.figures(1).figures.empty()) {
        return {&locus, "no_figure"};
    }
    const Tracer tracer(problem, locus.point, varier);
    LocusReply reply{.locus = &locus,
                     .tracks = tracer.tracks(),
                     .size = tracer.size,
                     .middle = tracer.middle.value_or(Point<double>{})};
    Track places;
    for (const Track& track : reply.tracks) {
        places.insert(places.end(), track.begin(), track.end());
    }
    if (varier.is_spent() || places.empty()) {
        return {&locus, "budget"};
    }
    reply.curves = curves_through(places, reply.middle, reply.size);
    for (const auto& [name, place] : tracer.fixed) {
        if (name->term != locus.point) {
            reply.fixed.emplace_back(name->text, place);
        }
    }
    return reply;
}

}  // namespace gcs::core

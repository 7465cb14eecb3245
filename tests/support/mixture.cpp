#include "support/mixture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <numbers>
#include <numeric>
#include <random>

namespace gcs::core::test {

namespace {

using Spot = Mixture::Place;
using Numbers = std::vector<double>;

/// A point, a circle with its radius, or a line with its angle in radians.
struct Shape {
    Spot at;
    double extra = 0;

    [[nodiscard]] Spot way() const { return std::polar(1.0, extra); }
};

/// A term, and its value for any coordinates of the objects.
template <class T>
struct Said {
    std::string text;
    std::function<T(const Numbers&)> of;
};

using Object = Said<Shape>;
using Quantity = Said<double>;

constexpr double unusable = std::numeric_limits<double>::quiet_NaN();
constexpr double in_degrees = 180 / std::numbers::pi;
constexpr Spot quarter{0, 1};

/// Near 0, an unsigned measure has a kink and a direction no meaning.
double clear(double x) {
    return std::abs(x) > 0.15 ? std::abs(x) : unusable;
}

Spot toward(const Shape& a, const Shape& b) {
    return (b.at - a.at) / clear(std::abs(b.at - a.at));
}

double height(const Shape& p, const Shape& line) {
    return ((p.at - line.at) / line.way()).imag();
}

double twice_area(const Shape& a, const Shape& b, const Shape& c) {
    return (std::conj(b.at - a.at) * (c.at - a.at)).imag();
}

Shape foot(const Shape& p, const Shape& line) {
    return {p.at - quarter * line.way() * height(p, line)};
}

Shape circumcircle(const Shape& a, const Shape& b, const Shape& c) {
    const Spot u = b.at - a.at;
    const Spot v = c.at - a.at;
    const double area = twice_area(a, b, c);
    const Spot center =
        quarter * (u * std::norm(v) - v * std::norm(u)) / std::copysign(2 * clear(area), area);
    return {a.at + center, std::abs(center)};
}

Shape incircle(const Shape& a, const Shape& b, const Shape& c) {
    const std::array sides{std::abs(b.at - c.at), std::abs(c.at - a.at), std::abs(a.at - b.at)};
    const double radius = clear(twice_area(a, b, c)) / (sides[0] + sides[1] + sides[2]);
    return {
        (sides[0] * a.at + sides[1] * b.at + sides[2] * c.at) * radius / clear(twice_area(a, b, c)),
        radius};
}

template <class Formula, class... Args>
auto said(const std::string& pattern, Formula formula, const Args&... args) {
    using Result = decltype(formula(args.of({})...));
    return Said<Result>{fmt::format(fmt::runtime(pattern), args.text...),
                        [=](const Numbers& x) { return formula(args.of(x)...); }};
}

class Planter {
public:
    Planter(unsigned seed, const Mixture::Writing& writing, Mixture& out)
        : random_(seed), writing_(writing), out_(out), on_grid_(seed % 2 == 1) {
        out.has_hints = seed / 2 % 2 == 1;
        constexpr std::array modes{Mixture::Mode::rigid, Mixture::Mode::loose, Mixture::Mode::rigid,
                                   Mixture::Mode::redundant, Mixture::Mode::wrong};
        out.mode = modes[seed / 4 % modes.size()];
        out.is_anchored = below(2) == 0;
    }

    void write() {
        plant();
        out_.degrees = out_.is_anchored ? 0 : 3;
        while (std::ssize(basis_) + out_.degrees < std::ssize(figure_)) {
            const bool is_relation = below(40) > 0;
            const Quantity row = is_relation ? relation() : measure();
            if ((!is_relation || std::abs(row.of(figure_)) < 1e-12) && adds_rank(row)) {
                claims_.push_back(row.text);
            }
        }
        std::size_t extra = claims_.size();
        if (out_.mode == Mixture::Mode::loose) {
            const std::size_t dropped = std::min(1 + below(2), claims_.size() - 1);
            claims_.resize(claims_.size() - dropped);
            out_.degrees += static_cast<int>(dropped);
        } else if (out_.mode != Mixture::Mode::rigid) {
            claims_.push_back(last_distance(out_.mode == Mixture::Mode::wrong ? 1.07 : 1));
        }
        for (std::size_t at = claims_.size(); writing_.is_shuffled && at > 1; --at) {
            const std::size_t other = below(at);
            std::swap(claims_[at - 1], claims_[other]);
            extra = extra == at - 1 ? other : extra == other ? at - 1 : extra;
        }
        out_.wrong_line = static_cast<int>(std::ranges::count(out_.text, '\n') + extra + 1);
        for (const std::string& claim : claims_) {
            out_.text += claim + "\n";
        }
    }

private:
    std::size_t below(std::size_t limit) { return random_() % limit; }

    double coordinate() {
        return on_grid_ ? static_cast<double>(below(5)) : static_cast<double>(below(80'000)) / 1e4;
    }

    Spot anywhere() {
        const double x = coordinate();
        return {x, coordinate()};
    }

    /// Exact where it is a plain fraction or the root of one, as a person would write it.
    [[nodiscard]] std::string number(double value, int dimension = 0) const {
        const auto is_plain = [](double x) {
            return std::abs(400 * x - std::round(400 * x)) < 1e-9;
        };
        const double unit = std::pow(writing_.scale, dimension);
        if (!is_plain(value) && value > 0 && is_plain(value * value)) {
            return fmt::format("sqrt({:.12g})", value * value * unit * unit);
        }
        return is_plain(value) ? fmt::format("{:.12g}", std::round(400 * value) / 400 * unit)
                               : fmt::format("{}", value * unit);
    }

    [[nodiscard]] std::string ordinate(double value) const {
        return writing_.shift == 0 ? number(value, 1)
                                   : fmt::format("{:.15g}", value + writing_.shift);
    }

    [[nodiscard]] std::string pair(Spot at) const {
        return fmt::format("({}, {})", ordinate(at.real()), ordinate(at.imag()));
    }

    Object unknown(const std::string& name, const Numbers& numbers, const std::string& declaration,
                   const std::string& hint) {
        out_.text += declaration + " " + name + (out_.has_hints ? " near " + hint : "") + "\n";
        const std::size_t first = figure_.size();
        figure_.insert(figure_.end(), numbers.begin(), numbers.end());
        return {name, [first, count = numbers.size()](const Numbers& x) {
                    return Shape{{x[first], x[first + 1]}, count == 3 ? x[first + 2] : 0};
                }};
    }

    void note_place(const std::string& name, Spot at) {
        out_.places.emplace_back(name, at * writing_.scale + Spot{writing_.shift, writing_.shift});
    }

    void add_point(bool is_given) {
        const std::string name(1, static_cast<char>('A' + points_.size()));
        Spot at;
        do {
            at = anywhere();
            if (!on_grid_ && !is_given && points_.size() >= 2 && below(4) == 0) {
                at = foot({at}, line(false).of(figure_)).at;
            }
        } while (!std::ranges::all_of(points_, [&](const Object& other) {
            return std::abs(other.of(figure_).at - at) > 0.5;
        }));
        note_place(name, at);
        if (is_given) {
            out_.text += name + " = " + pair(at) + "\n";
            points_.push_back({name, [at](const Numbers& /*x*/) { return Shape{at}; }});
        } else {
            points_.push_back(unknown(name, {at.real(), at.imag()}, "point", pair(at)));
        }
    }

    void add_circle() {
        const std::string name = fmt::format("k{}", circles_.size() + 1);
        Shape k{{}, unusable};
        while (!(k.extra > 0.4)) {
            k = {anywhere(), 1 + coordinate() / 2};
            const std::size_t way = below(4);
            if (way == 0) {
                k.extra = std::abs(k.at - point(false).of(figure_).at);
            } else if (way == 1) {
                k.extra = std::abs(height(k, line(false).of(figure_)));
            } else if (way == 2 && !circles_.empty()) {
                const Shape other = circles_[0].of(figure_);
                k.extra = std::abs(clear(std::abs(k.at - other.at)) - other.extra);
            }
        }
        note_place(name, k.at);
        circles_.push_back(unknown(name, {k.at.real(), k.at.imag(), k.extra}, "circle",
                                   fmt::format("circle({}, {})", pair(k.at), number(k.extra, 1))));
    }

    /// Its two coordinates are its offset from a fixed point, and its angle.
    void add_line() {
        Shape l{{}, unusable};
        while (std::isnan(l.extra)) {
            l.at = below(2) == 0 ? point(false).of(figure_).at : anywhere();
            l.extra = std::arg(toward(l, {anywhere()}));
            if (!circles_.empty() && below(2) == 0) {
                const Shape k = circles_[0].of(figure_);
                l.at = k.at + quarter * l.way() * k.extra;
            }
        }
        const Object raw = unknown("l", {0, l.extra}, "line",
                                   fmt::format("line({}, {})", pair(l.at), pair(l.at + l.way())));
        lines_.push_back(said(
            "{}",
            [l](Shape x) {
                return Shape{l.at + quarter * l.way() * x.at.real(), x.at.imag()};
            },
            raw));
    }

    void plant() {
        const std::size_t givens = out_.is_anchored ? 1 + below(3) : 0;
        const std::size_t count = std::max(givens + 1, 3 + below(3));
        while (points_.size() < count) {
            add_point(points_.size() < givens);
        }
        for (std::size_t left = count - givens > 3 ? 0 : below(5) / 2; left > 0; --left) {
            add_circle();
        }
        if (figure_.size() < 10 && below(4) == 0) {
            add_line();
        }
    }

    template <std::size_t count, class Make>
    std::array<Object, count> several(Make make) {
        std::array<Object, count> objects;
        for (std::size_t at = 0; at < count; ++at) {
            objects[at] = make();
        }
        return objects;
    }

    Object point(bool may_nest = true) {
        if (!may_nest || below(6) > 0) {
            const std::size_t index = below(points_.size() + (may_nest ? circles_.size() : 0));
            return index < points_.size() ? points_[index]
                                          : said(
                                                "center({})", [](Shape k) { return k; },
                                                circles_[index - points_.size()]);
        }
        const auto [a, b, c] = several<3>([&] { return point(false); });
        const Object l = line(false);
        const double run = 1 + std::round(coordinate());
        const std::string length = number(run, 1);
        const std::array terms{
            said(
                "midpoint({}, {})", [](Shape p, Shape q) { return Shape{(p.at + q.at) / 2.0}; }, a,
                b),
            said("foot({}, {})", foot, a, l),
            said(
                "reflection({}, {})",
                [](Shape p, Shape m) { return Shape{2.0 * foot(p, m).at - p.at}; }, a, l),
            said(
                "reflection({}, {})", [](Shape p, Shape q) { return Shape{2.0 * q.at - p.at}; }, a,
                b),
            said(
                "centroid({}, {}, {})",
                [](Shape p, Shape q, Shape r) { return Shape{(p.at + q.at + r.at) / 3.0}; }, a, b,
                c),
            said("circumcenter({}, {}, {})", circumcircle, a, b, c),
            said(
                "orthocenter({}, {}, {})",
                [](Shape p, Shape q, Shape r) {
                    return Shape{p.at + q.at + r.at - 2.0 * circumcircle(p, q, r).at};
                },
                a, b, c),
            said("incenter({}, {}, {})", incircle, a, b, c),
            said(
                "along({}, {}, " + length + ")",
                [run](Shape p, Shape q) { return Shape{p.at + run * toward(p, q)}; }, a, b),
            said(
                "across({0}, segment({0}, {1}), " + length + ")",
                [run](Shape p, Shape q) { return Shape{p.at + run * quarter * toward(p, q)}; }, a,
                b),
            said(
                "foot({}, {})",
                [](Shape p, Shape k) { return Shape{k.at + k.extra * toward(k, p)}; }, a,
                circle(false)),
            said(
                "polar({}, " + length + ", 90)",
                [run](Shape p) { return Shape{p.at + run * quarter}; }, a),
        };
        return terms[below(3) == 0 ? 0 : below(terms.size() - (out_.is_anchored ? 0 : 1))];
    }

    Object line(bool may_nest = true) {
        if (!lines_.empty() && below(2) == 0) {
            return lines_[0];
        }
        const auto [a, b, c] = several<3>([&] { return point(false); });
        Object l = said(
            "line({}, {})",
            [](Shape p, Shape q) {
                return Shape{p.at, std::arg(toward(p, q))};
            },
            a, b);
        if (!may_nest || below(6) > 0) {
            return l;
        }
        const std::array terms{
            said(
                "perpendicular_bisector({}, {})",
                [](Shape p, Shape q) {
                    return Shape{(p.at + q.at) / 2.0, std::arg(quarter * toward(p, q))};
                },
                a, b),
            said(
                "bisector({}, {}, {})",
                [](Shape p, Shape q, Shape r) {
                    return Shape{q.at, std::arg(toward({}, {toward(q, p) + toward(q, r)}))};
                },
                a, b, c),
            said(
                "parallel_through({}, {})",
                [](Shape m, Shape p) {
                    return Shape{p.at, m.extra};
                },
                l, c),
            said(
                "perpendicular_through({}, {})",
                [](Shape m, Shape p) {
                    return Shape{p.at, std::arg(quarter * m.way())};
                },
                l, c),
            said(
                "axis({}, 45)",
                [](Shape p) {
                    return Shape{p.at, 45 / in_degrees};
                },
                a),
        };
        return terms[below(terms.size() - (out_.is_anchored ? 0 : 1))];
    }

    Object circle(bool may_nest = true) {
        if (!circles_.empty() && (!may_nest || below(6) > 0)) {
            return circles_[below(circles_.size())];
        }
        const auto [a, b, c] = several<3>([&] { return point(false); });
        const std::array terms{
            said(
                "circle({}, {})",
                [](Shape p, Shape q) {
                    return Shape{p.at, clear(std::abs(q.at - p.at))};
                },
                a, b),
            said("circle({}, {}, {})", circumcircle, a, b, c),
            said("incircle({}, {}, {})", incircle, a, b, c),
        };
        return terms[may_nest ? below(terms.size()) : 0];
    }

    static Quantity distance(const Object& a, const Object& b) {
        return said(
            "dist({}, {})", [](Shape p, Shape q) { return clear(std::abs(p.at - q.at)); }, a, b);
    }

    /// With a value that is 0 where it holds.
    Quantity relation() {
        const auto [a, b, c, d] = several<4>([&] { return point(); });
        const auto [l, m] = several<2>([&] { return line(); });
        const auto [k, n] = several<2>([&] { return circle(); });
        const auto touching = [](Shape p, Shape q) {
            const double gap = clear(std::abs(p.at - q.at));
            return (gap - p.extra - q.extra) * (gap - std::abs(p.extra - q.extra));
        };
        switch (below(out_.is_anchored ? 9 : 7)) {
            case 0:
                return said("on({}, {})", height, a, l);
            case 1:
                return said(
                    "on({}, {})", [](Shape p, Shape q) { return std::abs(p.at - q.at) - q.extra; },
                    a, k);
            case 2:
                return said(
                    "parallel({}, {})",
                    [](Shape p, Shape q) { return std::sin(p.extra - q.extra); }, l, m);
            case 3:
                return said(
                    "perpendicular({}, {})",
                    [](Shape p, Shape q) { return std::cos(p.extra - q.extra); }, l, m);
            case 4:
                return said(
                    "tangent({}, {})",
                    [](Shape p, Shape q) { return std::abs(height(q, p)) - q.extra; }, l, k);
            case 5:
                return said("tangent({}, {})", touching, k, n);
            case 6:
                return said("{} = {}", std::minus(), distance(a, b), distance(c, d));
            case 7:
                return said(
                    "horizontal({})", [](Shape p) { return std::sin(p.extra); }, l);
            default:
                return said(
                    "vertical({})", [](Shape p) { return std::cos(p.extra); }, l);
        }
    }

    Quantity measure() {
        const auto [a, b, c, d] = several<4>([&] { return point(); });
        const auto [l, m] = several<2>([&] { return line(); });
        const auto given = [&](Quantity measured, int dimension) {
            measured.text += " = " + number(measured.of(figure_), dimension);
            return measured;
        };
        const auto opening = [](Spot turn) {
            return in_degrees * std::atan2(clear(turn.imag()), turn.real());
        };
        const auto turning = [](Spot turn) { return in_degrees * std::arg(turn); };
        const std::size_t kind = below(out_.is_anchored ? 19 : 16);
        if (kind >= 17) {
            Quantity measured = said(
                kind == 17 ? "x({})" : "y({})",
                [kind](Shape p) { return kind == 17 ? p.at.real() : p.at.imag(); }, point(false));
            measured.text += " = " + ordinate(measured.of(figure_));
            return measured;
        }
        switch (kind) {
            case 0:
            case 1:
                return given(
                    said(
                        "dist({}, {})", [](Shape p, Shape q) { return clear(height(p, q)); }, a, l),
                    1);
            case 2:
                return given(said(
                                 "radius({})", [](Shape k) { return k.extra; }, circle()),
                             1);
            case 3:
            case 4:
                return given(said(
                                 "angle({}, {}, {})",
                                 [&](Shape p, Shape q, Shape r) {
                                     return opening(toward(q, r) / toward(q, p));
                                 },
                                 a, b, c),
                             0);
            case 5:
                return given(said(
                                 "angle({}, {})",
                                 [&](Shape p, Shape q) {
                                     return opening(std::pow(p.way() / q.way(), 2)) / 2;
                                 },
                                 l, m),
                             0);
            case 6:
                return given(said(
                                 "turn({}, {}, {}, {})",
                                 [&](Shape p, Shape q, Shape r, Shape s) {
                                     return turning(toward(r, s) / toward(p, q));
                                 },
                                 a, b, c, d),
                             0);
            case 7:
                return given(
                    said(
                        "area({}, {}, {})",
                        [](Shape p, Shape q, Shape r) { return clear(twice_area(p, q, r)) / 2; }, a,
                        b, c),
                    2);
            case 8:
                return given(said("{} + {}", std::plus(), distance(a, b), distance(b, c)), 1);
            case 9:
                return given(said("{} / {}", std::divides(), distance(a, b), distance(b, c)), 0);
            case 16:
                return given(said(
                                 "direction({}, {})",
                                 [&](Shape p, Shape q) { return turning(toward(p, q)); }, a, b),
                             0);
            default:
                return given(distance(a, b), 1);
        }
    }

    std::string last_distance(double factor) {
        while (true) {
            const Quantity span = distance(points_[below(points_.size() - 1)], points_.back());
            if (!std::isnan(span.of(figure_))) {
                return span.text + " = " + number(factor * span.of(figure_), 1);
            }
        }
    }

    /// Whether the gradient is smooth, and well clear of those so far. If so, it joins them.
    bool adds_rank(const Quantity& row) {
        Numbers gradient;
        for (std::size_t at = 0; at < figure_.size(); ++at) {
            constexpr double step = 1e-6;
            Numbers moved = figure_;
            moved[at] += step;
            const double ahead = row.of(moved) - row.of(figure_);
            moved[at] -= 2 * step;
            const double behind = row.of(figure_) - row.of(moved);
            gradient.push_back(std::abs(ahead - behind) < 1e-3 * step ? (ahead + behind) / step
                                                                      : unusable);
        }
        const auto product = [&](const Numbers& other) {
            return std::inner_product(other.begin(), other.end(), gradient.begin(), 0.0);
        };
        const double whole = std::sqrt(product(gradient));
        for (const Numbers& known : basis_) {
            std::ranges::transform(
                gradient, known, gradient.begin(),
                [share = product(known)](double own, double other) { return own - share * other; });
        }
        const double rest = std::sqrt(product(gradient));
        if (!(rest > 0.05 * std::max(whole, 1.0))) {
            return false;
        }
        for (double& entry : gradient) {
            entry /= rest;
        }
        basis_.push_back(std::move(gradient));
        return true;
    }

    std::mt19937 random_;
    Mixture::Writing writing_;
    Mixture& out_;
    bool on_grid_;
    Numbers figure_;
    std::vector<Object> points_;
    std::vector<Object> lines_;
    std::vector<Object> circles_;
    std::vector<Numbers> basis_;  ///< Orthonormal, and spanning the gradients of the claims.
    std::vector<std::string> claims_;
};

}  // namespace

Mixture::Mixture(unsigned seed, const Writing& writing) {
    Planter(seed, writing, *this).write();
}

}  // namespace gcs::core::test

#include "kernels/blocks/homotopy.hpp"

#include <numbers>
#include <random>

#include "kernels/blocks/tracker.hpp"
#include "kernels/lanes/crew.hpp"

namespace gcs::core {

namespace {

using Complex = std::complex<double>;
using Eigen::Index;

/// Homogeneous polynomials with their gradients, over one table of monomials.
class Forms {
public:
    void add(const Polynomial& form, Symbol symbols) {
        Compiled& compiled = forms_.emplace_back();
        const double largest = form.largest_coefficient();
        compiled.degree = static_cast<double>(form.degree());
        for (Symbol symbol = 0; symbol < symbols; ++symbol) {
            const Polynomial slope = form.derivative(symbol);
            for (const auto& [monomial, coefficient] : slope.terms()) {
                compiled.terms.push_back({index_of(monomial), symbol, coefficient / largest});
            }
        }
        compiled.products_needed = products_.size();
    }

    [[nodiscard]] Index size() const { return static_cast<Index>(forms_.size()); }
    [[nodiscard]] int degree(Index form) const { return static_cast<int>(forms_[form].degree); }
    [[nodiscard]] std::size_t term_count(Index form) const { return forms_[form].terms.size(); }

    /// Room for the values of the monomials. Each thread needs its own.
    using Powers = std::vector<Complex>;
    [[nodiscard]] Powers powers() const { return Powers(products_.size() + 1, 1); }

    /// The first `count` forms, into the top rows. By Euler's identity, x.grad f = degree f.
    void evaluate(const ComplexVector& x, Index count, Powers& powers, Linearisation& out) const {
        for (std::size_t product = 0; count > 0 && product < forms_[count - 1].products_needed;
             ++product) {
            powers[product + 1] = powers[products_[product].first] * x[products_[product].second];
        }
        out.jacobian.topRows(count).setZero();
        for (Index row = 0; row < count; ++row) {
            for (const Term& term : forms_[row].terms) {
                out.jacobian(row, term.symbol) += term.coefficient * powers[term.monomial];
            }
            out.value[row] =
                out.jacobian.row(row).transpose().cwiseProduct(x).sum() / forms_[row].degree;
        }
    }

private:
    struct Term {
        std::uint32_t monomial;
        Symbol symbol;
        double coefficient;
    };
    struct Compiled {
        std::vector<Term> terms;
        double degree = 0;
        std::size_t products_needed = 0;
    };

    std::uint32_t index_of(const Monomial& monomial) {
        if (const auto known = indices_.find(monomial); known != indices_.end()) {
            return known->second;
        }
        products_.emplace_back(index_of({monomial.begin(), monomial.end() - 1}), monomial.back());
        return indices_[monomial] = static_cast<std::uint32_t>(products_.size());
    }

    std::vector<Compiled> forms_;
    std::map<Monomial, std::uint32_t> indices_{{{}, 0}};
    std::vector<std::pair<std::uint32_t, Symbol>>
        products_;  ///< An earlier monomial times a symbol.
};

/// Points are projective, with the homogenising coordinate last. The rows of a stage's system are
/// the equations so far, the one coming in, the hyperplanes of those to come, and a chart.
class Regeneration {
public:
    Regeneration(const PolynomialSystem& system, unsigned seed, Effort& effort,
                 std::uint64_t work_limit)
        : size_(static_cast<Index>(system.equations.size())),
          effort_(effort),
          work_limit_(work_limit),
          random_(seed) {
        const auto last = static_cast<Symbol>(size_);
        for (const Polynomial& equation : system.equations) {
            forms_.add(equation.homogenised(last), last + 1);
        }
        guards_.push_back(Polynomial::of(last));
        for (const Polynomial& factor : system.nonzero) {
            guards_.push_back(factor.homogenised(last) *
                              Polynomial(1 / factor.largest_coefficient()));
        }
        planes_ = random_planes(size_ + 1);
    }

    ComplexRoots run() {
        points_ = {planes_.partialPivLu().solve(ComplexVector::Unit(size_ + 1, size_))};
        bool complete = true;
        for (stage_ = 0; stage_ < size_ && effort_.allows(work_limit_); ++stage_) {
            complete = run_stage() && complete;
            has_lost_a_path_ =
                has_lost_a_path_ || (complete && stage_ + 1 < size_ && !passes_trace_test());
        }
        ComplexRoots result{{}, complete && stage_ == size_ && effort_.allows(work_limit_)};
        for (const ComplexVector& point :
             stage_ == size_ ? points_ : std::vector<ComplexVector>()) {
            const ComplexVector affine = point.head(size_) / point[size_];
            result.roots.emplace_back(affine.data(), affine.data() + size_);
        }
        has_lost_a_path_ = has_lost_a_path_ || !has_all_conjugates(result.roots);
        return result;
    }

    /// Whether a path must have been dropped or merged, although each seemed accounted for.
    [[nodiscard]] bool has_lost_a_path() const { return has_lost_a_path_; }

private:
    struct Arrivals {
        std::vector<ComplexVector> regular;
        std::vector<ComplexVector> singular;
        bool sound = true;
    };

    Complex random_turn() {
        return std::polar(
            1.0, 2 * std::numbers::pi * static_cast<double>(random_()) / std::mt19937::max());
    }

    Eigen::MatrixXcd random_planes(Index count) {
        Eigen::MatrixXcd planes(count, size_ + 1);
        for (Index entry = 0; entry < planes.size(); ++entry) {
            planes(entry) = random_turn() / std::sqrt(static_cast<double>(size_ + 1));
        }
        return planes;
    }

    /// The stage's system, with `incoming` in the row of the equation that comes in.
    void fill(const ComplexVector& x, Index forms, Forms::Powers& powers,
              Linearisation& out) const {
        const Index rest = size_ - stage_;
        forms_.evaluate(x, forms, powers, out);
        out.jacobian.bottomRows(rest) = planes_.bottomRows(rest);
        out.value.tail(rest).noalias() = planes_.bottomRows(rest).lazyProduct(x);
        out.value[size_] -= 1.0;
        out.by_time.setZero();
    }

    /// From the stage's hyperplane to another.
    Homotopy sliding(const Eigen::RowVectorXcd& goal) {
        return [this, goal, powers = forms_.powers()](const ComplexVector& x, double time,
                                                      Linearisation& out) mutable {
            fill(x, stage_, powers, out);
            const Complex from = planes_.row(stage_).transpose().cwiseProduct(x).sum();
            const Complex to = goal.transpose().cwiseProduct(x).sum();
            out.jacobian.row(stage_) = time * planes_.row(stage_) + (1 - time) * goal;
            out.value[stage_] = time * from + (1 - time) * to;
            out.by_time[stage_] = from - to;
        };
    }

    /// From a product of hyperplanes, as many as its degree, to the stage's equation.
    Homotopy merging(const Eigen::MatrixXcd& factors) {
        return [this, factors, twist = random_turn(), values = ComplexVector(factors.rows()),
                powers = forms_.powers()](const ComplexVector& x, double time,
                                          Linearisation& out) mutable {
            fill(x, stage_ + 1, powers, out);
            values.noalias() = factors.lazyProduct(x);
            out.jacobian.row(stage_) *= 1 - time;
            for (Index factor = 0; factor < values.size(); ++factor) {
                Complex others = time * twist;
                for (Index other = 0; other < values.size(); ++other) {
                    others *= other == factor ? 1 : values[other];
                }
                out.jacobian.row(stage_) += others * factors.row(factor);
            }
            const Complex product = twist * values.prod();
            out.by_time[stage_] = product - out.value[stage_];
            out.value[stage_] += time * out.by_time[stage_];
        };
    }

    [[nodiscard]] std::vector<double> guard_sizes(const ComplexVector& x) const {
        const ComplexVector unit = x.normalized();
        std::vector<double> sizes;
        for (const Polynomial& guard : guards_) {
            sizes.push_back(std::abs(guard.at<Complex>(unit)));
        }
        return sizes;
    }

    /// A guard that is zero at a path's end shrinks like a power of the time that is left. One that
    /// is only small there does the same for a while, so a path is followed as long as it can be.
    PathEnd follow(Tracker& tracker, const Homotopy& homotopy, const ComplexVector& start) const {
        std::vector<std::pair<double, ComplexVector>> samples;
        const auto is_fading = [&](const ComplexVector& x, double time, double below) {
            const auto earlier =
                std::find_if(samples.rbegin(), samples.rend(),
                             [&](const auto& sample) { return sample.first > 4 * time; });
            const std::vector<double> now = guard_sizes(x);
            const std::vector<double> before =
                earlier == samples.rend() ? now : guard_sizes(earlier->second);
            for (std::size_t guard = 0; guard < now.size(); ++guard) {
                constexpr double least_power = 0.1;
                if (now[guard] < tolerances::noise ||
                    (earlier != samples.rend() && now[guard] < below &&
                     now[guard] < before[guard] * std::pow(time / earlier->first, least_power))) {
                    return true;
                }
            }
            return false;
        };
        double last_time = 1;
        PathEnd end = tracker.follow(
            homotopy, start, [&](const ComplexVector& x, double time, bool struggling) {
                if (samples.empty() || time < samples.back().first / 2) {
                    samples.emplace_back(time, x);
                }
                last_time = time;
                return (time < 1e-11 || (struggling && time < 1e-2)) && is_fading(x, time, 1e-3);
            });
        const std::vector<double> sizes = guard_sizes(end.point);
        const double least = *std::min_element(sizes.begin(), sizes.end());
        if (end.type == PathEnd::Type::regular
                ? least < tolerances::noise
                : last_time < 0.05 && is_fading(end.point, last_time, 0.1)) {
            end.type = PathEnd::Type::dropped;
        }
        return end;
    }

    [[nodiscard]] std::uint64_t work_per_solve() const {
        std::size_t terms = 0;
        for (Index form = 0; form <= stage_; ++form) {
            terms += forms_.term_count(form);
        }
        return 8 + terms / 30 + static_cast<std::uint64_t>(size_ * size_ * (size_ + 30) / 80);
    }

    /// The paths run side by side, and are counted in their order: one that the budget would not
    /// have reached is dropped, so that neither roots nor work depend on the threads.
    void follow_doubted(const Homotopy& homotopy, double caution,
                        const std::vector<ComplexVector>& starts, const std::vector<bool>& doubted,
                        std::vector<PathEnd>& ends) {
        struct Job {
            std::size_t path = 0;
            PathEnd end{};
            std::uint64_t solves = 0;
        };
        std::vector<Job> jobs;
        for (std::size_t path = 0; path < starts.size(); ++path) {
            if (doubted[path]) {
                jobs.push_back({path});
            }
        }
        // A path takes some hundred solves, and a thread is worth it for a millisecond of them.
        const std::uint64_t work = work_per_solve();
        const auto most_threads = static_cast<unsigned>(
            std::min<std::uint64_t>(jobs.size(), 1 + jobs.size() * work / 100));
        if (most_threads == 0 || !effort_.allows(work_limit_)) {
            return;
        }
        const unsigned threads =
            most_threads > 1 ? lanes::crew_size(effort_.threads(), most_threads) : 1;
        lanes::Crew crew(threads, jobs.size(), [&](std::size_t slot, unsigned /*worker*/) {
            Tracker tracker(size_ + 1, caution);
            // A copy, as a homotopy has room of its own to work in.
            jobs[slot].end = follow(tracker, Homotopy(homotopy), starts[jobs[slot].path]);
            jobs[slot].solves = tracker.take_solves();
        });
        while (crew.pending() < jobs.size()) {
            crew.give();
        }
        while (crew.pending() > 0 && effort_.allows(work_limit_)) {
            Job& job = jobs[crew.take()];
            ends[job.path] = std::move(job.end);
            effort_.add(job.solves * work);
        }
    }

    static bool are_close(const ComplexVector& a, const ComplexVector& b, double gap) {
        return (a - b).squaredNorm() <= gap * gap * a.squaredNorm();
    }

    /// Two paths cannot end in one simple root: where they do, one has jumped, and both go again.
    Arrivals follow_all(const Homotopy& homotopy, const std::vector<ComplexVector>& starts) {
        std::vector<PathEnd> ends(starts.size());
        std::vector<bool> doubted(starts.size(), true);
        for (const double caution : {1.0, 100.0, 10'000.0}) {
            follow_doubted(homotopy, caution, starts, doubted, ends);
            for (std::size_t path = 0; path < starts.size(); ++path) {
                doubted[path] = ends[path].type == PathEnd::Type::lost;
                for (std::size_t other = 0;
                     other < path && ends[path].type == PathEnd::Type::regular; ++other) {
                    if (ends[other].type == PathEnd::Type::regular &&
                        are_close(ends[path].point, ends[other].point, tolerance)) {
                        doubted[path] = doubted[other] = true;
                    }
                }
            }
        }
        Arrivals arrivals;
        for (std::size_t path = 0; path < starts.size(); ++path) {
            arrivals.sound = arrivals.sound && !doubted[path];
            const PathEnd& end = ends[path];
            const auto is_twin = [&](const PathEnd& other) {
                return &other != &end && are_close(end.point, other.point, 1e-5);
            };
            // Followed to the very end, and alone there: a simple root that is only
            // ill-conditioned.
            const bool simple = end.type == PathEnd::Type::regular ||
                                (end.type == PathEnd::Type::singular && end.time < 1e-13 &&
                                 std::none_of(ends.begin(), ends.end(), is_twin));
            if (end.type <= PathEnd::Type::singular) {
                (simple ? arrivals.regular : arrivals.singular).push_back(end.point);
            }
        }
        return arrivals;
    }

    /// A multiple root draws several paths, of which rounding may let one end as if it were simple.
    /// A singular end that is alone lies on a family of roots.
    bool add_multiple_roots(const std::vector<ComplexVector>& ends,
                            std::vector<ComplexVector>& roots) const {
        bool all_isolated = true;
        const std::vector<ComplexVector> simple = roots;
        for (const ComplexVector& end : ends) {
            const auto is_near = [&](const ComplexVector& other) {
                return are_close(end, other, 1e-3);
            };
            all_isolated =
                all_isolated && stage_ + 1 == size_ &&
                std::ranges::count_if(ends, is_near) + std::ranges::count_if(simple, is_near) > 1;
            if (stage_ + 1 == size_ && std::none_of(roots.begin(), roots.end(), is_near)) {
                roots.push_back(end);
            }
        }
        return all_isolated;
    }

    /// Sommese, Verschelde and Wampler: as the next hyperplane is moved parallel to itself, the sum
    /// of the points moves linearly only if none of their curve's is missing. So their
    /// accelerations cancel.
    [[nodiscard]] bool passes_trace_test() const {
        Forms::Powers powers = forms_.powers();
        Linearisation at{ComplexVector(size_ + 1), Eigen::MatrixXcd(size_ + 1, size_ + 1),
                         ComplexVector(size_ + 1)};
        const auto jacobian = [&](const ComplexVector& x) {
            fill(x, stage_ + 1, powers, at);
            return at.jacobian;
        };
        ComplexVector sum = ComplexVector::Zero(size_ + 1);
        double largest = 1;
        for (const ComplexVector& x : points_) {
            const Eigen::PartialPivLU<Eigen::MatrixXcd> factors(jacobian(x));
            const ComplexVector velocity =
                factors.solve(ComplexVector::Unit(size_ + 1, stage_ + 1));
            const double step = tolerances::least_divisor * x.norm() / velocity.norm();
            const Eigen::MatrixXcd ahead = jacobian(x + step * velocity);
            const ComplexVector acceleration = factors.solve(
                (ahead - jacobian(x - step * velocity)).lazyProduct(velocity) / (2 * step));
            sum += acceleration;
            largest = std::max(largest, acceleration.norm());
        }
        return sum.norm() < 1e-4 * largest;
    }

    /// The system is real.
    static bool has_all_conjugates(const std::vector<std::vector<Complex>>& roots) {
        return std::ranges::all_of(roots, [&](const std::vector<Complex>& root) {
            return std::ranges::any_of(roots, [&](const std::vector<Complex>& other) {
                return std::ranges::equal(root, other, [](Complex a, Complex b) {
                    return std::abs(std::conj(a) - b) < 0.02 * (1 + std::abs(a));
                });
            });
        });
    }

    /// Other random choices mostly avoid what went wrong with the first.
    bool run_stage() {
        constexpr int most_tries = 5;
        std::vector<ComplexVector> best;
        bool sound = false;
        for (int tries = 0; tries < most_tries && !sound && effort_.allows(work_limit_); ++tries) {
            Eigen::MatrixXcd factors = random_planes(forms_.degree(stage_));
            factors.row(0) = planes_.row(stage_);
            std::vector<ComplexVector> starts = points_;
            sound = true;
            for (Index factor = 1; factor < factors.rows(); ++factor) {
                const Arrivals slid = follow_all(sliding(factors.row(factor)), points_);
                sound = sound && slid.sound && slid.regular.size() == points_.size();
                starts.insert(starts.end(), slid.regular.begin(), slid.regular.end());
            }
            Arrivals merged = follow_all(merging(factors), starts);
            sound = add_multiple_roots(merged.singular, merged.regular) && merged.sound && sound;
            if (sound || merged.regular.size() > best.size()) {
                best = std::move(merged.regular);
            }
        }
        points_ = std::move(best);
        return sound;
    }

    Index size_;
    Effort& effort_;
    std::uint64_t work_limit_;
    std::mt19937 random_;
    Forms forms_;
    std::vector<Polynomial> guards_;  ///< The coordinate that is zero at infinity, then `nonzero`.
    Eigen::MatrixXcd planes_;
    Index stage_ = 0;
    std::vector<ComplexVector> points_;
    bool has_lost_a_path_ = false;
};

}  // namespace

// No test notices a path that the last stage takes for one to infinity. So a second run, with other
// random choices, must find as many roots, unless it is dear and the first gave no cause for doubt.
ComplexRoots complex_roots(const PolynomialSystem& system, Effort& effort,
                           std::uint64_t work_limit) {
    constexpr unsigned most_runs = 4;
    constexpr std::uint64_t cheap_run = 2'000'000;
    std::optional<ComplexRoots> best;
    for (unsigned seed = 1; seed <= most_runs; ++seed) {
        const std::uint64_t start = effort.done();
        Regeneration regeneration(system, seed, effort, work_limit);
        ComplexRoots found = regeneration.run();
        const bool has_ended = found.complete;
        const bool is_confirmed = has_ended && best && found.roots.size() == best->roots.size();
        if (!best || found.roots.size() > best->roots.size()) {
            found.complete = has_ended && !regeneration.has_lost_a_path();
            best = std::move(found);
        }
        best->complete = best->complete || is_confirmed;
        if (!has_ended || is_confirmed || (best->complete && effort.done() - start > cheap_run)) {
            break;
        }
    }
    return std::move(best).value();
}

}  // namespace gcs::core

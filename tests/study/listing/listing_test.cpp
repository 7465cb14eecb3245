#include <sstream>

#include "present/reports/report.hpp"
#include "strips.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

/// Takes so many characters, and then fails as a closed pipe does.
class ShortBuffer : public std::streambuf {
public:
    explicit ShortBuffer(std::streamsize room) : room_(room) {}

private:
    std::streamsize xsputn(const char* /*text*/, std::streamsize size) override {
        return (room_ -= size) < 0 ? 0 : size;
    }
    int_type overflow(int_type letter) override {
        return --room_ < 0 ? traits_type::eof() : letter;
    }

    std::streamsize room_;
};

}  // namespace

TEST_CASE("a list that is not kept is walked again, whole and in order") {
    const Listing listing{GENERATE(Listing::all, std::size_t{30'001})};
    const Solved made = solved(strip(17), {listing});
    const Figures& figures = made.answer.figures;
    CHECK(made.count() == "32768");
    CHECK(figures.unkept > 0);
    CHECK_FALSE(figures.cut_short);
    std::size_t visited = 0;
    std::size_t alike = 0;
    const auto last_x = [](const Figure& f) { return std::get<Point<double>>(f.values.back()).x; };
    for_each_listed(made.problem, made.answer.plan, listing, figures, [&](const Figure& figure) {
        alike +=
            visited < figures.listed.size() && last_x(figure) == last_x(figures.listed[visited])
                ? 1
                : 0;
        ++visited;
        return true;
    });
    CHECK(visited == std::min<std::size_t>(listing.limit, 32768));
    CHECK(alike == figures.listed.size());
}

TEST_CASE("a long list stops when its stream fails or its monitor says so") {
    const auto print = GENERATE(&print_solution_text, &print_solution_json);
    Listing listing{Listing::all};
    const Solved made = solved(strip(18), {listing});
    const Report report = make_report(made.problem, made.answer, built_in_rules(), listing);
    int calls = 0;
    listing.monitor = [&] { return ++calls > 0; };
    ShortBuffer buffer(20'000);
    std::ostream out(&buffer);
    print(out, report);
    CHECK(out.fail());
    CHECK(calls == 1);

    listing.monitor = [] { return false; };
    std::ostringstream whole;
    CHECK_THROWS_AS(print(whole, report), BadInput);
}

TEST_CASE("a list that would never end is refused, with its count") {
    const std::vector<std::string> flags =
        GENERATE(std::vector<std::string>{"solve", "-", "--all"},
                 std::vector<std::string>{"solve", "-", "--all", "--digits", "900"},
                 std::vector<std::string>{"solve", "-", "--json", "--limit", "1000000000000"});
    std::string text = strip(62);
    std::replace(text.begin(), text.end(), ';', '\n');
    const Run run = command(flags, text);
    CHECK(run.status == 2);
    CHECK(run.out.empty());
    CHECK(contains(run.err, "1152921504606846976 solutions are too many"));
    CHECK(contains(run.err, "--limit"));
    CHECK(contains(run.err, "--count"));
}

}  // namespace gcs::core::test

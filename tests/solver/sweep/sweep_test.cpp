#include <sstream>

#include "solver/sweep/csv.hpp"
#include "solver/sweep/sweeper.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

using Table = std::vector<std::vector<std::string>>;

Table cells_of(const std::string& csv) {
    Table table;
    std::istringstream lines(csv);
    for (std::string line; std::getline(lines, line);) {
        std::istringstream cells(line + ',');
        table.emplace_back();
        for (std::string cell; std::getline(cells, cell, ',');) {
            table.back().push_back(cell);
        }
    }
    return table;
}

std::string swept(const std::string& text, const std::vector<Variation>& variations) {
    std::ostringstream out;
    const bool has_figure =
        write_sweep(out, read_problem(source(text)), built_in_rules(), {}, variations);
    CHECK(has_figure == contains(out.str(), ",figure"));
    return out.str();
}

std::string statuses(const std::string& csv) {
    std::string letters;
    for (const std::vector<std::string>& row : cells_of(csv)) {
        letters += row[1] == "figure" ? "+" : row[1] == "none" ? "-" : "";
    }
    return letters;
}

std::string refusal(const std::string& text, const std::vector<Variation>& variations) {
    std::ostringstream out;
    try {
        write_sweep(out, read_problem(source(text)), built_in_rules(), {}, variations);
    } catch (const BadInput& error) {
        CHECK(out.str().empty());
        return error.what();
    }
    return "";
}

const char* const hinge =
    "A = (0, 0); B = (8, 0); point C near (4, -3); dist(A, C) = a; dist(B, C) = 5";

}  // namespace

TEST_CASE("a sweep keeps its side, and leaves what does not exist empty") {
    const std::string value = GENERATE("param a = 5; ", "param a = 1; ", "param a; ");
    const Table table = cells_of(swept(value + hinge, {{"a", 1, 15, 8}}));
    using Row = std::vector<std::string>;
    CHECK(table.at(0) == Row{"a", "status", "A.x", "A.y", "B.x", "B.y", "C.x", "C.y"});
    CHECK(table.at(1) == Row{"1", "none", "0", "0", "8", "0", "", ""});
    CHECK(table.at(2) == Row{"3", "figure", "0", "0", "8", "0", "3", "0"});
    CHECK(table.at(3) == Row{"5", "figure", "0", "0", "8", "0", "4", "-3"});
    CHECK(table.at(7) == Row{"13", "figure", "0", "0", "8", "0", "13", "0"});
    CHECK(table.at(8) == Row{"15", "none", "0", "0", "8", "0", "", ""});
    CHECK(table.size() == 9);
}

TEST_CASE("a grid goes by its last variation first") {
    CHECK(swept("param a = 1; param b = 2; c = a * b", {{"a", 1, 2, 2}, {"b", 0.3, 0.1, 2}}) ==
          "a,b,status,c\n1,0.3,figure,0.3\n1,0.1,figure,0.1\n2,0.3,figure,0.6\n2,0.1,figure,0.2\n");
    CHECK(swept("param a = 1", {{"a", 4, 9, 1}}) == "a,status\n4,figure\n");
}

TEST_CASE("every row is checked against the source") {
    const std::string text = std::string("param a = 5; ") + hinge;
    CHECK(statuses(swept(text + "; require x(C) > 4.5", {{"a", 4, 8, 5}})) == "--+++");
    CHECK(statuses(swept(text + "; x(C) = 4", {{"a", 4, 8, 5}})) == "-+---");
    CHECK(statuses(swept(text, {{"a", 20, 30, 3}})) == "---");
    CHECK(statuses(swept(std::string("param a; ") + hinge, {{"a", 20, 30, 3}})) == "---");
}

TEST_CASE("tolerances follow a figure far from its first size") {
    const std::string text =
        "param a = 1; point A, B, C; dist(A, B) = a; dist(B, C) = 0.9 * a; dist(C, A) = 0.7 * a";
    CHECK(statuses(swept(text, {{"a", 1e-12, 1e12, 4}})) == "++++");
}

TEST_CASE("lanes give the rows of a live figure, on any target and any number of threads") {
    const Problem problem = read_problem(source(project_text("examples/four-bar.gcs") +
                                                "param r = 1; l = line(B, C); k = circle(D, r)" +
                                                "; X = intersection(l, k); turn = angle(A, B, C)"));
    const std::vector<Variation> variations{{"r", 3, 5.5, 11}, {"dir_AB", -180, 180, 901}};
    const Sweeper sweeper(problem, built_in_rules(), {}, variations);
    REQUIRE(sweeper.runs_in_lanes());

    std::string expected;
    std::size_t figures = 0;
    LiveFigure figure = sweeper.start();
    for (std::uint64_t row = 0; row < sweeper.grid().rows(); ++row) {
        Rows rows;
        rows.varied = 2;
        for (std::size_t index = 0; index < 2; ++index) {
            sweeper.grid().read(index, row, {&rows.cells.emplace_back(), 1});
            figure.set(*figure.design().inputs.at(variations[index].name), {&rows.cells[index], 1});
        }
        for (const SweptObject& object : sweeper.objects()) {
            const auto value = figure.value(object.term);
            for (std::size_t index = 0; index < object.columns(); ++index) {
                rows.cells.push_back(value ? reported_numbers(*value)[index] : Rows::undefined);
            }
        }
        rows.columns = rows.cells.size();
        figures += rows.has_figure.emplace_back(figure.exists());
        write_csv(rows);
        expected.append(rows.text, 0, rows.text_size);
    }
    CHECK(figures > 1000);
    CHECK(figures < sweeper.grid().rows() - 1000);

    unsigned threads = 1;
    for (const lanes::Target& target : lanes::available_targets()) {
        threads = 4 - threads;
        std::string text;
        const auto take = [&](const Rows& rows) {
            return !text.append(rows.text, 0, rows.text_size).empty();
        };
        sweeper.run(threads, write_csv, take, target);
        INFO(target.name << " on " << threads << " threads");
        CHECK((text == expected));
    }
}

TEST_CASE("a sweep follows the root of a numeric block") {
    const Table table =
        cells_of(swept("param a = 6; point X near (2, 0); y(X) = 0; x(X)^5 - 13 * x(X) = a",
                       {{"a", -10, 30, 81}}));
    REQUIRE(table.size() == 82);
    for (std::size_t row = 1; row < table.size(); ++row) {
        const double x = std::stod(table[row].at(2));
        CHECK(x > 1.5);
        CHECK(std::pow(x, 5) - 13 * x == Approx(std::stod(table[row][0])).margin(1e-8));
    }
}

TEST_CASE("a wrong variation is refused before anything is written") {
    const std::string text = std::string("param width = 1; param a = 5; ") + hinge;
    CHECK(contains(refusal(text, {{"widht", 1, 2, 3}}), "did you mean `width`"));
    CHECK(contains(refusal(text, {{"A", 1, 2, 3}}), "no param or handle `A`"));
    CHECK(contains(refusal(text, {{"a", 1, 2, 3}, {"a", 1, 2, 3}}), "twice"));
    CHECK(contains(refusal(text, {{"a", 1, 2, 0}}), "at least 1"));
    CHECK(contains(refusal(text, {{"a", 1, std::nan(""), 3}}), "must be numbers"));
    CHECK(
        contains(refusal(text, {{"a", 1, 2, 1ULL << 32}, {"width", 1, 2, 1ULL << 32}}), "at most"));
    CHECK(contains(refusal(text, {}), "needs a param"));
    CHECK(contains(refusal("param b; " + text, {{"a", 1, 2, 3}}), "needs a value for `b`"));
}

TEST_CASE("a sweep stops when its stream fails or its monitor says so") {
    const Problem problem = read_problem(source(std::string("param a = 5; ") + hinge));
    const std::vector<Variation> endless{{"a", 4, 6, 100'000'000'000}};
    std::ostream closed(nullptr);
    CHECK(write_sweep(closed, problem, built_in_rules(), {}, endless));
    std::ostringstream out;
    const Request interrupted{{.monitor = [] { return false; }, .threads = 2}};
    CHECK_THROWS_AS(write_sweep(out, problem, built_in_rules(), interrupted, endless), BadInput);
}

}  // namespace gcs::core::test

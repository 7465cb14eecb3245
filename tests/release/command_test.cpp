// What release 0.2.0 gave the users of its command. A later one may add to it, word it better and
// construct more. The files beside this one are that release's, and must not follow the project's.
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

using Names = std::set<std::string>;

std::vector<std::string> words_of(const std::string& text) {
    std::istringstream in(text);
    return {std::istream_iterator<std::string>(in), {}};
}

/// Runs a command line, in which `@` stands for this folder.
Run released(const std::string& line, const std::vector<std::string>& more = {}) {
    std::vector<std::string> args = words_of(line);
    for (std::string& arg : args) {
        arg = arg.starts_with('@') ? project_path("tests/release/" + arg.substr(1)) : arg;
    }
    args.insert(args.end(), more.begin(), more.end());
    return command(args);
}

/// Whether `value` has each key of `shape`, at any depth, with a value of the same type.
bool has_shape(const nlohmann::json& value, const nlohmann::json& shape) {
    if (shape.is_object()) {
        const auto items = shape.items();
        return std::all_of(items.begin(), items.end(), [&](const auto& item) {
            return value.contains(item.key()) && has_shape(value[item.key()], item.value());
        });
    }
    if (shape.is_array() && !shape.empty()) {
        return value.is_array() && std::any_of(value.begin(), value.end(), [&](const auto& item) {
                   return has_shape(item, shape[0]);
               });
    }
    return std::string_view(value.type_name()) == shape.type_name();
}

Names listed_rules(const std::vector<std::string>& options = {}) {
    const Run run = released("rules", options);
    REQUIRE(run.status == 0);
    Names names;
    std::istringstream lines(run.out);
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with("  ")) {
            names.insert(line.substr(2, line.find(':') - 2));
        }
    }
    return names;
}

std::map<std::string, std::vector<std::string>> released_rules() {
    std::map<std::string, std::vector<std::string>> by_file;
    std::istringstream lines(project_text("tests/release/rule-names.txt"));
    for (std::string line, file; std::getline(lines, line);) {
        if (!line.starts_with(' ')) {
            file = line;
            continue;
        }
        for (const std::string& name : words_of(line)) {
            by_file[file].push_back(name);
        }
    }
    return by_file;
}

}  // namespace

TEST_CASE("release: the examples keep their answers") {
    struct Example {
        std::string name;
        nlohmann::json count;
        int placement = 0;
        int freedom = 0;
        std::string status = "well-constrained";
    };
    const std::vector<Example> examples{{"ambiguous-case", "2", 3},
                                        {"apollonius", "8"},
                                        {"belt", "4"},
                                        {"bracket", "16"},
                                        {"castillon", "2"},
                                        {"conflict", "0", 3, 0, "over-constrained"},
                                        {"four-bar", nullptr, 0, 1, "under-constrained"},
                                        {"golden-section", "1"},
                                        {"malfatti", "1"},
                                        {"median", "1", 3},
                                        {"prism", "24", 3},
                                        {"quadrilateral", "2", 3},
                                        {"snaps", "2"},
                                        {"square-in-triangle", "2"},
                                        {"three-sides", "2", 3},
                                        {"twice-as-far", "2"}};
    for (const Example& example : examples) {
        CAPTURE(example.name);
        const Run run = released("solve --json --count @examples/" + example.name + ".gcs");
        const nlohmann::json answer = run.json();
        CHECK(run.status == (example.count == "0" ? 1 : 0));
        CHECK(answer.at("format") == 1);
        CHECK(answer.at("status") == example.status);
        CHECK(answer.at("placement") == example.placement);
        CHECK(answer.at("freedom") == example.freedom);
        CHECK(answer.at("count") == example.count);
        CHECK((answer.at("constructive") == true || example.name == "prism"));
    }
    CHECK(released("check --json @examples/conflict.gcs").json().at("conflicts").dump() ==
          "[[3,4,5,6]]");
    const auto sketched = released("solve --json @examples/bracket.gcs").json().at("solutions");
    CHECK(std::hypot(sketched.at(0).at("O").at("x").get<double>() - 34,
                     sketched.at(0).at("O").at("y").get<double>() - 19) < 1e-9);
}

TEST_CASE("release: a user's rule files are read, checked and used") {
    const Run run = released(
        "solve --json @examples/twice-as-far.gcs --without textbook "
        "--rules @examples/apollonius.rules");
    CHECK(run.json().at("count") == "2");
    CHECK(contains(run.out, R"("twice_as_far")"));
    CHECK(released("rules --check @examples/apollonius.rules").status == 0);
    CHECK(released("rules --check @every-line.rules").status == 0);
    CHECK(released("solve --json @examples/median.gcs --rules @every-line.rules")
              .json()
              .at("count") == "1");
}

TEST_CASE("release: each rule keeps its name, and goes with the file that it was in") {
    const auto by_file = released_rules();
    REQUIRE(by_file.size() == 13);
    const Names essential{"definition", "intersection", "condition", "first_side", "handle"};
    const auto check_without = [&](const std::string& left_out, const auto& goes) {
        const Names listed = listed_rules({"--without", left_out});
        for (const auto& [file, names] : by_file) {
            for (const std::string& name : names) {
                CAPTURE(left_out, name);
                CHECK(listed.contains(name) == (essential.contains(name) || !goes(file, name)));
            }
        }
    };
    std::string every_name;
    for (const auto& entry : by_file) {
        const auto is_in_it = [&](const auto& file, const auto& /*name*/) {
            return file == entry.first;
        };
        check_without(entry.first, is_in_it);
        check_without(entry.first.substr(0, entry.first.find('.')), is_in_it);
        for (const std::string& name : entry.second) {
            every_name += essential.contains(name) ? "" : name + ",";
        }
    }
    every_name.pop_back();
    check_without(every_name, [](const auto& /*file*/, const auto& /*name*/) { return true; });

    const Names plain{"constructions.rules", "definitions.rules", "loci.rules",
                      "numbers.rules",       "theorems.rules",    "structural rules"};
    check_without("textbook", [&](const auto& file, const auto& name) {
        return !plain.contains(file) || name == "similar_figure" || name == "proportionals";
    });
}

TEST_CASE("release: the JSON keeps its keys and their types") {
    const std::string verdict = R"({"format": 1, "status": "", "placement": 0, "freedom": 0,
        "redundant": [], "conflicts": [], "constructive": true, "complete": true, "messages": [""],
        "handles": []})";
    const std::vector<std::pair<std::string, std::string>> shapes{
        {"solve @examples/belt.gcs", verdict},
        {"check @examples/belt.gcs", verdict},
        {"solve @examples/belt.gcs --exact --certify",
         R"({"count": "", "certified": true,
             "steps": [{"text": "", "rule": "", "lines": [0], "fails_if": ""}],
             "solutions": [{"large": {"x": 0, "y": 0, "r": 0}, "belt": {"a": 0, "b": 0, "c": 0}}],
             "exact": [{"large": {"x": "", "y": "", "r": ""}, "belt": {"a": "", "b": "", "c": ""}}]})"},
        {"solve @examples/four-bar.gcs",
         R"({"count": null, "steps": [{"fails_if": null}], "solutions": [{"C": {"x": 0, "y": 0}}]})"},
        {"check @examples/four-bar.gcs",
         R"({"handles": [{"name": "", "value": 0}], "loose": [""], "rigid_parts": [[""]],
             "completion": [""]})"}};
    for (const auto& [line, shape] : shapes) {
        const Run run = released(line + " --json");
        CAPTURE(line, run.out, shape);
        CHECK(has_shape(run.json(), nlohmann::json::parse(shape)));
    }
    const nlohmann::json twice =
        command({"solve", "-", "--json"}, "point A, B;dist(A, B) = 2;dist(B, A) = 2;d = dist(A, B)")
            .json();
    CHECK(twice.at("redundant").dump() == "[[2,3]]");
    CHECK(has_shape(twice, nlohmann::json::parse(R"({"solutions": [{"d": 0}]})")));
}

TEST_CASE("release: each flag and each exit status keeps its meaning") {
    struct Case {
        std::string line;
        std::string printed;
        int status = 0;
    };
    const std::string sides = " @examples/three-sides.gcs ";
    const std::string linkage = " @examples/four-bar.gcs ";
    const std::vector<Case> cases{
        {"--version", "gcs "},
        {"--help", "solve"},
        {"-h", "solve"},
        {"draw --help", "--watch"},
        {"solve --json --set c=13" + sides, R"("no-solution")", 1},
        {"solve --json --threads 2 --set c=2*3 --set b=5" + sides, R"("well-constrained")"},
        {"solve --json --without textbook,numeric_block @examples/prism.gcs", R"("undecided")", 3},
        {"solve --digits 30 @examples/golden-section.gcs", "6.1803398874989484820458683436"},
        {"solve --exact @examples/golden-section.gcs", "sqrt(5)"},
        {"solve --json --certify @examples/prism.gcs", R"("certified": true)"},
        {"check --json --pin C" + linkage, "dir_DC"},
        {"steps --lang fr" + sides, "cercle"},
        {"steps --lang en --format text" + sides, "circle"},
        {"steps --format markdown" + sides, "1. "},
        {"steps --format latex" + sides, "\\begin{enumerate}"},
        {"steps --format c" + sides, "#include <math.h>"},
        {"steps --ruler-compass" + sides, "circle"},
        {"steps --ruler-compass --format gcs" + sides, "= intersection("},
        {"sweep --vary dir_AB=0..360:5" + linkage,
         "dir_AB,status,A.x,A.y,D.x,D.y,B.x,B.y,C.x,C.y\n0,figure,"},
        {"sweep --vary a=7..8:2 --vary c=6..30:2" + sides, "\n8,30,none,"},
        {"rules --lang fr --rules @examples/apollonius.rules", "twice_as_far"},
        {"solve @rule-names.txt", "", 2},
        {"solve --no-such-flag" + sides, "", 2}};
    for (const Case& expected : cases) {
        const Run run = released(expected.line);
        CAPTURE(expected.line, run.out, run.err);
        CHECK(run.status == expected.status);
        CHECK(contains(run.out, expected.printed));
    }
    for (const auto& [flags, count] : std::map<std::string, std::size_t>{
             {"", 8}, {"--limit 3", 3}, {"--all", 16}, {"--count", 0}}) {
        CAPTURE(flags);
        CHECK(
            released("solve --json @examples/bracket.gcs " + flags).json().at("solutions").size() ==
            count);
    }
    CHECK(contains(command({"check", "-"}, "point A;dist(A, B) = 1").err, ":2:9: error: "));
}

TEST_CASE("release: each picture is drawn by its ending and its flags") {
    const auto drawn = [](const std::string& flags, const std::string& ending) {
        const auto path = std::filesystem::temp_directory_path() /
                          ("gcs-release-" + std::to_string(getpid()) + ending);
        CHECK(released("draw @examples/three-sides.gcs " + flags, {path.string()}).status == 0);
        std::ostringstream bytes;
        bytes << std::ifstream(path, std::ios::binary).rdbuf();
        std::filesystem::remove(path);
        return bytes.str();
    };
    for (const auto& [ending, mark] :
         std::map<std::string, std::string>{{".svg", "<svg"},
                                            {".html", "<html"},
                                            {".htm", "<html"},
                                            {".tex", "\\documentclass"},
                                            {".tikz", "tikzpicture"},
                                            {".dxf", "ENTITIES"},
                                            {".ggb", "geogebra.xml"}}) {
        CAPTURE(ending);
        CHECK(contains(drawn("--output", ending), mark));
    }
    Names views;
    for (const std::string flags : {"", "--solution 2", "--step 1", "--sheet", "--all"}) {
        CAPTURE(flags);
        CHECK(views.insert(drawn(flags + " -o", ".svg")).second);
    }
}

}  // namespace gcs::core::test

// The editors' grammar and the man page have the words of the language and of the command.
#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "dsl/reading/forms.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

using Words = std::set<std::string>;

/// The alternatives of each `(?i:a|b)` in those rules of the grammar.
Words grammar_words(std::initializer_list<const char*> rules) {
    const auto grammar = nlohmann::json::parse(project_text("editors/gcs.tmLanguage.json"));
    const std::string opening = "(?i:";
    Words words;
    for (const char* rule : rules) {
        const std::string text = grammar.at("repository").at(rule).dump();
        for (auto at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
            at += opening.size();
            std::istringstream list(text.substr(at, text.find(')', at) - at));
            for (std::string word; std::getline(list, word, '|');) {
                words.insert(word);
            }
        }
    }
    return words;
}

/// The words that begin with a dash, on the lines that begin with `start`.
Words options_in(const std::string& text, std::string_view start) {
    Words options;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        std::erase(line, '\\');
        std::replace(line.begin(), line.end(), ',', ' ');
        std::istringstream words(line.starts_with(start) ? line : "");
        for (std::string word; words >> word;) {
            if (word.size() > 1 && word[0] == '-') {
                options.insert(word);
            }
        }
    }
    return options;
}

/// The options that a part of the man page has a paragraph for.
Words options_under(const std::string& page, const std::string& heading) {
    const std::size_t start = page.find("\n" + heading + "\n");
    REQUIRE(start != std::string::npos);
    return options_in(page.substr(start, page.find("\n.S", start + 1) - start), ".B");
}

}  // namespace

TEST_CASE("the editors' grammar has the functions of the language, and no others") {
    std::map<std::string, Words> by_rule;
    for (const Form& form : all_forms()) {
        if (!form.for_rules && !form.for_phrases && std::isalpha(form.name[0]) != 0) {
            const char* rule = form.params.empty()               ? "constant"
                               : form.result >= Sort::constraint ? "relation"
                                                                 : "function";
            by_rule[rule].emplace(form.name);
        }
    }
    REQUIRE(by_rule.size() == 3);
    for (const auto& [rule, words] : by_rule) {
        CHECK(grammar_words({rule.c_str()}) == words);
    }
}

TEST_CASE("the editors' grammar has the keywords of the language") {
    std::string problem =
        "param a = 1 deg in 0 .. 1 rad ;point A near (1, 2) ;line l ;circle k ;"
        "triangle A, B, C ;polygon A, B, C, D ;require not a > 2 ;claim a > 0 ;locus A ;";
    const std::string solid = "space ;plane p ;sphere s ;face A, B, C";
    CHECK_NOTHROW(read_problem(source(problem)));
    CHECK_NOTHROW(read_problem(source(solid)));
    problem += solid;
    std::replace(problem.begin(), problem.end(), ';', ' ');
    Words keywords;
    std::istringstream words(problem);
    for (std::string word; words >> word;) {
        if (word.size() > 1 && std::islower(word[0]) != 0) {
            keywords.insert(word);
        }
    }
    CHECK(grammar_words({"statement", "infix", "unit", "negation"}) == keywords);
}

TEST_CASE("the man page has every command with its options, and no other option") {
    const std::string page = project_text("packaging/gcs.1.in");
    const std::string help = command({"--help"}).out;
    const Words common = options_under(page, ".SH OPTIONS");
    Words real = options_in(help, "  -");
    std::istringstream lines(help.substr(help.find("Subcommands:\n")));
    int commands = 0;
    std::string line;
    for (std::getline(lines, line); std::getline(lines, line) && !line.empty(); ++commands) {
        const std::string name = line.substr(2, line.find(' ', 2) - 2);
        const Words own = options_under(page, ".SS gcs " + name);
        for (const std::string& option : options_in(command({name, "--help"}).out, "  -")) {
            CAPTURE(name, option);
            CHECK((own.contains(option) || common.contains(option)));
            real.insert(option);
        }
    }
    CHECK(commands >= 5);
    CHECK(options_in(page, ".B") == real);
}

}  // namespace gcs::core::test

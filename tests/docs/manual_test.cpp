// The manual's examples, outputs and links.
#include <filesystem>
#include <iostream>
#include <sstream>

#include "gcs/gcs.hpp"
#include "support/solving.hpp"

// NOLINTBEGIN(readability-duplicate-include): each example is compiled as it stands.
namespace solve_example {
#include "../../examples/library/solve.cpp"
}
namespace live_example {
#include "../../examples/library/live.cpp"
}
// NOLINTEND(readability-duplicate-include)

namespace gcs::core::test {

namespace {

std::vector<std::string> manual_pages() {
    std::vector<std::string> pages{"README.md"};
    for (const auto& file : std::filesystem::directory_iterator(project_path("docs"))) {
        if (file.path().extension() == ".md") {
            pages.push_back("docs/" + file.path().filename().string());
        }
    }
    return pages;
}

/// What stands between each `opening` and the next `closing`.
std::vector<std::string> all_between(const std::string& text, const std::string& opening,
                                     const std::string& closing) {
    std::vector<std::string> parts;
    for (std::size_t at = text.find(opening); at != std::string::npos;
         at = text.find(opening, at + 1)) {
        const std::size_t start = at + opening.size();
        parts.push_back(text.substr(start, text.find(closing, start) - start));
    }
    return parts;
}

std::string printed_by(int (*program)()) {
    std::ostringstream out;
    std::streambuf* const before = std::cout.rdbuf(out.rdbuf());
    program();
    std::cout.rdbuf(before);
    return out.str();
}

}  // namespace

TEST_CASE("the manual shows what the command prints") {
    int shown = 0;
    for (const std::string& page : manual_pages()) {
        for (const std::string& block : all_between(project_text(page), "\n$ gcs ", "```")) {
            const std::size_t output = block.find('\n') + 1;
            std::istringstream words(block.substr(0, output));
            std::vector<std::string> args;
            for (std::string word; words >> word;) {
                args.push_back(word.starts_with("examples/") ? project_path(word) : word);
            }
            CAPTURE(page, args);
            const Run run = command(args);
            std::string printed = run.out + run.err;
            for (std::size_t at = 0; (at = printed.find(project_path(""))) != std::string::npos;) {
                printed.erase(at, project_path("").size());
            }
            CHECK(printed == block.substr(output));
            ++shown;
        }
    }
    CHECK(shown >= 10);
}

TEST_CASE("the manual's problems are the examples as they stand") {
    std::string examples;
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(project_path("examples"))) {
        if (file.path().extension() == ".gcs") {
            examples += project_text(file.path().lexically_relative(project_path("")));
        }
    }
    int shown = 0;
    for (const std::string& page : manual_pages()) {
        for (const std::string& block : all_between(project_text(page), "```gcs\n", "```")) {
            CAPTURE(page, block);
            CHECK(contains(examples, block));
            ++shown;
        }
    }
    CHECK(shown >= 4);
}

TEST_CASE("the manual's programs print what it says") {
    const std::string page = project_text("docs/library.md");
    for (const auto& [name, program] :
         {std::pair("solve", &solve_example::main), std::pair("live", &live_example::main)}) {
        const std::string shown = "```cpp\n" +
                                  project_text("examples/library/" + std::string(name) + ".cpp") +
                                  "```\n\n```\n" + printed_by(program) + "```";
        CAPTURE(shown);
        CHECK(contains(page, shown));
    }
}

TEST_CASE("the manual's links lead to files, and the README leads to every page") {
    for (const std::string& page : manual_pages()) {
        const auto folder = std::filesystem::path(project_path(page)).parent_path();
        for (const std::string& link : all_between(project_text(page), "](", ")")) {
            CAPTURE(page, link);
            CHECK((link.starts_with("https:") ||
                   exists(folder / link.substr(0, link.find_first_of("# ")))));
        }
        CAPTURE(page);
        CHECK((page == "README.md" || contains(project_text("README.md"), "](" + page + ")")));
    }
}

}  // namespace gcs::core::test

#include "compiled.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "present/code/c_function.hpp"
#include "solver/compile.hpp"

namespace gcs::core::test {

namespace {

std::string program_of(const std::vector<Call>& calls) {
    std::set<const Exported*> included;
    std::string functions;
    std::string statements;
    for (const auto& [function, changes] : calls) {
        functions += included.insert(function).second ? function->code : "";
        std::string macro = function->name;
        std::transform(macro.begin(), macro.end(), macro.begin(), ::toupper);
        statements += fmt::format(R"({{
            struct gcs_{0}_inputs in = GCS_{1}_DEFAULTS;
            static struct gcs_{0}_outputs out;
            {2};
            show(gcs_{0}(&in, &out), (const double *)(const void *)&out, sizeof out);
        }})",
                                  function->name, macro, changes);
    }
    return functions + R"(#include <stdio.h>
        static void show(int status, const double *numbers, size_t bytes) {
            printf("%d", status);
            for (size_t i = 0; i < bytes / sizeof(double); ++i) printf(" %.17g", numbers[i]);
            printf("\n");
        }
        int main(void) {)" +
           statements + "}\n";
}

}  // namespace

Exported exported(const std::string& name, const std::string& problem) {
    const Problem read = read_problem(source(problem, name + ".gcs"));
    const Compiled made = compile_live(read, built_in_rules(), {});
    std::ostringstream code;
    write_c_function(code, *made.problem, made.mechanism, made.answer.plan,
                     made.steps(built_in_rules()), made.is_general);
    Exported result{name, code.str(), {}};
    for (const auto& [object, step] : made.mechanism.objects) {
        result.outputs.emplace_back(object,
                                    signature(made.mechanism.program.steps[step].code).result);
    }
    return result;
}

std::vector<Returned> compile_and_run(const std::vector<Call>& calls) {
    std::string folder = std::filesystem::temp_directory_path() / "gcs-code-XXXXXX";
    REQUIRE(mkdtemp(folder.data()) != nullptr);
    std::ofstream(folder + "/main.c") << program_of(calls);
    const int status =
        std::system(fmt::format("cd '{0}' && cc -std=c99 {1} main.c -lm -o main && "
                                "c++ -x c++ -std=c++20 {1} -fsyntax-only main.c && ./main >printed",
                                folder, "-Wall -Wextra -Werror -pedantic -Wshadow -Wconversion")
                        .c_str());
    std::vector<Returned> results;
    std::ifstream printed(folder + "/printed");
    for (std::string line; std::getline(printed, line);) {
        std::istringstream words(line);
        words >> results.emplace_back().status;
        for (double number = 0; words >> number;) {
            results.back().numbers.push_back(number);
        }
    }
    std::filesystem::remove_all(folder);
    REQUIRE(status == 0);
    REQUIRE(results.size() == calls.size());
    return results;
}

}  // namespace gcs::core::test

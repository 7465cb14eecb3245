// Exported C, built by the system's compilers and run.
#pragma once

#include "support/solving.hpp"

namespace gcs::core::test {

struct Exported {
    std::string name;  ///< Of the function, without `gcs_`.
    std::string code;
    std::vector<std::pair<std::string, Kind>> outputs;
};

Exported exported(const std::string& name, const std::string& problem);

struct Call {
    const Exported* function = nullptr;
    std::string changes;  ///< C statements on `in`, which starts from the defaults.
};

struct Returned {
    int status = 0;
    std::vector<double> numbers;  ///< Of the outputs, laid end to end.
};

/// Builds one program of all the calls as C99, with warnings as errors, and checks it as C++.
std::vector<Returned> compile_and_run(const std::vector<Call>& calls);

}  // namespace gcs::core::test

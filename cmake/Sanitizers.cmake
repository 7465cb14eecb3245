option(GCS_SANITIZE "Stop at the first memory error or undefined behaviour (needs Clang)" OFF)
option(GCS_FUZZERS "Build the fuzz targets" OFF)
option(GCS_FUZZ_COVERAGE "With GCS_SANITIZE: tell libFuzzer which branches an input takes" OFF)

if(NOT GCS_SANITIZE)
    return()
endif()
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "GCS_SANITIZE needs Clang: add -DCMAKE_CXX_COMPILER=clang++")
endif()

# -O1 compiles about as fast as -O0, which leaves far more accesses to guard.
set(gcs_unchecked "${CMAKE_CURRENT_LIST_DIR}/sanitizers.ignore")
add_compile_options(-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all
                    "-fsanitize-ignorelist=${gcs_unchecked}")
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=address,undefined -fuse-ld=lld)
if(GCS_FUZZ_COVERAGE)
    add_compile_options(-fsanitize=fuzzer-no-link "-fsanitize-coverage-ignorelist=${gcs_unchecked}")
endif()

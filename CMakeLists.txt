cmake_minimum_required(VERSION 3.21)
project(gcs VERSION 0.2.0 DESCRIPTION "Geometric constructions from constraints" LANGUAGES CXX)

option(GCS_TESTS "Build the tests" OFF)
option(GCS_BENCH "Build the benchmark" OFF)
option(GCS_UNITY "Compile each folder as one unit" ON)
option(GCS_WERROR "Treat the compiler's warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# -O3 compiles much longer here and runs no faster.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(gcs_warnings -Wall -Wextra -Wpedantic -Wshadow -Wno-overlength-strings)
if(GCS_WERROR)
    list(APPEND gcs_warnings -Werror)
endif()

if(EMSCRIPTEN)
    include(cmake/Browser.cmake)
else()
    find_package(Boost 1.74 REQUIRED CONFIG)
    find_package(Eigen3 3.3 REQUIRED CONFIG)
    find_package(fmt REQUIRED)
    find_package(nlohmann_json REQUIRED)
    find_package(CLI11 REQUIRED)
    find_package(tsl-robin-map REQUIRED)
endif()
# Only its inlined vector is used, which is all in headers.
find_path(GCS_ABSEIL_INCLUDE_DIR absl/container/inlined_vector.h REQUIRED)

include(cmake/Sanitizers.cmake OPTIONAL)
include(cmake/Layers.cmake)
gcs_layer(kernels Boost::headers Eigen3::Eigen tsl::robin_map)
target_include_directories(gcs_kernels SYSTEM PUBLIC "${GCS_ABSEIL_INCLUDE_DIR}")
include(cmake/Lanes.cmake OPTIONAL)
if(NOT EMSCRIPTEN)
    include(cmake/Algebra.cmake)
endif()
gcs_layer(dsl gcs_kernels fmt::fmt)
include(cmake/Text.cmake)
file(GLOB word_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/dsl/words/*.txt")
gcs_embed(dsl word_files ${word_files})
gcs_layer(engine gcs_dsl)
gcs_layer(rules gcs_engine)
file(GLOB rule_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/rules/text/*.rules")
gcs_embed(rules rule_files ${rule_files})
file(GLOB textbook_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/rules/text/textbook/*.rules"
     "${PROJECT_SOURCE_DIR}/rules/text/space/*.rules")
gcs_embed(rules textbook_files ${textbook_files})
gcs_layer(study gcs_engine)
gcs_layer(present gcs_study nlohmann_json::nlohmann_json)
# Cairo is loaded when a PDF or PNG is asked for, so only its headers are needed here.
find_path(GCS_CAIRO_INCLUDE_DIR cairo/cairo.h REQUIRED)
target_include_directories(gcs_present SYSTEM PRIVATE "${GCS_CAIRO_INCLUDE_DIR}")
target_link_libraries(gcs_present PRIVATE ${CMAKE_DL_LIBS})
include(cmake/Page.cmake)
include(cmake/GeoGebra.cmake)
gcs_layer(solver gcs_rules gcs_present)
gcs_layer(api gcs_solver)
target_include_directories(gcs_api PUBLIC include)
target_compile_definitions(gcs_api PRIVATE GCS_VERSION="${PROJECT_VERSION}")
gcs_library(kernels dsl engine rules study present solver api)

# For the tests, fuzzers and benchmark: the library with the headers of all its layers.
add_library(gcs_internals INTERFACE)
target_link_libraries(gcs_internals INTERFACE gcs::gcs gcs_api)

if(EMSCRIPTEN OR GCS_TESTS)
    add_subdirectory(playground)
endif()
if(EMSCRIPTEN)
    return()
endif()

# The command sees only the public headers.
gcs_layer(cli gcs::gcs CLI11::CLI11)

add_executable(gcs cli/main.cpp)
target_compile_options(gcs PRIVATE ${gcs_warnings})
target_link_libraries(gcs PRIVATE gcs_cli gcs::gcs)

# Interval arithmetic sets the rounding mode. Path tracking has no use for complex infinities.
set_source_files_properties(kernels/blocks/intervals.cpp PROPERTIES COMPILE_OPTIONS -frounding-math SKIP_UNITY_BUILD_INCLUSION ON)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_compile_options(gcs_kernels PRIVATE -fcx-limited-range)
endif()

# These instantiate large libraries. Apart, they are seldom rebuilt; most need no speed either.
set_source_files_properties(kernels/digits.cpp kernels/evaluator.cpp cli/options.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(kernels/digits.cpp cli/options.cpp
                            PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

if(GCS_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(GCS_BENCH)
    add_subdirectory(bench)
endif()
if(GCS_FUZZERS)
    add_subdirectory(fuzz)
endif()
include(cmake/Install.cmake OPTIONAL)

find_package(Catch2 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "*.cpp")
add_executable(gcs_tests ${sources})
gcs_compile_by_folder(gcs_tests ${sources})
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(gcs_tests PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(gcs_tests PRIVATE GCS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The time goes into the library. Optimising the tests would only make them slow to compile.
target_compile_options(gcs_tests PRIVATE -O0)
find_package(Threads REQUIRED)
target_link_libraries(gcs_tests PRIVATE gcs_cli gcs_internals Catch2::Catch2 Threads::Threads)

list(APPEND CMAKE_MODULE_PATH "${Catch2_DIR}")
include(Catch)
catch_discover_tests(gcs_tests)

# SolveSpace's solver is under the GPL, so nothing but this program links it.
find_path(SLVS_INCLUDE_DIR slvs.h REQUIRED)
find_library(SLVS_LIBRARY slvs REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(gcs_bench ${sources})
target_include_directories(gcs_bench SYSTEM PRIVATE "${SLVS_INCLUDE_DIR}")
target_compile_options(gcs_bench PRIVATE ${gcs_warnings})
target_compile_definitions(gcs_bench PRIVATE GCS_COMMAND="$<TARGET_FILE:gcs>")
target_link_libraries(gcs_bench PRIVATE gcs_internals "${SLVS_LIBRARY}")

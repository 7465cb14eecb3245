# FLINT and Arb are loaded when a question needs them, by the name of the version that is here.
find_path(GCS_ARB_INCLUDE_DIR arb_fmpz_poly.h PATH_SUFFIXES flint REQUIRED)
find_library(GCS_ARB_LIBRARY NAMES flint-arb arb flint REQUIRED)
file(REAL_PATH "${GCS_ARB_LIBRARY}" arb_file)
string(REGEX MATCH "lib[a-z-]+\\.so\\.[0-9]+" arb_name "${arb_file}")
target_include_directories(gcs_kernels SYSTEM PRIVATE "${GCS_ARB_INCLUDE_DIR}")
target_compile_definitions(gcs_kernels PRIVATE GCS_ARB_LIBRARY="${arb_name}")
target_link_libraries(gcs_kernels PRIVATE ${CMAKE_DL_LIBS})

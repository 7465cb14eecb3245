# Only Highway's headers are used. Its library times the clock as it loads, which would add several
# milliseconds to every run of the command.
find_path(GCS_HIGHWAY_INCLUDE_DIR hwy/highway.h REQUIRED)
target_include_directories(gcs_kernels SYSTEM PRIVATE "${GCS_HIGHWAY_INCLUDE_DIR}")
set_source_files_properties(kernels/lanes/targets.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(NOT TARGET Threads::Threads)
    find_package(Threads REQUIRED)
endif()
target_link_libraries(gcs_kernels PRIVATE Threads::Threads)

# Lanes round every product. Where the compiler could fuse one with a sum, scalar code must not either.
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" OR CMAKE_CXX_FLAGS MATCHES "-march|-mfma|-mavx512")
    target_compile_options(gcs_kernels PUBLIC $<BUILD_INTERFACE:-ffp-contract=off>)
endif()

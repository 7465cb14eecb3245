# find_package(gcs) gives the target gcs::gcs. The library is static, so a program links what it uses.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/gcsTargets.cmake")

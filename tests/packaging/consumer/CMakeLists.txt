# A user's project, which scripts/test-package builds in both ways.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)
enable_testing()

if(FETCH)
    include(FetchContent)
    FetchContent_Declare(gcs ${FETCH})
    FetchContent_MakeAvailable(gcs)
else()
    find_package(gcs ${VERSION} REQUIRED)
endif()

# Not a .cpp file, as those belong to gcs's own test program.
add_executable(consumer main.cc)
target_link_libraries(consumer PRIVATE gcs::gcs)

# The libraries for a build by Emscripten. Their headers are the system's, linked into a folder of
# their own, since its C library's must not be seen.
set(gcs_headers "${PROJECT_BINARY_DIR}/system-headers")
file(MAKE_DIRECTORY "${gcs_headers}")
foreach(entry absl boost cairo eigen3/Eigen fmt hwy nlohmann tsl utf8proc.h)
    get_filename_component(name ${entry} NAME)
    file(CREATE_LINK "/usr/include/${entry}" "${gcs_headers}/${name}" SYMBOLIC)
endforeach()
include_directories(SYSTEM "${gcs_headers}")
foreach(library Boost::headers Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json tsl::robin_map)
    add_library(${library} INTERFACE IMPORTED)
endforeach()
foreach(part GCS_ABSEIL GCS_CAIRO GCS_HIGHWAY LIBZIP UTF8PROC)
    set(${part}_INCLUDE_DIR "${gcs_headers}")
endforeach()
set(LIBZIP_LIBRARY m)
set(UTF8PROC_LIBRARY m)
add_library(Threads::Threads INTERFACE IMPORTED)
add_compile_definitions(FMT_HEADER_ONLY BOOST_NO_CXX98_FUNCTION_BASE)
add_compile_options(-fwasm-exceptions -ffp-contract=off)

# An array's iterator is a pointer natively, and the linter wants it written as one.
file(CONFIGURE OUTPUT "${gcs_headers}/plain_iterators.h" CONTENT [[
#include <version>
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW
]])
add_compile_options(-include "${gcs_headers}/plain_iterators.h")

# What these need is not in a browser. playground/engine/platform.cpp stands in.
set(gcs_left_out
    "/(kernels/algebra/.*|kernels/blocks/intervals|present/geogebra/archive|present/formats/cairo)\\.cpp$")

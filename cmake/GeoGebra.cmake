# A GeoGebra file is a zip archive. Debian's CMake package of libzip asks for its command-line tools
# too, so the library is looked up directly.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
target_include_directories(gcs_present SYSTEM PRIVATE "${LIBZIP_INCLUDE_DIR}")
target_link_libraries(gcs_present PRIVATE "$<BUILD_INTERFACE:${LIBZIP_LIBRARY}>" "$<INSTALL_INTERFACE:-lzip>")

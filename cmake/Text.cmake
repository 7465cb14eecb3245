# utf8proc knows the kinds of Unicode characters, and composes accents. It has no CMake package.
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
target_include_directories(gcs_dsl SYSTEM PRIVATE "${UTF8PROC_INCLUDE_DIR}")
target_link_libraries(gcs_dsl PRIVATE "$<BUILD_INTERFACE:${UTF8PROC_LIBRARY}>" "$<INSTALL_INTERFACE:-lutf8proc>")

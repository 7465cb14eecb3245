# Parsing headers is most of the build, so the sources of each folder are compiled as one unit.
function(gcs_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${GCS_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        get_filename_component(directory "${source}" DIRECTORY)
        get_filename_component(group "${directory}" NAME)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# gcs_layer(FOLDER [uses...]) makes the library gcs_FOLDER from the folder's sources.
# A layer sees the headers of the layers that it uses and no others, so a wrong include fails.
function(gcs_layer folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(gcs_${folder} STATIC ${sources})
    gcs_compile_by_folder(gcs_${folder} ${sources})
    set(headers "${PROJECT_BINARY_DIR}/layers/${folder}")
    file(MAKE_DIRECTORY "${headers}")
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${headers}/${folder}" SYMBOLIC)
    target_include_directories(gcs_${folder} PUBLIC "${headers}")
    target_compile_features(gcs_${folder} PUBLIC cxx_std_20)
    target_compile_options(gcs_${folder} PRIVATE ${gcs_warnings})
    target_link_libraries(gcs_${folder} PUBLIC ${ARGN})
endfunction()

# gcs_embed(FOLDER NAME files...) lets the layer's sources `#include "NAME.inc"` for the files' text.
function(gcs_embed folder name)
    set(directory "${PROJECT_BINARY_DIR}/embedded/${folder}")
    add_custom_command(
        OUTPUT "${directory}/${name}.inc"
        COMMAND "${CMAKE_COMMAND}" "-DINPUTS=${ARGN}" "-DOUTPUT=${directory}/${name}.inc"
                -P "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake"
        DEPENDS ${ARGN} "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake"
        VERBATIM)
    target_sources(gcs_${folder} PRIVATE "${directory}/${name}.inc")
    target_include_directories(gcs_${folder} PRIVATE "${directory}")
endfunction()

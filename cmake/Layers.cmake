# Parsing headers is most of the build, so the sources of each folder are compiled as one unit.
function(gcs_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${GCS_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        get_filename_component(directory "${source}" DIRECTORY)
        get_filename_component(group "${directory}" NAME)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# gcs_layer(FOLDER [uses...]) compiles the folder's sources as the target gcs_FOLDER.
# A layer sees the headers of the layers that it uses and no others, so a wrong include fails.
function(gcs_layer folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(gcs_left_out)
        list(FILTER sources EXCLUDE REGEX "${gcs_left_out}")
    endif()
    add_library(gcs_${folder} OBJECT ${sources})
    gcs_compile_by_folder(gcs_${folder} ${sources})
    set(headers "${PROJECT_BINARY_DIR}/layers/${folder}")
    file(MAKE_DIRECTORY "${headers}")
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${headers}/${folder}" SYMBOLIC)
    target_include_directories(gcs_${folder} PUBLIC "${headers}")
    target_compile_features(gcs_${folder} PUBLIC cxx_std_20)
    target_compile_options(gcs_${folder} PRIVATE ${gcs_warnings})
    target_link_libraries(gcs_${folder} PUBLIC ${ARGN})
endfunction()

# gcs_library(FOLDER...) puts those layers into libgcs, which shows only the headers of include/.
# It links what they link, and passes none of those libraries' headers on.
function(gcs_library)
    add_library(gcs_library STATIC)
    add_library(gcs::gcs ALIAS gcs_library)
    set_target_properties(gcs_library PROPERTIES OUTPUT_NAME gcs EXPORT_NAME gcs)
    target_compile_features(gcs_library PUBLIC cxx_std_20)
    target_include_directories(gcs_library PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                                                  "$<INSTALL_INTERFACE:include>")
    foreach(folder IN LISTS ARGN)
        target_sources(gcs_library PRIVATE $<TARGET_OBJECTS:gcs_${folder}>)
        get_target_property(used gcs_${folder} LINK_LIBRARIES)
        # The other layers, and libraries that are only headers.
        list(FILTER used EXCLUDE REGEX "^(gcs_|Boost::headers|Eigen3::|nlohmann_json::|tsl::)")
        target_link_libraries(gcs_library PRIVATE ${used})
    endforeach()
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

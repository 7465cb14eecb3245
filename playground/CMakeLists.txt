# The engine as WebAssembly. Natively it is only compiled, for the linter and the compiler's warnings.
if(NOT EMSCRIPTEN)
    add_library(gcs_playground OBJECT engine/answers.cpp)
    target_compile_options(gcs_playground PRIVATE ${gcs_warnings})
    target_link_libraries(gcs_playground PRIVATE gcs_api)
    return()
endif()

add_executable(gcs_playground engine/answers.cpp engine/platform.cpp)
target_link_libraries(gcs_playground PRIVATE gcs::gcs gcs_api)
set_target_properties(gcs_playground PROPERTIES OUTPUT_NAME engine SUFFIX .mjs)
target_link_options(
    gcs_playground PRIVATE -O1 -fwasm-exceptions --no-entry -sENVIRONMENT=worker -sFILESYSTEM=0
    -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_MEMORY=64MB -sASSERTIONS=0 -sDYNAMIC_EXECUTION=0
    -sEXPORTED_FUNCTIONS=_gcs_input,_gcs_answer,_gcs_output,_malloc -sEXPORTED_RUNTIME_METHODS=HEAPU8)

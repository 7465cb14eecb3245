# gcs_fuzzer(NAME SEEDS sources...) makes fuzz_NAME, and a test that runs it on the seeds' folder.
function(gcs_fuzzer name seeds)
    add_executable(fuzz_${name} ${name}.cpp ${ARGN})
    target_compile_options(fuzz_${name} PRIVATE ${gcs_warnings})
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(fuzz_${name} PRIVATE gcs_internals)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${seeds}")
    add_test(NAME fuzz_${name}_seeds COMMAND fuzz_${name} ${files})
endfunction()

gcs_fuzzer(problem examples/*.gcs)
gcs_fuzzer(rules rules/text/*.rules)
gcs_fuzzer(solve examples/*.gcs mutator.cpp)

# Script: writes OUTPUT, a C++ initializer list of {"name", "text"} for each file of INPUTS.
set(code "")
foreach(input IN LISTS INPUTS)
    get_filename_component(name "${input}" NAME)
    file(READ "${input}" text)
    string(APPEND code "{\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "${code}")

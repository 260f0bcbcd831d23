# libmatio and libzip are not linked: host/arrays loads the versions whose headers it was built with.
pkg_check_modules(FADESIM_ON_DEMAND REQUIRED matio libzip)
target_include_directories(fadesim-engine SYSTEM PRIVATE ${FADESIM_ON_DEMAND_INCLUDE_DIRS})
foreach(library IN ITEMS matio zip)
    string(TOUPPER ${library} name)
    find_library(FADESIM_${name} ${library} HINTS ${FADESIM_ON_DEMAND_LIBRARY_DIRS} REQUIRED)
    execute_process(COMMAND "${CMAKE_OBJDUMP}" -p "${FADESIM_${name}}" OUTPUT_VARIABLE headers)
    if(NOT headers MATCHES "SONAME +(lib${library}\\.so\\.([0-9]+))")
        message(FATAL_ERROR "${FADESIM_${name}} is not a shared library")
    endif()
    set_property(SOURCE host/arrays/mat.c host/arrays/npz.c APPEND
                 PROPERTY COMPILE_DEFINITIONS FS_${name}_LIBRARY="${CMAKE_MATCH_1}")
    string(APPEND on_demand_packages ", lib${library}${CMAKE_MATCH_2}")
endforeach()

# The built libraries, the help files and the Python package, as their users meet them.
foreach(name symbols c_examples help_files)
    add_test(NAME shipping_${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh"
             "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}" ${static_link_flags})
    set_tests_properties(shipping_${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
endforeach()

# The package as a wheel lays it out, made of links.
set(package "${PROJECT_BINARY_DIR}/python/fadesim")
file(GLOB modules CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/python/fadesim/*.py")
file(MAKE_DIRECTORY "${package}")
foreach(file IN LISTS modules ITEMS "${PROJECT_BINARY_DIR}/libfadesim.so")
    get_filename_component(name "${file}" NAME)
    file(CREATE_LINK "${file}" "${package}/${name}" SYMBOLIC)
endforeach()

# The launcher installs pytest for the system's Python, which need not be first on the path.
foreach(python /usr/bin/python3 python3)
    if(NOT FADESIM_PYTHON)
        execute_process(COMMAND "${python}" -c "import numpy, pytest"
                        RESULT_VARIABLE lacking OUTPUT_QUIET ERROR_QUIET)
    endif()
    if(NOT FADESIM_PYTHON AND NOT lacking)
        set(FADESIM_PYTHON "${python}" CACHE STRING "A Python with NumPy and pytest" FORCE)
    endif()
endforeach()
if(NOT FADESIM_PYTHON)
    message(STATUS "The Python tests need NumPy and pytest, and are left out")
    return()
endif()

list(APPEND environment "PYTHONPATH=${PROJECT_BINARY_DIR}/python"
     "FADESIM_PROGRAM=$<TARGET_FILE:fadesim-program>")
add_test(NAME python COMMAND "${FADESIM_PYTHON}" -m pytest -q -ra --tb=short -p no:cacheprovider
         "${PROJECT_SOURCE_DIR}/python/tests")
set_tests_properties(python PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")

add_test(NAME structure COMMAND "${FADESIM_PYTHON}" -B -m pytest -q --tb=short -p no:cacheprovider
         "${PROJECT_SOURCE_DIR}/tests/structure")

cmake_minimum_required(VERSION 3.18)
project(fadesim VERSION 0.2.0 LANGUAGES C
        DESCRIPTION "Link simulator for multi-antenna transmit diversity")
include(GNUInstallDirs)

# Inside another project only the library is wanted, and a wheel asks for the program too.
set(standalone OFF)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT SKBUILD)
    set(standalone ON)
endif()
option(FADESIM_PROGRAM "Build the command-line program" ${standalone})
option(FADESIM_TESTS "Build the tests, if Criterion and Random123 are found" ${standalone})
option(FADESIM_INSTALL "Add the rules for cmake --install" ${standalone})
option(FADESIM_SANITIZE "Build the host with AddressSanitizer and UBSan" OFF)
if(standalone)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
    endif()
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)

# No contraction: constants that the host works out for the kernels must be the same everywhere.
add_compile_options(-Wall -Wextra -Wshadow -ffp-contract=off)
if(FADESIM_SANITIZE)
    add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -g)
    add_link_options(-fsanitize=address,undefined)
endif()

find_package(OpenCL REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FADESIM_NEEDS REQUIRED IMPORTED_TARGET yaml-0.1 jansson libmd icu-i18n zlib)
set(dependencies OpenCL::OpenCL PkgConfig::FADESIM_NEEDS Threads::Threads ${CMAKE_DL_LIBS} m)

# Kernels and data are compiled in as text.
file(GLOB_RECURSE bundled RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
     kernels/*.cl data/*.yaml data/*.txt data/*.csv)
add_custom_command(
    OUTPUT bundle_data.c
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" "-DFILES=${bundled}"
            -DOUTPUT=bundle_data.c -P "${PROJECT_SOURCE_DIR}/host/base/bundle.cmake"
    DEPENDS ${bundled} host/base/bundle.cmake
    VERBATIM)

# Compiled once, for both libraries, the program and the tests.
file(GLOB engine_sources CONFIGURE_DEPENDS host/*/*.c)
list(FILTER engine_sources EXCLUDE REGEX "/host/(cli|mpi|process|report)/[^/]*$")
add_library(fadesim-engine OBJECT ${engine_sources} bundle_data.c)
set_target_properties(fadesim-engine PROPERTIES
    POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET default INTERPROCEDURAL_OPTIMIZATION OFF)
target_compile_options(fadesim-engine PRIVATE -fno-semantic-interposition)
target_include_directories(fadesim-engine PUBLIC include host)
target_compile_definitions(fadesim-engine PUBLIC _GNU_SOURCE CL_TARGET_OPENCL_VERSION=120
                           PRIVATE FS_RELEASE="${PROJECT_VERSION}")
target_link_libraries(fadesim-engine PUBLIC ${dependencies})
include(cmake/on_demand.cmake)

include(cmake/libraries.cmake)
if(FADESIM_PROGRAM)
    include(cmake/program.cmake)
endif()
if(FADESIM_INSTALL)
    include(cmake/install.cmake)
endif()
if(FADESIM_INSTALL AND standalone)
    include(cmake/debian.cmake)
endif()
if(SKBUILD)
    # One file, under the name that the Python package loads: a wheel cannot hold links.
    install(FILES $<TARGET_FILE:fadesim-shared> DESTINATION fadesim RENAME libfadesim.so)
    install(TARGETS fadesim-program DESTINATION "${SKBUILD_SCRIPTS_DIR}")
endif()

if(FADESIM_TESTS AND FADESIM_PROGRAM)
    pkg_check_modules(CRITERION QUIET IMPORTED_TARGET criterion)
    find_path(RANDOM123_INCLUDE Random123/philox.h)
    if(CRITERION_FOUND AND RANDOM123_INCLUDE)
        enable_testing()
        add_subdirectory(tests)
    else()
        message(STATUS "The tests need Criterion and Random123, and are left out")
    endif()
endif()

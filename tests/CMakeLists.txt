# One executable, and one CTest test for each FOLDER/NAME.c, which holds the suite FOLDER_NAME.
file(GLOB sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS */*.c)
list(FILTER sources EXCLUDE REGEX "^(faults|fuzz|gpu)/")
add_executable(fadesim-tests ${sources})
target_include_directories(fadesim-tests PRIVATE .)
target_include_directories(fadesim-tests SYSTEM PRIVATE "${RANDOM123_INCLUDE}")
target_compile_definitions(fadesim-tests PRIVATE
    FADESIM_PROGRAM="$<TARGET_FILE:fadesim-program>"
    FAULTS_LIBRARY="$<TARGET_FILE:fadesim-faults>"
    TIMED_DRIVER="$<TARGET_FILE:fadesim-timed-driver>"
    TEST_LOCALES="${CMAKE_CURRENT_BINARY_DIR}"
    TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(fadesim-tests PRIVATE fadesim-engine PkgConfig::CRITERION)
target_link_options(fadesim-tests PRIVATE LINKER:--wrap=fs_bundle_find) # support/own_parts.c
add_dependencies(fadesim-tests fadesim-program fadesim-faults fadesim-timed-driver)

add_library(fadesim-faults MODULE faults/preload.c)
target_compile_definitions(fadesim-faults PRIVATE _GNU_SOURCE CL_TARGET_OPENCL_VERSION=120)
target_link_libraries(fadesim-faults PRIVATE OpenCL::OpenCL ${CMAKE_DL_LIBS})
# It is also preloaded into the linker that PoCL starts, which has no sanitizer's runtime.
target_compile_options(fadesim-faults PRIVATE -fno-sanitize=all)
target_link_options(fadesim-faults PRIVATE -fno-sanitize=all)

add_library(fadesim-timed-driver MODULE gpu/timed_driver.c)
target_compile_definitions(fadesim-timed-driver PRIVATE _GNU_SOURCE CL_TARGET_OPENCL_VERSION=120)
target_link_libraries(fadesim-timed-driver PRIVATE OpenCL::OpenCL m)

add_executable(fadesim-write-kernels gpu/write_kernels.c support/grid.c)
target_include_directories(fadesim-write-kernels PRIVATE .)
target_link_libraries(fadesim-write-kernels PRIVATE fadesim-engine)

# A measurement of some minutes, and so not a CTest test.
add_executable(fadesim-fixed-point-loss ../bench/fixed_point_loss.c
    model/channel_codes.c model/decoders.c model/modem.c model/soft_bits.c)
target_include_directories(fadesim-fixed-point-loss PRIVATE .)
target_link_libraries(fadesim-fixed-point-loss PRIVATE fadesim-engine)

set(FADESIM_TEST_KERNELS "${CMAKE_CURRENT_BINARY_DIR}/kernel-cache" CACHE PATH
    "Where the tests keep compiled kernels")

# Criterion overlooks a sanitizer's report unless it ends in an abort. The leak check can crash
# on its own guess at the thread-local storage of a driver loaded at run time, so it makes none.
set(environment
    "ASAN_OPTIONS=abort_on_error=1:intercept_tls_get_addr=0"
    "UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1"
    "LSAN_OPTIONS=print_suppressions=0:suppressions='${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp'"
    "POCL_CACHE_DIR=${FADESIM_TEST_KERNELS}")

list(FILTER sources EXCLUDE REGEX "^(support|model)/")
foreach(source IN LISTS sources)
    string(REGEX REPLACE "^(.*)/(.*)\\.c$" "\\1_\\2" suite "${source}")
    add_test(NAME ${suite} COMMAND fadesim-tests --jobs 1 --filter "${suite}/*")
    set_tests_properties(${suite} PROPERTIES
        TIMEOUT 600 FAIL_REGULAR_EXPRESSION "Tested: 0 " ENVIRONMENT "${environment}")
    if(source MATCHES "^(api|chain|config|stats|theory|cli)/" AND NOT source MATCHES worked_examples)
        set_tests_properties(${suite} PROPERTIES LABELS host)
    endif()
endforeach()

set_tests_properties(kernels_grid_counts PROPERTIES TIMEOUT 1800)

add_test(NAME api_build_locale COMMAND localedef -i de_DE -f ISO-8859-1 ./de_DE)
set_tests_properties(api_build_locale PROPERTIES FIXTURES_SETUP comma_locale)
set_tests_properties(api_guest PROPERTIES FIXTURES_REQUIRED comma_locale)

# A sanitized library does not load into a program that is not.
if(NOT FADESIM_SANITIZE)
    add_subdirectory(shipping)
endif()
add_subdirectory(fuzz)
add_test(NAME docs_manual
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/docs/check_manual.sh" "$<TARGET_FILE:fadesim-program>")
# The longest goes first.
set_tests_properties(docs_manual PROPERTIES COST 100 TIMEOUT 900 ENVIRONMENT "${environment}")

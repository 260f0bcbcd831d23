# Every build compiles the targets. Linking needs clang's libFuzzer, so only .ci/fuzz asks for it.
add_library(fuzz-harness OBJECT harness.c
    "${PROJECT_SOURCE_DIR}/host/report/plot.c" "${PROJECT_SOURCE_DIR}/host/report/series.c")
target_link_libraries(fuzz-harness PRIVATE fadesim-engine)
add_custom_target(fuzzers)
foreach(parser IN ITEMS matrix npy number_grid options profile ranges result_csv result_json scenario)
    add_library(fuzz-${parser}-entry OBJECT ${parser}.c)
    target_link_libraries(fuzz-${parser}-entry PRIVATE fadesim-engine)
    add_executable(fuzz-${parser} EXCLUDE_FROM_ALL)
    target_link_libraries(fuzz-${parser} PRIVATE fuzz-${parser}-entry fuzz-harness fadesim-engine)
    target_link_options(fuzz-${parser} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz-${parser})
endforeach()

# The command-line program, and the help files that it writes from its own tables.
file(GLOB program_sources CONFIGURE_DEPENDS host/cli/*.c host/process/*.c host/report/*.c)
add_executable(fadesim-program ${program_sources})
set_target_properties(fadesim-program PROPERTIES OUTPUT_NAME fadesim)
target_link_libraries(fadesim-program PRIVATE fadesim-engine ${CMAKE_DL_LIBS})
add_subdirectory(host/mpi)

add_custom_command(
    OUTPUT fadesim.1 fadesim.bash
    COMMAND fadesim-program help man-page > fadesim.1
    COMMAND fadesim-program help bash-completion > fadesim.bash
    DEPENDS fadesim-program)
add_custom_target(fadesim-help ALL DEPENDS fadesim.1 fadesim.bash)

# libfadesim.so and libfadesim.a. Each shows only the names that start with fadesim_.
set(exports "${CMAKE_CURRENT_LIST_DIR}/exports.map")
add_library(fadesim-shared SHARED)
target_link_libraries(fadesim-shared PRIVATE "$<BUILD_INTERFACE:fadesim-engine>")
target_link_options(fadesim-shared PRIVATE "LINKER:--version-script=${exports}" LINKER:--as-needed)
set_target_properties(fadesim-shared PROPERTIES
    EXPORT_NAME fadesim VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
    LINK_DEPENDS "${exports}")

# An archive hides nothing between its members, so it gets just one.
add_custom_command(
    OUTPUT fadesim.o
    COMMAND "${CMAKE_LINKER}" -r -o fadesim.o $<TARGET_OBJECTS:fadesim-engine>
    COMMAND "${CMAKE_OBJCOPY}" --wildcard --keep-global-symbol=fadesim_* fadesim.o
    DEPENDS fadesim-engine $<TARGET_OBJECTS:fadesim-engine>
    COMMAND_EXPAND_LISTS VERBATIM)
add_library(fadesim-static STATIC fadesim.o)
set_target_properties(fadesim-static PROPERTIES EXPORT_NAME static LINKER_LANGUAGE C)

# Plain flags once installed, so that users of the shared library need no other -dev package.
set(static_link_flags -lOpenCL ${FADESIM_NEEDS_LDFLAGS} -lpthread -ldl -lm)
target_link_libraries(fadesim-static INTERFACE
    "$<BUILD_INTERFACE:${dependencies}>" "$<INSTALL_INTERFACE:${static_link_flags}>")

foreach(library fadesim-shared fadesim-static)
    set_target_properties(${library} PROPERTIES OUTPUT_NAME fadesim)
    target_include_directories(${library} INTERFACE
        "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
        "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
endforeach()
add_library(fadesim::fadesim ALIAS fadesim-shared)
add_library(fadesim::static ALIAS fadesim-static)

# cpack makes the package fadesim. The MPI module gets its own, since it brings all of Open MPI.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "fadesim" CACHE STRING "The Maintainer field of the Debian packages")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
get_cmake_property(CPACK_COMPONENTS_ALL COMPONENTS)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")

set(CPACK_DEBIAN_MAIN_PACKAGE_NAME fadesim)
set(CPACK_DEBIAN_MAIN_PACKAGE_DEPENDS "pocl-opencl-icd | opencl-icd, gnuplot-nox | gnuplot")
set(CPACK_DEBIAN_MAIN_PACKAGE_RECOMMENDS "libclblast1${on_demand_packages}")
set(CPACK_DEBIAN_MAIN_PACKAGE_SUGGESTS fadesim-mpi)
set(CPACK_DEBIAN_MAIN_DESCRIPTION
    "Error-rate curves on any OpenCL device: the program, the C library and its header.")

set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS "fadesim (= ${PROJECT_VERSION}), openmpi-bin")
set(CPACK_DEBIAN_MPI_DESCRIPTION "The module that spreads a run over the ranks of mpirun.")
include(CPack)
